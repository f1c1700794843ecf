#pragma once

// Things that travel, made from fixed keys, and the shapes in which they arrive. Tests and fuzzers share them.

#include "exchange/envelope.h"
#include "meadowcap/authorisation.h"
#include "support/dice.h"

#include <QStringConverter>
#include <functional>

namespace stile::test {

/// Sends every sample, and owns `kitchen`.
const SecretKey& anna();
const SecretKey& kitchen();

/// With every field that its kind can have.
Envelope sampleEnvelope(EnvelopeKind kind);
/// One of each kind, in the order of their numbers.
std::vector<Bytes> sealedSamples();
/// An envelope that Anna signed, whatever `body` is.
Bytes signedBody(const QByteArray& body);

meadowcap::SignedEntry sampleEntry(const QByteArray& payload);
/// `sampleEntry` twice: with its payload, and without.
Bytes sampleDrop(const QByteArray& payload);

/// In lines of `width`, each between `before` and `after`.
QByteArray wrapped(const QByteArray& text, qsizetype width, const QByteArray& before = {},
                   const QByteArray& after = "\n");
QByteArray encoded(const QString& text, QStringConverter::Encoding encoding, bool withMark);

/// What happens to a `stile:` text on its way.
struct Disguise {
    const char* name;
    std::function<QByteArray(const QByteArray&)> apply;
};

std::vector<Disguise> disguises();

} // namespace stile::test
