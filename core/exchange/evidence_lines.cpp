#include "exchange/bare.h"
#include "exchange/envelope.h"
#include "exchange/evidence.h"
#include "exchange/parcel.h"
#include "exchange/text_search.h"
#include "willow/codec.h"
#include "words/text_encoding.h"

#include <QStringDecoder>

namespace stile {
namespace {

constexpr std::string_view entryWord = "willow-entry-1";
constexpr std::size_t longestLine = 1 << 20;

/// Without what spreadsheets, mail and programs put around a value: also the bytes of a byte-order mark, a no-break
/// space, a zero-width space and curly quotes.
std::string_view bare(std::string_view line) {
    constexpr std::string_view padding = " \t\"',;>`\x1a\ufeff\u00a0\u200b\u200e“”‘’";
    line.remove_prefix(std::min(line.find_first_not_of(padding), line.size()));
    line = line.substr(0, line.find_last_not_of(padding) + 1);
    return line.starts_with("0x") || line.starts_with("0X") ? line.substr(2) : line;
}

/// The start tells enough, and every line of a large batch comes through here.
bool startsLikeEvidence(std::string_view value) {
    constexpr std::size_t shortestCapability = 130;
    const std::string_view start = value.substr(0, shortestCapability);
    const auto digits = std::ranges::count_if(
        start, [](char c) { return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'f'); });
    const bool hex = start.size() == shortestCapability && digits * 20 >= std::ssize(start) * 19;
    return hex || value.starts_with(entryWord.substr(0, entryWord.size() - 1));
}

/// A line, or in a spreadsheet's row the one cell that is meant. Tabs may also part the fields of a signed entry.
std::string_view valueOf(std::string_view line) {
    line = bare(line);
    const std::string_view separators = line.starts_with(entryWord) ? ",;" : ",;\t";
    if (std::ranges::all_of(separators, [&](char c) { return line.find(c) == std::string_view::npos; })) {
        return line;
    }
    std::vector<std::string_view> meant;
    for (std::string_view rest = line; !rest.empty() && meant.size() < 2;) {
        const std::string_view cell = rest.substr(0, rest.find_first_of(separators));
        rest.remove_prefix(std::min(cell.size() + 1, rest.size()));
        if (startsLikeEvidence(bare(cell))) {
            meant.push_back(bare(cell));
        }
    }
    return meant.size() == 1 ? meant.front() : line;
}

Outcome<Bytes> takeHex(std::string_view& text) {
    text = bare(text);
    const std::string_view word = text.substr(0, std::min(text.find(' '), text.find('\t')));
    text.remove_prefix(word.size());
    if (auto bytes = willow::fromHex(word)) {
        return std::move(*bytes);
    }
    return willow::fromHex(std::string(word) + '0') ? Cause::Incomplete : Cause::NotHex;
}

Outcome<UncheckedCapability> takeCapability(std::string_view& text) {
    STILE_TRY(const Bytes bytes, takeHex(text));
    auto chain = meadowcap::decodeCapability(bytes);
    if (chain) {
        return std::move(*chain);
    }
    // Random bytes soon decode to a step that reaches too far, which must not be held against anyone.
    const Problem problem(chain.error());
    const bool blames = !problem.unreadable() || chain.error().fault == willow::Fault::TooManyDelegations;
    return blames && !hasShapeOfCapability(bytes) ? Cause::ForeignOrCut : problem;
}

Outcome<> decodeLine(std::string_view text, Evidence& evidence) {
    std::optional<willow::Entry> entry;
    if (text.starts_with(entryWord.substr(0, entryWord.size() - 1))) {
        if (text.substr(0, text.find_first_of(" \t")) != entryWord) {
            return text.size() < entryWord.size() ? Cause::Incomplete : Cause::NewerFormat;
        }
        text.remove_prefix(entryWord.size());
        STILE_TRY(const Bytes bytes, takeHex(text));
        STILE_TRY(entry, willow::decodeEntry(bytes));
    }
    STILE_TRY(UncheckedCapability chain, takeCapability(text));
    if (entry) {
        STILE_TRY(const Bytes signatureBytes, takeHex(text));
        willow::Reader in(signatureBytes);
        STILE_TRY(const Signature signature, in.finish(in.fixed<Signature>()));
        evidence.written = {*entry, signature};
    }
    if (!text.empty()) {
        return willow::Error{willow::Fault::TrailingBytes};
    }
    evidence.chain = std::move(chain);
    return {};
}

class LineStream : public EvidenceStream {
public:
    explicit LineStream(Source source) : source_(std::move(source)) {
        if (const auto encoding = wideEncodingOf(source_.peek(4096))) {
            decoder_.emplace(*encoding);
        }
    }

