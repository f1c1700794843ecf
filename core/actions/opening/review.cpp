#include "actions/opening/review.h"

namespace stile {

void refuse(Review& result, const Problem& problem) {
    result.problem = problem;
    // These say nothing against what was opened.
    const bool notHere = problem.keyIsLockedAway() ||
                         std::ranges::count(std::array{Cause::BundleForAnother, Cause::BundleSpaceUnknown,
                                                       Cause::BundleRetired, Cause::NoticeSpaceUnknown,
                                                       Cause::StoreDamaged, Cause::KeyMissing, Cause::Cancelled},
                                            problem.cause) > 0;
    result.verdict = problem.unreadable() || notHere ? Verdict::Unreadable : Verdict::NotGenuine;
    result.sentence = describe(problem);
    const bool cut = problem.cause == Cause::Incomplete || problem.cause == Cause::BundleCut ||
                     problem.cause == Cause::MissingParts ||
                     (problem.fault && problem.fault->fault == willow::Fault::Incomplete);
    if (result.verdict == Verdict::NotGenuine) {
        result.headline = Tr::tr("Not genuine");
    } else if (cut || problem.cause == Cause::Damaged || problem.cause == Cause::BundleDamaged) {
        result.headline = cut ? Tr::tr("Incomplete") : Tr::tr("Damaged");
    } else {
        result.headline = Tr::tr("Cannot be opened");
    }
}

void speakOf(Review& result, const Space& space) {
    result.names = result.names.spelling(spellingOf(space.id));
    result.calendar = space.calendar(result.calendar);
}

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

bool Review::acceptable() const {
    if (app) {
        return app->genuine.has_value();
    }
    const bool ownCard = (is(EnvelopeKind::Card) || is(EnvelopeKind::Request) || is(EnvelopeKind::KeyNotice)) &&
                         names.isMe(envelope->sender);
    if (is(EnvelopeKind::Records) && verdict != Verdict::ForMe) {
        return false;
    }
    return !problem && verdict != Verdict::Address && verdict != Verdict::Link && !ownCard;
}

QString keywordFor(Verdict verdict) {
    switch (verdict) {
    case Verdict::ForMe: return "for-me";
    case Verdict::ForSomeoneElse: return "for-someone-else";
    case Verdict::Past: return "past";
    case Verdict::Ahead: return "ahead";
    case Verdict::Genuine: return "genuine";
    case Verdict::Address: return "address";
    case Verdict::NotGenuine: return "not-genuine";
    case Verdict::Unreadable: return "unreadable";
    case Verdict::Link: return "link";
    case Verdict::Asking: return "asking";
    }
    return {};
}

Sentence describeItem(const Evidence& item, const Wording& wording) {
    if (item.problem) {
        return describe(*item.problem);
    }
    if (!item.written) {
        return wording.access(item.chain->receiver(), {grantOf(*item.chain)});
    }
    const willow::Entry& entry = item.written->entry;
    const UserKey& writer = item.chain->receiver();
    const QString who = wording.names.subject(writer);
    const QString dated = wording.calendar.writtenText(entry.subspace, writer, entry.timestamp, entry.timestamp);
    const QString where = wording.place({entry.subspace, entry.path}, writer);
    if (entry.path.empty()) {
        return (entry.payloadLength == 0 ? Tr::tr("%1 deleted %2, %3.") : Tr::tr("%1 replaced %2 with one item, %3."))
            .arg(who, where, dated);
    }
    return (entry.payloadLength == 0 ? Tr::tr("%1 deleted or emptied %2, %3.") : Tr::tr("%1 wrote an item at %2, %3."))
        .arg(who, where, dated);
}

} // namespace stile
