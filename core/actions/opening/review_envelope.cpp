#include "actions/opening/reviewers.h"

#include "actions/giving/post.h"
#include "actions/giving/request.h"
#include "actions/people/contacts.h"

namespace stile {
namespace {

constexpr qint64 largeClockGapSeconds = 3600;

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

void explainRecords(Review& result, const Overview& known) {
    const Envelope& envelope = *result.envelope;
    const QString space = result.space && known.find(*result.space) != nullptr ? known.label(*result.space)
                                                                               : isolated(envelope.spaceName);
    const bool mine = known.names.isMe(envelope.box->recipient);
    const bool news = result.space && known.find(UserKey{result.space->bytes}) == nullptr;
    result.verdict = mine ? Verdict::ForMe : Verdict::ForSomeoneElse;
    result.headline = mine ? Tr::tr("Genuine, and for you") : Tr::tr("Genuine, but for someone else");
    if (!mine) {
        result.sentence = describe(Cause::RecordsForAnother);
    } else if (news) {
        result.sentence = Tr::tr("This makes you an owner of “%1”, with its key and its members' records.").arg(space);
    } else {
        result.sentence =
            Tr::tr("These are the sender's decisions about the members of “%1”. They join yours.").arg(space);
    }
}

void explainPostBox(Review& result, const Overview& known) {
    const Envelope& envelope = *result.envelope;
    if (!bringsPostBox(known, envelope)) {
        return;
    }
    const QString& host = envelope.postBox->host;
    const QString where =
        host.isEmpty()
            ? Tr::tr(
                  "The files travel through a shared folder, such as one in Dropbox. You show Stile once where it is.")
            : Tr::tr("The files travel, sealed, through a post box at %1. Stile contacts it only once you accept.")
                  .arg(host);
    if (envelope.kind == EnvelopeKind::Receipt) {
        result.verdict = Verdict::ForMe;
        result.headline = Tr::tr("A new post box");
        result.sentence = where;
    } else {
        result.facts << where;
    }
}

} // namespace

Outcome<> reviewEnvelope(Review& result, const Overview& known, const TextContent& inText, const QDateTime& now,
                         const Task& task) {
    STILE_TRY(OpenedEnvelope opened,
              inText.form == Form::Envelope ? openEnvelope(inText.bytes) : Cause::IsARecoverySheet);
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
    if (envelope.box) {
        explainRecords(result, known);
    } else if (result.items.empty()) {
        explainPersonal(result, known);
    } else {
        explainAccess(result, known);
    }
    explainPostBox(result, known);
    return {};
}

} // namespace stile
