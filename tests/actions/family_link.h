#pragma once

#include "actions/links/gates.h"
#include "actions/links/link_members.h"
#include "actions/links/link_share.h"
#include "actions/links/link_upkeep.h"
#include "actions/opening/visit_link.h"
#include "gate_kit/gate_process.h"
#include "support/dice.h"
#include "support/expect.h"
#include "support/user.h"

namespace stile::test {

/// Anna owns "Family", and has connected a real gate.
struct FamilyLink : testing::Test {
    FamilyLink() { must(connectGate(anna.session, QString::fromStdString(gate.line().text()), {})); }

    /// For contributors to the recipes.
    LinkHandout share(const LinkChoices& choices = {.label = "Cousins", .seats = 2},
                      std::optional<Timestamp> end = {}) {
        const SharedView view = anna.view(space);
        Offer offer = must(offerFor(Role::Contributor, space, {.folder = path("recipes")}));
        if (end) {
            offer.until = Until::Time;
            offer.end = *end;
        }
        return must(createLink(anna.session, *view, must(planLink(*view, offer)), choices, "Welcome", {}));
    }

    static Outcome<Review> visit(User& who, const QString& address) {
        return visitLink(who.session, who.open(address.toUtf8()).at(0).found, {});
    }

    static Outcome<Accepted> join(User& who, const QString& address) {
        STILE_TRY(const Review offer, visit(who, address));
        return accept(who.session, offer, {}, {});
    }

    /// The latest end of what `who` holds, as far as `observer` knows.
    Timestamp endOf(User& observer, const UserKey& who) {
        const SharedView view = observer.view(space);
        Timestamp end;
        for (const StepIndex index : view->stepsOf(who)) {
            end = std::max(end, view->steps()[index].grant.area.times.end.value());
        }
        return end;
    }

    GateProcess gate{{"--self-signed"}};
    User anna{"Anna"};
    User ben{"Ben"};
    User cleo{"Cleo"};
    NamespaceId space = anna.create("Family");
};

} // namespace stile::test
