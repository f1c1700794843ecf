#include "actions/files/news.h"

#include "audit/members.h"

namespace stile {
namespace {

bool isMemberIn(const SpaceView& view, const UserKey& key) {
    return std::ranges::any_of(view.stepsOf(key), [&](StepIndex step) { return !view.steps()[step].stopped; });
}

/// Whoever else has a ticket's key, or runs a link's gate, does not stand above those who came through it.
bool isByASharedKey(const SpaceView& view, const meadowcap::StopNotice& notice) {
    return !notice.terms().ownership &&
           (view.names().isTicket(notice.signer()) || view.names().isLink(notice.signer()));
}

/// Notices and others' names are taken from members alone, and names only for keys that were given something.
Outcome<> takeWords(Session& session, const SpaceView& view, const std::vector<const BoxMessage*>& messages) {
    std::vector<Person> people;
    std::vector<meadowcap::StopNotice> notices;
    std::set<UserKey> newlyHeard;
    const std::set<NamespaceId> line = view.overview().lines.spacesOf(view.space().id);
    for (const BoxMessage* message : messages) {
        for (const auto& [kind, bytes] : message->items) {
            const auto notice = kind == BoxItem::Kind::Notice ? meadowcap::decodeStopNotice(bytes) : willow::Error{};
            if (notice && line.contains(notice->terms().space) &&
                view.overview().find(notice->terms().space) != nullptr &&
                !view.overview().postal->notices.all().contains(notice->id()) && !isByASharedKey(view, *notice) &&
                (checkNoticeApplies(view, *notice) || isMemberIn(view, message->sender))) {
                notices.push_back(*notice);
            }
            willow::Reader in(bytes);
            const auto key = in.fixed<UserKey>();
            const bool ticket = in.byte() == 1;
            const Person* known = view.names().find(key);
            if (kind == BoxItem::Kind::Name && in.ok() &&
                (isMemberIn(view, message->sender) || (key == message->sender && !ticket)) &&
                (!view.stepsOf(key).empty() || (ticket && view.isOwner(message->sender))) &&
                (known == nullptr || (known->claimed.isEmpty() && known->kind == PersonKind::Other && !ticket))) {
                people.push_back({key,
                                  {},
                                  safeLine(QString::fromUtf8(byteArray(in.take(in.remaining())))),
                                  ticket ? PersonKind::Ticket : PersonKind::Other});
            }
        }
        if (isMemberIn(view, message->sender) && !view.heardFrom(message->sender) &&
            !view.names().isMe(message->sender)) {
            newlyHeard.insert(message->sender);
        }
    }
    std::erase_if(notices, [&](const meadowcap::StopNotice& notice) {
        return !notice.terms().ownership && std::ranges::any_of(people, [&](const Person& person) {
            return person.key == notice.signer() && person.kind == PersonKind::Ticket;
        });
    });
    if (people.empty() && notices.empty() && newlyHeard.empty()) {
        return {};
    }
    return session.home().write([&](Database& database) {
        for (const Person& person : people) {
            notePerson(database, person);
        }
        for (const meadowcap::StopNotice& notice : notices) {
            if (saveNotice(database, notice) && !notice.terms().keys.empty()) {
                recordEvent(database,
                            {EventKind::NoticeTaken, view.space().id, notice.signer(), {}, view.calendar().now});
            }
        }
        for (const UserKey& key : newlyHeard) {
            recordEvent(database, {EventKind::Imported, view.space().id, key, {}, view.calendar().now});
        }
    });
}

Outcome<> takeChains(Session& session, const SpaceView& view, const std::vector<const BoxMessage*>& messages,
                     const Task& task) {
    std::vector<Capability> chains;
    std::set<std::string_view> seen;
    STILE_CHECK(session.home().read([&](Database& database) {
        for (const BoxMessage* message : messages) {
            for (const auto& [kind, bytes] : message->items) {
                const auto chain =
                    kind == BoxItem::Kind::Chain && !task.cancelled() && seen.insert(willow::textOf(bytes)).second
                        ? meadowcap::decodeCapability(bytes)
                        : willow::Error{};
                if (const auto checked = chain && chain->namespaceId == view.space().id && !isStored(database, *chain)
                                             ? verify(*chain)
                                             : willow::Error{}) {
                    chains.push_back(*checked);
                }
            }
        }
    }));
    if (chains.empty() || task.cancelled()) {
        return task.cancelled() ? Cause::Cancelled : Outcome<>();
    }
    return session.commit({EventKind::ChainsReceived, view.space().id}, [&](Database&, StepWriter& steps) {
        for (const Capability& chain : chains) {
            steps.add(chain, view.names().isMe(chain.receiver()) ? Origin::Received : Origin::Imported);
        }
    });
}

/// Only whoever made a ticket for one person can tell whether a second key on it is welcome.
QStringList latecomersBetween(const SpaceView& before, const SpaceView& after) {
    QStringList news;
    for (const UserKey& ticket : after.overview().postal->singleTickets) {
        const std::vector<StepIndex>& steps = after.stepsOf(ticket);
        std::optional<UserKey> first;
        for (const Step& step : steps.empty() ? std::span<const Step>() : std::span(after.steps())) {
            if (std::ranges::count(steps, step.parent) == 0) {
                continue;
            }
            first = first.value_or(step.receiver);
            if (step.receiver != first && before.stepsOf(step.receiver).empty()) {
                news << Tr::tr("%1 came with a ticket that was for one person, and was used already. They get nothing "
                               "more unless you invite them.")
                            .arg(after.names().subject(step.receiver));
            }
        }
    }
    news.removeDuplicates();
    return news;
}

} // namespace

QStringList endingsBetween(const SpaceView& before, const SpaceView& after) {
    QStringList ended;
    for (const UserKey& person :
         after.overview().postal->notices.all().size() == before.overview().postal->notices.all().size()
             ? std::vector<UserKey>()
             : membersOf(after)) {
        if (after.hasEnded(person) && !before.hasEnded(person)) {
            if (after.names().isMe(person)) {
                return {describe({Cause::AccessEnded, {after.title()}})};
            }
            ended << after.names().mention(person);
        }
    }
    return ended.isEmpty()
               ? ended
               : QStringList{Tr::tr("Access to “%1” was ended for %2.").arg(after.title(), listText(ended))};
}

Outcome<> checkNoticeApplies(const SpaceView& view, const meadowcap::StopNotice& notice) {
    const bool known = view.overview().find(notice.terms().space) != nullptr;
    return known && !isByASharedKey(view, notice) && (notice.terms().ownership || isMemberIn(view, notice.signer()))
               ? Outcome<>()
               : Cause::NoticeSpaceUnknown;
}

Outcome<QStringList> takeNotice(Session& session, const meadowcap::StopNotice& notice) {
    STILE_TRY(const SharedView view, session.view(notice.terms().space));
    STILE_CHECK(checkNoticeApplies(*view, notice));
    const BoxMessage message{notice.terms().space, notice.signer(), 0, {}, {{BoxItem::Kind::Notice, notice.bytes()}}};
    return takeNews(session, {&message}, {});
}

Outcome<QStringList> takeNews(Session& session, const std::vector<const BoxMessage*>& messages, const Task& task) {
    std::map<NamespaceId, std::vector<const BoxMessage*>> bySpace;
    STILE_TRY(const SharedOverview known, session.overview());
    for (const BoxMessage* message : messages) {
        if (known->find(message->space) != nullptr) {
            bySpace[message->space].push_back(message);
        }
    }
    QStringList news;
    for (const auto& [space, some] : bySpace) {
        STILE_TRY(const SharedView before, session.view(space));
        STILE_CHECK(takeChains(session, *before, some, task));
        STILE_TRY(const SharedView withChains, session.view(space));
        STILE_CHECK(takeWords(session, *withChains, some));
        STILE_TRY(const SharedView after, session.view(space));
        news << endingsBetween(*before, *after) << latecomersBetween(*before, *after);
    }
    return news;
}

} // namespace stile
