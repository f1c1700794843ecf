#pragma once

// What a Willow app asks for: a small JSON file, or the same behind `stile:`. docs/apps.md has the layout.
// Nothing in it is proven. Access goes to the key alone, and the name is only a claim.

#include "words/problem.h"

#include <QDate>

namespace stile {

inline constexpr const char* appRequestMark = "stile_app_request";
inline constexpr const char* appKeyFileMark = "stile_app_key";
inline constexpr std::size_t maxAppAreas = 16;

struct AppArea {
    enum class Section : std::uint8_t { Mine, All, Apps, One };

    Mode mode = Mode::Read;
    Section section = Section::Mine;
    /// For `Section::One`.
    UserKey owner;
    Path folder;
};

struct AppRequest {
    UserKey key;
    /// Both are safe text.
    QString name;
    QString why;
    /// A space's name or id. Empty leaves it to the person.
    QString space;
    std::vector<AppArea> areas;
    /// At most one of the two is set.
    QDate until;
    int days = 0;

    /// Three months on, if the app does not say.
    [[nodiscard]] QDate lastDay(QDate today) const;
};

[[nodiscard]] Outcome<AppRequest> parseAppRequest(const QByteArray& json);
/// `mine`, `all`, `app` or a key.
[[nodiscard]] Outcome<AppArea> appArea(Mode mode, const QString& section, const QString& path);
[[nodiscard]] QByteArray requestJson(const AppRequest& request);
[[nodiscard]] QString requestLink(const AppRequest& request);

} // namespace stile
