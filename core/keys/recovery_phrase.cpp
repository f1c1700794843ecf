#include "keys/recovery_phrase.h"

#include "words/typed.h"

#include <QRegularExpression>

namespace stile {
namespace {

/// Each typed word as the list spells it, or empty if it is not there.
QStringList wordsIn(const QString& typed) {
    static const QRegularExpression between("[^\\p{L}]+");
    QStringList words;
    for (const QString& word :
         typed.normalized(QString::NormalizationForm_KC).toLower().split(between, Qt::SkipEmptyParts)) {
        const auto known =
            std::ranges::find(recoveryWords(), word.left(4), [](const QString& listed) { return listed.left(4); });
        words << (known == recoveryWords().end() ? QString() : *known);
    }
    return words;
}

} // namespace

const QStringList& recoveryWords() {
    // Backups depend on the spelling of these, and no two begin with the same four letters.
    static const QStringList words =
        QString("acorn almond anchor anvil apple apron arrow attic autumn badger balloon bamboo banjo barley basket "
                "beach beetle berry bicycle biscuit blanket blossom bottle bread bridge broom bucket butter buzzard "
                "cabin cactus camel candle canoe canyon carpet castle cellar chair cheese cherry chimney circus clock "
                "cloud clover cobweb coconut coffee comet compass copper cotton cradle crayon cricket crown cushion "
                "daisy dandelion desert diamond dinner doctor dolphin donkey dragon drum eagle earth easel elbow "
                "elephant engine evening falcon farmer feather fence fern ferry fiddle finger flag flute forest "
                "fossil fountain frog garden garlic giant ginger giraffe glacier glove goat goblet goose grape guitar "
                "hammer hamster harvest hazel hedge helmet heron honey horse hotel igloo insect island ivory jacket "
                "jelly jigsaw journey jungle kettle kitchen kitten koala ladder lagoon lantern lemon lentil letter "
                "library lilac lily lion lizard lobster magnet mango maple marble meadow melon mirror mitten monkey "
                "morning mountain muffin museum music napkin needle nest noodle number nutmeg ocean octopus olive "
                "onion orange orchard ostrich otter oven oyster paddle palace panda paper parrot peach pebble pencil "
                "pepper piano picnic pigeon pillow pirate planet plum pocket pony poppy potato puddle pumpkin puzzle "
                "quilt rabbit radio rainbow raven ribbon river robin rocket saddle sailor salmon sandal school shadow "
                "sheep silver sister sledge snail sofa spider spoon squirrel stable stone sugar summer swan table "
                "teapot temple tennis thimble thunder tiger timber toast tomato torch tower tractor trumpet tulip "
                "tunnel turtle umbrella uncle valley vanilla velvet village violin volcano wagon walnut water weasel "
                "whale wheat window winter wizard wolf yacht yellow zebra")
            .split(' ');
    return words;
}

QStringList newRecoveryPhrase() {
    QStringList phrase;
    for (const std::uint8_t index : randomBytes(phraseLength)) {
        phrase << recoveryWords().at(index);
    }
    return phrase;
}

Outcome<Passphrase> readRecoveryPhrase(const QString& typed) {
    const QStringList phrase = wordsIn(typed);
    if (const qsizetype unknown = phrase.indexOf(QString()); unknown >= 0) {
        return Problem(Cause::UnknownWord, {QString::number(unknown + 1)});
    }
    if (phrase.size() != phraseLength) {
        return Problem(Cause::PhraseLength, {QString::number(phrase.size()), QString::number(phraseLength)});
    }
    return Passphrase(phrase.join(' '));
}

bool resemblesRecoveryPhrase(const QString& typed) {
    const QStringList words = wordsIn(typed);
    return words.size() - words.count(QString()) >= phraseLength * 2 / 3;
}

Passphrase backupPassphraseIn(const QString& text) {
    const QStringList lines = valueLines(text);
    for (const QString& words : {text, lines.join(' '), lines.value(0)}) {
        if (const auto phrase = readRecoveryPhrase(words)) {
            return phrase->orElse(Passphrase(text));
        }
    }
    return Passphrase(text);
}

Problem explainedByPhrase(const Problem& failure, const QString& typed) {
    const auto phrase = readRecoveryPhrase(typed);
    return failure.cause == Cause::WrongPhrase && !phrase && resemblesRecoveryPhrase(typed) ? phrase.error() : failure;
}

} // namespace stile
