#include "actions/receipt.h"

#include "actions/identity.h"
#include "actions/wrap.h"

namespace stile {

Outcome<Parcel> makeReceipt(Session& session, const SpaceView& view, const std::vector<RowIndex>& rows,
                            const Task& task) {
    STILE_TRY(const UserKey me, view.me() ? *view.me() : currentIdentity(view.overview()));
    STILE_TRY(auto chains, chainsOf(session, view, rows));
    STILE_TRY(const SecretKey key, session.secret(me, task));
    return sealAs(session, key, wrap(EnvelopeKind::Receipt, view.space(), view.voice(), std::move(chains)));
}

std::vector<RowIndex> rowsToReport(const SpaceView& view) {
    std::vector<RowIndex> rows;
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        const RowIndex parent = view.rows()[row].parent;
        if (parent != noRow && (view.who(row) == view.me() || view.who(parent) == view.me())) {
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace stile
