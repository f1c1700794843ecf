#include "exchange/app_document.h"

#include "cacao/forms.h"
#include "exchange/app_request.h"
#include "exchange/unwrap.h"
#include "words/text_encoding.h"

namespace stile {
namespace {

std::optional<AppDocument> ceramicDocument(const QByteArray& content) {
    const cacao::Content kind = cacao::contentOf(content);
    if (kind == cacao::Content::Other) {
        return std::nullopt;
    }
    return AppDocument{kind == cacao::Content::Cacao ? AppDocument::Kind::Cacao : AppDocument::Kind::Commit, content};
}

bool isMarked(const QByteArray& text, const char* mark) {
    return text.startsWith('{') && text.contains('"' + QByteArray(mark) + '"');
}

/// The JSON object in a message or a Markdown block, or else the text as it is.
QByteArray withoutSurroundings(const QByteArray& text) {
    const QByteArray json = text.left(text.lastIndexOf('}') + 1).mid(text.indexOf('{'));
    const bool meant = json.startsWith('{') &&
                       (isMarked(json, appRequestMark) || isMarked(json, appKeyFileMark) || ceramicDocument(json));
    return meant && !text.startsWith('{') && !text.toLower().contains("stile:") && cacao::parseJson(json) ? json : text;
}

} // namespace

std::optional<Outcome<AppDocument>> appDocumentIn(const QByteArray& head) {
    const QByteArray text = withoutSurroundings(narrowed(head).trimmed());
    std::optional<AppDocument> document;
    if (isMarked(text, appKeyFileMark)) {
        return Outcome<AppDocument>(Cause::IsAnAppKey);
    }
    if (isMarked(text, appRequestMark)) {
        document = {AppDocument::Kind::Request, text};
    } else if (cacao::looksLikeMessage(text)) {
        document = {AppDocument::Kind::SignIn, text};
    } else if (cacao::unwrapped(head) == head) {
        document = ceramicDocument(head);
    } else if (text.startsWith('{') || findAppDocuments(text, 2).size() < 2) {
        document = ceramicDocument(text);
    }
    if (document && head.size() >= maxAppDocumentMiB << 20) {
        return Outcome<AppDocument>(Problem(Cause::FileTooLarge, {QString::number(maxAppDocumentMiB)}));
    }
    return document ? std::optional(Outcome<AppDocument>(*document)) : std::nullopt;
}

std::vector<AppDocument> findAppDocuments(const QByteArray& text, std::size_t most) {
    // How a CAR file with either kind of root, a saved session and a block begin, once they are spelt out.
    constexpr std::array openings{"uOqJlcm9vdHO",          "uO6Jlcm9vdHO", "BHKRGK4TPN52HHAOY",
                                  "eyJzZXNzaW9uS2V5U2VlZ", "a36168a16174", "0xa36168a16174"};
    const auto isSpelling = [](char c) { return isAlphanumeric(c) || c == '-' || c == '_'; };
    std::vector<AppDocument> found;
    for (const char* at = text.begin(); at != text.end() && found.size() < most;) {
        const char* start = std::find_if(at, text.end(), isSpelling);
        at = std::find_if_not(start, text.end(), isSpelling);
        const std::string_view word(start, at);
        if (std::ranges::any_of(openings, [&](const char* opening) { return word.starts_with(opening); })) {
            if (const auto document = ceramicDocument(QByteArray(start, at - start).left(maxAppDocumentMiB << 20))) {
                found.push_back(*document);
            }
        }
    }
    return found;
}

} // namespace stile
