#include "actions/giving/receipt.h"

#include "actions/giving/wrap.h"
#include "actions/people/identity.h"

namespace stile {

Outcome<Parcel> makeReceipt(Session& session, const SpaceView& view, const std::vector<RowIndex>& rows,
                            const Task& task) {
    STILE_TRY(const UserKey me, view.me() ? *view.me() : currentIdentity(view.overview()));
    STILE_TRY(auto chains, capabilitiesOf(session, view, rows));
    STILE_TRY(const SecretKey key, session.secret(me, task));
    return sealAs(session, key, wrap(EnvelopeKind::Receipt, view.space(), view.wording(), std::move(chains)));
}

Outcome<> canReport(const SpaceView& view, RowIndex row) {
    const RowIndex parent = view.rows()[row].parent;
    return parent != noRow && (view.who(row) == view.me() || view.who(parent) == view.me()) ? Outcome<>()
                                                                                            : Cause::NothingToSend;
}

std::vector<RowIndex> rowsToReport(const SpaceView& view) {
    std::vector<RowIndex> rows;
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        if (canReport(view, row)) {
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace stile
