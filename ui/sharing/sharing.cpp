#include "ui/sharing/sharing.h"

#include "actions/identity.h"
#include "actions/receipt.h"
#include "ui/sharing/hand_over.h"

namespace stile::ui {

void showMyCard(Workspace& workspace, QWidget* parent) {
    workspace.act(parent, myCard, [parent, &workspace](const Parcel& card) { handOver(workspace, parent, {card}); });
}

void showReceipt(Workspace& workspace, QWidget* parent, const NamespaceId& space, std::int64_t link) {
    workspace.act(
        parent,
        [space, link](Session& session, const Task& task) -> Outcome<Parcel> {
            STILE_TRY(const SharedView view, session.view(space));
            const RowIndex row = view->rowWithId(link);
            return makeReceipt(session, *view, row == noRow ? rowsToReport(*view) : std::vector{row}, task);
        },
        [parent, &workspace](const Parcel& receipt) { handOver(workspace, parent, {receipt}); });
}

} // namespace stile::ui
