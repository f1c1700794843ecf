#include "audit/findings.h"

#include "audit/folders.h"
#include "audit/link_words.h"

#include <numeric>
#include <unordered_set>

namespace stile {
namespace {

/// Wider than the day by which Willow's clocks differ.
constexpr std::uint64_t farAhead = 2 * microsPerDay;

/// Finds a link of a person that includes a grant, without trying all that they hold.
class CoverIndex {
public:
    explicit CoverIndex(const std::vector<Link>& links) : links_(links), folders_(links) {
        std::unordered_map<UserKey, std::uint32_t> numbers;
        const auto numberOf = [&](const UserKey& key) {
            return numbers.try_emplace(key, static_cast<std::uint32_t>(numbers.size() + 1)).first->second;
        };
        keys_.reserve(links.size());
        for (const Link& link : links) {
            const auto& section = link.grant.area.subspace;
            keys_.push_back({numberOf(link.receiver), section ? numberOf(*section) : allSections});
        }
        groupByPerson(numbers.size() + 1);
    }

    /// Of two equal links the earlier includes the later, and not the reverse. A wider place is preferred.
    [[nodiscard]] LinkIndex coverOf(LinkIndex index, const TimeRange& wanted) const {
        const std::span<const Holding> held = people_[keys_[index].person];
        const Place place = placeOf(index);
        LinkIndex cover = noLink;
        for (FolderIndex folder = place.folder;; folder = folders_.all()[folder].parent) {
            for (const std::uint32_t section : {place.section, allSections}) {
                const Place around{folder, section, place.mode};
                const auto after = std::ranges::partition_point(held, [&](const Holding& other) {
                    return std::tie(other.place, other.times.start) <= std::tie(around, wanted.start);
                });
                if (after != held.begin() && after[-1].place == around && after[-1].link != index &&
                    after[-1].times.includes(wanted)) {
                    cover = after[-1].link;
                }
            }
            if (folder == Folders::top) {
                return cover;
            }
        }
    }

private:
    static constexpr std::uint32_t allSections = 0;

    struct Keys {
        std::uint32_t person;
        std::uint32_t section;
    };
    struct Place {
        FolderIndex folder = Folders::top;
        std::uint32_t section = allSections;
        Mode mode = Mode::Read;

        auto operator<=>(const Place&) const = default;
    };
    struct Holding {
        Place place;
        LinkIndex link = noLink;
        TimeRange times;
    };

    [[nodiscard]] Place placeOf(LinkIndex link) const {
        return {folders_.of(link), keys_[link].section, links_[link].grant.mode};
    }

    void groupByPerson(std::size_t people) {
        std::vector<std::size_t> next(people + 1);
        for (const Keys& keys : keys_) {
            next[keys.person + 1] += 1;
        }
        std::partial_sum(next.begin(), next.end(), next.begin());
        holdings_.resize(links_.size());
        for (LinkIndex link = 0; link < links_.size(); ++link) {
            holdings_[next[keys_[link].person]++] = {placeOf(link), link, links_[link].grant.area.times};
        }
        for (std::size_t person = 0, start = 0; person < people; start = next[person++]) {
            people_.push_back(furthest(std::span(holdings_).subspan(start, next[person] - start)));
        }
    }

    /// Leaves, in order of place and start, those that end later than all in their place that start no later.
    static std::span<Holding> furthest(std::span<Holding> held) {
        std::ranges::sort(held, {}, [](const Holding& one) {
            const auto& [start, end] = one.times;
            return std::tuple(one.place, start, end.has_value(), ~end.value_or(Timestamp{}).micros, one.link);
        });
        std::size_t kept = 0;
        for (const Holding& one : held) {
            if (kept == 0 || held[kept - 1].place != one.place || !held[kept - 1].times.includes(one.times)) {
                held[kept++] = one;
            }
        }
        return held.first(kept);
    }

