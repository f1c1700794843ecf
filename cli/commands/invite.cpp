#include "actions/invite.h"
#include "actions/request.h"
#include "actions/spaces.h"
#include "cli/command.h"
#include "cli/items.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Outcome<Offer> roleOrMode(Call& call, const NamespaceId& space) {
    STILE_TRY(const auto section, call.section());
    STILE_TRY(const auto folder, call.path());
    const Scope where{call.has("section") ? (section ? Sections::One : Sections::All) : Sections::AsMine,
                      section.value_or(UserKey{}), folder};
    if (call.has("role") == call.has("mode")) {
        return wrongCall(
            Tr::tr("Give either --role (viewer, contributor, editor, drop-off) or --mode (read, write, read-write)."));
    }
    if (call.has("mode")) {
        const qsizetype mode = QStringList{"read", "write", "read-write"}.indexOf(call.value("mode"));
        if (mode < 0) {
            return wrongCall(Tr::tr("--mode is read, write or read-write."));
        }
        return Offer{mode == 1 ? std::nullopt : std::optional(where), mode == 0 ? std::nullopt : std::optional(where)};
    }
    const qsizetype role = QStringList{"viewer", "contributor", "editor", "dropoff", "custom"}.indexOf(
        call.value("role").toLower().remove('-'));
    if (role < 0) {
        return wrongCall(Tr::tr("--role is viewer, contributor, editor, drop-off or custom."));
    }
    if (static_cast<Role>(role) == Role::DropOff && call.has("section")) {
        return wrongCall(Tr::tr("Drop-off is always their own section. For another, use --mode write."));
    }
    return offerFor(static_cast<Role>(role), space, where);
}

Outcome<Offer> offerOf(Call& call, const SpaceView& view) {
    STILE_TRY(Offer offer, roleOrMode(call, view.space().id));
    if (call.has("view-all") && offer.view) {
        offer.view->folder.reset();
    }
    if (call.has("from")) {
        STILE_TRY(const auto from, parseTime(call.value("from"), Edge::Start, view.calendar()));
        if (!from) {
            return wrongCall(Tr::tr("--from needs a moment. For access with no start, leave it out."));
        }
        offer.from = from;
    }
    if (call.has("until")) {
        STILE_TRY(const auto until, parseTime(call.value("until"), Edge::End, view.calendar()));
        offer.until = until ? Until::Time : Until::Never;
        offer.end = until.value_or(Timestamp{});
    }
    return offer;
}

void warnAbout(const std::vector<Invitee>& invitees, const SpaceView& view) {
    QStringList warnings;
    for (const Invitee& invitee : invitees) {
        for (const Grant& grant : grantsOf(invitee.pieces)) {
            warnings << (grant.mode == Mode::Write && !grant.area.times.end ? noEndWarning() : QString())
                     << (periodOf(grant.area.times, view.calendar().present()) == Period::Past
                             ? Tr::tr("Its dates are past: it covers no item dated today.")
                             : QString());
        }
    }
    warnings.removeDuplicates();
    std::ranges::for_each(warnings, Call::warn);
}

Exit give(Call& call) {
    const bool ticket = call.has("ticket");
    if (ticket == call.has("to") || (!ticket && (call.has("label") || call.has("password-file")))) {
        return wrongCall(Tr::tr("Give either --to or --ticket. --label and --password-file belong to a ticket."));
    }
    STILE_TRY(const ParcelFormat format, call.checkOutput(ticket, call.values("to").size() > 1));
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const Offer offer, offerOf(call, *view));
    std::vector<Invitee> invitees;
    for (const QString& name : call.values("to")) {
        STILE_TRY(const UserKey key, call.person(name));
        invitees.push_back({key});
    }
    if (ticket) {
        STILE_TRY(const QString password,
                  call.has("password-file") ? Call::firstLineOf(call.value("password-file")) : QString());
        invitees.push_back({.ticketLabel = call.value("label"), .ticketPassword = password});
    }
    for (Invitee& invitee : invitees) {
        STILE_TRY(invitee.pieces, plan(*view, offer, invitee.key));
    }
    STILE_TRY(const auto parcels, invite(call.session(), *view, invitees, call.value("note"), call.task()));
    warnAbout(invitees, *view);
    return deliverGrants(call, parcels, format, view->calendar());
}

