#pragma once

// A log that a user can send to a stranger. It takes no text but literals, so no name, path or secret can get in.

#include "words/problem.h"

namespace stile {

inline constexpr qsizetype maxLogBytes = 64 << 10;
inline constexpr const char* logFileName = "diagnostic.log";

/// Each is a logging category: `stile.run`, `stile.action`, `stile.keychain` and `stile.home`.
enum class LogTopic : std::uint8_t { Run, Action, Keychain, Home };

/// Text that was fixed when Stile was compiled.
class FixedWords {
public:
    consteval FixedWords(const char* literal) : text_(literal) {}

    [[nodiscard]] const char* text() const { return text_; }

private:
    const char* text_;
};

/// While it lives, Stile's events and Qt's warnings are logged. There is one at a time.
class DiagnosticLog {
public:
    /// Goes on from the log in the home, and keeps it there once that folder exists.
    explicit DiagnosticLog(const QString& homeFolder);
    DiagnosticLog(const DiagnosticLog&) = delete;
    DiagnosticLog& operator=(const DiagnosticLog&) = delete;
    ~DiagnosticLog();
};

/// Any thread may call these. `number` is a count or a code.
void logEvent(LogTopic topic, FixedWords what, std::optional<int> number = {});
/// The number of its cause, and nothing that it quotes.
void logFailure(const Problem& problem);

/// The versions of Stile, Qt and the system, and then the newest lines.
[[nodiscard]] QByteArray logText();

} // namespace stile