    const std::vector<Link>& links_;
    Folders folders_;
    std::vector<Keys> keys_;
    std::vector<Holding> holdings_;
    std::vector<std::span<Holding>> people_;
};

RowIndex coveringRow(const SpaceView& view, const CoverIndex& covers, RowIndex row) {
    RowIndex other = noRow;
    for (const LinkIndex link : view.rows()[row].links) {
        const LinkIndex cover = covers.coverOf(link, view.times(row));
        if (cover == noLink) {
            return noRow;
        }
        other = view.rowOf(cover) == row ? other : view.rowOf(cover);
    }
    return other;
}

/// Whether other grants take over at the row's end, as after a renewal.
bool carriesOn(const SpaceView& view, const CoverIndex& covers, RowIndex row) {
    const Timestamp end = *view.times(row).end;
    const TimeRange next{end, Timestamp{end.micros + 1}};
    return std::ranges::all_of(view.rows()[row].links,
                               [&](LinkIndex link) { return covers.coverOf(link, next) != noLink; });
}

bool includesRow(const SpaceView& view, RowIndex outer, RowIndex inner) {
    const std::vector<Grant> wider = view.grants(outer);
    return std::ranges::all_of(view.grants(inner), [&](const Grant& grant) {
        return std::ranges::any_of(wider, [&](const Grant& other) { return other.includes(grant); });
    });
}

void addTicketFindings(const SpaceView& view, RowIndex row, std::vector<Finding>& found) {
    std::unordered_set<UserKey> users;
    for (const RowIndex child : view.childrenOf(row)) {
        users.insert(view.who(child));
    }
    if (users.size() > 1) {
        found.push_back({FindingKind::TicketShared, row, static_cast<std::uint32_t>(users.size())});
    } else if (view.period(row) != Period::Past) {
        found.push_back({FindingKind::TicketInDate, row});
    }
}

void addBreadthFindings(const SpaceView& view, RowIndex row, std::vector<Finding>& found) {
    bool edits = false;
    bool everything = false;
    for (const LinkIndex link : view.rows()[row].links) {
        const Grant& grant = view.links()[link].grant;
        edits = edits || grant.mode == Mode::Write;
        everything = everything || (grant.mode == Mode::Write ? grant.area.includesPlaceOf({}) : grant.area == Area{});
    }
    if (edits && !view.times(row).end) {
        found.push_back({FindingKind::EditingWithNoEnd, row});
    }
    if (everything) {
        found.push_back({FindingKind::HoldsEverything, row});
    }
}

} // namespace

bool endsSoon(const SpaceView& view, RowIndex row) {
    const auto end = view.times(row).end;
    if (!end || view.period(row) != Period::Current) {
        return false;
    }
    if (const SharedLink* link = sharedLinkOf(view, row)) {
        // A lease is short by design. It is news only if its holder is down to the last seventh of one.
        const auto seventh = static_cast<std::uint64_t>(std::chrono::microseconds(link->lease).count() / 7);
        const bool runningLow = end->micros - view.calendar().present().micros <= seventh;
        const bool myLink = link->mine() && link->key == view.who(row);
        if (myLink ? link->state == LinkState::Closed && link->activeMembers() == 0
                   : link->mine() || link->key == view.who(row) || (renewsItself(view, row) && !runningLow)) {
            return false;
        }
    }
    const std::uint64_t length = end->micros - std::min(view.since(row), *end).micros;
    return end->micros - view.calendar().present().micros <= std::clamp(length / 5, microsPerDay, 30 * microsPerDay);
}

std::vector<Finding> findingsOf(const SpaceView& view) {
    const CoverIndex covers(view.links());
    const Timestamp horizon{view.calendar().present().micros + farAhead};
    std::vector<Finding> found;
    std::unordered_set<UserKey> unknown;
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        const UserKey& who = view.who(row);
        const bool root = view.rows()[row].parent == noRow;
        if (root && view.space().owner && who != view.space().owner) {
            found.push_back({FindingKind::ForeignFirstKey, row});
        }
        if (view.usage(row).last > horizon) {
            found.push_back({FindingKind::DatedFarAhead, row});
        }
        if (view.names().isTicket(who)) {
            addTicketFindings(view, row, found);
        } else if (!view.names().isLink(who) && !view.names().isSaved(who) && unknown.insert(who).second) {
            found.push_back({FindingKind::UnknownPerson, row});
        }
        if (root || view.period(row) == Period::Past || (view.names().isLink(who) && !view.givenByMe(row))) {
            continue;
        }
        if (!view.names().isMine(who)) {
            addBreadthFindings(view, row, found);
        }
        if (const RowIndex cover = coveringRow(view, covers, row); cover != noRow) {
            found.push_back({FindingKind::Needless, row, cover});
        } else if (endsSoon(view, row) && !view.names().isTicket(who) && !view.space().replacedBy &&
                   !view.overview().notRenewed.contains({view.space().id, who}) && !carriesOn(view, covers, row)) {
            found.push_back({FindingKind::EndingSoon, row});
        }
    }
    std::ranges::sort(found, {}, [](const Finding& finding) { return std::pair(finding.kind, finding.row); });
    return found;
}

