#include "exchange/reader.h"

#include "box/bundle.h"
#include "exchange/bare.h"
#include "exchange/containers/data_uri.h"
#include "exchange/containers/unpack.h"
#include "exchange/link_search.h"
#include "exchange/picture_reading.h"
#include "exchange/refusal.h"
#include "exchange/text_search.h"
#include "keys/statement.h"
#include "picture/scan.h"
#include "words/safe_text.h"
#include "words/text_encoding.h"
#include "words/typed.h"

#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

namespace stile {
namespace {

constexpr qint64 headSize = 1 << 20;

/// Whether `text` is a batch, as opposed to a message that happens to have a long line of hex.
bool isBatch(std::string_view text) {
    std::size_t evidence = 0;
    std::size_t prose = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        const LineKind kind = kindOfLine(line);
        if (kind == LineKind::Evidence && !findAppDocuments(byteArray(willow::bytesOf(line)), 1).empty()) {
            continue;
        }
        if (kind == LineKind::Evidence && prose == 0) {
            return true;
        }
        evidence += kind == LineKind::Evidence ? 1 : 0;
        prose += kind == LineKind::Other ? 1 : 0;
    }
    return evidence > 0 && findTextContents(byteArray(willow::bytesOf(text))).empty();
}

/// Capabilities in hex that were wrapped or spaced, with one on each line again.
std::optional<QByteArray> rejoinedHex(const QByteArray& text) {
    const auto bytes = spacedHex(text);
    if (!bytes) {
        return std::nullopt;
    }
    // Where the first line is a capability by itself, nothing was wrapped, and the lines keep their numbers.
    const QByteArray trimmed = text.trimmed();
    const std::string_view lines = willow::textOf(viewOf(trimmed));
    const auto first = willow::fromHex(lines.substr(0, lines.find_first_of(" \t\r\n")));
    if (first && meadowcap::decodeCapability(*first)) {
        return std::nullopt;
    }
    const auto joined = rawAsLines(*bytes);
    return joined ? std::optional(*joined) : std::nullopt;
}

std::optional<Bulk> batchIn(const Source& source, const QByteArray& head) {
    const QByteArray text = narrowed(head);
    if (const auto lines = head.size() < headSize ? rejoinedHex(text) : std::nullopt) {
        return Bulk{Source::memory(source.name, *lines)};
    }
    const bool batch = !startsWithSignedStep(viewOf(head)) && isBatch(willow::textOf(viewOf(text)));
    return batch ? std::optional(Bulk{source}) : std::nullopt;
}

/// Without their zero bytes, the UTF-16 strings in a binary record read as text.
QByteArray stringsOf(const QByteArrayList& binaries) {
    QByteArray strings;
    for (const QByteArray& binary : binaries) {
        std::ranges::remove_copy(binary, std::back_inserter(strings), '\0');
        strings += '\n';
    }
    return strings;
}

Problem whyNothingInside(const Contents& contents, const PictureReading& pictures) {
    for (const QByteArray& piece : contents.binaries + contents.texts) {
        if (const auto known = wellKnownKind(piece); known && known->cause == Cause::IsABackup) {
            return *known;
        }
    }
    if (Problem problem = whyNothingInWords(contents.texts.join('\n')); problem.cause != Cause::Foreign) {
        return problem;
    }
    if (contents.someUnreadable) {
        return Cause::ContainerDamaged;
    }
    return pictures.whyNothing.value_or(Cause::Foreign);
}

} // namespace

bool isText(const QString& argument) {
    static const QRegularExpression scheme(R"(\A(stile|willow|https?):)", QRegularExpression::CaseInsensitiveOption);
    return !QFileInfo::exists(argument) &&
           (safeLine(argument).contains(scheme) || mentionsLink(argument) || typedKey(argument));
}

Outcome<Source> sourceOf(const QString& argument) {
    return isText(argument) ? Source::memory({}, argument.toUtf8()) : Source::file(argument);
}

void Reader::add(const Source& source, const Task& task) {
    if (const auto done = read(source, task); !done) {
        found_.push_back({source.name, done.error()});
    }
}

