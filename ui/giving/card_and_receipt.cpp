#include "ui/giving/card_and_receipt.h"

#include "actions/giving/receipt.h"
#include "actions/people/identity.h"
#include "ui/files/hand_over.h"

namespace stile::ui {

void showMyCard(Workspace& workspace, QWidget* parent) {
    workspace.act(parent, myCard, [parent, &workspace](const Parcel& card) { handOver(workspace, parent, {card}); });
}

void showReceipt(Workspace& workspace, QWidget* parent, const NamespaceId& space, std::int64_t step) {
    workspace.act(
        parent,
        [space, step](Session& session, const Task& task) -> Outcome<Parcel> {
            STILE_TRY(const SharedView view, session.view(space));
            const RowIndex row = view->rowWithId(step);
            return makeReceipt(session, *view, row == noRow ? rowsToReport(*view) : std::vector{row}, task);
        },
        [parent, &workspace](const Parcel& receipt) { handOver(workspace, parent, {receipt}); });
}

} // namespace stile::ui
