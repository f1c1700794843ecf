#include "actions/files/sheet_keys.h"

#include "exchange/bounded_cbor.h"
#include "exchange/text_form.h"
#include "keys/statement.h"
#include "willow/wire.h"

#include <QCborArray>
#include <QRegularExpression>

namespace stile {
namespace {

constexpr unsigned version = 1;
constexpr qsizetype dataLength = 28;
constexpr qsizetype groupLength = 4;

Outcome<SheetKey> keyIn(ByteView record) {
    willow::Reader in(record);
    const unsigned header = in.byte();
    const std::array hint{in.byte(), in.byte()};
    const auto key = SecretKey::fromSeed(in.take(in.remaining()));
    const auto clock = willow::clockNumbered(header & 7);
    if (!key || !clock || header >> 4 != version) {
        return key ? Cause::NewerFormat : Cause::Damaged;
    }
    return SheetKey{*key, static_cast<KeyRole>(header >> 3 & 1), *clock, hint};
}

/// The check covers the line's number and whether it is the last, so a skipped, swapped or missing line shows too.
QString checkOf(const QString& data, qsizetype number, bool last) {
    const QByteArray content =
        QString("%1 %2 %3").arg(QString::number(number), last ? "last" : "more", data).toLatin1();
    return QString::fromStdString(toBase32(hashOf(viewOf(content)))).left(groupLength);
}

bool isSound(const QString& line, qsizetype number, bool last) {
    return line.size() == dataLength + groupLength &&
           line.mid(dataLength) == checkOf(line.left(dataLength), number, last);
}

bool isSoundAs(const QString& line, qsizetype number) {
    return isSound(line, number, true) || isSound(line, number, false);
}

/// The group in which one wrong character explains the failed check. The user corrects it: Stile does not guess keys.
QString placeOfError(const QString& line, qsizetype number) {
    for (qsizetype at = 0; at < line.size() && line.size() == dataLength + groupLength; ++at) {
        for (std::uint8_t value = 0; value < 32; ++value) {
            QString other = line;
            other[at] = QChar(toBase32(std::array{static_cast<std::uint8_t>(value << 3)}).front());
            if (isSoundAs(other, number)) {
                return Tr::tr("%1 (group %2)").arg(number).arg((at / groupLength) + 1);
            }
        }
    }
    return QString::number(number);
}

/// The lines that may be a sheet's, bare, without the headings and notes around them.
QStringList linesIn(const QString& typed) {
    static const QRegularExpression lineBreak("\\R+");
    static const QRegularExpression numbering(R"(^\W*[0-9]{1,3}\s*[.:)]|^\W*[0-9]{1,2}\W(?=(?:\W*\w){32}))");
    static const QRegularExpression filler("[^0-9A-Z]+");
    constexpr qsizetype lineLength = dataLength + groupLength;
    QStringList lines;
    for (QString line : typed.normalized(QString::NormalizationForm_KC).toUpper().split(lineBreak)) {
        const QStringList groups = line.remove(numbering).split(filler, Qt::SkipEmptyParts);
        QString bare = groups.join("").replace('O', '0').replace('I', '1').replace('L', '1');
        while (isSoundAs(bare.left(lineLength), lines.size() + 1)) {
            lines << bare.left(lineLength);
            bare.remove(0, lineLength);
        }
        const bool grouped =
            groups.size() == 1 || 2 * std::ranges::count(groups, groupLength, &QString::size) > groups.size();
        if (grouped && std::abs(bare.size() - lineLength) <= 2 * groupLength) {
            lines << bare;
        }
    }
    return lines;
}

} // namespace

Bytes recordOf(const SheetKey& key) {
    Bytes record{static_cast<std::uint8_t>(version << 4 | static_cast<unsigned>(key.role) << 3 |
                                           static_cast<unsigned>(key.clock))};
    willow::append(record, key.ownerHint);
    willow::append(record, key.key.seed());
    return record;
}

QStringList sheetLines(const std::vector<SheetKey>& keys) {
    QStringList lines;
    for (const SheetKey& key : keys) {
        const QString text = QString::fromStdString(toBase32(recordOf(key)));
        for (const QString& data : {text.left(dataLength), text.mid(dataLength)}) {
            const qsizetype number = lines.size() + 1;
            QString line = data + checkOf(data, number, number == 2 * std::ssize(keys));
            for (qsizetype at = dataLength; at > 0; at -= groupLength) {
                line.insert(at, ' ');
            }
            lines << QString("%1.  %2").arg(number, 2).arg(line);
        }
    }
    return lines;
}

bool holdsSheetLine(const QString& text) {
    const QStringList lines = linesIn(text);
    for (qsizetype i = 0; i < lines.size(); ++i) {
        // Other lines of the same shape may come before the first.
        if (isSoundAs(lines[i], i + 1) || isSoundAs(lines[i], 1) || isSoundAs(lines[i], 2)) {
            return true;
        }
    }
    return false;
}

bool resemblesSheetLines(const QString& typed) {
    const QStringList lines = linesIn(typed);
    return !typed.contains("stile:", Qt::CaseInsensitive) && (lines.size() > 1 || isSoundAs(lines.value(0), 1));
}

Outcome<std::vector<SheetKey>> readSheetLines(const QString& typed) {
    const QStringList lines = linesIn(typed);
    QStringList wrong;
    for (qsizetype i = 0; i < lines.size() && wrong.size() < 10; ++i) {
        if (!isSoundAs(lines[i], i + 1)) {
            wrong << placeOfError(lines[i], i + 1);
            // After a line that was skipped or typed twice, all the others are out of step through no fault of theirs.
            if (isSoundAs(lines[i], i + 2) || isSoundAs(lines[i], i)) {
                break;
            }
        }
    }
    if (wrong.isEmpty() && (lines.isEmpty() || lines.size() % 2 != 0 || !isSound(lines.back(), lines.size(), true))) {
        wrong << QString::number(lines.size() + 1);
    }
    if (!wrong.isEmpty()) {
        return Problem(Cause::SheetTypo, {listText(wrong)});
    }
    std::vector<SheetKey> keys;
    for (qsizetype i = 0; i < lines.size(); i += 2) {
        STILE_TRY(SheetKey key,
                  keyIn(fromBase32((lines[i].left(dataLength) + lines[i + 1].left(dataLength)).toStdString())
                            .value_or(Bytes())));
        keys.push_back(std::move(key));
    }
    return keys;
}

Outcome<std::vector<SheetKey>> readSheetCode(ByteView bytes) {
    STILE_TRY(const QCborValue value, parseCbor(byteArray(bytes)));
    const QCborArray items = value.toArray();
    std::vector<SheetKey> keys;
    for (qsizetype i = 0; i < items.size(); i += 2) {
        STILE_TRY(SheetKey key, keyIn(viewOf(items[i].toByteArray())));
        key.name = safeLine(items[i + 1].toString());
        keys.push_back(std::move(key));
    }
    return keys.empty() ? Outcome<std::vector<SheetKey>>(Cause::Damaged) : keys;
}

} // namespace stile
