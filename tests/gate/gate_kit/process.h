#pragma once

// Other programs, scratch folders and waiting, for tests that use no Qt.

#include <csignal>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace stile::test {

using Words = std::vector<std::string>;

class ScratchFolder {
public:
    explicit ScratchFolder(const std::filesystem::path& inside = std::filesystem::temp_directory_path());
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    [[nodiscard]] std::string operator/(const std::string& name) const { return (path_ / name).string(); }

private:
    std::filesystem::path path_;
};

/// A child that never outlives the test. All that it prints goes to one file.
class Process {
public:
    Process(const Words& command, std::string logFile);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process() { end(SIGKILL); }

    /// Sends the signal, unless it is 0, and waits. Returns the exit status, or 128 and the signal that ended it.
    int end(int signal);
    [[nodiscard]] bool running();
    [[nodiscard]] std::string output() const;

private:
    bool reap(int options);

    std::string logFile_;
    int id_ = 0;
    std::optional<int> status_;
};

struct Finished {
    int status = 0;
    std::string output;
};
Finished runToEnd(const Words& command);

[[nodiscard]] std::string fileContent(const std::filesystem::path& file);
/// Every file below the folder, one after another.
[[nodiscard]] std::string contentsBelow(const std::filesystem::path& folder);

/// Throws if the condition does not come true within a time that only a real failure reaches.
void awaitThat(const std::string& what, const std::function<bool()>& condition);

/// Runs `work(0)` to `work(count - 1)` on a thread each, all let go at once.
void inParallel(int count, const std::function<void(int)>& work);

} // namespace stile::test
