#pragma once

// Searching and filtering the rows of a space.

#include "audit/space_view.h"

namespace stile {

struct Filter {
    /// Part of a name or of a folder.
    QString text;
    std::optional<UserKey> person;
    /// Access to this folder, to one around it or to one inside it.
    std::optional<Path> folder;
    std::optional<Mode> mode;
    std::optional<Period> period;

    [[nodiscard]] bool empty() const { return text.isEmpty() && !person && !folder && !mode && !period; }
};

/// The rows that a filter leaves: those that match, and those on the way to them.
class Selection {
public:
    explicit Selection(SharedView view, const Filter& filter = {});

    [[nodiscard]] const SpaceView& view() const { return *view_; }
    [[nodiscard]] const SharedView& sharedView() const { return view_; }
    [[nodiscard]] bool filtered() const { return filtered_; }
    [[nodiscard]] bool matches(RowIndex row) const { return !filtered_ || matches_[row]; }
    [[nodiscard]] bool shows(RowIndex row) const { return !filtered_ || positions_[row] != noRow; }
    [[nodiscard]] std::size_t matchCount() const { return filtered_ ? matchCount_ : view_->rows().size(); }
    [[nodiscard]] const std::vector<RowIndex>& childrenOf(RowIndex row) const;
    [[nodiscard]] std::uint32_t positionOf(RowIndex row) const {
        return filtered_ ? positions_[row] : view_->rows()[row].position;
    }
    /// The matching rows, each after its parent and before its parent's next child.
    [[nodiscard]] std::vector<RowIndex> inOrder() const;

private:
    SharedView view_;
    bool filtered_;
    std::vector<bool> matches_;
    std::vector<std::uint32_t> positions_;
    std::unordered_map<RowIndex, std::vector<RowIndex>> children_;
    std::size_t matchCount_ = 0;
};

using SharedSelection = std::shared_ptr<const Selection>;

} // namespace stile