Outcome<> Reader::read(const Source& source, const Task& task) {
    const QByteArray head = source.peek(headSize);
    if (const auto sealed = addSealed(source, head); !sealed || *sealed) {
        return sealed ? Outcome<>() : sealed.error();
    }
    if (const auto known = wellKnownKind(head)) {
        return *known;
    }
    if (picture::looksLikePicture(head)) {
        return readPicture(source, task);
    }
    if (addAppDocument(source.name, head)) {
        return {};
    }
    if (startsWithDrop(viewOf(head))) {
        found_.push_back({source.name, Bulk{source, Bulk::Format::Drop}});
        return {};
    }
    if (const auto batch = isContainer(head) ? std::nullopt : batchIn(source, head)) {
        found_.push_back({source.name, *batch});
        return {};
    }
    STILE_TRY(const QByteArray file, source.readAll(maxTextMiB));
    return readOther(source.name, file, task);
}

Outcome<> Reader::readPicture(const Source& source, const Task& task) {
    STILE_TRY(const QByteArray file, source.readAll(maxPictureMiB));
    STILE_TRY(const PictureReading reading, readPictures({file}, task));
    if (addText(source.name, reading.text)) {
        return {};
    }
    if (reading.whyNothing) {
        return *reading.whyNothing;
    }
    return reading.hasDocument ? whyNothingInWords(reading.text) : Cause::NoCodeShows;
}

Outcome<> Reader::readOther(const QString& from, const QByteArray& file, const Task& task) {
    const bool printable = std::ranges::all_of(viewOf(file), [](std::uint8_t c) { return c >= 9 && c < 127; });
    if (const auto lines = rawAsLines(printable ? ByteView() : viewOf(file))) {
        found_.push_back({from, Bulk{Source::memory(from, *lines)}});
        return {};
    }
    const QByteArray text = narrowed(file);
    if (isContainer(file) || hasDataUri(text)) {
        return readContainer(from, file, task);
    }
    if (addText(from, text)) {
        return {};
    }
    if (const auto lines = rejoinedHex(text)) {
        found_.push_back({from, Bulk{Source::memory(from, *lines)}});
        return {};
    }
    return whyNothing(file, text);
}

Outcome<> Reader::readContainer(const QString& from, const QByteArray& file, const Task& task) {
    STILE_TRY(const Contents contents, unpack(file));
    STILE_TRY(const PictureReading pictures, readPictures(contents.pictures, task));
    const std::size_t before = found_.size();
    // All is searched as one text, so that a shortened copy in one place gives way to the whole one in another.
    const bool inText = addText(from, pictures.text + contents.texts.join('\n') + '\n' + stringsOf(contents.binaries));
    for (const QByteArray& drop : contents.drops) {
        found_.push_back({from, Bulk{Source::memory(from, drop), Bulk::Format::Drop}});
    }
    for (const QByteArray& binary : contents.binaries) {
        // Any short record may decode as a capability, so only a signature counts.
        if (const auto lines = rawAsLines(startsWithSignedStep(viewOf(binary)) ? viewOf(binary) : ByteView())) {
            found_.push_back({from, Bulk{Source::memory(from, *lines)}});
        } else if (!addAppDocument(from, binary)) {
            STILE_CHECK(addSealed(Source::memory(from, binary), binary));
        }
    }
    for (const QByteArray& text : contents.texts) {
        if (!inText && addAppDocument(from, text)) {
            continue;
        }
        // Beside an invitation, hex without a true signature is more likely to be a tracking code than a batch.
        const QByteArray head = text.left(headSize);
        const bool hasEvidence = startsWithSignedStep(spacedHex(head).value_or(Bytes())) ||
                                 (!inText && isBatch(willow::textOf(viewOf(head))));
        if (const auto batch = hasEvidence ? batchIn(Source::memory(from, text), head) : std::nullopt) {
            found_.push_back({from, *batch});
        }
    }
    if (inText || found_.size() > before) {
        return {};
    }
    return whyNothingInside(contents, pictures);
}

Outcome<bool> Reader::addSealed(const Source& source, const QByteArray& head) {
    if (startsAsBundle(viewOf(head))) {
        found_.push_back({source.name, BundleFile{source}});
        return true;
    }
    if (!meadowcap::startsAsStopNotice(viewOf(head))) {
        return false;
    }
    STILE_TRY(const QByteArray file, source.readAll(maxPictureMiB));
    STILE_TRY(meadowcap::StopNotice notice, meadowcap::decodeStopNotice(viewOf(file)));
    found_.push_back({source.name, std::move(notice)});
    return true;
}

