#pragma once

// What only the desktop can tell. On Linux these ask D-Bus and may wait, so they belong on a worker thread.

#include <QString>
#include <optional>

namespace stile {

/// The numbers are logged.
enum class KeychainState : std::uint8_t { Unreachable = 0, ItemLocked = 1, ItemPresent = 2, ItemAbsent = 3 };

/// QtKeychain reports a locked item as missing, and its deletion as done. This asks the keychain itself, where it can.
[[nodiscard]] std::optional<KeychainState> probeKeychain(const QString& service, const QString& item);

/// libsecret 0.20 goes on calling a keychain daemon that has been restarted, so Retry would fail for good. This makes
/// it connect anew.
void reconnectKeychain();

/// What this desktop's keychain is called, to be recorded with each key.
[[nodiscard]] QString keychainName();

/// Empty where the desktop states no preference.
[[nodiscard]] std::optional<bool> desktopPrefersDark();

/// False where Qt is sure to abort for want of a screen. It can be asked before there is an application.
[[nodiscard]] bool hasScreen();

/// Whether standard error goes to a person.
[[nodiscard]] bool hasTerminal();

} // namespace stile
