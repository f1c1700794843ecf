#pragma once

// Speaking to a gate from an action, with its refusals as problems.

#include "actions/session.h"
#include "links/client.h"

namespace stile {

/// Dates its requests by the session's calendar, and says whom the user is waiting for.
[[nodiscard]] links::GateClient clientFor(Session& session, const links::Gate& gate, const Task& task);
[[nodiscard]] std::chrono::sys_seconds momentOf(const Calendar& calendar);
[[nodiscard]] QString nameOf(const links::Gate& gate);

[[nodiscard]] Problem problemOf(const links::Refusal& refusal, const links::Gate& gate);

/// The chains, if each is valid, of the link's space, and passed from the link's key to `me`.
[[nodiscard]] Outcome<std::vector<Capability>> checkLease(const links::Chains& chains, const SharedLink& link,
                                                          const UserKey& me);

template <class T>
[[nodiscard]] Outcome<T> answerOf(const links::Gate& gate, links::Answer<T> answer) {
    return answer ? Outcome<T>(std::move(*answer)) : problemOf(answer.error(), gate);
}

} // namespace stile