bool Reader::addAppDocument(const QString& from, const QByteArray& file) {
    const auto meant = appDocumentIn(file.left(headSize));
    if (meant) {
        found_.push_back(*meant ? Found{from, **meant} : Found{from, meant->error()});
    }
    return meant.has_value();
}

void Reader::addCodes(const QString& from, const QStringList& codes) {
    addText(from, codes.join('\n').toUtf8());
}

bool Reader::addText(const QString& from, const QByteArray& text) {
    auto all = findTextContents(text);
    const auto addresses = findAddresses(text);
    const auto documents = findAppDocuments(text, maxFinds + 1);
    if (all.size() + addresses.size() + documents.size() > maxFinds) {
        found_.push_back({from, Problem(Cause::TooManyFinds, {QLocale().toString(quint64{maxFinds})})});
        return true;
    }
    const auto invitationLinks = findInvitationLinks(text);
    for (const auto& link : invitationLinks) {
        found_.push_back(link ? Found{from, *link} : Found{from, link.error()});
    }
    if (!invitationLinks.empty()) {
        // The landing page hands a link over behind `stile:`, which would also read as a broken envelope.
        std::erase_if(all, [](const Outcome<TextContent>& inText) { return !inText; });
    }
    addAllSpelt(from, text, all);
    for (const auto& address : addresses) {
        // Beside an invitation, a broken address is more likely to be prose about addresses.
        if (address) {
            found_.push_back({from, *address});
        } else if (all.empty()) {
            found_.push_back({from, Problem(address.error())});
        }
    }
    for (const AppDocument& document : documents) {
        found_.push_back({from, document});
    }
    return !all.empty() || !addresses.empty() || !invitationLinks.empty() || !documents.empty();
}

void Reader::addAllSpelt(const QString& from, const QByteArray& text, const std::vector<Outcome<TextContent>>& all) {
    const std::size_t before = found_.size();
    bool hasParts = false;
    bool someBroken = false;
    for (const Outcome<TextContent>& inText : all) {
        if (inText) {
            hasParts |= inText->form == Form::Part;
            addTextContent(from, *inText);
        } else {
            someBroken = true;
        }
    }
    // An envelope may be here both as text and as several codes. Where one of the two is whole, the other need not be.
    QByteArray wholes;
    for (std::size_t index = before; hasParts && index < found_.size(); ++index) {
        if (const auto* whole = std::get_if<TextContent>(&found_[index].what)) {
            wholes += spell(*whole).toLatin1() + '\n';
            completeParts(whole->bytes);
        }
    }
    for (const Outcome<TextContent>& inText : someBroken && !wholes.isEmpty() ? findTextContents(wholes + text) : all) {
        if (!inText) {
            found_.push_back({from, inText.error()});
        }
    }
}

void Reader::completeParts(const Bytes& envelope) {
    const auto codes = codeTexts(envelope);
    for (const Outcome<TextContent>& part : findTextContents(codes ? codes->join('\n').toLatin1() : QByteArray())) {
        if (part && part->form == Form::Part) {
            std::ignore = parts_.add(part->bytes);
        }
    }
}

void Reader::addTextContent(const QString& from, TextContent inText) {
    if (inText.form == Form::Part) {
        auto whole = parts_.add(inText.bytes);
        if (!whole) {
            found_.push_back({from, whole.error()});
        } else if (*whole) {
            addTextContent(from, {Form::Envelope, std::move(**whole)});
        }
    } else if (inText.form == Form::AppRequest) {
        found_.push_back({from, AppDocument{AppDocument::Kind::Request, byteArray(inText.bytes)}});
    } else if (seen_.insert(hashOf(inText.bytes)).second) {
        found_.push_back({from, std::move(inText)});
    }
}

std::vector<Found> Reader::finish() {
    for (const PartCollector::Progress& progress : parts_.unfinished()) {
        found_.push_back({{}, progress.problem});
    }
    return take();
}

} // namespace stile
