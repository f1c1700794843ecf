#include "audit/space_view.h"

#include <bit>

namespace stile {
namespace {

/// More than any invitation has. One import can bring a person thousands of steps, too many for one sentence.
constexpr std::size_t mostStepsInARow = 64;

/// A row's numbers alone. Opening a large space mostly waits for memory, and these fit in the processor's cache.
struct Outline {
    RowIndex parent;
    StepIndex firstStep;
    std::uint32_t steps = 0;
    std::uint32_t children = 0;
    std::uint32_t descendants = 0;
};

/// For a step with the row's parent, receiver and dates.
bool joins(const Step& step, const Outline& row, const Step& first) {
    // What arrives from elsewhere may come one mode at a time, and still be one invitation.
    return row.parent == noRow || (first.event == step.event && row.steps < mostStepsInARow) ||
           (step.origin != Origin::MadeHere && row.steps == 1 && first.grant.mode != step.grant.mode);
}

std::vector<Outline> outlineRows(const std::vector<Step>& steps, std::vector<RowIndex>& rowOfStep) {
    // An open-addressed table of the latest row for each parent, receiver and dates.
    std::vector<RowIndex> latest(std::bit_ceil((steps.size() * 2) + 1), noRow);
    const std::size_t mask = latest.size() - 1;
    std::vector<Outline> rows;
    rows.reserve(steps.size());
    rowOfStep.reserve(steps.size());
    for (const Step& step : steps) {
        const RowIndex parent = step.parent == noStep ? noRow : rowOfStep[step.parent];
        const TimeRange& dates = step.grant.area.times;
        const auto isAlike = [&](const Outline& row) {
            const Step& first = steps[row.firstStep];
            return row.parent == parent && first.receiver == step.receiver && first.grant.area.times == dates;
        };
        const std::array<std::uint64_t, 4> key{std::hash<UserKey>{}(step.receiver), parent, dates.start.micros,
                                               dates.end.value_or(Timestamp{}).micros};
        std::size_t slot =
            std::hash<std::string_view>{}({reinterpret_cast<const char*>(key.data()), sizeof key}) & mask;
        while (latest[slot] != noRow && !isAlike(rows[latest[slot]])) {
            slot = (slot + 1) & mask;
        }
        RowIndex& row = latest[slot];
        if (row == noRow || !joins(step, rows[row], steps[rows[row].firstStep])) {
            row = static_cast<RowIndex>(rows.size());
            rows.push_back({parent, static_cast<StepIndex>(rowOfStep.size())});
        }
        rows[row].steps += 1;
        rowOfStep.push_back(row);
    }
    return rows;
}

QDate dayOf(std::int64_t unixMillis, const Calendar& calendar) {
    return QDateTime::fromMSecsSinceEpoch(unixMillis, calendar.zone).date();
}

} // namespace

SpaceView::SpaceView(std::shared_ptr<const Overview> overview, const NamespaceId& id, Forest forest,
                     const Calendar& calendar, LineRecords line)
    : overview_(std::move(overview)), names_(overview_->names.spelling(spellingOf(id))),
      space_(overview_->spaceOrNew(id)), forest_(std::move(forest)), calendar_(space_.calendar(calendar)),
      heardFrom_(std::move(line.heardFrom)), movedAlong_(std::move(line.movedAlong)) {
    arrangeRows();
    for (RowIndex row = 0; row < rows_.size(); ++row) {
        if (!rows_[row].children.empty() && names_.isTicket(who(row))) {
            for (const RowIndex child : rows_[row].children) {
                // A key that came after the ticket was closed does not make it a shared one.
                if (!isStopped(child) || isStopped(row)) {
                    line.ticketUses[who(row)].insert(who(child));
                }
            }
        }
    }
    roster_ = std::make_shared<const Roster>(std::move(line.log), names_, line.ticketUses);
    names_ = persons().within(names_);
    for (const UserKey& identity : overview_->identities()) {
        for (StepIndex step = 0; step < steps().size(); ++step) {
            if (steps()[step].receiver == identity) {
                mySteps_.push_back(step);
            }
        }
        if (!mySteps_.empty()) {
            me_ = identity;
            std::erase_if(mySteps_, [&](StepIndex step) { return steps()[step].stopped; });
            break;
        }
    }
    if (!me_ && isOpen(id)) {
        me_ = overview_->me;
    }
    const bool guest = !mySteps_.empty() &&
                       std::ranges::none_of(mySteps_, [&](StepIndex step) { return steps()[step].parent == noStep; });
    calendar_ = calendar_.in(guest ? steps()[mySteps_.front()].grant.area.subspace : me_);
    present_ = calendar_.present();
}

void SpaceView::arrangeRows() {
    std::vector<Outline> outlines = outlineRows(steps(), rowOfStep_);
    for (auto row = outlines.rbegin(); row != outlines.rend(); ++row) {
        if (row->parent != noRow) {
            outlines[row->parent].children += 1;
            outlines[row->parent].descendants += row->descendants + 1;
        }
    }
    rows_.reserve(outlines.size());
    for (const Outline& outline : outlines) {
        rows_.push_back({.parent = outline.parent, .descendants = outline.descendants});
        rows_.back().steps.reserve(outline.steps);
        rows_.back().children.reserve(outline.children);
    }
    for (StepIndex step = 0; step < steps().size(); ++step) {
        rows_[rowOfStep_[step]].steps.push_back(step);
    }
    for (RowIndex row = 0; row < rows_.size(); ++row) {
        std::vector<RowIndex>& siblings = rows_[row].parent == noRow ? roots_ : rows_[rows_[row].parent].children;
        rows_[row].position = static_cast<std::uint32_t>(siblings.size());
        siblings.push_back(row);
    }
}

RowIndex SpaceView::rowWithId(std::int64_t id) const {
    const auto found = std::ranges::lower_bound(steps(), id, {}, &Step::id);
    return found != steps().end() && found->id == id ? rowOfStep_[found - steps().begin()] : noRow;
}

const SpaceView::Index& SpaceView::index() const {
    std::call_once(index_->made, [this] {
        for (StepIndex step = 0; step < steps().size(); ++step) {
            index_->steps[steps()[step].receiver].push_back(step);
        }
        for (const auto& [event, at] : forest_.eventTimes) {
            index_->happened.insert(at);
        }
    });
    return *index_;
}

const std::vector<StepIndex>& SpaceView::stepsOf(const UserKey& key) const {
    static const std::vector<StepIndex> none;
    const auto found = index().steps.find(key);
    return found == index().steps.end() ? none : found->second;
}

std::vector<RowIndex> SpaceView::rowsOf(const UserKey& person) const {
    std::set<RowIndex> held;
    for (const UserKey& key : persons().keysOf(person)) {
        for (const StepIndex step : stepsOf(key)) {
            held.insert(rowOf(step));
        }
    }
    return {held.begin(), held.end()};
}

bool SpaceView::isStopped(RowIndex row) const {
    const auto allStopped = [this](RowIndex each) {
        return std::ranges::all_of(rows_[each].steps, [this](StepIndex step) { return steps()[step].stopped; });
    };
    return allStopped(row) && std::ranges::all_of(rows_[row].children, allStopped);
}

bool SpaceView::hasEnded(const UserKey& person) const {
    const std::vector<RowIndex> held =
        overview_->postal->notices.all().empty() ? std::vector<RowIndex>() : rowsOf(person);
    return !held.empty() && std::ranges::all_of(held, [this](RowIndex row) { return isStopped(row); });
}

bool SpaceView::isOwner(const UserKey& person) const {
    return !isOpen(space_.id) &&
           std::ranges::any_of(roots_, [&](RowIndex root) { return names().same(who(root), person); });
}

bool SpaceView::ownedByMe() const {
    return !isOpen(space_.id) && std::ranges::any_of(roots_, [this](RowIndex root) { return names().isMe(who(root)); });
}

QString SpaceView::label(RowIndex row) const {
    const UserKey& key = who(row);
    if (names().isTicket(key) && names().isSaved(key) && !persons().isSharedTicket(key)) {
        return (names().isTicket(persons().present(key)) ? Tr::tr("%1, invited") : Tr::tr("%1, joined"))
            .arg(isolated(names().find(key)->name));
    }
    const bool usedByMe =
        !names().isPerson(key) && !names().isSaved(key) &&
        std::ranges::any_of(childrenOf(row), [this](RowIndex child) { return names().isMe(who(child)); });
    if (!usedByMe) {
        return names().label(key);
    }
    return names().isTicket(key) ? Tr::tr("Your ticket") : Tr::tr("Your link");
}

std::vector<Grant> SpaceView::grants(RowIndex row) const {
    // Data shows only the editing half of a section that its owner has whole.
    if (rows_[row].parent == noRow && isOpen(space_.id)) {
        return {{Mode::Read, area(row)}, {Mode::Write, area(row)}};
    }
    std::vector<Grant> all;
    for (const StepIndex step : rows_[row].steps) {
        all.push_back(steps()[step].grant);
    }
    return all;
}

std::vector<Grant> SpaceView::mayAlso(RowIndex row) const {
    const RowIndex ticket = rows_[row].parent;
    if (ticket == noRow || !names().isTicket(who(ticket))) {
        return {};
    }
    const std::vector<Grant> shown = grants(row);
    std::vector<Grant> more;
    for (const StepIndex step : stepsOf(who(ticket))) {
        const Grant& grant = steps()[step].grant;
        if (std::ranges::none_of(shown, [&](const Grant& own) { return own.includes(grant); })) {
            more.push_back(grant);
        }
    }
    return more;
}

QString SpaceView::modesText(RowIndex row) const {
    std::vector<Grant> all = grants(row);
    QString shown = Wording::modesCell(all);
    std::ranges::copy(mayAlso(row), std::back_inserter(all));
    if (Wording::modesCell(all) == shown) {
        return shown;
    }
    return all.front().mode == Mode::Read ? Tr::tr("View; may also edit") : Tr::tr("Edit; may also view");
}

Sentence SpaceView::sentence(RowIndex row) const {
    std::vector<Grant> all = grants(row);
    if (const SharedLink* link = overview_->sharing.find(who(row))) {
        for (Grant& grant : all) {
            if (grant.mode == Mode::Read ? link->ownView : link->ownEdit) {
                grant.area.subspace = link->key;
            }
        }
    }
    const QString stop = isStopped(row) ? stoppedText() + ' ' : QString();
    return (stop + wording().access(who(row), all).marked() + ' ' + wording().mayAlso(who(row), mayAlso(row)).marked())
        .trimmed();
}

QString SpaceView::narrowing(RowIndex row) const {
    if (!mayAlso(row).empty()) {
        return Tr::tr("may use all that the ticket gave");
    }
    if (rows_[row].parent != noRow) {
        return wording().narrowing(grants(rows_[row].parent), grants(row));
    }
    if (space_.id == sneakerwebSpace()) {
        return Tr::tr("owns the domain");
    }
    if (isOpen(space_.id)) {
        return Tr::tr("has a section, like everyone in an open space");
    }
    return who(row) == space_.owner || roster().madeOwner(who(row)) ? Tr::tr("owns the space")
                                                                    : Tr::tr("got everything from the space's own key");
}

std::vector<RowIndex> SpaceView::chainTo(RowIndex row) const {
    std::vector<RowIndex> chain;
    for (; row != noRow; row = rows_[row].parent) {
        chain.push_back(row);
    }
    std::ranges::reverse(chain);
    return chain;
}

QString SpaceView::chainText(RowIndex row) const {
    QStringList people;
    for (const RowIndex step : chainTo(row)) {
        people << label(step);
    }
    return people.join(" → ");
}

Usage SpaceView::usage(RowIndex row) const {
    Usage total;
    for (const StepIndex step : rows_[row].steps) {
        if (const auto found = forest_.usage.find(step); found != forest_.usage.end()) {
            const Usage& more = found->second;
            total = {total.count + more.count, total.count == 0 ? more.first : std::min(total.first, more.first),
                     std::max(total.last, more.last), more.last >= total.last ? more.lastPath : total.lastPath};
        }
    }
    return total;
}

QString SpaceView::usageText(RowIndex row) const {
    const Usage used = usage(row);
    if (used.count == 0) {
        return {};
    }
    const QString dated = calendar_.writtenText(area(row).subspace.value_or(who(row)), who(row), used.first, used.last);
    if (!used.lastPath || used.lastPath->empty()) {
        return Tr::tr("Used for %Ln item(s), %1.", nullptr, used.count).arg(dated);
    }
    return (used.count == 1 ? Tr::tr("Used to write %1, %2.")
                            : Tr::tr("Used for %Ln item(s), %2. The latest is %1.", nullptr, used.count))
        .arg(wording().folder(*used.lastPath), dated);
}

QString SpaceView::history(RowIndex row) const {
    const Step& step = firstStep(row);
    const QString origin =
        lookUp(step.origin,
               {{Origin::MadeHere, Tr::tr("Made here on %1.")},
                {Origin::Received, Tr::tr("Received on %1.")},
                {Origin::Imported, Tr::tr("Imported on %1.")},
                {Origin::Discovered,
                 Tr::tr("Discovered on %1, in items that were written with it or with access passed on from it.")}});
    const auto known = forest_.eventTimes.find(step.event);
    const QString text = origin.arg(dayText(dayOf(known == forest_.eventTimes.end() ? 0 : known->second, calendar_)));
    return (text + ' ' + usageText(row)).trimmed();
}

Timestamp SpaceView::since(RowIndex row) const {
    const auto known = forest_.eventTimes.find(firstStep(row).event);
    if (times(row).start.micros > 0 || known == forest_.eventTimes.end()) {
        return times(row).start;
    }
    return toTimestamp(willow::UnixTime(std::chrono::milliseconds(known->second)), calendar(row).clock);
}

} // namespace stile
