#pragma once

// Drops in memory, sound or not, and listing them.

#include "meadowcap/drop.h"
#include "meadowcap/drop_writer.h"

#include <QByteArrayList>

namespace stile::test {

class DropBuilder {
public:
    /// Without a payload. `claim` need not be authorised, but its areas must nest and include its entry's path.
    void add(const meadowcap::SignedEntry& claim);
    /// Announces the whole payload, whatever `payload` is.
    void add(const meadowcap::SignedEntry& claim, willow::ByteView payload);

    [[nodiscard]] const willow::Bytes& bytes() const { return out_; }
    /// With the end mark.
    [[nodiscard]] QByteArray finished() const;

private:
    willow::Bytes out_;
    std::optional<meadowcap::SignedEntry> previous_;
};

/// What Stile reads, in the form of `tests/interop/peer/src/drops.rs`. The reader gets `piece` bytes at a time.
std::string listDrop(const QByteArray& drop, std::size_t piece = 1 << 20);

/// A file from `tests/fixtures/drops`.
QByteArray dropFixture(const char* name);

} // namespace stile::test
