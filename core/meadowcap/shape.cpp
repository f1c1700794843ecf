#include "meadowcap/shape.h"

namespace stile::meadowcap {

Result<> checkShape(const UncheckedCapability& chain) {
    if (chain.delegations.size() > maxDelegations) {
        return Error{Fault::TooManyDelegations};
    }
    for (std::size_t step = 1; step <= chain.delegations.size(); ++step) {
        if (const auto inside = checkInside(chain.delegations[step - 1].area, chain.areaAt(step - 1)); !inside) {
            return Error{inside.error().fault, step};
        }
    }
    return {};
}

void sharePaths(UncheckedCapability& chain) {
    for (Delegation& delegation : chain.delegations) {
        delegation.area.path = chain.delegations.back().area.path.prefix(delegation.area.path.size());
    }
}

} // namespace stile::meadowcap
