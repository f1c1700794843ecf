#pragma once

// Choosing the gate at which new links are made. Links that exist stay at theirs.

#include "actions/session.h"

namespace stile {

namespace gate {
class RunningGate;
}
namespace links {
struct GateLine;
}

/// `text` has the line that the gate prints. The gate is asked whether it is right. Returns the gate's name.
[[nodiscard]] Outcome<QString> connectGate(Session& session, const QString& text, const Task& task);
[[nodiscard]] Outcome<> disconnectGate(Session& session);
[[nodiscard]] Outcome<links::GateLine> connectedGate(Session& session, const Task& task);

/// A gate in this process, which stops when the last copy goes. Its files are in the home's folder `gate`.
using LocalGate = std::shared_ptr<gate::RunningGate>;

/// `address` is `HOST:PORT`.
[[nodiscard]] Outcome<LocalGate> startLocalGate(Session& session, const QString& address);
/// Makes new links at this gate.
[[nodiscard]] Outcome<QString> useLocalGate(Session& session, const LocalGate& local, const Task& task);

/// Records that the window serves links at one of this computer's addresses, on the port that it had before if there
/// was one, since links name it. The window starts the gate whenever it finds that record.
[[nodiscard]] Outcome<QString> switchServingOn(Session& session, const QString& host, const Task& task);
[[nodiscard]] Outcome<> switchServingOff(Session& session);

} // namespace stile
