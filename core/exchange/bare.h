#pragma once

// Willow's own bytes have no signature of their format, and much else decodes as the start of them. These tell them
// apart by whether the bytes agree with themselves, so that a foreign file is never called a forgery.

#include "words/problem.h"

namespace stile {

/// One after another, raw or as a line of hex each.
[[nodiscard]] QByteArray rawBytes(std::span<const UncheckedCapability> chains);
[[nodiscard]] QByteArray hexLines(std::span<const UncheckedCapability> chains);

/// Raw capabilities that fill `bytes`, as lines of hex.
[[nodiscard]] willow::Result<QByteArray> rawAsLines(ByteView bytes);

/// The bytes, if the text is hex digits, white space and quote marks alone, as `xxd -p` or a mail program leaves them.
[[nodiscard]] std::optional<Bytes> spacedHex(const QByteArray& text);

/// Whether the first signature of the capability that `bytes` start with is true, whatever follows it.
[[nodiscard]] bool startsWithSignedStep(ByteView bytes);

/// For bytes that do not decode: whether they start with a true signature, or are laid out exactly as a capability.
[[nodiscard]] bool hasShapeOfCapability(ByteView bytes);

/// Whether these first bytes of a file hold an authorised entry, several well-formed ones, or a whole drop.
[[nodiscard]] bool startsWithDrop(ByteView head);

} // namespace stile
