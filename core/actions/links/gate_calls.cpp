#include "actions/links/gate_calls.h"

#include "exchange/envelope.h"

namespace stile {

std::chrono::sys_seconds momentOf(const Calendar& calendar) {
    return std::chrono::sys_seconds(std::chrono::seconds(calendar.now.toSecsSinceEpoch()));
}

QString nameOf(const links::Gate& gate) {
    return QString::fromStdString(gate.name());
}

links::GateClient clientFor(Session& session, const links::Gate& gate, const Task& task) {
    task.report(Tr::tr("Waiting for the gate %1…").arg(nameOf(gate)));
    return links::GateClient(gate, task.stop, momentOf(session.calendar()) - links::presentMoment());
}

Problem problemOf(const links::Refusal& refusal, const links::Gate& gate) {
    using links::Reason;
    const auto cause = [&] {
        switch (refusal.reason) {
        case Reason::NotFound: return Cause::LinkClosed;
        case Reason::NoSeats: return Cause::NoSeatsLeft;
        case Reason::Clock: return Cause::CheckYourClock;
        case Reason::NotAssigned: return Cause::LinkForOthers;
        case Reason::Removed: return Cause::RemovedFromLink;
        case Reason::Ended: return Cause::LinkEnded;
        case Reason::NotYet: return Cause::LinkNotYet;
        case Reason::NoToken: return Cause::WrongGateToken;
        case Reason::Unreachable:
        case Reason::TooSlow: return Cause::GateUnreachable;
        case Reason::TooFast:
        case Reason::Unavailable: return Cause::GateBusy;
        case Reason::WrongCertificate: return Cause::GateImpostor;
        case Reason::Unencrypted: return Cause::GateUnencrypted;
        case Reason::NotAGate: return Cause::NotAGate;
        case Reason::Cancelled: return Cause::Cancelled;
        default: return Cause::GateRefused;
        }
    }();
    return {cause, {nameOf(gate), QString::fromStdString(refusal.detail)}};
}

Outcome<std::vector<Capability>> checkLease(const links::Chains& chains, const SharedLink& link, const UserKey& me) {
    const auto checked = verifyAll(chains);
    if (!checked || chains.empty() || !std::ranges::all_of(chains, [&](const UncheckedCapability& chain) {
            return chain.namespaceId == link.space && chain.receiver() == me && giverOf(chain) == link.key;
        })) {
        return Problem(Cause::FalseLease, {link.gate});
    }
    return *checked;
}

} // namespace stile
