#pragma once

#include "keys/secret.h"

namespace stile {

/// A passphrase as a person means it. What seals is what they see of it: no stray space or invisible character, and
/// letters composed. What opens is also each other way in which the same text may once have sealed.
class Passphrase {
public:
    /// Typed, or all of a file, whose first line counts.
    explicit Passphrase(const QString& text);
    /// These bytes and no others.
    explicit Passphrase(Secret exact) : spellings_{std::move(exact)} {}

    /// This one, which also opens all that `other` does.
    [[nodiscard]] Passphrase orElse(const Passphrase& other) const;

    [[nodiscard]] bool empty() const { return forSealing().view().empty(); }
    [[nodiscard]] const Secret& forSealing() const { return spellings_.front(); }
    /// Each is a run of Argon2id to try, so mostly there is one.
    [[nodiscard]] const std::vector<Secret>& spellings() const { return spellings_; }

private:
    void add(const Secret& spelling);

    std::vector<Secret> spellings_;
};

} // namespace stile
