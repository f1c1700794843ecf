#include "words/access_sentences.h"

#include "words/safe_text.h"

namespace stile {
namespace {

// In all of these, %1 is who, %2 what they view, %3 what they edit, %4 the first day and %5 the last.

/// Without dates, with an end, with a start, and with both.
using ByDates = std::array<const char*, 4>;

/// Viewing, editing, both in the same places, and each in its own.
constexpr std::array<ByDates, 4> theyCan{{
    {QT_TRANSLATE_NOOP("Tr", "%1 can view %2, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "%1 can view %2, for items dated until %5."),
     QT_TRANSLATE_NOOP("Tr", "%1 can view %2, for items dated from %4, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "%1 can view %2, for items dated from %4 until %5.")},
    {QT_TRANSLATE_NOOP("Tr", "%1 can edit %3, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "%1 can edit %3, for items dated until %5."),
     QT_TRANSLATE_NOOP("Tr", "%1 can edit %3, for items dated from %4, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "%1 can edit %3, for items dated from %4 until %5.")},
    {QT_TRANSLATE_NOOP("Tr", "%1 can view and edit %2, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "%1 can view and edit %2, for items dated until %5."),
     QT_TRANSLATE_NOOP("Tr", "%1 can view and edit %2, for items dated from %4, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "%1 can view and edit %2, for items dated from %4 until %5.")},
    {QT_TRANSLATE_NOOP("Tr", "%1 can view %2 and edit %3, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "%1 can view %2 and edit %3, for items dated until %5."),
     QT_TRANSLATE_NOOP("Tr", "%1 can view %2 and edit %3, for items dated from %4, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "%1 can view %2 and edit %3, for items dated from %4 until %5.")},
}};

constexpr std::array<ByDates, 4> youCan{{
    {QT_TRANSLATE_NOOP("Tr", "You can view %2, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "You can view %2, for items dated until %5."),
     QT_TRANSLATE_NOOP("Tr", "You can view %2, for items dated from %4, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "You can view %2, for items dated from %4 until %5.")},
    {QT_TRANSLATE_NOOP("Tr", "You can edit %3, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "You can edit %3, for items dated until %5."),
     QT_TRANSLATE_NOOP("Tr", "You can edit %3, for items dated from %4, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "You can edit %3, for items dated from %4 until %5.")},
    {QT_TRANSLATE_NOOP("Tr", "You can view and edit %2, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "You can view and edit %2, for items dated until %5."),
     QT_TRANSLATE_NOOP("Tr", "You can view and edit %2, for items dated from %4, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "You can view and edit %2, for items dated from %4 until %5.")},
    {QT_TRANSLATE_NOOP("Tr", "You can view %2 and edit %3, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "You can view %2 and edit %3, for items dated until %5."),
     QT_TRANSLATE_NOOP("Tr", "You can view %2 and edit %3, for items dated from %4, with no end date."),
     QT_TRANSLATE_NOOP("Tr", "You can view %2 and edit %3, for items dated from %4 until %5.")},
}};

constexpr std::array<ByDates, 2> youCannot{{
    {QT_TRANSLATE_NOOP("Tr", "You can only give what you have, and you cannot view %2."),
     QT_TRANSLATE_NOOP("Tr", "You can only give what you have, and you cannot view %2, for items dated until %5."),
     QT_TRANSLATE_NOOP(
         "Tr", "You can only give what you have, and you cannot view %2, for items dated from %4, with no end date."),
     QT_TRANSLATE_NOOP("Tr",
                       "You can only give what you have, and you cannot view %2, for items dated from %4 until %5.")},
    {QT_TRANSLATE_NOOP("Tr", "You can only give what you have, and you cannot edit %3."),
     QT_TRANSLATE_NOOP("Tr", "You can only give what you have, and you cannot edit %3, for items dated until %5."),
     QT_TRANSLATE_NOOP(
         "Tr", "You can only give what you have, and you cannot edit %3, for items dated from %4, with no end date."),
     QT_TRANSLATE_NOOP("Tr",
                       "You can only give what you have, and you cannot edit %3, for items dated from %4 until %5.")},
}};

/// `QString::arg` goes by the order of the numbers that are there, and these wordings leave some out.
QString filledIn(const ByDates& wordings, const AccessParts& parts, const Calendar& calendar) {
    const auto& [start, end] = parts.times;
    const bool starts = start.micros > 0;
    const QStringList values{parts.who, parts.viewed, parts.edited,
                             starts ? Sentence::strong(calendar.startText(start)) : QString(),
                             end ? Sentence::strong(calendar.endText(*end)) : QString()};
    const QStringList pieces = Tr::tr(wordings.at((starts ? 2 : 0) + (end ? 1 : 0))).split('%');
    QString sentence = pieces.front();
    for (const QString& piece : pieces.mid(1)) {
        sentence += values.value(piece.left(1).toInt() - 1) + piece.mid(1);
    }
    return sentence;
}

} // namespace

QString canSentence(const AccessParts& parts, const Calendar& calendar) {
    const std::size_t both = parts.viewed == parts.edited ? 2 : 3;
    const std::size_t editing = parts.viewed.isEmpty() ? 1 : both;
    const std::size_t modes = parts.edited.isEmpty() ? 0 : editing;
    return filledIn((parts.who.isEmpty() ? youCan : theyCan).at(modes), parts, calendar);
}

QString cannotSentence(const AccessParts& parts, const Calendar& calendar) {
    return filledIn(youCannot.at(parts.edited.isEmpty() ? 0 : 1), parts, calendar);
}

} // namespace stile
