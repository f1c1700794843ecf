#include "actions/apps/accounts.h"
#include "actions/apps/app_list.h"
#include "actions/apps/ceramic.h"
#include "actions/apps/ceramic_words.h"
#include "cli/apps/app_items.h"
#include "cli/command.h"

namespace stile::cli {
namespace {

Outcome<CacaoFormat> cacaoFormat(const Call& call) {
    using enum CacaoFormat;
    const auto named = lookUp<std::optional<CacaoFormat>>(
        call.value("format"), {{"block", Block}, {"hex", Hex}, {"json", Json}, {"car", Car}, {"text", Text}});
    if (call.has("format") && !named) {
        return wrongCall(Tr::tr("--format is block, hex, json, car or text."));
    }
    return named.value_or(cacaoFormatFor(call.outPath()));
}

Exit handOverCacao(Call& call, const cacao::Cacao& given, CacaoFormat format,
                   const std::optional<SecretKey>& secret = {}) {
    const Review shown =
        review(call.session(), {{}, AppDocument{AppDocument::Kind::Cacao, given.block()}}, call.task());
    call.addItem(itemFor(shown, *shown.app));
    Call::warn(shown.sentence.plain());
    if (!call.outPath().isEmpty()) {
        STILE_CHECK(saveCacao(given, call.outPath(), format, secret));
        Call::warn(secret ? sessionWarning() : QString());
        return Status::Done;
    }
    STILE_TRY(const QByteArray content, render(given, call.json() ? CacaoFormat::Text : format));
    STILE_CHECK(emitText(call, content));
    return Status::Done;
}

Outcome<cacao::Message> messageIn(const Call& call, const QString& path,
                                  Outcome<cacao::Message> (*parse)(const QByteArray&)) {
    STILE_TRY(const AppDocument document, documentIn(call, path, AppDocument::Kind::SignIn));
    return parse(document.content);
}

Outcome<cacao::Account> accountChosen(Call& call, const cacao::Message& asked) {
    if (!call.has("account")) {
        return asked.account.address.isEmpty() ? wrongCall(Tr::tr("Name the account with --account."))
                                               : Outcome<cacao::Account>(asked.account);
    }
    if (const auto typed = cacao::Account::parse(call.value("account"))) {
        return *typed;
    }
    STILE_TRY(const SharedOverview known, call.session().overview());
    STILE_TRY(const KeptAccount kept, findAccount(*known, call.value("account")));
    return accountOf(kept);
}

Outcome<cacao::Message> narrowedByOptions(Call& call, const cacao::Message& asked) {
    const Calendar calendar = call.session().calendar();
    CeramicChoices choices{.resources = call.has("resource") ? call.values("resource")
                                                             : asked.resources.value_or(QStringList())};
    STILE_TRY(choices.account, accountChosen(call, asked));
    if (call.has("until")) {
        STILE_TRY(const auto end, parseTime(call.value("until"), Edge::End, calendar));
        choices.end = end ? calendar.timeOf(*end) : QDateTime();
        if (!choices.end.isValid()) {
            return wrongCall(Tr::tr("An app's permission always has an end."));
        }
    }
    return narrowMessage(asked, choices, calendar);
}

/// The app's own message, or one from the options.
Outcome<cacao::Message> messageToSign(Call& call, const QString& audience) {
    if (call.arguments().isEmpty() ? audience.isEmpty() || !call.has("domain")
                                   : !audience.isEmpty() || call.has("domain")) {
        return wrongCall(Tr::tr("Give either the app's sign-in message, or --domain and the app's key."));
    }
    STILE_TRY(const cacao::Message asked,
              call.arguments().isEmpty()
                  ? blankMessage(call.value("domain"), audience, call.values("resource"), call.session().calendar())
                  : messageIn(call, call.arguments()[0], cacao::parseUnsignedMessage));
    return narrowedByOptions(call, asked);
}

Exit grantPermission(Call& call) {
    STILE_TRY(const CacaoFormat format, cacaoFormat(call));
    if (call.has("new-key") && (call.has("to") || call.has("format") || call.outPath().isEmpty())) {
        return wrongCall(
            Tr::tr("--new-key writes a secret session, so it needs --out, and takes no --to or --format."));
    }
    const auto fresh = call.has("new-key") ? std::optional(freshAppKey()) : std::nullopt;
    STILE_TRY(const cacao::Message message, messageToSign(call, fresh ? fresh->did : call.value("to")));
    STILE_CHECK(call.checkWritable());
    STILE_TRY(const cacao::Cacao given, grantCacao(call.session(), message, call.value("name"), call.task()));
    return fresh ? handOverCacao(call, given, CacaoFormat::Session, fresh->secret) : handOverCacao(call, given, format);
}

Exit draftForWallet(Call& call) {
    STILE_TRY(const cacao::Message message, messageToSign(call, call.value("to")));
    STILE_CHECK(emitText(call, textOf(message)));
    return Status::Done;
}

Exit attachWalletSignature(Call& call) {
    STILE_TRY(const CacaoFormat format, cacaoFormat(call));
    STILE_TRY(const cacao::Message message, messageIn(call, call.arguments()[0], cacao::parseMessage));
    STILE_CHECK(call.checkWritable());
    STILE_TRY(const cacao::Cacao given,
              grantByWallet(call.session(), message, call.arguments()[1], call.value("name")));
    return handOverCacao(call, given, format);
}

Outcome<AppEntry> ceramicApp(Call& call) {
    STILE_TRY(AppEntry entry, findApp(call.session(), call.arguments()[0]));
    if (!entry.cacao) {
        return wrongCall(Tr::tr("This is a Willow app. Use stile-cli app renew or app export."));
    }
    return entry;
}

Exit renewCacao(Call& call) {
    STILE_TRY(const CacaoFormat format, cacaoFormat(call));
    STILE_TRY(const AppEntry entry, ceramicApp(call));
    STILE_TRY(const cacao::Message message,
              narrowedByOptions(call, messageAgain(entry.cacao->message(), call.session().calendar())));
    if (call.has("draft")) {
        STILE_CHECK(emitText(call, textOf(message)));
        return Status::Done;
    }
    STILE_CHECK(call.checkWritable());
    STILE_TRY(const cacao::Cacao given, grantCacao(call.session(), message, entry.name, call.task()));
    return handOverCacao(call, given, format);
}

Exit exportCacao(Call& call) {
    STILE_TRY(const CacaoFormat format, cacaoFormat(call));
    STILE_TRY(const AppEntry entry, ceramicApp(call));
    return handOverCacao(call, *entry.cacao, format);
}

Exit forgetCacao(Call& call) {
    STILE_TRY(const AppEntry entry, findApp(call.session(), call.arguments()[0]));
    STILE_CHECK(dropCacao(call.session(), entry));
    return Status::Done;
}

Exit verifyCacao(Call& call) {
    STILE_TRY(const AppDocument document, documentIn(call, call.arguments()[0], AppDocument::Kind::Cacao));
    STILE_TRY(const QDateTime at, call.instant(call.session().calendar()));
    const Review shown = reviewAt(call.session(), {{}, document}, at, call.task());
    if (shown.app->genuine) {
        STILE_CHECK(shown.app->genuine->checkMadeFor(call.value("domain"), call.value("nonce")));
    }
    return reportApp(call, shown);
}

} // namespace

Commands cacaoCommands() {
    const QCommandLineOption account("account", Tr::tr("A kept account's name, an address or a did:pkh."), "A");
    const QCommandLineOption to("to", Tr::tr("The app's did:key."), "DID");
    const QCommandLineOption domain("domain", Tr::tr("The app's site."), "SITE");
    const QCommandLineOption resource("resource", Tr::tr("What it may write; may be repeated."), "URI...");
    const QCommandLineOption until("until", Tr::tr("Default: as asked, or three months."), "T");
    const QCommandLineOption name("name", Tr::tr("What to call the app here."), "NAME");
    const QCommandLineOption out("out", Tr::tr("A file; .cbor, .car, .json, .hex, .png and .svg pick the form."), "F");
    const QCommandLineOption format("format", Tr::tr("block, hex, json, car, or text (a CAR file in base64url)."),
                                    "FORM");
    return {
        {"cacao grant",
         "[MESSAGE]",
         Tr::tr("Sign a Ceramic permission with a kept account."),
         {account,
          to,
          {"new-key", Tr::tr("Make the app's key too, and write a secret did-session.")},
          domain,
          resource,
          until,
          name,
          out,
          format},
         {"cacao grant sign-in.txt --until 7d --out permission.car",
          "cacao grant --account Notes --domain notes.example.org --to DID --resource 'ceramic://*' --out code.png"},
         grantPermission},
        {"cacao draft",
         "[MESSAGE]",
         Tr::tr("Write the exact text for your own wallet to sign."),
         {account, to, domain, resource, until, plainOutOption()},
         {"cacao draft sign-in.txt --until 7d --out to-sign.txt"},
         draftForWallet,
         noSecret},
        {"cacao attach",
         "MESSAGE SIGNATURE",
         Tr::tr("Check your wallet's signature on a draft, and make the permission."),
         {name, out, format},
         {"cacao attach to-sign.txt SIGNATURE --out permission.car"},
         attachWalletSignature,
         noSecret},
        {"cacao renew",
         "APP",
         Tr::tr("Sign the same Ceramic permission anew."),
         {until, {"draft", Tr::tr("Only write the text, for your own wallet.")}, out, format},
         {"cacao renew notes.example.org --until 30d --out permission.car"},
         renewCacao},
        {"cacao export",
         "APP",
         Tr::tr("Write a Ceramic permission again."),
         {out, format},
         {"cacao export notes.example.org --out code.png"},
         exportCacao,
         noSecret},
        {"cacao forget",
         "APP",
         Tr::tr("Take an expired permission, or somebody else's, off the list."),
         {},
         {"cacao forget notes.example.org"},
         forgetCacao,
         noSecret},
        {"cacao verify",
         "FILE",
         Tr::tr("Check a Ceramic permission, and that it answers your own sign-in."),
         {domain, {"nonce", Tr::tr("The nonce that you sent."), "TEXT"}, atOption()},
         {"cacao verify permission.car --domain notes.example.org"},
         verifyCacao,
         noSecret},
    };
}

} // namespace stile::cli
