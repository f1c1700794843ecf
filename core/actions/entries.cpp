#include "actions/entries.h"

#include "actions/identity.h"

namespace stile {

Outcome<Payload> digestOf(const Source& source, const Task& task) {
    willow::William3 hasher;
    std::uint64_t length = 0;
    while (!task.cancelled()) {
        STILE_TRY(const QByteArray bytes, source.read(1 << 20));
        if (bytes.isEmpty()) {
            return Payload{length, hasher.finish()};
        }
        hasher.update(viewOf(bytes));
        length += bytes.size();
        task.report(Tr::tr("Reading…"), source.fraction());
    }
    return Cause::Cancelled;
}

Outcome<meadowcap::SignedEntry> signEntry(Session& session, const SpaceView& view, Spot spot, const Payload& payload,
                                          const Task& task) {
    STILE_TRY(const UserKey me, view.me() ? *view.me() : currentIdentity(view.overview()));
    spot.section = spot.section.value_or(me);
    const Reach reach = reachOf(view, me, spot);
    if (!reach.can(Mode::Write)) {
        return willow::Error{willow::Fault::OutsideArea};
    }
    STILE_TRY(const Capability capability, reach.ownSection ? *Capability::communal(Mode::Write, view.space().id, me)
                                                            : session.capability(view.links()[reach.edit]));
    STILE_TRY(const SecretKey key, session.secret(me, task));
    STILE_TRY(auto claim, meadowcap::signEntry(
                              {view.space().id, *spot.section, spot.path, spot.time, payload.length, payload.digest},
                              capability, key));
    return claim;
}

} // namespace stile
