#pragma once

// From what someone wants to give, to the delegations that give it. Nothing here signs or stores.

#include "audit/memberships.h"

namespace stile {

enum class Role : std::uint8_t { Viewer, Contributor, Editor, DropOff, Custom };

/// `viewer`, `contributor`, `editor`, `drop-off` or `custom`.
[[nodiscard]] std::optional<Role> roleNamed(const QString& word);

enum class Sections : std::uint8_t { AsMine, All, One, Theirs };

/// Where one mode is given. What is left open is as wide as my own access.
struct Scope {
    Sections sections = Sections::AsMine;
    /// For `Sections::One`.
    UserKey section;
    std::optional<Path> folder;
};

enum class Until : std::uint8_t { AsMine, Usual, Never, Time };

struct Offer {
    std::optional<Scope> view;
    std::optional<Scope> edit;
    std::optional<Timestamp> from;
    /// `Usual` is three months, or my own end if that is sooner.
    Until until = Until::AsMine;
    Timestamp end;
};

/// The role's usual offer, limited to `where`. The limit on sections does not move "their own section".
[[nodiscard]] Outcome<Offer> offerFor(Role role, const NamespaceId& space, const Scope& where);

/// Lets the folder limit editing alone. The choice of section still limits both.
void letViewTheRest(Offer& offer);

[[nodiscard]] Role usualRole(const NamespaceId& space);
/// Empty unless the role cannot give, in this space, what its name says.
[[nodiscard]] QString roleCaveat(Role role, const NamespaceId& space);

/// One delegation to be made.
struct Piece {
    /// `noStep` stands for my own section of an open space, which needs no stored chain.
    StepIndex from = noStep;
    Grant grant;
};

/// Whether I hold anything here to give.
[[nodiscard]] Outcome<> canGive(const SpaceView& view);
/// Whether the space is the one that its line goes on in.
[[nodiscard]] Outcome<> checkCurrent(const SpaceView& view);
/// Both.
[[nodiscard]] Outcome<> canInvite(const SpaceView& view);

/// Covers the offer with what I hold, by the shortest chains, or names the part that I lack. No `to` is a ticket,
/// whose own section is `newTicket` until it has a key.
[[nodiscard]] Outcome<std::vector<Piece>> plan(const SpaceView& view, const Offer& offer,
                                               const std::optional<UserKey>& to);

/// The same for grants that are already exact.
[[nodiscard]] Outcome<std::vector<Piece>> cover(const SpaceView& view, const std::vector<Grant>& wanted);

/// The same for what a membership is due. Of a person's sections, those that I do not hold are left out.
[[nodiscard]] Outcome<std::vector<Piece>> coverDue(const SpaceView& view, const Membership& membership,
                                                   const UserKey& to);

[[nodiscard]] std::vector<Grant> grantsOf(const std::vector<Piece>& pieces);

} // namespace stile
