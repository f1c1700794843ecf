#include "exchange/app_request.h"

#include "cacao/forms.h"
#include "exchange/text_form.h"
#include "words/default_term.h"
#include "words/safe_text.h"
#include "words/typed.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace stile {
namespace {

constexpr int requestVersion = 1;
constexpr int mostDaysAsked = 3660;
const QMap<QString, AppArea::Section> sectionWords{
    {"mine", AppArea::Section::Mine}, {"all", AppArea::Section::All}, {"app", AppArea::Section::Apps}};

Problem badRequest(const QString& why) {
    return {Cause::BadAppRequest, {why}};
}

Outcome<> readAskedTime(const QJsonObject& object, AppRequest& request) {
    request.until = QDate::fromString(object["until"].toString(), "yyyy-MM-dd");
    request.days = object["days"].toInt();
    if (object.contains("until") && object.contains("days")) {
        return badRequest(Tr::tr("it has both “until” and “days”"));
    }
    if (object.contains("until") && !request.until.isValid()) {
        return badRequest(Tr::tr("“until” is not a date like 2027-03-31"));
    }
    if (object.contains("days") && (request.days < 1 || request.days > mostDaysAsked)) {
        return badRequest(Tr::tr("“days” is not a whole number from 1 to 3660"));
    }
    return {};
}

QJsonDocument requestDocument(const AppRequest& request) {
    QJsonArray areas;
    for (const AppArea& area : request.areas) {
        areas << QJsonObject{{"mode", area.mode == Mode::Read ? "read" : "write"},
                             {"section", sectionWords.key(area.section, hexText(area.owner.bytes))},
                             {"path", QString::fromStdString(toText(area.folder))}};
    }
    QJsonObject object{{appRequestMark, requestVersion}, {"key", hexText(request.key.bytes)},
                       {"name", request.name},           {"why", request.why},
                       {"space", request.space},         {"areas", areas}};
    if (request.until.isValid()) {
        object["until"] = request.until.toString(Qt::ISODate);
    } else if (request.days > 0) {
        object["days"] = request.days;
    }
    return QJsonDocument(object);
}

} // namespace

QDate AppRequest::lastDay(QDate today) const {
    if (until.isValid()) {
        return until;
    }
    return days > 0 ? today.addDays(days) : defaultLastDay(today);
}

Outcome<AppArea> appArea(Mode mode, const QString& section, const QString& path) {
    const auto owner = typedKey(section);
    if (!sectionWords.contains(section) && !owner) {
        return badRequest(Tr::tr("a section is “mine”, “all”, “app” or a key"));
    }
    STILE_TRY(const Path folder, willow::parsePath(path.toStdString()));
    return AppArea{mode, sectionWords.value(section, AppArea::Section::One), owner.value_or(UserKey{}), folder};
}

Outcome<AppRequest> parseAppRequest(const QByteArray& json) {
    STILE_TRY(const QJsonObject object, cacao::parseJson(json));
    if (const int version = object[appRequestMark].toInt(); version != requestVersion) {
        return version > requestVersion ? Cause::NewerFormat : badRequest(Tr::tr("it has no version number"));
    }
    const auto key = typedKey(object["key"].toString());
    const auto name = checkedName(object["name"].toString());
    const QJsonArray areas = object["areas"].toArray();
    if (!key || !name) {
        return badRequest(key ? Tr::tr("“name” needs between 1 and 80 visible characters")
                              : Tr::tr("“key” is missing or is not a key"));
    }
    if (areas.isEmpty() || static_cast<std::size_t>(areas.size()) > maxAppAreas) {
        return badRequest(Tr::tr("“areas” must list between 1 and 16 places"));
    }
    AppRequest request{*key, *name, safeLine(object["why"].toString(), maxNoteLength),
                       safeLine(object["space"].toString())};
    for (const QJsonValue item : areas) {
        const auto mode = modeNamed(item["mode"].toString());
        // A mistyped path must not turn into a request for everything.
        if (!mode || !item["path"].isString()) {
            return badRequest(Tr::tr("each area needs a “mode”, which is read or write, and a “path”"));
        }
        STILE_TRY(const AppArea area,
                  appArea(*mode, item["section"].isUndefined() ? "mine" : item["section"].toString(),
                          item["path"].toString()));
        request.areas.push_back(area);
    }
    STILE_CHECK(readAskedTime(object, request));
    return request;
}

QByteArray requestJson(const AppRequest& request) {
    return requestDocument(request).toJson();
}

QString requestLink(const AppRequest& request) {
    const QByteArray json = requestDocument(request).toJson(QJsonDocument::Compact);
    return spell({Form::AppRequest, Bytes(json.begin(), json.end())});
}

} // namespace stile