    Outcome<std::vector<Evidence>> next(const Task& /*task*/) override {
        std::vector<Evidence> items;
        for (std::size_t bytes = 0; items.size() < itemsAtOnce && bytes < bytesAtOnce;) {
            STILE_TRY(const bool more, readLine());
            if (!more) {
                break;
            }
            bytes += line_.size();
            addLine(items);
        }
        return items;
    }

private:
    void addLine(std::vector<Evidence>& items) const {
        const LineKind kind = kindOfLine(line_);
        if (line_.size() > longestLine) {
            items.push_back({.number = number_, .problem = Cause::LineTooLong});
        } else if (kind == LineKind::Envelope) {
            addEnvelope(items);
        } else if (kind != LineKind::Ignored) {
            items.push_back({.number = number_, .line = std::string(valueOf(line_))});
        }
    }

    /// A receipt or an invitation among the lines stands for its capabilities.
    void addEnvelope(std::vector<Evidence>& items) const {
        const auto opened = [&]() -> Outcome<OpenedEnvelope> {
            const auto found = findTextContents(QByteArray::fromStdString(line_));
            STILE_TRY(const TextContent inText, found.empty() ? Cause::Foreign : found.front());
            if (inText.form != Form::Envelope) {
                return inText.form == Form::Part ? Cause::Incomplete : Cause::IsARecoverySheet;
            }
            return openEnvelope(inText.bytes);
        }();
        if (!opened || opened->forged) {
            items.push_back({.number = number_, .problem = opened ? *opened->forged : opened.error()});
            return;
        }
        for (const UncheckedCapability& chain : opened->content.capabilities) {
            items.push_back({.number = number_, .chain = chain});
        }
    }

    /// Keeps no more of an overlong line than shows that it is one.
    Outcome<bool> readLine() {
        line_.clear();
        while (true) {
            if (rest_.empty()) {
                STILE_TRY(const QByteArray bytes, source_.read(1 << 18));
                if (bytes.isEmpty()) {
                    number_ += 1;
                    return !line_.empty();
                }
                block_ = decoder_ ? QString(decoder_->decode(bytes)).toUtf8() : bytes;
                rest_ = willow::textOf(viewOf(block_));
                hasReturns_ = block_.contains('\r');
                continue;
            }
            if (std::exchange(afterReturn_, false) && rest_.front() == '\n') {
                rest_.remove_prefix(1);
                continue;
            }
            const std::string_view piece =
                rest_.substr(0, hasReturns_ ? rest_.find_first_of("\r\n") : rest_.find('\n'));
            if (line_.size() <= longestLine) {
                line_ += piece;
            }
            rest_.remove_prefix(piece.size());
            if (!rest_.empty()) {
                afterReturn_ = rest_.front() == '\r';
                rest_.remove_prefix(1);
                number_ += 1;
                return true;
            }
        }
    }

    Source source_;
    std::optional<QStringDecoder> decoder_;
    QByteArray block_;
    std::string_view rest_;
    bool hasReturns_ = false;
    bool afterReturn_ = false;
    std::string line_;
    std::int64_t number_ = 0;
};

} // namespace

void Evidence::prepare() {
    if (!line.empty()) {
        if (const auto decoded = decodeLine(line, *this); !decoded) {
            problem = decoded.error();
        }
        line = std::string();
    }
    if (chain) {
        fingerprints = meadowcap::fingerprints(*chain);
    }
}

std::unique_ptr<EvidenceStream> openLines(const Source& source) {
    return std::make_unique<LineStream>(source);
}

LineKind kindOfLine(std::string_view line) {
    line = bare(line);
    if (line.empty() || line.starts_with('#') || line.starts_with(fileOpening)) {
        return LineKind::Ignored;
    }
    if (QByteArrayView(line.substr(0, 6)).compare("stile:", Qt::CaseInsensitive) == 0) {
        return LineKind::Envelope;
    }
    return startsLikeEvidence(line) || startsLikeEvidence(valueOf(line)) ? LineKind::Evidence : LineKind::Other;
}

QByteArray entryLine(const meadowcap::SignedEntry& claim) {
    return QByteArray::fromStdString(std::string(entryWord) + ' ' + willow::toHex(encode(claim.entry)) + ' ' +
                                     willow::toHex(encode(claim.capability)) + ' ' + claim.signature.hex() + '\n');
}

} // namespace stile
