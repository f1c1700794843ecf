#include "actions/opening/accept.h"

#include "actions/apps/app_access.h"
#include "actions/apps/ceramic.h"
#include "actions/files/folder.h"
#include "actions/files/news.h"
#include "actions/giving/post.h"
#include "actions/members/new_key.h"
#include "actions/members/stop.h"
#include "actions/members/take_records.h"
#include "actions/opening/reviewers.h"
#include "actions/opening/visit_link.h"
#include "actions/people/contacts.h"
#include "actions/people/identity.h"
#include "actions/spaces/spaces.h"
#include "audit/memberships.h"
#include "keys/box.h"
#include "keys/sealed.h"
#include "keys/statement.h"

namespace stile {
namespace {

Outcome<SecretKey> ticketKeyIn(const Review& review, const QString& password) {
    const Envelope& ticket = *review.envelope;
    if (review.needsPassword() && password.isEmpty()) {
        return Cause::NeedsPassword;
    }
    STILE_TRY(const SecretKey key, review.needsPassword() ? unlockKey(ticket.ticketKey, Passphrase(password))
                                                          : *SecretKey::fromSeed(ticket.ticketKey));
    return key.userKey() == ticket.capabilities.front().receiver() ? Outcome<SecretKey>(key) : Cause::WrongTicketKey;
}

/// The space's folder, which `choices` may give it now.
Outcome<QString> folderAfter(Session& session, const NamespaceId& space, const Acceptance& choices, const Task& task) {
    const QString present = folderOf(session, space);
    return choices.folder.isEmpty() ? present : addFolder(session, space, choices.folder, choices.section, task);
}

void noteSpaceOf(Database& database, const Envelope& envelope) {
    const NamespaceId& id = envelope.capabilities.front().namespaceId;
    Space space = Space::unknown(id);
    space.learnClock(envelope.capabilities.front().grantedArea().subspace, envelope.clock);
    // The old space may arrive later. Until then only the new one's owner is believed, so that no member can block
    // that.
    if (const UserKey& owner = envelope.capabilities.front().firstUser; envelope.replaces && !isOpen(id)) {
        const Overview known = loadOverview(database);
        const Space* old = known.find(envelope.replaces->old);
        if (old != nullptr ? old->isVouchedForBy(envelope.replaces->signer)
                           : owner == envelope.sender || owner == envelope.replaces->signer) {
            noteSpace(database,
                      {.id = id,
                       .replaces = {{envelope.replaces->old, envelope.replaces->signer, envelope.replaces->proof}}});
        }
    }
    space.name = freeSpaceName(loadOverview(database), space.name.isEmpty() ? envelope.spaceName : space.name, id);
    noteSpace(database, space);
}

/// What newly stored chains say about the line: a fork, a gap, or someone who is back.
QStringList newsOfLine(const SpaceView& view, const Overview& before, const std::vector<UncheckedCapability>& chains) {
    const Space& space = view.space();
    QStringList news;
    if (view.overview().headsOf(space.id).size() > 1) {
        news << describe({Cause::Forked, {space.name}});
    }
    if (space.replaces && view.ownedByMe() && before.find(space.id) == nullptr &&
        before.find(space.replaces->old) == nullptr) {
        news << Tr::tr("You moved to this space from one that this computer does not know. If you restored an older "
                       "backup, a space in it may be retired by now: renew nobody there.");
    }
    for (const UncheckedCapability& chain : chains) {
        if (const QString left = leftBehindText(view, chain.receiver()); !left.isEmpty() && !space.replacedBy) {
            news << left + ' ' +
                        Tr::tr("They have access again, by this chain: %1.")
                            .arg(view.chainText(view.rowsOf(chain.receiver()).back()));
        }
    }
    news.removeDuplicates();
    return news;
}

Outcome<Accepted> acceptAccess(Session& session, const Review& review, const Acceptance& choices, const Task& task) {
    const Envelope& envelope = *review.envelope;
    STILE_TRY(const SharedOverview before, session.overview());
    STILE_TRY(std::vector<Capability> chains, verifyAll(envelope.capabilities));
    const UserKey receiver = envelope.capabilities.front().receiver();
    const bool ticket = review.is(EnvelopeKind::Ticket);
    std::optional<SecretKey> ticketKey;
    UserKey me;
    if (ticket) {
        STILE_TRY(me, currentIdentity(*before));
        STILE_TRY(ticketKey, ticketKeyIn(review, choices.ticketPassword));
        for (Capability& chain : chains) {
            STILE_TRY(chain, chain.delegate(*ticketKey, chain.grantedArea(), me));
        }
    }
    Accepted accepted{.space = review.space, .chains = chainsOf(chains)};
    STILE_TRY(const QString senderName,
              choices.senderName.isEmpty() ? Outcome<QString>() : checkedName(choices.senderName));
    const bool mine = ticket || (review.is(EnvelopeKind::Invitation) && before->names.isMe(receiver));
    std::int64_t added = 0;
    STILE_CHECK(session.commit(
        {mine ? EventKind::Accepted : EventKind::Imported, review.space, envelope.sender, review.sentence.plain()},
        [&](Database& database, StepWriter& steps) {
            notePerson(database, {envelope.sender, senderName, envelope.senderName, PersonKind::Other,
                                  choices.checkCodeCompared});
            for (const Person& person : envelope.others) {
                notePerson(database, person);
            }
            if (ticket) {
                notePerson(database, {.key = receiver, .kind = PersonKind::Ticket});
                saveTicketKey(database, receiver, {*review.space, me, *sealTo(me, ticketKey->seed())});
            }
            noteSpaceOf(database, envelope);
            notePostBox(database, envelope, ticketKey, me);
            for (const meadowcap::StopNotice& notice : envelope.notices) {
                saveNotice(database, notice);
            }
            for (const UserKey& key : envelope.movedAlong) {
                if (envelope.sender == envelope.capabilities.front().firstUser && before->names.find(key) != nullptr) {
                    recordEvent(database, {EventKind::MovedAlong, review.space, key, {}, session.calendar().now});
                }
            }
            accepted.step = steps.add(chains, Origin::Received);
            added = steps.added();
        }));
    STILE_TRY(const SharedOverview after, session.overview());
    const QString message =
        mine ? Tr::tr("Accepted. You now have access to “%1”.") : Tr::tr("Added to what you know of “%1”.");
    accepted.message =
        (added == 0 ? Tr::tr("You already had this, in “%1”.") : message).arg(after->label(*review.space));
    STILE_TRY(const SharedView view, session.view(*review.space));
    accepted.message = (QStringList{accepted.message} + newsOfLine(*view, *before, accepted.chains)).join(' ');
    if (review.is(EnvelopeKind::Receipt) && bringsPostBox(*before, envelope)) {
        accepted.message = Tr::tr("“%1” uses the new post box from now on.").arg(after->label(*review.space));
    }
    accepted.message = (QStringList{accepted.message} + closeUsedTickets(session, *review.space, task)).join(' ');
    accepted.message = withAppsRenewed(accepted.message, session, {*review.space}, task);
    return accepted;
}

Outcome<Accepted> acceptCard(Session& session, const Envelope& card, const Acceptance& choices) {
    STILE_TRY(const SharedOverview known, session.overview());
    Person person = known->names.isSaved(card.sender) ? *known->names.find(card.sender)
                                                      : Person{card.sender, card.senderName, card.senderName};
    person.name = choices.senderName.isEmpty() ? person.name : choices.senderName;
    person.checked = person.checked || choices.checkCodeCompared;
    STILE_TRY(const QString renamed, addPerson(session, person));
    return Accepted{renamed.isEmpty() ? Tr::tr("%1 is among your people now.").arg(isolated(safeLine(person.name)))
                                      : renamed};
}

Outcome<Accepted> acceptNewKey(Session& session, const Envelope& notice, const Acceptance& choices) {
    if (!choices.checkCodeCompared) {
        return Cause::CheckCodeNeeded;
    }
    STILE_TRY(const SharedOverview known, session.overview());
    const Person old = known->names.isSaved(notice.sender)
                           ? *known->names.find(notice.sender)
                           : Person{notice.sender, notice.senderName, notice.senderName};
    STILE_TRY(const QString message,
              takeNewKey(session, old, {.key = notice.newKey->key, .claimed = notice.senderName}));
    return Accepted{message};
}

Outcome<Accepted> acceptNotice(Session& session, const meadowcap::StopNotice& notice, const Task& task) {
    STILE_TRY(const QStringList news, takeNotice(session, notice));
    Accepted accepted{(QStringList{Tr::tr("The stop notice is taken in.")} + news).join(' '), notice.terms().space};
    if (!folderOf(session, *accepted.space).isEmpty()) {
        STILE_TRY(accepted.files,
                  inFolderRound(session, *accepted.space, task, [](FolderRound& round) -> Outcome<SyncReport> {
                      STILE_CHECK(round.finish());
                      return round.report;
                  }));
    }
    return accepted;
}

Outcome<Accepted> acceptFind(Session& session, const Review& review, const Acceptance& choices, const Task& task) {
    if (!review.acceptable()) {
        if (!review.problem && review.is(EnvelopeKind::Records)) {
            return Cause::RecordsForAnother;
        }
        return review.problem.value_or(review.verdict == Verdict::Link ? Cause::LinkNotVisited
                                                                       : Cause::NothingToAccept);
    }
    if (review.offer) {
        STILE_CHECK(choices.senderName.isEmpty() ? Outcome<QString>() : checkedName(choices.senderName));
        STILE_TRY(const Review lease, takeSeat(session, review, task));
        STILE_TRY(Accepted accepted, acceptAccess(session, lease, choices, task));
        accepted.message += ' ' + Tr::tr("It renews by itself while Stile is open.");
        return accepted;
    }
    if (review.app) {
        STILE_CHECK(keepCacao(session, *review.app->genuine));
        return Accepted{Tr::tr("Kept. You find it under Apps.")};
    }
    if (const auto* bulk = std::get_if<Bulk>(&review.found.what)) {
        STILE_TRY(const Tally tally, importEvidence(session, *bulk, task));
        STILE_TRY(const std::vector<SyncReport> reports,
                  acceptDroppedFiles(session, *bulk, tally.spaces, choices, task));
        return Accepted{.message = withAppsRenewed(Tr::tr("Imported. It held %1.").arg(tally.summary()), session,
                                                   tally.spaces, task),
                        .space = tally.spaces.empty() ? std::nullopt : std::optional(*tally.spaces.begin()),
                        .files = reports.empty() ? std::nullopt : std::optional(reports.front())};
    }
    if (const auto* bundle = std::get_if<BundleFile>(&review.found.what)) {
        return acceptBundle(session, *bundle, choices, task);
    }
    if (const auto* notice = std::get_if<meadowcap::StopNotice>(&review.found.what)) {
        return acceptNotice(session, *notice, task);
    }
    if (review.is(EnvelopeKind::KeyNotice)) {
        return acceptNewKey(session, *review.envelope, choices);
    }
    if (review.is(EnvelopeKind::Records)) {
        const Envelope& envelope = *review.envelope;
        STILE_TRY(const QString name,
                  choices.senderName.isEmpty() ? Outcome<QString>() : checkedName(choices.senderName));
        const Person sender{envelope.sender, name, envelope.senderName, PersonKind::Other, choices.checkCodeCompared};
        STILE_TRY(const TakenRecords taken, takeRecords(session, envelope, sender, task));
        return Accepted{taken.message, taken.space};
    }
    if (review.envelope->capabilities.empty()) {
        return acceptCard(session, *review.envelope, choices);
    }
    return acceptAccess(session, review, choices, task);
}

} // namespace

Outcome<Accepted> accept(Session& session, const Review& review, const Acceptance& choices, const Task& task) {
    const bool withFolder = !choices.folder.isEmpty() && review.space && !review.is(EnvelopeKind::Request);
    const auto replaced =
        review.envelope && review.envelope->replaces ? std::optional(review.envelope->replaces->old) : review.space;
    STILE_CHECK(withFolder ? checkSpaceFolder(session, replaced, choices.folder) : Outcome<>());
    STILE_TRY(Accepted accepted, acceptFind(session, review, choices, task));
    if (accepted.space) {
        STILE_TRY(accepted.folder,
                  folderAfter(session, *accepted.space, accepted.folder.isEmpty() ? choices : Acceptance(), task));
    }
    if (const auto* text = std::get_if<TextContent>(&review.found.what);
        text != nullptr && knownOrNothing(session)->postal->lettersWaiting > 0) {
        STILE_CHECK(session.home().write([&](Database& database) { finishLetter(database, {hashOf(text->bytes)}); }));
    }
    return accepted;
}

} // namespace stile
