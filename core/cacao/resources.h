#pragma once

// What a CACAO's resources allow on Ceramic.

#include "cacao/ipld.h"

namespace stile::cacao {

/// The id of a document's first commit, which is part of the document's own id.
[[nodiscard]] std::optional<Cid> genesisOf(const QString& stream);
[[nodiscard]] QString streamText(const QByteArray& idBytes);

struct Resource {
    enum class Kind : std::uint8_t {
        Everything, ///< `ceramic://*`
        Model,      ///< `ceramic://*?model=MODEL`
        Stream,     ///< `ceramic://STREAM`
        OneChange,  ///< `ceramic://STREAM?payload=CID`
        Other,      ///< Allows nothing on Ceramic.
    };

    Kind kind = Kind::Other;
    /// The model or the stream.
    QString id;
    QString payload;

    [[nodiscard]] static Resource parse(const QString& uri);
    /// The resource for the bare id of a document or of a model. Anything more is kept, with `ceramic://` before it.
    [[nodiscard]] static Outcome<QString> uriFor(const QString& typed);
};

} // namespace stile::cacao
