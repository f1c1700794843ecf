#include "cli/command.h"

#include "actions/apps/accounts.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Exit newAccount(Call& call) {
    const cacao::Chain chain = call.has("solana") ? cacao::Chain::Solana : cacao::Chain::Ethereum;
    std::optional<SecretKey> key;
    if (call.has("key-file")) {
        STILE_TRY(const Source source, Source::file(call.value("key-file")));
        STILE_TRY(key, readAccountKey(source, chain));
    }
    STILE_TRY(const KeptAccount kept, addAccount(call.session(), call.arguments()[0], chain, key, call.task()));
    call.set("did", kept.did);
    call.set("address", accountOf(kept).address);
    call.say(kept.did);
    return Status::Done;
}

Exit listAccounts(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    QJsonArray all;
    for (const KeptAccount& kept : known->accounts) {
        all << QJsonObject{{"name", kept.name}, {"did", kept.did}, {"address", accountOf(kept).address}};
        call.say(Tr::tr("%1: %2").arg(isolated(kept.name), kept.did));
    }
    call.set("accounts", all);
    return Status::Done;
}

} // namespace

Commands accountCommands() {
    return {
        {"account new",
         "NAME",
         Tr::tr("Make or import an account key, to sign Ceramic permissions with."),
         {{"solana", Tr::tr("A Solana account instead of an Ethereum one.")},
          {"key-file", Tr::tr("Use the secret key that a wallet exported into this file."), "F"}},
         {"account new Notes"},
         newAccount},
        {"account list",
         "",
         Tr::tr("List the accounts that Stile keeps."),
         {},
         {"account list"},
         listAccounts,
         noSecret},
    };
}

} // namespace stile::cli
