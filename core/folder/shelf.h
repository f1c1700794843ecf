#pragma once

// Content that is not in the folder: what has arrived and is not placed yet, and history. A file on the shelf is named
// after its digest, and gets that name only once it is whole, checked and safe.

#include "folder/transfer.h"

#include <mutex>
#include <unordered_set>

namespace stile {

class Shelf {
public:
    /// A payload on its way in. Unless it is finished, it leaves nothing.
    class Arrival {
    public:
        Arrival(Shelf& shelf, const willow::Digest& digest) : shelf_(shelf), digest_(digest) {}
        Arrival(const Arrival&) = delete;
        Arrival& operator=(const Arrival&) = delete;
        ~Arrival();

        [[nodiscard]] Outcome<> append(ByteView bytes);
        /// Whether it is the content that was signed.
        [[nodiscard]] bool finish();

    private:
        Shelf& shelf_;
        willow::Digest digest_;
        willow::William3 hasher_;
        std::unique_ptr<DiskFile> file_;
    };

    Shelf(Disk& disk, const std::string& folder)
        : disk_(disk), content_(folder + "/content"), drafts_(folder + "/incoming") {}

    /// Makes its folders, and clears what a crash left.
    [[nodiscard]] Outcome<> prepare();
    [[nodiscard]] std::unordered_set<willow::Digest>& held();
    [[nodiscard]] std::string pathOf(const willow::Digest& digest) const { return content_ + '/' + digest.hex(); }
    [[nodiscard]] const std::string& drafts() const { return drafts_; }
    /// Whether it is here, or will be after `commit`.
    [[nodiscard]] bool expects(const willow::Digest& digest) {
        return held().contains(digest) || arrived_.contains(digest);
    }
    /// Puts the finished arrivals on the shelf. Returns how many.
    [[nodiscard]] Outcome<std::size_t> commit();
    void remove(const willow::Digest& digest);

private:
    [[nodiscard]] std::string draftOf(const willow::Digest& digest) const { return drafts_ + '/' + digest.hex(); }

    Disk& disk_;
    std::string content_;
    std::string drafts_;
    std::optional<std::unordered_set<willow::Digest>> held_;
    /// Arrivals finish on several threads.
    std::mutex mutex_;
    std::unordered_set<willow::Digest> arrived_;
};

} // namespace stile
