#include "actions/opening/reviewers.h"

#include "actions/links/gate_calls.h"
#include "audit/queries.h"

namespace stile {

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
    const Wording wording{result.names, result.calendar};
    result.verdict = Verdict::Address;
    result.headline = Tr::tr("A Willow address");
    result.sentence =
        mine.empty() ? Tr::tr("You have no access to what this address points to.") : wording.access(*known.me, mine);
    result.facts << Tr::tr("It points to %1.").arg(Sentence(wording.place(address.area)).plain())
                 << (knownSpace ? Tr::tr("It is in the space “%1”.").arg(known.label(address.namespaceId))
                                : Tr::tr("It is in a space that is new to you."));
    if (isOpen(address.namespaceId) && !knownSpace) {
        result.facts << Tr::tr("That is an open space: anyone can join it and have a section of their own.");
    }
    return {};
}

void reviewLink(Review& result, const links::LinkAddress& address) {
    result.verdict = Verdict::Link;
    result.headline = Tr::tr("An invitation link");
    result.sentence =
        Tr::tr("It leads to the gate %1, which knows what is offered and by whom. Stile has not contacted it.")
            .arg(Sentence::strong(nameOf(address.gate)));
    result.facts << Tr::tr("If Stile asks, the gate sees your computer's internet address, but not your name. Asking "
                           "accepts nothing and uses nothing up.");
}

} // namespace stile