FindingText explain(const SpaceView& view, const Finding& finding) {
    const RowIndex row = finding.row;
    const QString who = view.label(row);
    const QString until = view.times(row).end ? view.calendar().endText(*view.times(row).end) : QString();
    switch (finding.kind) {
    case FindingKind::ForeignFirstKey:
        return {
            "foreign-first-key",
            Severity::High,
            Tr::tr("%1: a first key that is not the owner's").arg(who),
            Tr::tr(
                "The space's own key gave them everything directly, for good. Whoever did that has the space's key."),
            Tr::tr("If the owner did not mean this, only moving to a new space helps."),
            Remedy::EndAccess};
    case FindingKind::DatedFarAhead:
        return {"dated-far-ahead",
                Severity::High,
                Tr::tr("%1: an item dated far ahead").arg(who),
                Tr::tr("An item is dated %1. Nothing dated earlier can overwrite it.")
                    .arg(momentText(view.calendar().timeOf(view.usage(row).last))),
                Tr::tr("Ask them to check their clock. If it was on purpose, end their access."),
                Remedy::EndAccess};
    case FindingKind::EditingWithNoEnd:
        return {"editing-with-no-end",
                Severity::High,
                Tr::tr("%1: editing with no end").arg(who),
                noEndWarning(),
                Tr::tr("Consider ending this access, and set an end date next time."),
                Remedy::EndAccess};
    case FindingKind::HoldsEverything:
        return {"holds-everything",
                Severity::Medium,
                Tr::tr("%1: holds everything").arg(who),
                Tr::tr("%1 All of that can be passed on.").arg(view.sentence(row).plain()),
                Tr::tr("If that is more than they need, give less next time, or end it."),
                Remedy::EndAccess};
    case FindingKind::TicketShared:
        return {
            "ticket-shared",
            Severity::Medium,
            Tr::tr("%1: used by %n (person|people)", nullptr, finding.detail).arg(who),
            Tr::tr(
                "A ticket works for everyone who gets hold of it. If it was meant for one, it has been passed around."),
            Tr::tr("Check who came through it."),
            Remedy::ShowRow};
    case FindingKind::EndingSoon:
        return {"ending-soon",
                Severity::Medium,
                Tr::tr("%1: access about to end").arg(who),
                Tr::tr("It covers items dated until %1.").arg(until),
                view.givenByMe(row) ? Tr::tr("Renew it, or let it end.")
                                    : Tr::tr("Only its giver, or someone above them, can renew it."),
                view.givenByMe(row) ? Remedy::Renew
                                    : (view.names().isMine(view.who(row)) ? Remedy::AskToRenew : Remedy::ShowRow)};
    case FindingKind::UnknownPerson:
        return {"unknown-person",
                Severity::Low,
                Tr::tr("%1: not among your people").arg(who),
                Tr::tr("You have not saved this key under a name. Their chain: %1.").arg(view.chainText(row)),
                Tr::tr("Find out who it is, compare check codes, and give them a name."),
                Remedy::NamePerson};
    case FindingKind::TicketInDate:
        return {"ticket-in-date",
                Severity::Low,
                Tr::tr("%1: still in date").arg(who),
                Tr::tr("Anyone who has a copy can use it, any number of times, whether or not it was used before."),
                Tr::tr("Destroy copies that you no longer need."),
                Remedy::ShowRow};
    case FindingKind::Needless: break;
    }
    return {"needless",
            Severity::Low,
            Tr::tr("%1: a grant that another makes needless").arg(who),
            (includesRow(view, finding.detail, row) ? Tr::tr("All of it is also given by this chain: %1.")
                                                    : Tr::tr("All of it is also given by other chains, such as %1."))
                .arg(view.chainText(finding.detail)),
            Tr::tr("There is no need to renew this one."),
            Remedy::ShowRow};
}

QString severityText(Severity severity) {
    const std::array texts{Tr::tr("Serious"), Tr::tr("Check"), Tr::tr("Note")};
    return texts.at(static_cast<std::size_t>(severity));
}

} // namespace stile
