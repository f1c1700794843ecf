#pragma once

// Finding the place on the disk for a file that arrives, without going through a link or over anything.

#include "folder/remark.h"
#include "folder/space_folder.h"

namespace stile {

class RoomMaker {
public:
    /// Files that `remarks` say can never be shared make way. Their remarks follow them.
    RoomMaker(SpaceFolder& folder, FileRemarks& remarks);

    /// Makes the folders for a name of the layout. Returns it as the disk spells them, or nothing if it is blocked.
    [[nodiscard]] std::optional<std::string> prepare(const std::string& name);
    /// Renames a file to "Notes (my version).txt", which is never shared.
    [[nodiscard]] bool moveAside(const std::string& name);
    /// Removes the folders above these names that are empty, but for `kept`.
    void prune(const std::vector<std::string>& names, const std::unordered_set<std::string>& kept);

private:
    using Listing = std::unordered_map<std::string, DiskItem>;
    Listing& listingOf(const std::string& folder);
    std::optional<std::string> prepareFolder(std::string_view name);
    [[nodiscard]] bool clear(const std::string& folder, const std::string& key);

    SpaceFolder& folder_;
    FileRemarks& remarks_;
    std::unordered_map<std::string, std::size_t> unshareable_;
    std::unordered_map<std::string, Listing> listings_;
    std::map<std::string, std::optional<std::string>, std::less<>> folders_;
};

} // namespace stile
