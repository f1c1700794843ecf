#include "actions/links/gates.h"

#include "actions/links/gate_calls.h"
#include "actions/links/link_secrets.h"
#include "actions/people/identity.h"
#include "gate/data_folder.h"
#include "gate/options.h"
#include "platform/files.h"

#include <QDir>

namespace stile {
namespace {

constexpr std::uint16_t usualGatePort = 7845;

std::filesystem::path localGateFolder(Session& session) {
    return QDir(session.home().folder()).filesystemAbsolutePath() / "gate";
}

Outcome<QString> saveGate(Session& session, const SecretKey& me, const links::GateLine& line, bool serving = false) {
    return session.home().write([&](Database& database) -> Outcome<QString> {
        setGate(database, ConnectedGate{nameOf(line.gate), sealText(me, line.text())});
        if (serving) {
            setServing(database, nameOf(line.gate));
        }
        return nameOf(line.gate);
    });
}

} // namespace

Outcome<QString> connectGate(Session& session, const QString& text, const Task& task) {
    const auto found = links::findGateLine(visibleText(text).toStdString());
    if (!found || !*found) {
        return found ? Cause::GateLineCut : Cause::NotAGateLine;
    }
    const links::GateLine& line = **found;
    STILE_TRY(const SecretKey me, currentSecret(session, task));
    STILE_CHECK(answerOf(line.gate, clientFor(session, line.gate, task).greet(line.token)));
    return saveGate(session, me, line);
}

Outcome<> disconnectGate(Session& session) {
    return session.home().write([](Database& database) -> Outcome<> {
        setGate(database, {});
        return {};
    });
}

Outcome<links::GateLine> connectedGate(Session& session, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    if (!known->sharing.gate) {
        return Cause::NoGate;
    }
    STILE_TRY(const std::string text, unsealText(session, known->sharing.gate->line, task));
    const auto found = links::findGateLine(text);
    return found && *found ? Outcome<links::GateLine>(**found) : Cause::HomeDamaged;
}

Outcome<LocalGate> startLocalGate(Session& session, const QString& address) {
    gate::Settings settings{.data = localGateFolder(session), .selfSigned = true};
    const bool understood = gate::readListenAddress(address.toStdString(), settings.server);
    if (!understood || settings.server.host == "0.0.0.0" || settings.server.host == "::") {
        return Cause::BadServingAddress;
    }
    STILE_CHECK(makePrivateFolder(session.home().folder()));
    auto started = gate::RunningGate::start(settings, [](const std::string&) {});
    if (!started) {
        return Problem(Cause::CannotServe, {QString::fromStdString(started.error().detail)});
    }
    return LocalGate(std::move(*started));
}

Outcome<QString> useLocalGate(Session& session, const LocalGate& local, const Task& task) {
    STILE_TRY(const SecretKey me, currentSecret(session, task));
    return saveGate(session, me, local->line());
}

Outcome<QString> switchServingOn(Session& session, const QString& host, const Task& task) {
    STILE_TRY(const SecretKey me, currentSecret(session, task));
    const auto startOn = [&](std::uint16_t port) {
        return startLocalGate(session, QString::fromStdString(gate::authorityOf(host.toStdString(), port)));
    };
    const auto earlier = gate::DataFolder(localGateFolder(session)).line();
    auto trial = startOn(earlier ? nameOf(earlier->gate).section(':', -1).toUShort() : usualGatePort);
    if (!trial && !earlier) {
        trial = startOn(0);
    }
    STILE_CHECK(trial ? Outcome<>() : trial.error());
    const links::GateLine line = (*trial)->line();
    (*trial).reset();
    return saveGate(session, me, line, true);
}

Outcome<> switchServingOff(Session& session) {
    return session.home().write([](Database& database) -> Outcome<> {
        if (const Sharing sharing = loadSharing(database); sharing.gate && sharing.gate->name == sharing.serving) {
            setGate(database, {});
        }
        setServing(database, {});
        return {};
    });
}

} // namespace stile
