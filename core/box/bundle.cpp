#include "box/bundle.h"
#include "platform/files.h"

#include <QtEndian>

namespace stile {
namespace {

constexpr std::string_view bundleMagic = "\x89StileBundle";
constexpr char bundleVersion = 1;
/// Far more than the largest folder takes.
constexpr std::size_t mostFilesInABundle = 1'000'000;

class BundleStorage : public BoxStorage {
public:
    explicit BundleStorage(std::shared_ptr<QIODevice> device) : device_(std::move(device)) {}

    Outcome<> readContents() {
        device_->seek(0);
        const QByteArray head = device_->read(std::ssize(bundleMagic) + 1);
        if (!startsAsBundle(viewOf(head)) || head.size() <= std::ssize(bundleMagic)) {
            return Cause::BundleCut;
        }
        if (head.back() != bundleVersion) {
            return head.back() > bundleVersion ? Cause::NewerFormat : Cause::BundleDamaged;
        }
        for (char length = 0; device_->getChar(&length);) {
            if (length == 0) {
                return {};
            }
            const std::string name = device_->read(static_cast<std::uint8_t>(length)).toStdString();
            const QByteArray sizeBytes = device_->read(sizeof(quint32));
            if (sizeBytes.size() != sizeof(quint32)) {
                break;
            }
            const auto size = qFromBigEndian<quint32>(sizeBytes.constData());
            if (!isBoxName(name) || size > largestBoxFile || !sizes_.emplace(name, size).second ||
                sizes_.size() > mostFilesInABundle) {
                return Cause::BundleDamaged;
            }
            starts_.emplace(name, device_->pos());
            if (device_->pos() + size >= device_->size() || !device_->seek(device_->pos() + size)) {
                break;
            }
        }
        return Cause::BundleCut;
    }

    Outcome<BoxListing> list(const Task& /*task*/) override { return sizes_; }

    Outcome<Bytes> get(const std::string& name, const Task& /*task*/) override {
        const auto start = starts_.find(name);
        Bytes content(start == starts_.end() ? 0 : sizes_.at(name));
        if (!content.empty() &&
            (!device_->seek(start->second) ||
             device_->read(reinterpret_cast<char*>(content.data()), std::ssize(content)) != std::ssize(content))) {
            return Cause::BundleCut;
        }
        return content;
    }

    Outcome<> put(const std::string& /*name*/, ByteView /*content*/, const Task& /*task*/) override {
        return Cause::BundleDamaged;
    }
    Outcome<> remove(const std::string& /*name*/, const Task& /*task*/) override { return Cause::BundleDamaged; }

private:
    std::shared_ptr<QIODevice> device_;
    BoxListing sizes_;
    std::map<std::string, qint64> starts_;
};

} // namespace

bool startsAsBundle(ByteView head) {
    return willow::textOf(head).starts_with(bundleMagic);
}

BundleWriter::BundleWriter(QIODevice& out) : out_(out) {
    out_.write(byteArray(willow::bytesOf(bundleMagic)));
    out_.putChar(bundleVersion);
}

Outcome<> BundleWriter::put(const std::string& name, ByteView content, const Task& /*task*/) {
    QByteArray head = static_cast<char>(name.size()) + QByteArray::fromStdString(name) + QByteArray(sizeof(quint32), 0);
    qToBigEndian(static_cast<quint32>(content.size()), head.data() + head.size() - sizeof(quint32));
    if (out_.write(head) == head.size() &&
        out_.write(reinterpret_cast<const char*>(content.data()), std::ssize(content)) == std::ssize(content)) {
        startWritingOut(out_);
        return {};
    }
    return Problem(Cause::CannotWrite, {QString(), out_.errorString()});
}

void BundleWriter::finish() {
    out_.putChar(0);
}

Outcome<std::unique_ptr<BoxStorage>> openBundle(std::shared_ptr<QIODevice> device) {
    auto storage = std::make_unique<BundleStorage>(std::move(device));
    STILE_CHECK(storage->readContents());
    return std::unique_ptr<BoxStorage>(std::move(storage));
}

} // namespace stile
