#include "audit/space_view.h"

#include <bit>

namespace stile {
namespace {

QDate dayOf(std::int64_t unixMillis, const Calendar& calendar) {
    return QDateTime::fromMSecsSinceEpoch(unixMillis, calendar.zone).date();
}

} // namespace

SpaceView::SpaceView(std::shared_ptr<const Overview> overview, const NamespaceId& id, Forest forest,
                     const Calendar& calendar)
    : overview_(std::move(overview)), space_(overview_->find(id) != nullptr ? *overview_->find(id) : Space{id}),
      forest_(std::move(forest)), calendar_(calendar.on(space_.clock())), present_(calendar_.present()) {
    arrangeRows();
    for (const UserKey& identity : overview_->identities()) {
        myLinks_ = linksOf(identity);
        if (!myLinks_.empty()) {
            me_ = identity;
            break;
        }
    }
}

void SpaceView::arrangeRows() {
    // An open-addressed table of the latest row for each parent, receiver and dates: this runs whenever a space opens.
    std::vector<RowIndex> latest(std::bit_ceil((links().size() * 2) + 1), noRow);
    rows_.reserve(links().size());
    rowOfLink_.reserve(links().size());
    for (const Link& link : links()) {
        const RowIndex parent = link.parent == noLink ? noRow : rowOfLink_[link.parent];
        const TimeRange& dates = link.grant.area.times;
        std::size_t slot = qHashMulti(std::hash<UserKey>{}(link.receiver), parent, dates.start.micros,
                                      dates.end.value_or(Timestamp{}).micros) %
                           latest.size();
        while (latest[slot] != noRow && (rows_[latest[slot]].parent != parent || who(latest[slot]) != link.receiver ||
                                         times(latest[slot]) != dates)) {
            slot = (slot + 1) % latest.size();
        }
        // What arrives from elsewhere may come one mode at a time, and still be one invitation.
        const auto belongsTo = [&](const Row& row) {
            const Link& first = links()[row.links.front()];
            return first.event == link.event ||
                   (link.origin != Origin::MadeHere && row.links.size() == 1 && first.grant.mode != link.grant.mode);
        };
        if (latest[slot] == noRow || (parent != noRow && !belongsTo(rows_[latest[slot]]))) {
            latest[slot] = static_cast<RowIndex>(rows_.size());
            auto& siblings = parent == noRow ? roots_ : rows_[parent].children;
            rows_.push_back({parent, static_cast<std::uint32_t>(siblings.size())});
            siblings.push_back(latest[slot]);
        }
        rows_[latest[slot]].links.push_back(static_cast<LinkIndex>(rowOfLink_.size()));
        rowOfLink_.push_back(latest[slot]);
    }
    for (auto row = rows_.rbegin(); row != rows_.rend(); ++row) {
        if (row->parent != noRow) {
            rows_[row->parent].descendants += row->descendants + 1;
        }
    }
}

RowIndex SpaceView::rowWithId(std::int64_t id) const {
    const auto found = std::ranges::lower_bound(links(), id, {}, &Link::id);
    return found != links().end() && found->id == id ? rowOfLink_[found - links().begin()] : noRow;
}

std::vector<LinkIndex> SpaceView::linksOf(const UserKey& person) const {
    std::vector<LinkIndex> held;
    for (LinkIndex i = 0; i < links().size(); ++i) {
        if (links()[i].receiver == person) {
            held.push_back(i);
        }
    }
    return held;
}

std::vector<Grant> SpaceView::grants(RowIndex row) const {
    std::vector<Grant> all;
    for (const LinkIndex link : rows_[row].links) {
        all.push_back(links()[link].grant);
    }
    return all;
}

QString SpaceView::narrowing(RowIndex row) const {
    if (rows_[row].parent != noRow) {
        return voice().narrowing(grants(rows_[row].parent), grants(row));
    }
    if (isOpen(space_.id)) {
        return Tr::tr("has a section, like everyone in an open space");
    }
    return who(row) == space_.owner ? Tr::tr("owns the space") : Tr::tr("got everything from the space's own key");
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
        people << names().label(who(step));
    }
    return people.join(" → ");
}

Usage SpaceView::usage(RowIndex row) const {
    Usage total;
    for (const LinkIndex link : rows_[row].links) {
        if (const auto found = forest_.usage.find(link); found != forest_.usage.end()) {
            const Usage& more = found->second;
            total = {total.count + more.count, total.count == 0 ? more.first : std::min(total.first, more.first),
                     std::max(total.last, more.last)};
        }
    }
    return total;
}

QString SpaceView::history(RowIndex row) const {
    const Link& link = firstLink(row);
    const std::array origins{
        Tr::tr("Made here on %1."), Tr::tr("Received on %1."), Tr::tr("Imported on %1."),
        Tr::tr("Discovered on %1, in items that were written with it or with access passed on from it.")};
    const auto known = forest_.eventTimes.find(link.event);
    QString text = origins.at(static_cast<std::size_t>(link.origin) % origins.size())
                       .arg(dayText(dayOf(known == forest_.eventTimes.end() ? 0 : known->second, calendar_)));
    if (const Usage used = usage(row); used.count > 0) {
        const QString first = momentText(calendar_.timeOf(used.first));
        text += ' ' + (used.count == 1 ? Tr::tr("Used for one item, dated %1.").arg(first)
                                       : Tr::tr("Used for %n item(s), dated from %1 to %2.", nullptr, used.count)
                                             .arg(first, momentText(calendar_.timeOf(used.last))));
    }
    return text;
}

Timestamp SpaceView::since(RowIndex row) const {
    const auto known = forest_.eventTimes.find(firstLink(row).event);
    if (times(row).start.micros > 0 || known == forest_.eventTimes.end()) {
        return times(row).start;
    }
    return toTimestamp(willow::UnixTime(std::chrono::milliseconds(known->second)), calendar_.clock);
}

} // namespace stile
