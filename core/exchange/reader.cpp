#include "exchange/reader.h"

#include "exchange/bare.h"
#include "exchange/link_search.h"
#include "exchange/refusal.h"
#include "exchange/statement.h"
#include "exchange/text_search.h"
#include "picture/scan.h"
#include "words/text_encoding.h"

#include <QLocale>

namespace stile {
namespace {

constexpr qint64 headSize = 1 << 20;

Problem problemOf(picture::ScanFault fault) {
    switch (fault) {
    case picture::ScanFault::Damaged: return Cause::PictureDamaged;
    case picture::ScanFault::TooManyPixels: return Cause::PictureTooLarge;
    case picture::ScanFault::TooManyPages: return {Cause::TooManyPages, {QString::number(picture::maxPages)}};
    case picture::ScanFault::NeedsHeifConvert: return Cause::NeedsHeifConvert;
    case picture::ScanFault::NeedsImagePlugin: return Cause::NeedsImagePlugin;
    case picture::ScanFault::PasswordProtected: return Cause::LockedPdf;
    case picture::ScanFault::Cancelled: break;
    }
    return Cause::Cancelled;
}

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
    return evidence > 0 && findSpelt(byteArray(willow::bytesOf(text))).empty();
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

} // namespace

void Reader::add(const Source& source, const Task& task) {
    if (const auto done = read(source, task); !done) {
        found_.push_back({source.name, done.error()});
    }
}

Outcome<> Reader::read(const Source& source, const Task& task) {
    const QByteArray head = source.peek(headSize);
    if (const auto known = wellKnownKind(head)) {
        return *known;
    }
    if (picture::looksLikePicture(head)) {
        return readPicture(source, task);
    }
    if (const auto meant = appDocumentIn(head)) {
        STILE_TRY(const AppDocument document, *meant);
        found_.push_back({source.name, document});
        return {};
    }
    if (startsWithDrop(viewOf(head))) {
        found_.push_back({source.name, Bulk{source, Bulk::Format::Drop}});
        return {};
    }
    const QByteArray text = narrowed(head);
    if (const auto lines = head.size() < headSize ? rejoinedHex(text) : std::nullopt) {
        found_.push_back({source.name, Bulk{Source::memory(source.name, *lines)}});
    } else if (!startsWithSignedStep(viewOf(head)) && isBatch(willow::textOf(viewOf(text)))) {
        found_.push_back({source.name, Bulk{source}});
    } else {
        STILE_TRY(const QByteArray file, source.readAll(maxTextMiB));
        return readOther(source.name, file);
    }
    return {};
}

Outcome<> Reader::readPicture(const Source& source, const Task& task) {
    task.report(Tr::tr("Looking for a code in the picture…"));
    STILE_TRY(const QByteArray file, source.readAll(maxPictureMiB));
    const auto scan = picture::scanFile(file, task.stop);
    if (!scan) {
        return problemOf(scan.error());
    }
    // The words of a document count only where its codes gave nothing.
    if (addText(source.name, scan->codes.join('\n').toUtf8()) || addText(source.name, scan->text.toUtf8())) {
        return {};
    }
    return scan->codes.isEmpty() ? Cause::NoCodeInPicture : Cause::OtherCode;
}

Outcome<> Reader::readOther(const QString& from, const QByteArray& file) {
    const bool printable = std::ranges::all_of(viewOf(file), [](std::uint8_t c) { return c >= 9 && c < 127; });
    if (const auto lines = rawAsLines(printable ? ByteView() : viewOf(file))) {
        found_.push_back({from, Bulk{Source::memory(from, *lines)}});
        return {};
    }
    const QByteArray text = narrowed(file);
    if (addText(from, text)) {
        return {};
    }
    if (const auto lines = rejoinedHex(text)) {
        found_.push_back({from, Bulk{Source::memory(from, *lines)}});
        return {};
    }
    return whyNothing(file, text);
}

void Reader::addCodes(const QString& from, const QStringList& codes) {
    addText(from, codes.join('\n').toUtf8());
}

bool Reader::addText(const QString& from, const QByteArray& text) {
    auto all = findSpelt(text);
    const auto addresses = findAddresses(text);
    const auto documents = findAppDocuments(text, maxFinds + 1);
    if (all.size() + addresses.size() + documents.size() > maxFinds) {
        const QString sentence = Tr::tr("It holds more than %1 invitations and addresses, which is Stile's limit.");
        found_.push_back({from, Problem(Cause::WrongCall, {sentence.arg(QLocale().toString(quint64{maxFinds}))})});
        return true;
    }
    const auto invitationLinks = findInvitationLinks(text);
    for (const auto& link : invitationLinks) {
        found_.push_back(link ? Found{from, *link} : Found{from, link.error()});
    }
    if (!invitationLinks.empty()) {
        // The landing page hands a link over behind `stile:`, which would also read as a broken envelope.
        std::erase_if(all, [](const Outcome<Spelt>& spelt) { return !spelt; });
    }
    for (Outcome<Spelt>& spelt : all) {
        if (spelt) {
            addSpelt(from, std::move(*spelt));
        } else {
            found_.push_back({from, spelt.error()});
        }
    }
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

void Reader::addSpelt(const QString& from, Spelt spelt) {
    if (spelt.form == Form::Part) {
        auto whole = parts_.add(spelt.bytes);
        if (!whole) {
            found_.push_back({from, whole.error()});
        } else if (*whole) {
            addSpelt(from, {Form::Envelope, std::move(**whole)});
        }
    } else if (spelt.form == Form::AppRequest) {
        found_.push_back({from, AppDocument{AppDocument::Kind::Request, byteArray(spelt.bytes)}});
    } else if (seen_.insert(hashOf(spelt.bytes)).second) {
        found_.push_back({from, std::move(spelt)});
    }
}

std::vector<Found> Reader::finish() {
    for (const PartCollector::Progress& progress : parts_.unfinished()) {
        found_.push_back({{}, progress.problem});
    }
    return take();
}

} // namespace stile
