#pragma once

// Things that travel, made from fixed keys. Tests and fuzzers share them.

#include "exchange/envelope.h"
#include "meadowcap/authorisation.h"
#include "support/dice.h"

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

} // namespace stile::test
