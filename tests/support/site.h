#pragma once

// A site as sneakerweb would publish it, for the suites that run without the real program.

#include "support/drops.h"
#include "words/dates.h"

namespace stile::test {

struct Site {
    SecretKey key = SecretKey::generate();
    Clock clock = Clock::Willow25;
    DropBuilder drop;

    [[nodiscard]] QString domain() const;
    /// What `sneakerweb domain` prints.
    [[nodiscard]] QByteArray printed() const;
    /// `name` is as on the disk. The empty name with no content erases the site.
    void add(const QString& name, const QByteArray& content, const QDateTime& when = QDateTime::currentDateTimeUtc(),
             bool withContent = true);
};

} // namespace stile::test
