// Invitation links, at a real gate.

#include "actions/links/gates.h"
#include "actions/links/link_extend.h"
#include "actions/links/link_members.h"
#include "actions/opening/visit_link.h"
#include "history.h"

#include <filesystem>

namespace stile::test {

Outcome<> History::shareLink(Computer& at, const SpaceView& view) {
    auto [offer, gift] = pickOffer(at, view);
    const QString label = QString("Link %1").arg(story.size());
    STILE_CHECK(at.person == "Anna" ? connectGate(at.session(), QString::fromStdString(gate->line().text()), {})
                                    : Cause::NotMyLink);
    STILE_TRY(const LinkPlan plan, planLink(view, offer));
    STILE_TRY(const LinkHandout link, createLink(at.session(), view, plan, {.label = label, .seats = 4}, {}, {}));
    gift.key = link.key;
    // The gate holds all sections, to give each person their own.
    gift.edits = gift.edits == Edits::Nothing ? gift.edits : Edits::All;
    whose[link.key] = label;
    links.insert(link.key);
    addresses.push_back(link.address);
    say(at, "shares " + wordsFor(gift));
    note(at, gift);
    return {};
}

Outcome<> History::joinLink(Computer& /*at*/, const SpaceView& /*view*/) {
    Computer& guest = pick(computers);
    STILE_CHECK(addresses.empty() || guest.person == "Anna" ? Cause::NotMyLink : Outcome<>());
    STILE_TRY(const Review offer,
              visitLink(guest.session(), guest.user->open(pick(addresses).toUtf8()).at(0).found, {}));
    STILE_TRY(const Accepted joined, accept(guest.session(), offer, {}, {}));
    say(guest, "joins " + whose.at(giverOf(joined.chains.front())));
    learnChains(guest.knows, joined.chains);
    settle(guest);
    return {};
}

Outcome<SharedLink> History::checkedLink(Computer& at) {
    STILE_CHECK(links.empty() ? Cause::NotMyLink : Outcome<>());
    const UserKey key = pick(links);
    STILE_CHECK(checkLink(at.session(), key, {}));
    say(at, "checks " + whose.at(key));
    for (const Given& given : newSteps(at)) {
        // The gate's word on a later end outranks the copy here.
        if (given.key == key && extensions.contains(given)) {
            at.knows.chains.insert(given);
            note(at, extensions.at(given));
        }
    }
    settle(at);
    SharedLink link = *at.overview()->sharing.find(key);
    for (const auto& [from, member] : at.knows.removals) {
        require(from != key || !link.serves(member), 1, whose.at(member) + " was removed, and is still served");
    }
    return link;
}

Outcome<> History::removeFromLink(Computer& at, const SpaceView& /*view*/) {
    STILE_TRY(const SharedLink link, checkedLink(at));
    STILE_CHECK(link.members.empty() ? Cause::NotAMember : Outcome<>());
    const UserKey member = pick(link.members).key;
    STILE_CHECK(removeMember(at.session(), link.key, member, {}));
    say(at, "removes " + whose.at(member));
    at.knows.removals.emplace(link.key, member);
    return {};
}

Outcome<> History::extend(Computer& at, const SpaceView& /*view*/) {
    STILE_TRY(const SharedLink link, checkedLink(at));
    const SharedView view = at.user->view(link.space);
    STILE_TRY(const LinkPlan plan, planExtension(*view, link.key, {}));
    const Area& area = plan.pieces.front().grant.area;
    Note gift = *at.knows.terms(link.key, area.path);
    gift.lastDay = view->calendar().lastDay(*area.times.end);
    const auto done = extendLink(at.session(), *view, link.key, plan, {});
    say(at, (done ? "extends " : "tries to extend ") + wordsFor(gift));
    std::ranges::for_each(newSteps(at), [&](const Given& given) { extensions[given] = gift; });
    settle(at, Occasion::RenewByName);
    note(at, gift);
    return {};
}

Outcome<> History::close(Computer& at, const SpaceView& /*view*/) {
    STILE_TRY(const SharedLink link, checkedLink(at));
    const bool membersToo = dice.oneIn(2);
    STILE_CHECK(closeLink(at.session(), link.key, membersToo, {}));
    say(at, membersToo ? "closes it, members and all" : "closes it to newcomers");
    for (const LinkMember& member : membersToo ? link.members : std::vector<LinkMember>()) {
        at.knows.removals.emplace(link.key, member.key);
    }
    return {};
}

Outcome<> History::rewindGate(Computer& at, const SpaceView& /*view*/) {
    namespace fs = std::filesystem;
    STILE_CHECK(links.empty() ? Cause::NotMyLink : Outcome<>());
    const fs::path copy = gate->data() + "-copy";
    const bool back = fs::exists(copy);
    gate->stop();
    fs::remove_all(back ? fs::path(gate->data()) : copy);
    fs::copy(back ? copy : fs::path(gate->data()), back ? fs::path(gate->data()) : copy, fs::copy_options::recursive);
    gate->start();
    say(at, back ? "the gate is restored from its copy" : "the gate is copied");
    STILE_CHECK(checkedLink(at));
    return {};
}

} // namespace stile::test
