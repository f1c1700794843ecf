#include "actions/links/gates.h"
#include "cli/command.h"

#include <condition_variable>
#include <csignal>

namespace stile::cli {
namespace {

Exit reportGate(Call& call, const QString& name) {
    call.say(Tr::tr("New links are made at the gate %1. Whoever runs it can use all the access that you give a link.")
                 .arg(name));
    call.set("gate", name);
    return Status::Done;
}

Exit connectToGate(Call& call) {
    if (call.arguments()[0].startsWith("stile-gate+")) {
        return wrongCall(Tr::tr("The line is a secret, and others can read a command's arguments. Put it in a file, or "
                                "give - and pipe it in."));
    }
    STILE_TRY(const QString text, Call::textOf(call.arguments()[0]));
    STILE_TRY(const QString name, connectGate(call.session(), text, call.task()));
    return reportGate(call, name);
}

Exit showGate(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    return known->sharing.gate ? reportGate(call, known->sharing.gate->name) : Cause::NoGate;
}

Exit leaveGate(Call& call) {
    STILE_CHECK(disconnectGate(call.session()));
    STILE_CHECK(switchServingOff(call.session()));
    call.say(Tr::tr("No gate is connected, and the window serves no links. Links at other gates go on as they are."));
    return Status::Done;
}

Exit serveLinks(Call& call) {
    std::signal(SIGPIPE, SIG_IGN);
    STILE_TRY(const LocalGate local, startLocalGate(call.session(), call.arguments()[0]));
    STILE_TRY(const QString name, useLocalGate(call.session(), local, call.task()));
    Call::warn(Tr::tr("Serving links at %1, for whoever can reach that address, until you press Ctrl+C.").arg(name));
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait(lock, call.task().stop, [] { return false; });
    call.set("gate", name);
    return Status::Done;
}

} // namespace

Commands gateCommands() {
    return {
        {"gate connect",
         "FILE",
         Tr::tr("Make new links at the gate whose line is in the file. - is standard input."),
         {},
         {"gate connect line.txt"},
         connectToGate},
        {"gate show", "", Tr::tr("Name the gate at which new links are made."), {}, {"gate show"}, showGate, noSecret},
        {"gate disconnect", "", Tr::tr("Forget that gate's line."), {}, {"gate disconnect"}, leaveGate, noSecret},
        {"gate serve",
         "HOST:PORT",
         Tr::tr("Serve links from this computer, and make new ones here. They work while this runs."),
         {},
         {"gate serve 127.0.0.1:7845"},
         serveLinks},
    };
}

} // namespace stile::cli
