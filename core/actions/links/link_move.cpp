#include "actions/links/link_move.h"

#include "actions/links/link_members.h"
#include "actions/links/link_upkeep.h"
#include "actions/members/end_access.h"

namespace stile {
namespace {

std::vector<const SharedLink*> liveLinksOf(const SpaceView& view) {
    std::vector<const SharedLink*> live;
    for (const auto& [key, link] : view.overview().sharing.links) {
        if (link.space == view.space().id && link.mine() && needsUpkeep(link)) {
            live.push_back(&link);
        }
    }
    return live;
}

Outcome<> retireLink(Session& session, const SharedLink& link, const SpaceView& moved, bool wholly, const Task& task) {
    STILE_CHECK(closeLink(session, link.key, wholly, task));
    for (const LinkMember& member : link.members) {
        if (!wholly && !member.removed && moved.roster().leftBehind(member.key) != nullptr) {
            STILE_CHECK(removeMember(session, link.key, member.key, task));
        }
    }
    return {};
}

} // namespace

Outcome<PreparedMove> prepareMove(Session& session, const NamespaceId& space, const std::set<UserKey>& removed,
                                  const Task& task) {
    STILE_TRY(const SharedView before, session.view(space));
    STILE_CHECK(canMove(*before));
    PreparedMove prepared{before};
    for (const SharedLink* link : liveLinksOf(*before)) {
        const QString label = before->names().label(link->key);
        prepared.remarks
            << Tr::tr("%1 stays with the old space, and is closed to newcomers. Its members come along only if "
                      "you choose them.")
                   .arg(label);
        if (const auto checked = checkLink(session, link->key, task); !checked) {
            prepared.remarks
                << Tr::tr("More people may have joined by it than are listed. %1").arg(describe(checked.error()));
        }
    }
    STILE_TRY(prepared.view, prepared.remarks.isEmpty() ? before : session.view(space));
    STILE_TRY(prepared.plan, planMove(*prepared.view, removed));
    return prepared;
}

Outcome<Moved> moveWithLinks(Session& session, const SpaceView& view, const MovePlan& plan, const Task& task) {
    STILE_TRY(Moved moved, moveSpace(session, view, plan, task));
    for (const SharedLink* link : liveLinksOf(view)) {
        const auto now = session.view(moved.space);
        if (const auto retired =
                now ? retireLink(session, *link, **now, plan.removed.contains(link->key), task) : now.error();
            !retired) {
            moved.remarks << Tr::tr("%1 is still open on the old space. Close it when you can. %2")
                                 .arg(view.names().label(link->key), describe(retired.error()));
        }
    }
    return moved;
}

} // namespace stile