Exit resend(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const UserKey person, call.person(call.arguments()[1]));
    std::vector<Parcel> parcels;
    for (RowIndex row = 0; row < view->rows().size(); ++row) {
        if (view->who(row) == person && view->givenByMe(row)) {
            STILE_TRY(Parcel parcel, sendAgain(call.session(), *view, row, call.task()));
            parcels.push_back(std::move(parcel));
        }
    }
    STILE_TRY(const ParcelFormat format, call.checkOutput(false, parcels.size() > 1));
    return parcels.empty() ? Cause::NothingToSend : deliverGrants(call, parcels, format, view->calendar());
}

Exit receipt(Call& call) {
    STILE_TRY(const ParcelFormat format, call.checkOutput());
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const Parcel parcel, makeReceipt(call.session(), *view, rowsToReport(*view), call.task()));
    return deliverGrants(call, {parcel}, format, view->calendar());
}

Exit request(Call& call) {
    STILE_TRY(const ParcelFormat format, call.checkOutput());
    STILE_TRY(const SharedOverview known, call.session().overview());
    STILE_TRY(const auto folder, call.path());
    Wish wish{.edit = call.has("edit"), .folder = folder.value_or(Path())};
    QString name = call.arguments()[0];
    if (const auto space = findSpace(*known, name)) {
        wish.space = space->id;
        name = space->name;
    } else if (const auto id = readSpaceId(name)) {
        wish.space = *id;
        name.clear();
    }
    if (call.has("until")) {
        STILE_TRY(const auto until, parseTime(call.value("until"), Edge::End, call.session().calendar()));
        wish.until = until ? call.session().calendar().lastDay(*until) : QDate();
    }
    STILE_TRY(const Parcel parcel, makeRequest(call.session(), name, wish, call.value("note"), call.task()));
    return call.deliver({parcel}, format);
}

} // namespace

Exit deliverGrants(Call& call, const std::vector<Parcel>& parcels, ParcelFormat format, const Calendar& calendar) {
    auto delivered = call.deliver(parcels, format);
    if (!delivered) {
        Call::warn(Tr::tr(
            "The access is on record. stile-cli resend writes an invitation again; a ticket has to be made anew."));
    }
    const SharedOverview known = knownOrNothing(call.session());
    call.set("items", QJsonArray());
    for (const QJsonObject& item : itemsFor(parcels, *known, calendar)) {
        call.addItem(item);
    }
    return delivered;
}

Commands inviteCommands() {
    const QCommandLineOption until(
        "until", Tr::tr("A date (included), a time (excluded), a span like 30d, never, or @timestamp."), "T");
    const QCommandLineOption note("note", Tr::tr("A few words for whoever opens it."), "TEXT");
    return {
        {"invite",
         "SPACE",
         Tr::tr("Give access. It can be passed on, and cannot be taken back before its end."),
         {{"to", Tr::tr("A name or a key; may be repeated."), "WHO..."},
          {"ticket", Tr::tr("For whoever holds it, any number of times.")},
          {"role", Tr::tr("viewer, contributor, editor or drop-off; ends in three months by default."), "R"},
          {"mode", Tr::tr("What is not restricted is as wide as your own access."), "read|write|read-write"},
          {"section", Tr::tr("One person's section, or all."), "all|WHO"},
          pathOption(),
          {"view-all", Tr::tr("Let --path limit editing alone.")},
          {"from", Tr::tr("Cover no item dated before this."), "T"},
          until,
          note,
          {"label", Tr::tr("What to call the ticket in your tree."), "TEXT"},
          {"password-file", Tr::tr("Lock the ticket with the file's first line."), "F"},
          outOption(),
          formatOption()},
         {"invite Family --to Ben --role contributor --path recipes --until 2027-03-31 --out ben.png",
          "invite Family --ticket --label Neighbours --role viewer --until 30d --out ticket.pdf",
          "invite Family --to Ben --mode read --format hex"},
         give},
        {"resend",
         "SPACE WHO",
         Tr::tr("Write the invitations that you gave someone again."),
         {outOption(), formatOption()},
         {"resend Family Ben --out ben.stile"},
         resend},
        {"receipt",
         "SPACE",
         Tr::tr("Show the owner what you hold and what you passed on."),
         {outOption(), formatOption()},
         {"receipt Family --out receipt.stile"},
         receipt},
        {"request",
         "SPACE",
         Tr::tr("Ask for access to a space, by its name or id."),
         {{"edit", Tr::tr("Ask to edit as well as to view.")}, pathOption(), until, note, outOption()},
         {"request Family --edit --path recipes --note 'For the cookbook' --out ask.stile"},
         request},
    };
}

} // namespace stile::cli
