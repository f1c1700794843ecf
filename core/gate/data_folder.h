#pragma once

// A gate's own files. Each is private to the user, and is made on the first start.

#include "gate/records.h"
#include "links/address.h"

namespace stile::gate {

class DataFolder {
public:
    explicit DataFolder(std::filesystem::path folder) : folder_(std::move(folder)) {}

    [[nodiscard]] Answer<> prepare() const;

    [[nodiscard]] std::filesystem::path storeFile() const { return folder_ / "store.sqlite"; }
    /// From `shared` if that is given, which must then exist.
    [[nodiscard]] Answer<MasterKey> masterKey(const std::filesystem::path& shared = {}) const;
    [[nodiscard]] Answer<links::OperatorToken> operatorToken() const;
    /// The file with a self-signed certificate and its key.
    [[nodiscard]] Answer<std::filesystem::path> ownCertificate() const;

    [[nodiscard]] Answer<> saveLine(const links::GateLine& line) const;
    /// As of the last start.
    [[nodiscard]] Answer<links::GateLine> line() const;

private:
    std::filesystem::path folder_;
};

} // namespace stile::gate
