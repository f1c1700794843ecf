#include "actions/apps/app_answer.h"

#include "actions/files/output.h"
#include "exchange/app_request.h"
#include "exchange/bare.h"
#include "words/text_encoding.h"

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
    keyFile["space"] = idText(answer.space);
    keyFile["clock"] = keywordFor(answer.clock);
    keyFile["capabilities"] = chains;
    return QJsonDocument(keyFile).toJson();
}

/// Not through a `Source`, which would make the file an input that cannot be replaced.
QByteArray earlierAnswer(const QString& path) {
    constexpr qint64 largest = 16 << 20;
    QFile file(path);
    const bool readable = QFileInfo(path).isFile() && file.size() <= largest && file.open(QIODevice::ReadOnly);
    return readable ? file.readAll() : QByteArray();
}

/// Whether `id` names `space`, or a space that has moved there.
bool leadsToSpace(const Overview& known, const QString& id, const NamespaceId& space) {
    NamespaceId earlier = space;
    for (std::size_t moves = 0; moves < known.spaces.size() && idText(earlier) != id; ++moves) {
        const Space* found = known.find(earlier);
        earlier = found != nullptr && found->replaces ? found->replaces->old : earlier;
    }
    return idText(earlier) == id;
}

/// Empty unless the file is this app's key file for the space.
QJsonObject keyFileAt(Session& session, const QString& path, const NamespaceId& space, const UserKey& app) {
    const QJsonObject object = QJsonDocument::fromJson(narrowed(earlierAnswer(path))).object();
    const auto known = session.overview();
    const bool same = object[appKeyFileMark] == keyFileVersion && object["key"] == hexText(app.bytes) && known &&
                      leadsToSpace(**known, object["space"].toString(), space);
    return same ? object : QJsonObject();
}

/// `keyFile` is the file at `path`, if that is written again with its secret.
Destination answerDestination(const QString& path, const QJsonObject& keyFile) {
    return {.path = path, .renewal = {{SecretKind::AppKey, [kept = !keyFile.isEmpty()] { return kept; }}}};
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
    return session.home().write([&](Database& database) {
        if (auto permission = loadAppPermission(database, answer.space, answer.app)) {
            permission->unsaved = false;
            edit(*permission);
            saveAppPermission(database, *permission);
        }
    });
}

} // namespace

Outcome<std::vector<AppPermission>> appPermissions(Session& session) {
    return session.home().read(loadAppPermissions);
}

Outcome<AppAnswer> answerFor(Session& session, const NamespaceId& space, const UserKey& app) {
    STILE_TRY(const SharedView view, session.view(space));
    std::vector<Step> steps;
    for (const StepIndex index : view->stepsOf(app)) {
        const Step& step = view->steps()[index];
        const auto includesIt = [&](const Step& other) { return other.grant.includes(step.grant); };
        if (view->givenByMe(view->rowOf(index)) && std::ranges::none_of(steps, includesIt)) {
            std::erase_if(steps, [&](const Step& other) { return step.grant.includes(other.grant); });
            steps.push_back(step);
        }
    }
    if (steps.empty()) {
        return Cause::NothingToSend;
    }
    AppAnswer answer{space, view->calendar().clock, app, view->names().label(app)};
    std::vector<Grant> grants;
    for (const Step& step : steps) {
        STILE_TRY(const Capability capability, session.capability(step));
        answer.chains.push_back(capability.chain());
        grants.push_back(step.grant);
    }
    answer.sentence = view->wording().access(app, grants);
    return answer;
}

QByteArray render(const AppAnswer& answer, AnswerFormat format) {
    if (format == AnswerFormat::KeyFile) {
        return withChains({{appKeyFileMark, keyFileVersion},
                           {"warning", appKeyWarning()},
                           {"key", hexText(answer.app.bytes)},
                           {"secret_key", hexText(answer.secret.value().seed())}},
                          answer);
    }
    return format == AnswerFormat::Hex ? hexLines(answer.chains) : rawBytes(answer.chains);
}

Outcome<> checkAnswerFile(Session& session, const NamespaceId& space, const UserKey& app, const QString& path) {
    return checkDestination(answerDestination(path, keyFileAt(session, path, space, app)));
}

Outcome<> saveAnswer(Session& session, const AppAnswer& answer, const QString& path, AnswerFormat format) {
    const QJsonObject keyFile = keyFileAt(session, path, answer.space, answer.app);
    format = keyFile.isEmpty() ? format : AnswerFormat::KeyFile;
    if (format == AnswerFormat::KeyFile && keyFile.isEmpty() && !answer.secret) {
        return Problem(Cause::CannotWrite, {path, Tr::tr("the app's key is no longer in it")});
    }
    Destination destination = answerDestination(path, keyFile);
    destination.ownerOnly = format == AnswerFormat::KeyFile;
    STILE_CHECK(saveOutput(destination, keyFile.isEmpty() ? render(answer, format) : withChains(keyFile, answer)));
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
