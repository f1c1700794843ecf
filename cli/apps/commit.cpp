#include "actions/apps/ceramic_commit.h"
#include "cli/apps/app_items.h"
#include "cli/command.h"

namespace stile::cli {
namespace {

Exit signOneCommit(Call& call) {
    if (!call.has("cacao")) {
        return wrongCall(Tr::tr("Give the app's permission with --cacao."));
    }
    STILE_TRY(const AppDocument permission, documentIn(call, call.value("cacao"), AppDocument::Kind::Cacao));
    STILE_TRY(const auto secret, call.seed());
    STILE_TRY(const Source change, Source::file(call.arguments()[0]));
    STILE_CHECK(call.checkWritable());
    STILE_TRY(const cacao::Commit commit, signChange(change, permission, secret, call.session().calendar().now));
    call.set("cid", commit.cid().text());
    STILE_CHECK(
        emitText(call, call.outPath().endsWith(".car", Qt::CaseInsensitive) ? carOf(commit) : jsonText(commit)));
    return Status::Done;
}

Exit verifyOneCommit(Call& call) {
    STILE_TRY(const AppDocument commit, documentIn(call, call.arguments()[0], AppDocument::Kind::Commit));
    STILE_TRY(const QDateTime at, call.instant(call.session().calendar()));
    const cacao::Document about{call.value("controller"), call.value("stream"), call.value("model")};
    return reportApp(call, reviewCommit(call.session(), commit, about, at));
}

} // namespace

Commands commitCommands() {
    return {
        {"commit sign",
         "CHANGE",
         Tr::tr("Sign a change in DAG-JSON as a Ceramic app."),
         {{"cacao", Tr::tr("The app's permission, or its saved session."), "F"},
          {"seed-file", Tr::tr("The app's Ed25519 or P-256 secret, as 64 hex digits."), "F"},
          {"out", Tr::tr("Write JSON to a file, or a CAR file by the ending .car."), "F"}},
         {"commit sign change.json --cacao permission.car --seed-file app.key --out commit.json"},
         signOneCommit,
         noSecret},
        {"commit verify",
         "FILE",
         Tr::tr("Check a Ceramic change against its permission and its document's controller."),
         {{"controller", Tr::tr("The account that the document belongs to."), "DID"},
          {"stream", Tr::tr("The document's id."), "ID"},
          {"model", Tr::tr("The id of the document's model."), "ID"},
          atOption()},
         {"commit verify commit.json --controller DID"},
         verifyOneCommit,
         noSecret},
    };
}

} // namespace stile::cli
