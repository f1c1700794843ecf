#include "actions/opening/reviewers.h"

namespace stile {
namespace {

constexpr std::size_t mostPeopleNamed = 5;

/// The known space that the envelope's space replaces, if that space's own owner says so.
const Space* replacedSpace(const Overview& known, const Envelope& envelope) {
    const Space* old = envelope.replaces ? known.find(envelope.replaces->old) : nullptr;
    return old != nullptr && old->isVouchedForBy(envelope.replaces->signer) ? old : nullptr;
}

void explainSpace(Review& result, const Overview& known) {
    const Space* space = known.find(*result.space);
    const QString offered = result.envelope ? result.envelope->spaceName : QString();
    const Space* replaced = result.envelope ? replacedSpace(known, *result.envelope) : nullptr;
    if (space != nullptr || result.space == sneakerwebSpace()) {
        result.facts << Tr::tr("For the space “%1”.").arg(known.label(*result.space));
    } else {
        result.facts
            << (offered.isEmpty()
                    ? Tr::tr("For a space that is new to you.")
                    : Tr::tr("For a space that is new to you, which calls itself “%1”.").arg(isolated(offered)));
    }
    if (replaced != nullptr) {
        result.facts << Tr::tr("It replaces “%1”: that space's owner has signed to say so. Its folder goes on as it "
                               "is. Data in other Willow apps has to be signed again.")
                            .arg(isolated(replaced->name));
        if (replaced->replacedBy && !known.lines.spacesOf(replaced->id).contains(*result.space)) {
            result.warnings << Tr::tr(
                "That space was already moved to a different one. If you accept, you will have to "
                "choose between the two. Ask the owner first.");
        }
    } else if (result.envelope && result.envelope->replaces && known.find(result.envelope->replaces->old) != nullptr) {
        result.warnings << Tr::tr("It claims to replace “%1”, but that space's owner did not sign the claim. Stile "
                                  "will not treat it as a replacement.")
                               .arg(known.label(result.envelope->replaces->old));
    }
    for (const Space& other : known.spaces) {
        if (space == nullptr && replaced == nullptr && !offered.isEmpty() &&
            skeletonOf(other.name) == skeletonOf(offered)) {
            result.warnings << Tr::tr("You already have a space called “%1”, and this is a different one. Genuine does "
                                      "not mean trusted: ask the sender.")
                                   .arg(isolated(other.name));
        }
    }
    if (space == nullptr) {
        return;
    }
    if (space->replacedBy) {
        result.warnings
            << Tr::tr("This space has been retired, and replaced by “%1”.").arg(known.label(*space->replacedBy));
    }
    if (space->owner && std::ranges::any_of(result.items, [&](const Evidence& item) {
            return item.chain->firstUser != space->owner;
        })) {
        result.warnings << Tr::tr("Its chain does not begin with the owner that you know for this space.");
    }
    if (const auto mine = space->clockOf(result.items.front().chain->grantedArea().subspace);
        result.envelope && result.envelope->clock && mine && result.envelope->clock != mine) {
        result.warnings << Tr::tr(
            "The sender uses another clock for this space, so their dates may differ from yours by a day.");
    }
}

void judge(Review& result, const UserKey& receiver, const std::vector<Grant>& grants) {
    const auto all = [&](Period period) {
        return std::ranges::all_of(grants, [&](const Grant& grant) {
            return periodOf(grant.area.times, result.calendar.in(grant.area.subspace).present()) == period;
        });
    };
    const bool mine = result.names.isMe(receiver) || result.is(EnvelopeKind::Ticket) || result.offer;
    if (all(Period::Past)) {
        result.verdict = Verdict::Past;
        result.headline = Tr::tr("Genuine, but its dates are past");
    } else if (all(Period::Ahead)) {
        result.verdict = Verdict::Ahead;
        result.headline = Tr::tr("Genuine, but its dates are still ahead");
    } else if (mine) {
        result.verdict = Verdict::ForMe;
        result.headline = result.is(EnvelopeKind::Ticket) ? Tr::tr("A genuine ticket") : Tr::tr("Genuine, and for you");
    } else {
        result.verdict = Verdict::ForSomeoneElse;
        result.headline = Tr::tr("Genuine, but for someone else");
    }
    if (!mine) {
        result.facts << Tr::tr("It gives you nothing. You can keep it, to see it in the audit.");
    }
    if (result.is(EnvelopeKind::Ticket)) {
        result.warnings << Tr::tr("Anyone who holds this ticket can use it, any number of times. Accepting makes the "
                                  "access yours too; you can then delete the message that it came in.");
    }
}

} // namespace

void explainAccess(Review& result, const Overview& known) {
    std::map<UserKey, std::vector<Grant>> byPerson;
    for (const Evidence& item : result.items) {
        byPerson[item.chain->receiver()].push_back(grantOf(*item.chain));
    }
    explainSpace(result, known);
    QStringList sentences;
    for (const auto& [person, grants] : byPerson) {
        if (std::ssize(sentences) == mostPeopleNamed) {
            sentences << Tr::tr("And %n more.", nullptr, std::ssize(byPerson) - sentences.size());
            break;
        }
        sentences << Wording{result.names, result.calendar}.access(person, grants).marked();
    }
    const std::vector<Grant>& first = byPerson.begin()->second;
    result.sentence = sentences.join(' ');
    if (result.is(EnvelopeKind::Receipt)) {
        result.verdict = Verdict::Genuine;
        result.headline = Tr::tr("A genuine receipt");
    } else {
        judge(result, byPerson.begin()->first, first);
    }
}

} // namespace stile
