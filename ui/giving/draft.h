#pragma once

// What the Invite wizard has been told so far, and what follows from it. It holds no widgets.

#include "actions/files/listing.h"
#include "actions/links/link_share.h"

namespace stile::ui {

struct Draft {
    SharedView view;
    /// Null where the space has no folder.
    std::shared_ptr<const FileListing> files;
    /// Of those files, the ones nearest the top.
    std::vector<Path> realFolders;
    std::vector<UserKey> people;
    bool byTicket = false;
    QStringList ticketLabels;
    /// Keeps a ticket with a name on it open after the first person has joined.
    bool ticketForSeveral = false;
    QString ticketPassword;
    bool byLink = false;
    /// Its people are `people`.
    LinkChoices link;

    Role role = Role::Contributor;
    /// For `Role::Custom`.
    bool customView = true;
    bool customEdit = false;
    Scope where;
    /// For `Role::Custom` with both modes, where `where` is for viewing alone.
    Scope editWhere;
    bool viewEverything = false;

    std::optional<QDate> firstDay;
    /// Empty for the usual end.
    std::optional<QDate> lastDay;
    bool noEnd = false;
    QString note;

    [[nodiscard]] bool needsPeople() const { return byLink ? link.audience == links::Audience::Assigned : !byTicket; }
    [[nodiscard]] bool hasRecipient() const { return !needsPeople() || !people.empty(); }
    [[nodiscard]] bool ticketIsForOne() const { return !ticketLabels.isEmpty() && !ticketForSeveral; }
    [[nodiscard]] Outcome<LinkPlan> linkPlan() const;
    [[nodiscard]] Outcome<Offer> offer() const;
    /// Before anyone is chosen, there is one invitee who stands for anybody.
    [[nodiscard]] Outcome<std::vector<Invitee>> invitees() const;
    /// What is about to be granted.
    [[nodiscard]] Outcome<Sentence> sentence() const;
    /// How many of the present files that lets them view, or nothing.
    [[nodiscard]] QString filesText() const;
    /// Where my own access to the chosen places ends, if it does.
    [[nodiscard]] std::optional<Timestamp> myEnd() const;
    /// Where it starts, if it has a start.
    [[nodiscard]] std::optional<Timestamp> myStart() const;

    /// This draft with the usual dates and then `change`: for asking whether a choice would be valid.
    [[nodiscard]] Outcome<std::vector<Invitee>> wouldGive(const std::function<void(Draft&)>& change) const;

private:
    [[nodiscard]] Outcome<Offer> undatedOffer() const;
    [[nodiscard]] std::vector<Piece> widestInTime() const;
    [[nodiscard]] std::optional<UserKey> anyRecipient() const;
};

} // namespace stile::ui
