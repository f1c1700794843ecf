#pragma once

#include "words/problem.h"

#include <QCborValue>

namespace stile {

/// Walks over the CBOR without building anything, since a few bytes can claim much memory or stack.
Outcome<> checkCborBounds(const QByteArray& bytes);

/// The one value that fills `bytes`, which may come from anyone.
Outcome<QCborValue> parseCbor(const QByteArray& bytes);

} // namespace stile
