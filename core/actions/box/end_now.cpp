#include "actions/box/end_now.h"

#include "actions/box/sync.h"
#include "actions/files/output.h"
#include "actions/files/undo.h"
#include "actions/links/link_members.h"
#include "audit/link_words.h"

namespace stile {

Outcome<StopPlan> prepareEnd(Session& session, const NamespaceId& space, const UserKey& person,
                             const std::optional<DecisionId>& membership, const Task& task) {
    STILE_TRY(const SharedView before, session.view(space));
    STILE_CHECK(canStop(*before, person));
    const auto synced = syncSpace(session, space, {}, task);
    if (!synced && (synced.error().cause == Cause::Cancelled || synced.error().keyIsLockedAway())) {
        return synced.error();
    }
    STILE_TRY(const SharedView view, session.view(space));
    STILE_TRY(StopPlan plan, planStop(session, *view, person, membership));
    const auto trouble = synced ? synced->boxTrouble : std::optional(synced.error());
    if (trouble && trouble->cause != Cause::NoSpaceFolder) {
        plan.warnings << describe(*trouble) + ' ' +
                             Tr::tr("Changes of theirs that have not reached you are set aside for everyone.");
    }
    return plan;
}

Outcome<EndedNow> endAccessNow(Session& session, const NamespaceId& space, const UserKey& person,
                               const EndChoices& choices, const Task& task) {
    STILE_TRY(const StopPlan plan, prepareEnd(session, space, person, choices.membership, task));
    STILE_TRY(const SharedView view, session.view(space));
    STILE_TRY(Stop stop, stopAccess(session, space, plan, choices.keep, task));
    const QString who = view->names().mention(plan.person);
    EndedNow ended{std::move(stop)};
    ended.sentences
        << (choices.membership ? Tr::tr("That role of %1 is ended.") : Tr::tr("The access of %1 is ended.")).arg(who);
    QStringList kept;
    QStringList gone;
    for (const UserKey& other : plan.through) {
        (std::ranges::any_of(choices.keep, std::bind_front(&Directory::same, &view->names(), other)) ? kept : gone)
            << view->names().mention(other);
    }
    if (!gone.isEmpty()) {
        ended.sentences << Tr::tr("So is what they passed on to %1.").arg(listText(gone));
    }
    if (!kept.isEmpty()) {
        ended.sentences << Tr::tr("You have invited %1 yourself instead.").arg(listText(kept));
    }
    ended.sentences << plan.warnings;
    for (const SharedLink* link :
         choices.membership ? std::vector<const SharedLink*>() : linksServing(*view, plan.person)) {
        if (const auto removed = removeMember(session, link->key, plan.person, task); !removed) {
            ended.sentences << Tr::tr("They could not be removed from %1, but no Stile honours what it gives them. %2")
                                   .arg(view->names().mention(link->key), describe(removed.error()));
        }
    }
    if (choices.undoSince) {
        const auto undone = undoPerson(session, space, plan.person, *choices.undoSince, task);
        ended.sentences << (undone ? undoneText(*undone, spellingOf(space)) : describe(undone.error()));
    }
    const auto synced = syncSpace(session, space, {}, task);
    ended.posted = synced && synced->usedBox;
    if (ended.posted) {
        ended.sentences << Tr::tr("The others hear of it through the post box, and need do nothing.");
    } else if (view->overview().boxOf(space) != nullptr) {
        ended.sentences << Tr::tr("The post box could not be reached. The others hear of it after your next sync.");
    } else {
        ended.sentences << Tr::tr(
            "The others hear of it with the next files that you send them, or from the stop notice as a file.");
    }
    return ended;
}

Outcome<> saveNoticeFile(const meadowcap::StopNotice& notice, const QString& path) {
    return saveOutput({path}, byteArray(notice.bytes()));
}

} // namespace stile
