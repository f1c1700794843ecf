#include "folder/shelf.h"

#include <utility>

namespace stile {

Shelf::Arrival::~Arrival() {
    if (std::exchange(file_, nullptr)) {
        std::ignore = shelf_.disk_.remove(shelf_.draftOf(digest_));
    }
}

Outcome<> Shelf::Arrival::append(ByteView bytes) {
    if (!file_) {
        STILE_TRY(file_, shelf_.disk_.create(shelf_.draftOf(digest_)));
    }
    hasher_.update(bytes);
    return file_->append(bytes);
}

bool Shelf::Arrival::finish() {
    if (!file_ || hasher_.finish() != digest_) {
        return false;
    }
    file_.reset();
    const std::scoped_lock lock(shelf_.mutex_);
    shelf_.arrived_.insert(digest_);
    return true;
}

Outcome<> Shelf::prepare() {
    for (const std::string& folder : {content_, drafts_}) {
        STILE_CHECK(disk_.look(folder) ? Outcome<>() : disk_.makeFolder(folder));
    }
    clearDrafts(disk_, drafts_);
    return {};
}

std::unordered_set<willow::Digest>& Shelf::held() {
    if (!held_) {
        held_.emplace();
        const auto items = disk_.list(content_);
        for (const DiskItem& item : items ? std::span(*items) : std::span<const DiskItem>()) {
            if (const auto digest = willow::Digest::parse(item.name)) {
                held_->insert(*digest);
            }
        }
    }
    return *held_;
}

Outcome<std::size_t> Shelf::commit() {
    const auto arrived = std::exchange(arrived_, {});
    STILE_CHECK(arrived.empty() ? Outcome<>() : disk_.flush(drafts_));
    for (const willow::Digest& digest : arrived) {
        if (!held().contains(digest)) {
            STILE_CHECK(disk_.move(draftOf(digest), pathOf(digest)));
            held().insert(digest);
        }
    }
    return arrived.size();
}

void Shelf::remove(const willow::Digest& digest) {
    if (disk_.remove(pathOf(digest))) {
        held().erase(digest);
    }
}

} // namespace stile
