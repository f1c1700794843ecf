#include "gate_kit/process.h"

#include <fcntl.h>
#include <fstream>
#include <future>
#include <latch>
#include <sstream>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace stile::test {

ScratchFolder::ScratchFolder(const std::filesystem::path& inside) {
    std::string name = (inside / "stile-gate-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr) {
        throw std::runtime_error("cannot make a scratch folder");
    }
    path_ = name;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

Process::Process(const Words& command, std::string logFile) : logFile_(std::move(logFile)) {
    std::vector<char*> arguments;
    for (const std::string& word : command) {
        arguments.push_back(const_cast<char*>(word.c_str()));
    }
    arguments.push_back(nullptr);
    const int log = open(logFile_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    id_ = fork();
    if (id_ == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        dup2(log, STDOUT_FILENO);
        dup2(log, STDERR_FILENO);
        close_range(3, ~0U, 0);
        execvp(arguments[0], arguments.data());
        _exit(127);
    }
    close(log);
    if (id_ < 0) {
        throw std::runtime_error("cannot start " + command.front());
    }
}

bool Process::reap(int options) {
    if (int status = 0; !status_ && waitpid(id_, &status, options) == id_) {
        status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    }
    return status_.has_value();
}

bool Process::running() {
    return !reap(WNOHANG);
}

int Process::end(int signal) {
    if (!status_) {
        kill(id_, signal);
        reap(0);
    }
    return status_.value_or(-1);
}

std::string Process::output() const {
    return fileContent(logFile_);
}

Finished runToEnd(const Words& command) {
    const ScratchFolder folder;
    Process process(command, folder / "output");
    return {process.end(0), process.output()};
}

std::string fileContent(const std::filesystem::path& file) {
    std::ostringstream content;
    content << std::ifstream(file, std::ios::binary).rdbuf();
    return content.str();
}

std::string contentsBelow(const std::filesystem::path& folder) {
    std::string all;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
        all += entry.is_regular_file() ? fileContent(entry.path()) : "";
    }
    return all;
}

void awaitThat(const std::string& what, const std::function<bool()>& condition) {
    const auto end = std::chrono::steady_clock::now() + std::chrono::minutes(2);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > end) {
            throw std::runtime_error("gave up waiting until " + what);
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
}

void inParallel(int count, const std::function<void(int)>& work) {
    std::latch ready(count);
    std::vector<std::future<void>> running;
    running.reserve(count);
    for (int index = 0; index < count; ++index) {
        running.push_back(std::async(std::launch::async, [&, index] {
            ready.arrive_and_wait();
            work(index);
        }));
    }
    for (auto& one : running) {
        one.get();
    }
}

} // namespace stile::test
