#pragma once

// The four rules. Each throws where the product differs from the model.

#include "actions/members/move_plan.h"
#include "world.h"

namespace stile::test {

/// Why something was signed.
enum class Occasion : std::uint8_t { AsDecided, RenewAll, RenewByName, Move, Tick };

void learn(const World& world, Knowledge& knows, const Given& given);

/// The steps that are in the home and not yet in its model.
std::vector<Given> newSteps(const Computer& at);

/// Whether a chain shows that the computer's own person gave this, with or without a decision on record.
bool gaveBefore(const World& world, const Computer& at, const UserKey& key, const Path& folder);

/// Rule 1.
void judgeSigned(const World& world, const Computer& at, const Given& given, Occasion occasion);

/// Rule 2.
void judgeAnswers(const World& world, const Computer& at, const SpaceView& view);

/// Rule 3, for whoever had something before a move and lacks it afterwards.
void judgeDropped(const World& world, const Computer& at, const SpaceView& old, const MovePlan& plan,
                  const NamespaceId& space);

/// Rule 3, for whoever was left behind and holds something again.
void judgeReturned(const World& world, const Computer& at, const SpaceView& view);

/// Rule 4: two copies of Anna's home read all that was ever sent to her, in opposite orders.
void judgeOrder(World& world);

} // namespace stile::test
