#pragma once

#include "actions/members/move_space.h"
#include "circle.h"

namespace stile::test {

struct Moving : Circle {
    using Doubt = MoveChoice::Doubt;

    /// For each person in the preview, why they are left out.
    std::map<UserKey, Doubt> doubts(const std::set<UserKey>& removed) {
        const SharedView view = anna.view(family);
        std::map<UserKey, Doubt> all;
        const MovePlan plan = must(planMove(*view, removed));
        for (const MoveChoice& choice : plan.choices) {
            EXPECT_EQ(choice.keep, choice.doubt == Doubt::None);
            all[choice.who] = choice.doubt;
        }
        return all;
    }

    Moved moveWithout(const std::set<UserKey>& removed, bool tickAll = false) {
        const SharedView view = anna.view(family);
        MovePlan plan = must(planMove(*view, removed));
        for (MoveChoice& choice : plan.choices) {
            choice.keep = choice.keep || tickAll;
        }
        return must(moveSpace(anna.session, *view, plan, {}));
    }
};

} // namespace stile::test
