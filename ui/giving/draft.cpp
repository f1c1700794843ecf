#include "ui/giving/draft.h"

namespace stile::ui {

std::optional<UserKey> Draft::anyRecipient() const {
    return byTicket ? std::nullopt : std::optional(people.empty() ? UserKey() : people.front());
}

Outcome<Offer> Draft::undatedOffer() const {
    STILE_TRY(Offer made, offerFor(role, view->space().id, where));
    if (role == Role::Custom) {
        made.view = customView ? std::optional(where) : std::nullopt;
        made.edit = customEdit ? std::optional(customView ? editWhere : where) : std::nullopt;
    } else if (viewEverything && made.edit) {
        letViewTheRest(made);
    }
    return made;
}

std::vector<Piece> Draft::widestInTime() const {
    auto widest = undatedOffer();
    if (!widest) {
        return {};
    }
    widest->until = Until::AsMine;
    const auto pieces = plan(*view, *widest, anyRecipient());
    return pieces ? *pieces : std::vector<Piece>();
}

std::optional<Timestamp> Draft::myEnd() const {
    constexpr Timestamp never{~std::uint64_t{0}};
    std::map<Mode, Timestamp> latest;
    for (const Piece& piece : widestInTime()) {
        latest[piece.grant.mode] = std::max(latest[piece.grant.mode], piece.grant.area.times.end.value_or(never));
    }
    Timestamp end = never;
    for (const auto& [mode, last] : latest) {
        end = std::min(end, last);
    }
    return end == never ? std::nullopt : std::optional(end);
}

std::optional<Timestamp> Draft::myStart() const {
    std::map<Mode, Timestamp> earliest;
    for (const Piece& piece : widestInTime()) {
        Timestamp& known = earliest.try_emplace(piece.grant.mode, piece.grant.area.times.start).first->second;
        known = std::min(known, piece.grant.area.times.start);
    }
    Timestamp start;
    for (const auto& [mode, first] : earliest) {
        start = std::max(start, first);
    }
    return start == Timestamp() ? std::nullopt : std::optional(start);
}

Outcome<Offer> Draft::offer() const {
    STILE_TRY(Offer made, undatedOffer());
    const Calendar& calendar = view->calendar();
    // My own access may start or end in the middle of a day here. Choosing that day means as much of it as I have.
    if (firstDay) {
        made.from = std::max(calendar.startOf(*firstDay), myStart().value_or(Timestamp()));
    }
    if (noEnd) {
        made.until = Until::Never;
    } else if (lastDay) {
        made.until = Until::Time;
        made.end = calendar.endOf(*lastDay);
        if (const auto limit = myEnd(); limit && calendar.lastDay(*limit) == *lastDay) {
            made.end = *limit;
        }
    }
    return made;
}

Outcome<LinkPlan> Draft::linkPlan() const {
    STILE_TRY(const Offer wanted, offer());
    return planLink(*view, wanted);
}

Outcome<std::vector<Invitee>> Draft::invitees() const {
    if (byLink) {
        STILE_TRY(const LinkPlan planned, linkPlan());
        return std::vector<Invitee>{{UserKey(), planned.pieces}};
    }
    STILE_TRY(const Offer wanted, offer());
    std::vector<Invitee> all;
    if (!byTicket) {
        for (const UserKey& key : people.empty() ? std::vector{UserKey()} : people) {
            const UserKey to = view->persons().present(key);
            STILE_TRY(auto pieces, plan(*view, wanted, to));
            all.push_back({to, std::move(pieces)});
        }
        return all;
    }
    for (const QString& label : ticketLabels.isEmpty() ? QStringList(QString()) : ticketLabels) {
        STILE_TRY(auto pieces, plan(*view, wanted, {}));
        all.push_back({.pieces = std::move(pieces),
                       .ticketLabel = label,
                       .ticketPassword = ticketPassword,
                       .forOne = ticketIsForOne()});
    }
    return all;
}

Outcome<Sentence> Draft::sentence() const {
    if (byLink) {
        STILE_TRY(const LinkPlan planned, linkPlan());
        return preview(*view, planned, link.label);
    }
    STILE_TRY(const std::vector<Invitee> all, invitees());
    const Sentence first = preview(*view, all.front());
    return all.size() == 1
               ? first
               : Sentence(first.marked() + ' ' + Tr::tr("Likewise %n other(s).", nullptr, std::ssize(all) - 1));
}

QString Draft::filesText() const {
    const auto all = files ? invitees() : Outcome<std::vector<Invitee>>(Cause::NoSpaceFolder);
    if (!all) {
        return {};
    }
    std::vector<Area> viewed;
    for (const Piece& piece : all->front().pieces) {
        if (piece.grant.mode == Mode::Read) {
            viewed.push_back(piece.grant.area);
        }
    }
    const std::int64_t count = files->countIn(viewed);
    return count == 0 ? Tr::tr("They will see none of the files that are there now.")
                      : Tr::tr("They will see %Ln file(s) that (is|are) there now.", nullptr, count);
}

Outcome<std::vector<Invitee>> Draft::wouldGive(const std::function<void(Draft&)>& change) const {
    Draft other = *this;
    other.firstDay = other.lastDay = std::nullopt;
    other.noEnd = false;
    change(other);
    return other.invitees();
}

} // namespace stile::ui
