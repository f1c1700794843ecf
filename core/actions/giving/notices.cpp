#include "actions/giving/notices.h"

namespace stile {

StepIndex myOwnership(const SpaceView& view) {
    for (const RowIndex root : isOpen(view.space().id) ? std::vector<RowIndex>() : view.childrenOf(noRow)) {
        const KeyRecord* key = view.overview().find(view.who(root));
        for (const StepIndex step : view.rows()[root].steps) {
            if (view.steps()[step].grant.mode == Mode::Write && view.names().isMe(view.who(root)) && key != nullptr &&
                key->store != KeyStore::PutAway) {
                return step;
            }
        }
    }
    return noStep;
}

Outcome<meadowcap::StopNotice> signNotice(Session& session, const SpaceView& view, meadowcap::StopTerms terms,
                                          const Task& task) {
    STILE_CHECK(canGive(view));
    UserKey signer = *view.me();
    terms.space = view.space().id;
    if (const StepIndex root = myOwnership(view); root != noStep) {
        STILE_TRY(const Capability ownership, session.capability(view.steps()[root]));
        signer = ownership.receiver();
        terms.ownership = ownership.chain().initialAuthorisation;
    }
    STILE_TRY(const SecretKey key, session.secret(signer, task));
    STILE_TRY(meadowcap::StopNotice notice, meadowcap::StopNotice::sign(std::move(terms), key));
    return notice;
}

Outcome<std::vector<meadowcap::StopNotice>> liftStops(Session& session, const SpaceView& view,
                                                      const std::vector<Piece>& pieces, const Giver& giver,
                                                      std::vector<Capability>& chains, const Task& task) {
    const meadowcap::StopNotices& known = view.overview().postal->notices;
    if (std::ranges::none_of(chains, [&](const Capability& chain) { return known.stops(chain.chain()); })) {
        return std::vector<meadowcap::StopNotice>();
    }
    const UserKey to = chains.front().receiver();
    std::set<meadowcap::Fingerprint> earlier;
    for (const StepIndex step : view.stepsOf(to)) {
        STILE_TRY(const Capability chain, session.capability(view.steps()[step]));
        earlier.insert(fingerprints(chain.chain()).back());
    }
    meadowcap::StopTerms lift;
    for (std::size_t i = 0; i < chains.size(); ++i) {
        for (Capability mine = giver.held.at(pieces[i].from);
             known.stops(chains[i].chain()) && earlier.contains(fingerprints(chains[i].chain()).back());) {
            STILE_TRY(mine, mine.delegate(giver.key, mine.grantedArea(), mine.receiver()));
            STILE_TRY(chains[i], mine.delegate(giver.key, pieces[i].grant.area, to));
        }
        lift.steps.push_back(fingerprints(chains[i].chain()).back());
    }
    for (const auto& [id, notice] : known.all()) {
        if (notice.terms().space == view.space().id && std::ranges::binary_search(notice.terms().keys, to)) {
            lift.lifts.push_back(id);
        }
    }
    meadowcap::StopNotices after = known;
    std::vector<meadowcap::StopNotice> lifts;
    if (!lift.lifts.empty()) {
        STILE_TRY(const meadowcap::StopNotice notice, signNotice(session, view, lift, task));
        after.add(lifts.emplace_back(notice));
    }
    if (std::ranges::any_of(chains, [&](const Capability& chain) { return after.stops(chain.chain()); })) {
        return Problem(Cause::EndedByAnother, {view.names().mention(to)});
    }
    return lifts;
}

} // namespace stile
