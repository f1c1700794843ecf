#include "cli/options.h"

#include "words/basics.h"

namespace stile::cli {

QCommandLineOption outOption() {
    return {"out", Tr::tr("Write to a file or into a folder; .png and .svg give a QR code, .pdf a sheet."), "F"};
}

QCommandLineOption plainOutOption() {
    return {"out", Tr::tr("Write to a file."), "F"};
}

QCommandLineOption formatOption() {
    return {"format", Tr::tr("An envelope, or bare Willow'25 capabilities."), "stile|hex|raw"};
}

QCommandLineOption pathOption() {
    return {"path", Tr::tr("A folder: names between slashes, %XX for any byte."), "P"};
}

QCommandLineOption atOption() {
    return {"at", Tr::tr("A date, an RFC 3339 time, a span like 30d, or @timestamp. Default: now."), "T"};
}

QCommandLineOption seedOption() {
    return {"seed-file", Tr::tr("Use the existing key in this file: 64 hex digits, or a secret from sneakerweb."), "F"};
}

QCommandLineOption untilOption() {
    return {"until", Tr::tr("A date (included), a time (excluded), a span like 30d, never, or @timestamp."), "T"};
}

QCommandLineOption noteOption() {
    return {"note", Tr::tr("A few words for whoever opens it."), "TEXT"};
}

QList<QCommandLineOption> globalOptions() {
    return {{"home", Tr::tr("The folder with Stile's records (or STILE_HOME)."), "DIR"},
            {"passphrase-file", Tr::tr("Keep keys in a vault under the file's first line (or STILE_PASSPHRASE_FILE)."),
             "F"},
            {"json", Tr::tr("Print one JSON object.")},
            {{"h", "help"}, Tr::tr("Show this help.")},
            {"version", Tr::tr("Show the version.")}};
}

} // namespace stile::cli
