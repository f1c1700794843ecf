#include "actions/review.h"

#include "actions/app_review.h"
#include "actions/link_join.h"
#include "actions/people.h"
#include "actions/request.h"
#include "actions/review_access.h"
#include "audit/queries.h"

namespace stile {
namespace {

/// Up to this many bare capabilities for one person are explained like an invitation.
constexpr std::size_t fewItems = 16;
constexpr qint64 largeClockGapSeconds = 3600;

void refuse(Review& result, const Problem& problem) {
    result.problem = problem;
    result.verdict = problem.unreadable() ? Verdict::Unreadable : Verdict::NotGenuine;
    result.sentence = describe(problem);
    const bool cut = problem.cause == Cause::Incomplete || problem.cause == Cause::MissingParts ||
                     (problem.fault && problem.fault->fault == willow::Fault::Incomplete);
    if (result.verdict == Verdict::NotGenuine) {
        result.headline = Tr::tr("Not genuine");
    } else if (cut || problem.cause == Cause::Damaged) {
        result.headline = cut ? Tr::tr("Incomplete") : Tr::tr("Damaged");
    } else {
        result.headline = Tr::tr("Cannot be opened");
    }
}

void speakOf(Review& result, const Space& space) {
    result.names = result.names.spelling(spellingOf(space.id));
    result.calendar = space.calendar(result.calendar);
}

/// Refuses if any item has a problem, and says between whom the failing step lies.
bool refuseBadItem(Review& result) {
    const auto bad = std::ranges::find_if(result.items, [](const Evidence& item) { return item.problem.has_value(); });
    if (bad == result.items.end()) {
        return false;
    }
    refuse(result, *bad->problem);
    if (const auto& fault = bad->problem->fault; bad->chain && fault && fault->step > 0) {
        result.facts << Tr::tr("Step %1 claims to be from %2 to %3.")
                            .arg(QString::number(fault->step),
                                 result.names.mention(bad->chain->receiverAt(fault->step - 1)),
                                 result.names.mention(bad->chain->receiverAt(fault->step)));
    }
    return true;
}

void explainSender(Review& result, const Overview& known, const QDateTime& now) {
    const Envelope& envelope = *result.envelope;
    const Person* sender = known.names.find(envelope.sender);
    result.facts << Tr::tr("From %1.").arg(result.names.mention(envelope.sender));
    if (!known.names.isSaved(envelope.sender)) {
        result.warnings << lookAlikeWarning(known.names, envelope.senderName, envelope.sender);
    } else if (sender->replacedBy && !result.is(EnvelopeKind::KeyNotice)) {
        result.warnings << Tr::tr(
            "It is signed with a key that has been replaced. Whoever has the old computer could have sent it.");
    }
    if (envelope.sentAt.isValid() && now.secsTo(envelope.sentAt) > largeClockGapSeconds) {
        result.warnings << Tr::tr("It was made on %1, which is in the future here. Check your clock, or ask the sender "
                                  "to check theirs.")
                               .arg(momentText(envelope.sentAt.toTimeZone(result.calendar.zone)));
    }
}

void explainPersonal(Review& result, const Overview& known) {
    const Envelope& envelope = *result.envelope;
    const QString sender = result.names.subject(envelope.sender);
    result.verdict = Verdict::Genuine;
    if (envelope.kind == EnvelopeKind::Card) {
        result.headline =
            known.names.isMe(envelope.sender) ? Tr::tr("Your own contact card") : Tr::tr("A contact card");
        result.sentence = Tr::tr("This is the contact card of %1. It gives no access: with it, you can invite them.")
                              .arg(result.names.mention(envelope.sender));
        result.facts.clear();
    } else if (envelope.kind == EnvelopeKind::Request) {
        result.headline = Tr::tr("A request for access");
        result.space = spaceAskedFor(known, envelope);
        result.sentence = describeWish(known.names.isMe(envelope.sender) ? isolated(envelope.senderName) : sender,
                                       result.space ? known.label(*result.space) : envelope.spaceName, *envelope.wish);
    } else {
        result.headline = Tr::tr("A notice of a new key");
        result.sentence =
            Tr::tr("The key of %1 is said to be replaced. The old key and the new one have both signed this.")
                .arg(result.names.mention(envelope.sender));
        result.warnings << describe(Cause::CheckCodeNeeded);
        if (const Person* old = known.names.find(envelope.sender);
            old != nullptr && old->replacedBy && old->replacedBy != envelope.newKey->key) {
            result.warnings << Tr::tr(
                "You already accepted a different new key for them. One of the two notices is not theirs.");
        }
    }
}

Outcome<> reviewEnvelope(Review& result, const Overview& known, const Spelt& spelt, const QDateTime& now,
                         const Task& task) {
    STILE_TRY(OpenedEnvelope opened,
              spelt.form == Form::Envelope ? openEnvelope(spelt.bytes) : Cause::IsARecoverySheet);
    const Envelope& envelope = result.envelope.emplace(std::move(opened.content));
    result.names.add({.key = envelope.sender, .claimed = envelope.senderName});
    for (const Person& person : envelope.others) {
        result.names.add(person);
    }
    if (!envelope.capabilities.empty()) {
        result.space = envelope.capabilities.front().namespaceId;
        Space space = known.spaceOrNew(*result.space);
        space.learnClock(envelope.capabilities.front().grantedArea().subspace, envelope.clock);
        speakOf(result, space);
        if (envelope.kind == EnvelopeKind::Ticket) {
            result.names.add({.key = envelope.capabilities.front().receiver(), .kind = PersonKind::Ticket});
        }
    }
    STILE_TRY(result.items, checkChains(envelope.capabilities, task));
    if (refuseBadItem(result)) {
        return {};
    }
    if (opened.forged) {
        return *opened.forged;
    }
    explainSender(result, known, now);
    if (result.items.empty()) {
        explainPersonal(result, known);
    } else {
        explainAccess(result, known);
    }
    return {};
}

Outcome<> reviewBulk(Review& result, const Overview& known, const Bulk& bulk, const Task& task) {
    STILE_TRY(result.tally, checkEvidence(bulk, task, [&](const Evidence& item) {
                  if (result.items.size() < fewItems) {
                      result.items.push_back(item);
                  }
              }));
    const Tally& tally = *result.tally;
    if (tally.total() == 0) {
        return Cause::Empty;
    }
    if (tally.spaces.size() == 1) {
        result.space = *tally.spaces.begin();
        speakOf(result, known.spaceOrNew(*result.space));
    }
    if (tally.sound() == 0 && tally.total() == 1) {
        refuseBadItem(result);
        return {};
    }
    const bool oneGrant = result.space && tally.capabilities == std::ssize(result.items) &&
                          tally.total() == tally.capabilities &&
                          std::ranges::all_of(result.items, [&](const Evidence& item) {
                              return item.chain->receiver() == result.items.front().chain->receiver();
                          });
    if (oneGrant) {
        explainAccess(result, known);
        return {};
    }
    result.verdict =
        tally.sound() > 0 ? Verdict::Genuine : (tally.rejected > 0 ? Verdict::NotGenuine : Verdict::Unreadable);
    result.headline =
        bulk.format == Bulk::Format::Drop ? Tr::tr("Data from a Willow app") : Tr::tr("Records for the audit");
    result.sentence = Tr::tr("It holds %1.").arg(tally.summary());
    result.contents = tally.written.paragraphs(known, result.calendar, bulk.format);
    if (result.space == sneakerwebSpace() && tally.entries > 0) {
        result.headline = Tr::tr("Sites from sneakerweb");
    }
    if (tally.sound() > 0) {
        result.facts << Tr::tr("It concerns %n space(s). Importing keeps who gave what to whom, and the names and "
                               "dates of what they wrote, but no content.",
                               nullptr, std::ssize(tally.spaces));
    } else {
        result.problem = tally.failures.front().problem;
    }
    for (const Tally::Failure& failure :
         std::span(tally.failures).first(std::min<std::size_t>(tally.failures.size(), 3))) {
        result.warnings << Tally::describe(failure, bulk.format);
    }
    return {};
}

Outcome<> reviewAddress(Review& result, Session& session, const Overview& known, const willow::Uri& address) {
    std::vector<Grant> mine;
    result.space = address.namespaceId;
    speakOf(result, known.spaceOrNew(address.namespaceId));
    const bool knownSpace = known.find(address.namespaceId) != nullptr;
    if (knownSpace) {
        STILE_TRY(const SharedView view, session.view(address.namespaceId));
        result.calendar = view->calendar();
        for (const UserKey& identity : known.identities()) {
            for (const Grant& grant : accessOf(*view, identity)) {
                const auto both = intersection(grant.area, address.area);
                if (both && (address.isArea || both->path == address.area.path)) {
                    mine.push_back({grant.mode, *both});
                }
            }
        }
    }
    const Voice voice{result.names, result.calendar};
    result.verdict = Verdict::Address;
    result.headline = Tr::tr("A Willow address");
    result.sentence =
        mine.empty() ? Tr::tr("You have no access to what this address points to.") : voice.access(*known.me, mine);
    result.facts << Tr::tr("It points to %1.").arg(Sentence(voice.place(address.area)).plain())
                 << (knownSpace ? Tr::tr("It is in the space “%1”.").arg(known.label(address.namespaceId))
                                : Tr::tr("It is in a space that is new to you."));
    if (isOpen(address.namespaceId) && !knownSpace) {
        result.facts << Tr::tr("That is an open space: anyone can join it and have a section of their own.");
    }
    return {};
}

} // namespace

bool Review::acceptable() const {
    if (app) {
        return app->genuine.has_value();
    }
    const bool ownCard = (is(EnvelopeKind::Card) || is(EnvelopeKind::Request) || is(EnvelopeKind::KeyNotice)) &&
                         names.isMe(envelope->sender);
    return !problem && verdict != Verdict::Address && verdict != Verdict::Link && !ownCard;
}

SharedOverview knownOrNothing(Session& session) {
    const auto known = session.overview();
    return known ? *known : std::make_shared<const Overview>();
}

Review review(Session& session, const Found& found, const Task& task) {
    return reviewAt(session, found, session.calendar().now, task);
}

Review reviewAt(Session& session, const Found& found, const QDateTime& moment, const Task& task,
                const std::optional<links::Offer>& offer) {
    const SharedOverview known = knownOrNothing(session);
    Review result{.found = found, .names = known->names, .calendar = session.calendar(), .offer = offer};
    result.calendar.now = moment;
    Outcome<> done;
    if (const auto* spelt = std::get_if<Spelt>(&found.what)) {
        done = reviewEnvelope(result, *known, *spelt, session.calendar().now, task);
    } else if (const auto* bulk = std::get_if<Bulk>(&found.what)) {
        done = reviewBulk(result, *known, *bulk, task);
    } else if (const auto* address = std::get_if<willow::Uri>(&found.what)) {
        done = reviewAddress(result, session, *known, *address);
    } else if (const auto* link = std::get_if<links::LinkAddress>(&found.what)) {
        explainLinkAddress(result, *link);
    } else if (const auto* document = std::get_if<AppDocument>(&found.what)) {
        done = reviewApp(result, *known, *document);
    } else {
        done = std::get<Problem>(found.what);
    }
    if (!done) {
        refuse(result, done.error());
    }
    result.warnings.removeAll(QString());
    return result;
}

Sentence describeItem(const Evidence& item, const Voice& voice) {
    if (item.problem) {
        return describe(*item.problem);
    }
    if (!item.written) {
        return voice.access(item.chain->receiver(), {grantOf(*item.chain)});
    }
    const willow::Entry& entry = item.written->entry;
    const UserKey& writer = item.chain->receiver();
    const QString who = voice.names.subject(writer);
    const QString dated = voice.calendar.writtenText(entry.subspace, writer, entry.timestamp, entry.timestamp);
    const QString where = voice.place({entry.subspace, entry.path}, writer);
    if (entry.path.empty()) {
        return (entry.payloadLength == 0 ? Tr::tr("%1 deleted %2, %3.") : Tr::tr("%1 replaced %2 with one item, %3."))
            .arg(who, where, dated);
    }
    return (entry.payloadLength == 0 ? Tr::tr("%1 deleted or emptied %2, %3.") : Tr::tr("%1 wrote an item at %2, %3."))
        .arg(who, where, dated);
}

} // namespace stile
