#include "exchange/reader.h"

#include "exchange/parcel.h"
#include "exchange/statement.h"
#include "exchange/text_encoding.h"
#include "exchange/text_search.h"
#include "keys/sealed.h"
#include "picture/scan.h"

namespace stile {
namespace {

using willow::Fault;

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

std::optional<Problem> wellKnownKind(const QByteArray& head) {
    if (const auto sealed = sealedKindOf(head)) {
        return sealed == SealedKind::Backup ? Problem(Cause::IsABackup)
                                            : Problem(Cause::ForeignKind, {Tr::tr("Stile's own vault")});
    }
    if (head.startsWith("PK\x03\x04") || head.startsWith("\x1f\x8b\x08")) {
        return Problem(Cause::ForeignKind, {Tr::tr("an archive or an office document")});
    }
    if (head.startsWith("SQLite format 3")) {
        return Problem(Cause::ForeignKind, {Tr::tr("a database")});
    }
    return head.startsWith("\177ELF") ? std::optional(Problem(Cause::ForeignKind, {Tr::tr("a program")}))
                                      : std::nullopt;
}

bool isBinary(const QByteArray& bytes) {
    return std::ranges::any_of(viewOf(bytes), [](std::uint8_t c) { return c < 9 || (c > 13 && c < 26); });
}

/// Raw capabilities, one after another, as lines of hex.
willow::Result<QByteArray> rawAsLines(ByteView bytes) {
    willow::Reader in(bytes);
    QByteArray lines;
    do {
        const UncheckedCapability chain = meadowcap::readCapability(in);
        if (!in.ok() || (!lines.isEmpty() && !meadowcap::checkStep(chain, 0))) {
            return lines.isEmpty() || !in.ok() ? in.error().value_or(willow::Error{})
                                               : willow::Error{Fault::TrailingBytes};
        }
        lines += byteArray(encode(chain)).toHex() + '\n';
    } while (in.remaining() > 0);
    return lines;
}

bool hasEvidenceLines(const QByteArray& text) {
    const QList<QByteArray> lines = QByteArray(text).replace('\r', '\n').trimmed().split('\n');
    const auto isEvidence = [](const QByteArray& line) { return looksLikeEvidence(willow::textOf(viewOf(line))); };
    return isEvidence(lines.front()) || (std::ranges::any_of(lines, isEvidence) && !text.toLower().contains("stile:"));
}

/// The bytes, if the text is hex digits and white space alone, as `xxd -p` or a mail program leaves them.
std::optional<Bytes> spacedHex(const QByteArray& text) {
    return willow::fromHex(text.simplified().replace(' ', "").toStdString());
}

Problem whyNothing(const QByteArray& file, const QByteArray& text) {
    const QByteArray words = text.trimmed();
    const std::string_view start = willow::textOf(viewOf(words));
    if (words.isEmpty()) {
        return Cause::Empty;
    }
    if (willow::parseNamespaceId(start)) {
        return Cause::BareKey;
    }
    if (start.starts_with(fileOpening) || fileOpening.starts_with(start) ||
        QByteArray("stile:").startsWith(words.toLower()) || words.toUpper().endsWith("UU9") || spacedHex(words) ||
        spacedHex(words + '0')) {
        return Cause::Incomplete;
    }
    if (!isBinary(text)) {
        return Cause::Foreign;
    }
    // Most bytes begin like some capability, so a fault counts only where the beginning agrees with itself.
    willow::Reader in(viewOf(file));
    const bool plausible = static_cast<bool>(meadowcap::checkStep(meadowcap::readCapability(in), 0));
    const bool wide = (file.front() & 0x3f) >= 0x3e;
    if (const auto& error = in.error();
        error && plausible && !wide &&
        ((file.front() & 0x80) != 0 || !Problem(*error).unreadable() || error->fault == Fault::TooManyDelegations)) {
        return *error;
    }
    return Cause::ForeignOrCut;
}

} // namespace

void Reader::add(const Source& source, const Task& task) {
    if (const auto done = read(source, task); !done) {
        found_.push_back({source.name, done.error()});
    }
}

Outcome<> Reader::read(const Source& source, const Task& task) {
    const QByteArray head = source.device->peek(headSize);
    if (const auto known = wellKnownKind(head)) {
        return *known;
    }
    const bool printable = std::ranges::all_of(viewOf(head), [](std::uint8_t c) { return c >= 9 && c < 127; });
    if (const auto lines = rawAsLines(viewOf(head)); lines && !printable && head.size() < headSize) {
        found_.push_back({source.name, Bulk{Source::memory(source.name, *lines)}});
    } else if (picture::looksLikePicture(head)) {
        return readPicture(source, task);
    } else if (hasEvidenceLines(narrowed(head))) {
        found_.push_back({source.name, Bulk{source}});
    } else if (looksLikeDrop(viewOf(head)) && !wideEncodingOf(head.left(32))) {
        found_.push_back({source.name, Bulk{source, Bulk::Format::Drop}});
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
    const QByteArray text = narrowed(file);
    if (addText(from, text)) {
        return {};
    }
    if (const auto bytes = spacedHex(text); bytes && rawAsLines(*bytes)) {
        found_.push_back({from, Bulk{Source::memory(from, *rawAsLines(*bytes))}});
        return {};
    }
    return whyNothing(file, text);
}

void Reader::addCodes(const QString& from, const QStringList& codes) {
    addText(from, codes.join('\n').toUtf8());
}

bool Reader::addText(const QString& from, const QByteArray& text) {
    auto all = findSpelt(text);
    for (Outcome<Spelt>& spelt : all) {
        if (spelt) {
            addSpelt(from, std::move(*spelt));
        } else {
            found_.push_back({from, spelt.error()});
        }
    }
    const auto addresses = findAddresses(text);
    for (const auto& address : addresses) {
        // Beside an invitation, a broken address is more likely to be prose about addresses.
        if (address) {
            found_.push_back({from, *address});
        } else if (all.empty()) {
            found_.push_back({from, Problem(address.error())});
        }
    }
    return !all.empty() || !addresses.empty();
}

void Reader::addSpelt(const QString& from, Spelt spelt) {
    if (spelt.form == Form::Part) {
        auto whole = parts_.add(spelt.bytes);
        if (!whole) {
            found_.push_back({from, whole.error()});
        } else if (*whole) {
            addSpelt(from, {Form::Envelope, std::move(**whole)});
        }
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
