#pragma once

// A sealed envelope on its way out, and the forms in which it is handed over.

#include "exchange/envelope.h"
#include "words/safe_text.h"

namespace stile {

/// How every `.stile` file begins.
inline constexpr std::string_view fileOpening = "This is a Stile ";

struct Parcel {
    Envelope envelope;
    Bytes bytes;
    /// "Invitation for Ben", in the sender's own names: for the sender's eyes.
    QString title;
    /// What it allows or asks, likewise.
    Sentence sentence;
    /// The same without the names that the sender gave people, for paper.
    Sentence publicSentence;
    /// The envelope's capabilities, as they were signed or checked here.
    std::vector<Capability> checked;

    /// Whoever holds it can use it.
    [[nodiscard]] bool isSecret() const { return envelope.kind == EnvelopeKind::Ticket; }
    [[nodiscard]] QString text() const;
    /// `title` as a file's name, without an ending.
    [[nodiscard]] QString fileName() const;
};

enum class ParcelFormat : std::uint8_t { Stile, Hex, Raw, Png, Svg, Pdf };

/// A picture or a sheet by the name's ending; otherwise a `.stile` file.
[[nodiscard]] ParcelFormat formatForFile(const QString& path);

[[nodiscard]] Outcome<QByteArray> render(const Parcel& parcel, ParcelFormat format);

} // namespace stile
