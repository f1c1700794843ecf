#include "actions/giving/pass_on.h"

namespace stile {

Outcome<std::vector<Capability>> passOnWhole(Session& session, const SpaceView& view,
                                             const std::vector<StepIndex>& steps, const SecretKey& holder,
                                             const UserKey& to) {
    std::vector<Capability> passed;
    for (const StepIndex index : steps) {
        STILE_TRY(const Capability held, session.capability(view.steps()[index]));
        if (auto theirs = held.delegate(holder, held.grantedArea(), to)) {
            passed.push_back(std::move(*theirs));
        }
    }
    return passed;
}

} // namespace stile
