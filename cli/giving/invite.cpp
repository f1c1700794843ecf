#include "actions/giving/invite.h"
#include "actions/files/output.h"
#include "actions/files/send.h"
#include "actions/giving/post.h"
#include "actions/giving/receipt.h"
#include "actions/giving/request.h"
#include "actions/people/contacts.h"
#include "actions/spaces/spaces.h"
#include "cli/command.h"
#include "cli/files/report.h"
#include "cli/folder.h"
#include "cli/items.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

void warnAbout(const std::vector<Invitee>& invitees, const SpaceView& view) {
    QStringList warnings;
    for (const Invitee& invitee : invitees) {
        if (const QString left = invitee.key ? leftBehindText(view, *invitee.key) : QString(); !left.isEmpty()) {
            warnings << left + ' ' + Tr::tr("This brings them back.");
        }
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
    if (ticket == call.has("to") || (!ticket && (call.has("label") || call.has("password-file") || call.has("once")))) {
        return wrongCall(
            Tr::tr("Give either --to or --ticket. --label, --once and --password-file belong to a ticket."));
    }
    STILE_TRY(const ParcelFormat format, call.checkOutput(ticket, call.values("to").size() > 1));
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const Offer offer, offerOf(call, *view));
    std::vector<Invitee> invitees;
    for (const QString& name : call.values("to")) {
        STILE_TRY(const UserKey key, findMember(*view, name, Among::Anyone));
        invitees.push_back({key});
    }
    if (ticket) {
        STILE_TRY(const QString password,
                  call.has("password-file") ? Call::passphraseIn(call.value("password-file")) : QString());
        invitees.push_back(
            {.ticketLabel = call.value("label"), .ticketPassword = password, .forOne = call.has("once")});
    }
    for (Invitee& invitee : invitees) {
        STILE_TRY(invitee.pieces, plan(*view, offer, invitee.key));
    }
    if (call.has("files") && (invitees.size() > 1 || format != ParcelFormat::Stile || call.outPath().isEmpty() ||
                              namesFolder(call.outPath()))) {
        return wrongCall(Tr::tr("--files writes one file for one person. Name it with --out."));
    }
    STILE_CHECK(call.has("files") && folderOf(call.session(), view->space().id).isEmpty()
                    ? Problem(Cause::NoSpaceFolder, {view->title()})
                    : Outcome<>());
    STILE_TRY(const auto parcels, invite(call.session(), *view, invitees, call.value("note"), call.task()));
    warnAbout(invitees, *view);
    remindToSync(*view);
    if (call.has("files")) {
        STILE_TRY(const Sent sent, sendFilesWith(call.session(), parcels.front(), call.outPath(), call.task()));
        tellOfSyncs(call, {sent.report});
        call.say(parcels.front().sentence.plain() + ' ' + sent.summary());
        Call::warn(ticket ? Tr::tr("It has a ticket in it, so whoever holds it can read the files.") : QString());
        Call::wrote(call.outPath());
        call.set("files", QJsonArray{call.outPath()});
        std::ranges::for_each(itemsFor(parcels, *knownOrNothing(call.session()), view->calendar()),
                              std::bind_front(&Call::addItem, &call));
        return Status::Done;
    }
    return deliverGrants(call, parcels, format, view->calendar());
}

Exit resend(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const UserKey person, findMember(*view, call.arguments()[1]));
    Call::warn(view->space().replacedBy ? Tr::tr("This space is retired. These are its old invitations.") : QString());
    std::vector<Parcel> parcels;
    for (RowIndex row = 0; row < view->rows().size(); ++row) {
        if (view->who(row) == person && canSendAgain(*view, row)) {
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
    Wish wish{.edit = call.has("edit")};
    QString name = call.arguments()[0];
    if (const auto space = findSpace(*known, name)) {
        wish.space = space->id;
        name = space->name;
    } else if (const auto id = readSpaceId(name)) {
        wish.space = *id;
        name.clear();
    }
    STILE_TRY(wish.folder, folderArgument(call.value("path"), wish.space.value_or(NamespaceId()), IfEmpty::Top));
    if (call.has("until")) {
        STILE_TRY(const auto until, parseTime(call.value("until"), Edge::End, call.session().calendar()));
        wish.until = until ? call.session().calendar().lastDay(*until) : QDate();
    }
    STILE_TRY(const Parcel parcel, makeRequest(call.session(), name, wish, call.value("note"), call.task()));
    Call::warn(wish.space ? postParcels(call.session(), *wish.space, {parcel}) : QString());
    return call.deliver({parcel}, format);
}

} // namespace

void remindToSync(const SpaceView& view) {
    if (view.overview().boxOf(view.space().id) != nullptr) {
        Call::warn(Tr::tr("The post box has their files after your next stile-cli sync."));
    }
}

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
    return {
        {"invite",
         "SPACE",
         Tr::tr("Give access. It can be passed on. Outside Stile it cannot be taken back before its end."),
         offerOptions() +
             QList<QCommandLineOption>{{"to", Tr::tr("A name or a key; may be repeated."), "WHO..."},
                                       {"ticket", Tr::tr("For whoever holds it, any number of times.")},
                                       {"once", Tr::tr("Close the ticket when the first person has joined by it.")},
                                       {"files", Tr::tr("Put the files that they may view into the same file.")},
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
         {{"edit", Tr::tr("Ask to edit as well as to view.")}, pathOption(), untilOption(), noteOption(), outOption()},
         {"request Family --edit --path recipes --note 'For the cookbook' --out ask.stile"},
         request},
    };
}

} // namespace stile::cli
