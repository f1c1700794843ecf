#include "willow/william3.h"

#include "willow/william3_lanes.h"
#include "willow/william3_parts.h"

#include <bit>

namespace stile::willow {
namespace {

constexpr std::size_t batchSize = lanes::batchChunks * William3::chunkSize;

lanes::Label subtreeLabel(ByteView bytes, bool root) {
    if (bytes.size() <= William3::chunkSize) {
        return lanes::chunkLabel(bytes.data(), bytes.size(), root);
    }
    if (bytes.size() == batchSize && !root) {
        return lanes::kernels().front().batchLabel(bytes.data());
    }
    const std::size_t left = std::bit_floor(bytes.size() - 1);
    return lanes::parentLabel(subtreeLabel(bytes.first(left), false), subtreeLabel(bytes.subspan(left), false),
                              bytes.size(), root);
}

lanes::Label labelOfParts(std::span<const PartLabel> parts, std::uint64_t length, bool root) {
    if (parts.size() == 1) {
        return parts.front();
    }
    const std::size_t left = std::bit_floor(parts.size() - 1);
    const std::uint64_t leftLength = std::uint64_t{left} * hashedPartSize;
    return lanes::parentLabel(labelOfParts(parts.first(left), leftLength, false),
                              labelOfParts(parts.subspan(left), length - leftLength, false), length, root);
}

Digest digestOfLabel(const lanes::Label& label) {
    Digest digest;
    for (std::size_t i = 0; i < Digest::size; ++i) {
        digest.bytes[i] = static_cast<std::uint8_t>(label[i / 4] >> (i % 4 * 8));
    }
    return digest;
}

} // namespace

PartLabel labelOfPart(ByteView part) {
    return subtreeLabel(part, false);
}

Digest digestOfParts(std::span<const PartLabel> parts, std::uint64_t length) {
    return digestOfLabel(labelOfParts(parts, length, true));
}

void William3::absorbBatch(const std::uint8_t* batch) {
    Subtree next{lanes::kernels().front().batchLabel(batch), batchSize};
    while (!stack_.empty() && stack_.back().length == next.length) {
        next = {lanes::parentLabel(stack_.back().label, next.label, next.length * 2, false), next.length * 2};
        stack_.pop_back();
    }
    stack_.push_back(next);
}

void William3::update(ByteView bytes) {
    while (!bytes.empty()) {
        if (pending_.size() == batchSize) {
            absorbBatch(pending_.data());
            pending_.clear();
        }
        for (; pending_.empty() && bytes.size() > batchSize; bytes = bytes.subspan(batchSize)) {
            absorbBatch(bytes.data());
        }
        const std::size_t count = std::min(bytes.size(), batchSize - pending_.size());
        append(pending_, bytes.first(count));
        bytes = bytes.subspan(count);
    }
}

Digest William3::finish() const {
    Subtree right{subtreeLabel(pending_, stack_.empty()), pending_.size()};
    for (std::size_t i = stack_.size(); i > 0; --i) {
        right.length += stack_[i - 1].length;
        right.label = lanes::parentLabel(stack_[i - 1].label, right.label, right.length, i == 1);
    }
    return digestOfLabel(right.label);
}

Digest william3(ByteView payload) {
    William3 hasher;
    hasher.update(payload);
    return hasher.finish();
}

} // namespace stile::willow
