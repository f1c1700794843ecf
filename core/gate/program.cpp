#include "gate/program.h"

#include "gate/data_folder.h"
#include "gate/options.h"

#include <csignal>
#include <cstdio>
#include <ctime>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

namespace stile::gate {
namespace {

void logToStandardError(const std::string& line) {
    const std::time_t now = std::time(nullptr);
    std::tm parts{};
    std::array<char, 32> stamp{};
    std::strftime(stamp.data(), stamp.size(), "%FT%TZ", gmtime_r(&now, &parts));
    std::fprintf(stderr, "%s %s\n", stamp.data(), line.c_str());
}

int giveUp(const std::string& why, int status) {
    std::fprintf(stderr, "stile-gate: %s\n", why.c_str());
    return status;
}

void prepareProcess() {
    umask(S_IRWXG | S_IRWXO);
    // A core dump would hold the master key.
    rlimit limit{};
    setrlimit(RLIMIT_CORE, &limit);
    if (getrlimit(RLIMIT_NOFILE, &limit) == 0) {
        limit.rlim_cur = limit.rlim_max;
        setrlimit(RLIMIT_NOFILE, &limit);
    }
}

/// Threads that start later inherit the mask, so the signals only end a `sigwait` for them.
sigset_t blockTermination() {
    std::signal(SIGPIPE, SIG_IGN);
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    return signals;
}

int serveUntilTerminated(const Settings& settings) {
    prepareProcess();
    const sigset_t termination = blockTermination();
    auto gate = RunningGate::start(settings, logToStandardError);
    if (!gate) {
        return giveUp(gate.error().detail, 1);
    }
    // The line holds the operator's token, so it is shown to a person and never to a log.
    if (isatty(STDOUT_FILENO) != 0) {
        std::printf("\nPaste this line into Stile to make links here. Keep it secret.\n\n%s\n\n",
                    (*gate)->line().text().c_str());
    } else {
        logToStandardError("to connect Stile, run stile-gate with --line and the same --data");
    }
    int which = 0;
    sigwait(&termination, &which);
    logToStandardError("stopping");
    (*gate).reset();
    logToStandardError("stopped");
    return 0;
}

} // namespace

int runProgram(int argc, char** argv, const char* version) {
    const auto options = readOptions(argc, argv);
    if (!options) {
        return giveUp(options.error().detail + "; see stile-gate --help", 2);
    }
    switch (options->job) {
    case Options::Job::Serve: return serveUntilTerminated(options->settings);
    case Options::Job::Help: std::fputs(usage().c_str(), stdout); return 0;
    case Options::Job::Version: std::printf("stile-gate %s\n", version); return 0;
    case Options::Job::PrintLine: break;
    }
    const auto line = DataFolder(options->settings.data).line();
    if (!line) {
        return giveUp(line.error().detail, 1);
    }
    std::puts(line->text().c_str());
    return 0;
}

} // namespace stile::gate
