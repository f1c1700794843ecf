#include "actions/app_answer.h"

#include "exchange/app_request.h"
#include "exchange/bare.h"
#include "exchange/source.h"
#include "platform/files.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace stile {
namespace {

constexpr int keyFileVersion = 1;

QByteArray withChains(QJsonObject keyFile, const AppAnswer& answer) {
    QJsonArray chains;
    for (const UncheckedCapability& chain : answer.chains) {
        chains << hexText(encode(chain));
    }
    keyFile["capabilities"] = chains;
    return QJsonDocument(keyFile).toJson();
}

QByteArray earlierAnswer(const QString& path) {
    constexpr qint64 largestMiB = 16;
    const auto source = QFileInfo(path).isFile() ? Source::file(path) : Cause::Empty;
    const auto content = source ? source->readAll(largestMiB) : Cause::Empty;
    return content ? *content : QByteArray();
}

/// Empty unless the file is this app's key file.
QJsonObject keyFileAt(const QString& path, const AppAnswer& answer) {
    const QJsonObject object = QJsonDocument::fromJson(earlierAnswer(path)).object();
    const bool same = object[appKeyFileMark] == keyFileVersion && object["key"] == hexText(answer.app.bytes) &&
                      object["space"] == idText(answer.space);
    return same ? object : QJsonObject();
}

bool holdsOnlyAnswer(const QString& path, const AppAnswer& answer) {
    const QByteArray content = earlierAnswer(path);
    const Bytes bytes = spacedHex(content).value_or(Bytes(content.begin(), content.end()));
    willow::Reader in(bytes);
    do {
        const UncheckedCapability chain = meadowcap::readCapability(in);
        if (!in.ok() || chain.receiver() != answer.app || chain.namespaceId != answer.space) {
            return false;
        }
    } while (in.remaining() > 0);
    return true;
}

Outcome<> changePermission(Session& session, const AppAnswer& answer, const std::function<void(AppPermission&)>& edit) {
    return session.home().write([&](Database& database) -> Outcome<> {
        if (auto permission = loadAppPermission(database, answer.space, answer.app)) {
            permission->unsaved = false;
            edit(*permission);
            saveAppPermission(database, *permission);
        }
        return {};
    });
}

} // namespace

Outcome<std::vector<AppPermission>> appPermissions(Session& session) {
    return session.home().read(
        [](Database& database) -> Outcome<std::vector<AppPermission>> { return loadAppPermissions(database); });
}

Outcome<AppAnswer> answerFor(Session& session, const NamespaceId& space, const UserKey& app) {
    STILE_TRY(const SharedView view, session.view(space));
    std::vector<Link> links;
    for (const LinkIndex index : view->linksOf(app)) {
        const Link& link = view->links()[index];
        const auto includesIt = [&](const Link& other) { return other.grant.includes(link.grant); };
        if (view->givenByMe(view->rowOf(index)) && std::ranges::none_of(links, includesIt)) {
            std::erase_if(links, [&](const Link& other) { return link.grant.includes(other.grant); });
            links.push_back(link);
        }
    }
    if (links.empty()) {
        return Cause::NothingToSend;
    }
    AppAnswer answer{space, view->calendar().clock, app, view->names().label(app)};
    std::vector<Grant> grants;
    for (const Link& link : links) {
        STILE_TRY(const Capability capability, session.capability(link));
        answer.chains.push_back(capability.chain());
        grants.push_back(link.grant);
    }
    answer.sentence = view->voice().access(app, grants);
    return answer;
}

QByteArray render(const AppAnswer& answer, AnswerFormat format) {
    if (format == AnswerFormat::KeyFile) {
        return withChains({{appKeyFileMark, keyFileVersion},
                           {"warning", appKeyWarning()},
                           {"key", hexText(answer.app.bytes)},
                           {"secret_key", hexText(answer.secret.value().seed())},
                           {"space", idText(answer.space)},
                           {"clock", keywordFor(answer.clock)}},
                          answer);
    }
    return format == AnswerFormat::Hex ? hexLines(answer.chains) : rawBytes(answer.chains);
}

Outcome<> saveAnswer(Session& session, const AppAnswer& answer, const QString& path, AnswerFormat format) {
    const QJsonObject keyFile = keyFileAt(path, answer);
    format = keyFile.isEmpty() ? format : AnswerFormat::KeyFile;
    if (format == AnswerFormat::KeyFile && keyFile.isEmpty() && !answer.secret) {
        return Problem(Cause::CannotWrite, {path, Tr::tr("the app's key is no longer in it")});
    }
    STILE_CHECK(saveFile(path, format == AnswerFormat::KeyFile ? Privacy::OwnerOnly : Privacy::Ordinary,
                         keyFile.isEmpty() ? render(answer, format) : withChains(keyFile, answer)));
    return changePermission(session, answer, [&](AppPermission& permission) {
        permission.file = QFileInfo(path).isFile() ? QFileInfo(path).absoluteFilePath() : QString();
        permission.format = format;
    });
}

Outcome<> markHandedOver(Session& session, const AppAnswer& answer) {
    return changePermission(session, answer, [](AppPermission&) {});
}

void updateAnswerFile(Session& session, AppAnswer& answer) {
    const auto permission = session.home().read([&](Database& database) -> Outcome<AppPermission> {
        return loadAppPermission(database, answer.space, answer.app).value_or(AppPermission{});
    });
    if (!permission || permission->file.isEmpty()) {
        return;
    }
    const QString& path = permission->file;
    const bool stillOurs =
        permission->format == AnswerFormat::KeyFile || !QFileInfo::exists(path) || holdsOnlyAnswer(path, answer);
    if (stillOurs && saveAnswer(session, answer, path, permission->format)) {
        answer.savedIn = path;
    }
}

QString appKeyWarning() {
    return Tr::tr("This file is a secret: whoever has it can do all that the app can. Give it to the app alone. Stile "
                  "keeps no copy of the key in it.");
}

} // namespace stile
