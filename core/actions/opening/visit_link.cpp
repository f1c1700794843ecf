#include "actions/opening/visit_link.h"

#include "actions/links/gate_calls.h"
#include "actions/links/link_secrets.h"
#include "actions/people/identity.h"
#include "audit/link_words.h"
#include "exchange/bare.h"

namespace stile {
namespace {

Review refusedLink(const Found& found, const Problem& problem) {
    Review result{.found = found, .sentence = describe(problem), .problem = problem};
    switch (problem.cause) {
    case Cause::LinkClosed: result.headline = Tr::tr("Closed by the owner"); break;
    case Cause::NoSeatsLeft: result.headline = Tr::tr("No seats left"); break;
    case Cause::LinkEnded: result.headline = Tr::tr("This link has ended"); break;
    case Cause::MyOwnLink: result.headline = Tr::tr("Your own link"); break;
    default: result.headline = Tr::tr("Not genuine"); result.verdict = Verdict::NotGenuine;
    }
    return result;
}

/// What the owner signed, or the bare capabilities where a script made the link.
Found offerAsFound(const QString& from, const links::Backing& backing) {
    if (!backing.about.empty()) {
        return {from, TextContent{Form::Envelope, backing.about}};
    }
    return {from, Bulk{Source::memory(from, hexLines(backing.capabilities))}};
}

bool isSoundOffer(const Review& review, const links::Chains& chains) {
    const auto alike = [&](const UncheckedCapability& chain) {
        return chain.namespaceId == chains.front().namespaceId && chain.receiver() == chains.front().receiver() &&
               verify(chain);
    };
    // A link's key is made for it. One that I know as a person's would be shown as a link from then on.
    const Person* known = review.names.find(chains.front().receiver());
    const bool someoneElses = known != nullptr && known->kind != PersonKind::Link;
    return !review.problem && !someoneElses && std::ranges::all_of(chains, alike) &&
           (!review.envelope || (review.is(EnvelopeKind::Invitation) && review.envelope->capabilities == chains));
}

void explainOffer(Review& result, const Overview& known, const links::LinkOffer& offer, const QString& gate) {
    const UserKey me = known.me.value_or(UserKey());
    Directory names = result.names;
    names.add({.key = me, .name = "-", .kind = PersonKind::Me});
    std::vector<Grant> grants;
    for (const UncheckedCapability& chain : offer.backing.capabilities) {
        grants.push_back({chain.mode, areaFor(offer, chain, me)});
    }
    result.sentence = Wording{names, result.calendar}.access(me, grants);
    if (result.verdict == Verdict::ForMe) {
        result.headline = Tr::tr("A genuine invitation link");
    }
    result.facts << Tr::tr(
                        "You get %1 at a time from the gate %2, and Stile renews that by itself until the sender ends "
                        "it. Accepting tells the gate and the sender your name and your key.")
                        .arg(leaseText(offer.lease), gate);
    if (offer.audience == links::Audience::Assigned) {
        result.facts << Tr::tr("It works only for the people whom the sender chose.");
    }
}

Outcome<> keepJoined(Session& session, const SharedLink& link) {
    return session.home().write([&](Database& database) { saveSharedLink(database, link); });
}

/// Whether the gate may have given the seat although no answer says so.
bool leavesDoubt(Cause cause) {
    return cause == Cause::GateUnreachable || cause == Cause::GateBusy || cause == Cause::Cancelled;
}

} // namespace

Outcome<Review> visitLink(Session& session, const Found& found, const Task& task) {
    const auto& address = std::get<links::LinkAddress>(found.what);
    const auto shown = answerOf(address.gate, clientFor(session, address.gate, task).preview(address.id));
    if (!shown) {
        return shown.error().cause == Cause::LinkClosed ? Outcome<Review>(refusedLink(found, shown.error()))
                                                        : shown.error();
    }
    const links::LinkOffer& offer = shown->offer;
    const links::Chains& chains = offer.backing.capabilities;
    Review result = reviewAt(session, offerAsFound(found.from, offer.backing), session.calendar().now, task, offer);
    if (task.cancelled()) {
        return Cause::Cancelled;
    }
    if (!isSoundOffer(result, chains)) {
        return refusedLink(found, {Cause::FalseLease, {nameOf(address.gate)}});
    }
    const SharedOverview known = knownOrNothing(session);
    const SharedLink* record = known->sharing.find(chains.front().receiver());
    if (record != nullptr && record->mine()) {
        return refusedLink(found, Cause::MyOwnLink);
    }
    if (result.verdict == Verdict::Past || (shown->seatsLeft == 0 && record == nullptr)) {
        return refusedLink(found, result.verdict == Verdict::Past ? Cause::LinkEnded : Cause::NoSeatsLeft);
    }
    result.found = found;
    result.names.add({.key = chains.front().receiver(), .kind = PersonKind::Link});
    explainOffer(result, *known, offer, nameOf(address.gate));
    return result;
}

Outcome<Review> takeSeat(Session& session, const Review& review, const Task& task) {
    const auto& address = std::get<links::LinkAddress>(review.found.what);
    const links::Chains& offered = review.offer->backing.capabilities;
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const UserKey me, currentIdentity(*known));
    STILE_TRY(const SecretKey key, session.secret(me, task));
    SharedLink link{.key = offered.front().receiver(),
                    .space = offered.front().namespaceId,
                    .state = LinkState::Joining,
                    .gate = nameOf(address.gate),
                    .lease = review.offer->lease,
                    .ownView = std::ranges::count(review.offer->ownSection, Mode::Read) > 0,
                    .ownEdit = std::ranges::count(review.offer->ownSection, Mode::Write) > 0,
                    .member = me,
                    .checked = momentOf(session.calendar()),
                    .secrets = sealSecrets(key, {address})};
    const SharedLink* before = known->sharing.find(link.key);
    if (before != nullptr && before->mine()) {
        return Cause::MyOwnLink;
    }
    // If the answer is lost, this record lets me try again although the link then looks full.
    STILE_CHECK(before == nullptr ? keepJoined(session, link) : Outcome<>());
    const auto lease = answerOf(
        address.gate,
        clientFor(session, address.gate, task).lease(address.id, key, known->names.find(me)->name.toStdString()));
    if (const auto sound = lease ? checkLease(lease->capabilities, link, me) : lease.error(); !sound) {
        if (before == nullptr && !leavesDoubt(sound.error().cause)) {
            STILE_CHECK(session.home().write([&](Database& database) { eraseSharedLink(database, link.key); }));
        }
        return sound.error();
    }
    link.state = LinkState::Joined;
    link.secrets = sealSecrets(key, {{address.gate, lease->link}});
    STILE_CHECK(keepJoined(session, link));

    Review leased = review;
    leased.offer.reset();
    leased.space = link.space;
    leased.envelope = review.envelope.value_or(
        Envelope{.kind = EnvelopeKind::Invitation, .sender = giverOf(offered.front()), .clock = review.offer->clock});
    leased.envelope->capabilities = lease->capabilities;
    leased.envelope->others.push_back({.key = link.key, .kind = PersonKind::Link});
    return leased;
}

} // namespace stile
