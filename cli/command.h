#pragma once

#include "actions/giving/offer.h"
#include "cli/call.h"
#include "cli/options.h"

namespace stile::cli {

struct Command {
    /// One or two words.
    QString name;
    /// Its arguments in capitals: `[…]` may be left out, and one that ends in `...` may be repeated.
    QString arguments;
    QString summary;
    QList<QCommandLineOption> options;
    /// Without the program's name.
    QStringList examples;
    Exit (*run)(Call&);
    /// Such a command works whatever is wrong with the passphrase file.
    bool needsNoSecret = false;
};

inline constexpr bool noSecret = true;

using Commands = std::vector<Command>;

[[nodiscard]] Commands meCommands();
[[nodiscard]] Commands peopleCommands();
[[nodiscard]] Commands spaceCommands();
[[nodiscard]] Commands inviteCommands();
[[nodiscard]] Commands openCommands();
[[nodiscard]] Commands auditCommands();
[[nodiscard]] Commands entryCommands();
[[nodiscard]] Commands fileCommands();
[[nodiscard]] Commands boxCommands();
[[nodiscard]] Commands readerCommands();
[[nodiscard]] Commands appCommands();
[[nodiscard]] Commands accountCommands();
Commands cacaoCommands();
[[nodiscard]] Commands commitCommands();
[[nodiscard]] Commands memberCommands();
[[nodiscard]] Commands lineCommands();
[[nodiscard]] Commands linkCommands();
[[nodiscard]] Commands gateCommands();
[[nodiscard]] Commands forgetCommands();
[[nodiscard]] Commands backupCommands();
Commands keyCommands();

/// What `invite` and `link new` take to say what is given, and the offer that those options make.
[[nodiscard]] QList<QCommandLineOption> offerOptions();
[[nodiscard]] Outcome<Offer> offerOf(Call& call, const SpaceView& view);

/// Contacts the gate of each link in the arguments and explains its offer. With `join`, accepts it.
[[nodiscard]] Exit visitLinks(Call& call, bool join);

/// `Call::deliver`, with the capabilities as `items`.
[[nodiscard]] Exit deliverGrants(Call& call, const std::vector<Parcel>& parcels, ParcelFormat format,
                                 const Calendar& calendar);

/// After access was given in a space with a post box, which has no files for the newcomer yet.
void remindToSync(const SpaceView& view);

/// The whole program.
int run(int argc, char** argv);

} // namespace stile::cli
