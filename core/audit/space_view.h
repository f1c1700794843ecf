#pragma once

// Everything known about one space at one moment, arranged as the tree that people see. It never changes once made,
// so any thread may read it.

#include "home/decisions.h"
#include "home/steps.h"
#include "members/roster.h"
#include "words/sentences.h"

#include <mutex>

namespace stile {

using RowIndex = std::uint32_t;
inline constexpr RowIndex noRow = ~RowIndex{0};

/// One person's view and edit steps from one invitation. They share a parent row and their dates.
struct Row {
    RowIndex parent = noRow;
    /// Its place among its parent's children, or among the roots.
    std::uint32_t position = 0;
    std::uint32_t descendants = 0;
    std::vector<StepIndex> steps;
    std::vector<RowIndex> children;
};

class SpaceView {
public:
    SpaceView(std::shared_ptr<const Overview> overview, const NamespaceId& id, Forest forest, const Calendar& calendar,
              LineRecords line = {});

    [[nodiscard]] const Overview& overview() const { return *overview_; }
    [[nodiscard]] const Directory& names() const { return names_; }
    [[nodiscard]] const Space& space() const { return space_; }
    [[nodiscard]] QString title() const { return overview_->label(space_.id); }
    /// Where sections differ, on the clock of the one that I act in.
    [[nodiscard]] const Calendar& calendar() const { return calendar_; }
    [[nodiscard]] Calendar calendar(RowIndex row) const { return calendar_.in(area(row).subspace); }
    [[nodiscard]] Wording wording() const { return {names(), calendar_}; }

    /// Of the whole line.
    [[nodiscard]] const Roster& roster() const { return *roster_; }
    [[nodiscard]] const Persons& persons() const { return roster_->persons(); }
    /// For decisions that are made on seeing this view. In a move they belong to the new space.
    [[nodiscard]] DecisionWriter decisionWriter(Database& database, const std::optional<NamespaceId>& in = {}) const {
        return {database, in.value_or(space_.id), roster_->log().latest(), calendar_.now};
    }
    [[nodiscard]] bool heardFrom(const UserKey& key) const { return heardFrom_.contains(key); }
    [[nodiscard]] bool movedAlong(const UserKey& key) const { return movedAlong_.contains(key); }
    /// When anything was done here, in Unix milliseconds.
    [[nodiscard]] const std::set<std::int64_t>& happened() const { return index().happened; }

    [[nodiscard]] const std::vector<Step>& steps() const { return forest_.steps; }
    /// A parent comes before its children.
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    /// The roots, for `noRow`.
    [[nodiscard]] const std::vector<RowIndex>& childrenOf(RowIndex row) const {
        return row == noRow ? roots_ : rows_[row].children;
    }
    [[nodiscard]] RowIndex rowOf(StepIndex step) const { return rowOfStep_[step]; }
    /// The row with the step of this id, or `noRow`. Ids outlast views; indices do not.
    [[nodiscard]] RowIndex rowWithId(std::int64_t id) const;

    [[nodiscard]] const Step& firstStep(RowIndex row) const { return forest_.steps[rows_[row].steps.front()]; }
    [[nodiscard]] const UserKey& who(RowIndex row) const { return firstStep(row).receiver; }
    [[nodiscard]] const Area& area(RowIndex row) const { return firstStep(row).grant.area; }
    [[nodiscard]] const TimeRange& times(RowIndex row) const { return area(row).times; }
    [[nodiscard]] Timestamp present(RowIndex row) const {
        return calendar_.sections ? calendar(row).present() : present_;
    }
    /// A row that a notice stops is past, whatever its dates.
    [[nodiscard]] Period period(RowIndex row) const {
        return isStopped(row) ? Period::Past : periodOf(times(row), present(row));
    }
    /// A ticket that was closed behind its person does not count.
    [[nodiscard]] bool isStopped(RowIndex row) const;
    /// Whether the person held something here, and notices stop all of it.
    [[nodiscard]] bool hasEnded(const UserKey& person) const;
    /// What to call the row's holder.
    [[nodiscard]] QString label(RowIndex row) const;
    [[nodiscard]] std::vector<Grant> grants(RowIndex row) const;
    /// For someone who came through a ticket: what it gave beyond the row. They had its key, so they may use that too.
    [[nodiscard]] std::vector<Grant> mayAlso(RowIndex row) const;
    /// "View and edit".
    [[nodiscard]] QString modesText(RowIndex row) const;
    /// For an invitation link, what each person who joins gets, which may be less than the gate holds.
    [[nodiscard]] Sentence sentence(RowIndex row) const;
    /// What the row's giver held back, or how a root came to be.
    [[nodiscard]] QString narrowing(RowIndex row) const;
    /// From the root down to `row`.
    [[nodiscard]] std::vector<RowIndex> chainTo(RowIndex row) const;
    /// "Anna → Ben → Cleo".
    [[nodiscard]] QString chainText(RowIndex row) const;
    [[nodiscard]] Usage usage(RowIndex row) const;
    /// What was written with the row, or nothing.
    [[nodiscard]] QString usageText(RowIndex row) const;
    /// How and when this computer learnt of the row, and how it was used.
    [[nodiscard]] QString history(RowIndex row) const;
    /// The row's start, or when it became known here if it has none.
    [[nodiscard]] Timestamp since(RowIndex row) const;

    /// Whether one of my identities gave the row.
    [[nodiscard]] bool givenByMe(RowIndex row) const {
        return rows_[row].parent != noRow && names().isMe(who(rows_[row].parent));
    }
    /// Whether the space's own key gave any of the person's keys everything.
    [[nodiscard]] bool isOwner(const UserKey& person) const;
    [[nodiscard]] bool ownedByMe() const;
    /// The identity of mine that acts in this space: the first that holds anything here, or in an open
    /// space else the current one.
    [[nodiscard]] const std::optional<UserKey>& me() const { return me_; }
    /// The steps that `me()` holds, and no notice stops.
    [[nodiscard]] const std::vector<StepIndex>& mySteps() const { return mySteps_; }
    [[nodiscard]] const std::vector<StepIndex>& stepsOf(const UserKey& key) const;
    /// The rows of all the person's keys, in order.
    [[nodiscard]] std::vector<RowIndex> rowsOf(const UserKey& person) const;

private:
    /// Made when it is first needed: opening a space does without.
    struct Index {
        std::once_flag made;
        std::unordered_map<UserKey, std::vector<StepIndex>> steps;
        std::set<std::int64_t> happened;
    };

    void arrangeRows();
    [[nodiscard]] const Index& index() const;

    std::shared_ptr<const Overview> overview_;
    Directory names_;
    Space space_;
    Forest forest_;
    Calendar calendar_;
    Timestamp present_;
    std::vector<Row> rows_;
    std::vector<RowIndex> roots_;
    std::vector<RowIndex> rowOfStep_;
    std::optional<UserKey> me_;
    std::vector<StepIndex> mySteps_;
    std::shared_ptr<const Roster> roster_;
    std::set<UserKey> heardFrom_;
    std::set<UserKey> movedAlong_;
    std::shared_ptr<Index> index_ = std::make_shared<Index>();
};

using SharedView = std::shared_ptr<const SpaceView>;

} // namespace stile
