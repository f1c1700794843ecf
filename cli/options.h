#pragma once

#include <QCommandLineOption>

namespace stile::cli {

/// Options that several commands share.
[[nodiscard]] QCommandLineOption outOption();
[[nodiscard]] QCommandLineOption plainOutOption();
[[nodiscard]] QCommandLineOption formatOption();
[[nodiscard]] QCommandLineOption pathOption();
[[nodiscard]] QCommandLineOption atOption();
[[nodiscard]] QCommandLineOption seedOption();
[[nodiscard]] QCommandLineOption untilOption();
[[nodiscard]] QCommandLineOption noteOption();

/// Those that every command takes, and that may stand anywhere.
[[nodiscard]] QList<QCommandLineOption> globalOptions();

} // namespace stile::cli
