#include "exchange/containers/kinds.h"

#include "exchange/unwrap.h"

#include <algorithm>
#include <set>

namespace stile {
namespace {

constexpr std::string_view encodingField = "content-transfer-encoding:";

bool isField(std::string_view line, std::string_view name) {
    return QByteArrayView(line.substr(0, name.size())).compare(QByteArrayView(name), Qt::CaseInsensitive) == 0;
}

bool opensPart(std::string_view line) {
    return isField(line, "content-type:") || isField(line, encodingField);
}

bool continuesHeader(std::string_view line) {
    const auto afterName = std::ranges::find_if_not(line, [](char c) { return isAlphanumeric(c) || c == '-'; });
    return afterName != line.end() &&
           (afterName == line.begin() ? line[0] == ' ' || line[0] == '\t' : *afterName == ':');
}

bool isBase64Line(std::string_view line) {
    return !line.empty() &&
           std::ranges::all_of(line, [](char c) { return isAlphanumeric(c) || c == '+' || c == '/' || c == '='; });
}

/// Takes lines from `rest` for as long as they are `wanted`, which sees them without the space at their end.
template <class Wanted>
std::string_view takeLines(std::string_view& rest, const Wanted& wanted) {
    const std::string_view all = rest;
    while (!rest.empty()) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        if (!wanted(line.substr(0, line.find_last_not_of(" \t\r") + 1))) {
            break;
        }
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    }
    return all.substr(0, all.size() - rest.size());
}

/// The value after `name`, which is in lower case and ends in its colon or equals sign.
std::string_view valueIn(std::string_view header, const QByteArray& lowered, std::string_view name) {
    const std::size_t at = charactersOf(lowered).find(name);
    if (at == std::string_view::npos) {
        return {};
    }
    header.remove_prefix(std::min(header.find_first_not_of(" \t\r\n", at + name.size()), header.size()));
    return header.starts_with('"') ? header.substr(1, header.find('"', 1) - 1)
                                   : header.substr(0, header.find_first_of("; \t\r\n"));
}

/// The last line break belongs to the boundary that follows.
std::string_view withoutLastBreak(std::string_view body) {
    body.remove_suffix(body.ends_with('\n') ? 1 : 0);
    body.remove_suffix(body.ends_with('\r') ? 1 : 0);
    return body;
}

} // namespace

bool isMail(const QByteArray& head) {
    std::string_view rest = charactersOf(head);
    takeLines(rest, std::not_fn(opensPart));
    return !rest.empty();
}

void splitMail(const QByteArray& file, Pieces& pieces) {
    std::set<std::string_view> boundaries;
    const auto staysInBody = [&](std::string_view line) {
        if (!line.starts_with("--")) {
            return !opensPart(line);
        }
        line.remove_prefix(2);
        return !boundaries.contains(line) &&
               !(line.ends_with("--") && boundaries.contains(line.substr(0, line.size() - 2)));
    };
    std::string_view rest = charactersOf(file);
    while (!rest.empty() && pieces.haveRoomFor(0)) {
        pieces.addCopy(takeLines(rest, std::not_fn(opensPart)));
        const std::string_view header = takeLines(rest, continuesHeader);
        const QByteArray lowered = QByteArrayView(header).toByteArray().toLower();
        // Without its line breaks, a header is not taken for a mail again.
        pieces.add(' ' + QByteArrayView(header).toByteArray().replace('\n', ' '));
        if (const std::string_view boundary = valueIn(header, lowered, "boundary="); !boundary.empty()) {
            boundaries.insert(boundary);
        }
        takeLines(rest, [](std::string_view line) { return line.empty(); });
        const std::string_view encoding = valueIn(charactersOf(lowered), lowered, encodingField);
        if (encoding == "base64") {
            const std::string_view body = takeLines(rest, isBase64Line);
            pieces.add(QByteArray::fromBase64(QByteArrayView(body).toByteArray()));
        } else if (encoding == "quoted-printable") {
            pieces.addCopy(withoutLastBreak(withoutQuotedPrintable(takeLines(rest, staysInBody))));
        } else {
            pieces.addCopy(withoutLastBreak(takeLines(rest, staysInBody)));
        }
    }
}

} // namespace stile
