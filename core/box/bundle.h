#pragma once

// A bundle: what a post box would hold for one reader, in one file.

#include "box/storage.h"

#include <QIODevice>
#include <memory>

namespace stile {

/// The one file of a bundle that is not sealed: a ticket's envelope, which has the key that opens the rest.
inline constexpr const char* bundledTicket = "ticket";

[[nodiscard]] bool startsAsBundle(ByteView head);

/// It can only be put into. Failed writes show on the device.
class BundleWriter : public BoxStorage {
public:
    explicit BundleWriter(QIODevice& out);
    void finish();

    Outcome<BoxListing> list(const Task& /*task*/) override { return BoxListing(); }
    Outcome<Bytes> get(const std::string& /*name*/, const Task& /*task*/) override { return Bytes(); }
    Outcome<> put(const std::string& name, ByteView content, const Task& task) override;
    Outcome<> remove(const std::string& /*name*/, const Task& /*task*/) override { return {}; }

private:
    QIODevice& out_;
};

/// It can only be read. The device must be able to seek. Fails for a bundle that is cut short.
[[nodiscard]] Outcome<std::unique_ptr<BoxStorage>> openBundle(std::shared_ptr<QIODevice> device);

} // namespace stile
