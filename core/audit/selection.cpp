#include "audit/selection.h"

#include "audit/folders.h"

namespace stile {
namespace {

class TextMatcher {
public:
    TextMatcher(const SpaceView& view, const QString& text)
        : steps_(view.steps()), names_(view.names()), text_(text.trimmed()) {
        if (text_.isEmpty()) {
            return;
        }
        // Only a search that could be the label of an unknown key is worth a hash for each of them.
        byLabel_ = text_.size() >= 4 && (std::ranges::any_of(text_, [](QChar c) { return c.isDigit(); }) ||
                                         Directory().label({}).contains(text_, Qt::CaseInsensitive));
        for (const auto& [key, person] : names_.people()) {
            people_[key] = inLabel(key);
        }
        searchFolders();
    }

    bool matches(StepIndex step) { return text_.isEmpty() || inFolder_[step] || matches(steps_[step].receiver); }

private:
    void searchFolders() {
        const Folders folders(steps_);
        std::unordered_map<std::string_view, QString> spelt;
        std::vector<bool> found{text_ == "/"};
        // As much of each folder's text as a match that goes on in a folder inside it could start in.
        std::vector<QString> endings(1);
        for (const auto& [parent, name] : std::span(folders.all()).subspan(1)) {
            const auto [word, added] = spelt.try_emplace(name);
            if (added && !name.empty()) {
                word->second = folderText(*Path().appended(name), names_.spelling());
            }
            const QString text = endings[parent] + '/' + word->second;
            found.push_back(found[parent] || text.contains(text_, Qt::CaseInsensitive));
            endings.push_back(text_.contains('/') ? text.right(text_.size()) : QString());
        }
        for (StepIndex step = 0; step < steps_.size(); ++step) {
            inFolder_.push_back(found[folders.of(step)]);
        }
    }

    [[nodiscard]] bool inLabel(const UserKey& key) const {
        return names_.label(key).contains(text_, Qt::CaseInsensitive);
    }

    bool matches(const UserKey& key) {
        if (const auto known = people_.find(key); known != people_.end()) {
            return known->second;
        }
        return byLabel_ && people_.emplace(key, inLabel(key)).first->second;
    }

    const std::vector<Step>& steps_;
    const Directory& names_;
    QString text_;
    bool byLabel_ = false;
    std::unordered_map<UserKey, bool> people_;
    std::vector<bool> inFolder_;
};

} // namespace

Selection::Selection(SharedView view, const Filter& filter) : view_(std::move(view)), filtered_(!filter.empty()) {
    if (!filtered_) {
        return;
    }
    const std::vector<Row>& rows = view_->rows();
    TextMatcher text(*view_, filter.text);
    matches_.resize(rows.size());
    std::vector<bool> shown(rows.size());
    for (RowIndex row = 0; row < rows.size(); ++row) {
        matches_[row] = (!filter.person || view_->who(row) == filter.person) &&
                        (!filter.period || view_->period(row) == filter.period) &&
                        std::ranges::any_of(rows[row].steps, [&](StepIndex index) {
                            const Step& step = view_->steps()[index];
                            return (!filter.mode || step.grant.mode == filter.mode) &&
                                   (!filter.folder || related(step.grant.area.path, *filter.folder)) &&
                                   text.matches(index);
                        });
        matchCount_ += matches_[row] ? 1 : 0;
        for (RowIndex up = row; matches_[row] && up != noRow && !shown[up]; up = rows[up].parent) {
            shown[up] = true;
        }
    }
    positions_.assign(rows.size(), noRow);
    for (RowIndex row = 0; row < rows.size(); ++row) {
        if (shown[row]) {
            std::vector<RowIndex>& siblings = children_[rows[row].parent];
            positions_[row] = static_cast<std::uint32_t>(siblings.size());
            siblings.push_back(row);
        }
    }
}

const std::vector<RowIndex>& Selection::childrenOf(RowIndex row) const {
    static const std::vector<RowIndex> none;
    if (!filtered_) {
        return view_->childrenOf(row);
    }
    const auto found = children_.find(row);
    return found == children_.end() ? none : found->second;
}

std::vector<RowIndex> Selection::inOrder() const {
    std::vector<RowIndex> ordered;
    for (std::vector<RowIndex> pending{noRow}; !pending.empty();) {
        const RowIndex row = pending.back();
        pending.pop_back();
        if (row != noRow && matches(row)) {
            ordered.push_back(row);
        }
        pending.insert(pending.end(), childrenOf(row).rbegin(), childrenOf(row).rend());
    }
    return ordered;
}

} // namespace stile
