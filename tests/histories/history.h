#pragma once

// What people do in a history. An action that the product refuses is passed over.

#include "actions/members/renew.h"
#include "gate_kit/gate_process.h"
#include "rules.h"

namespace stile::test {

struct History : World {
    // Starting, judging and the post between homes.

    explicit History(std::uint64_t seed);
    /// Judges what the computer has signed since it was last looked at, and all that it answers now.
    void settle(Computer& at, Occasion occasion = Occasion::AsDecided, const std::set<QString>& ticked = {});
    void learnChains(Knowledge& knows, const std::vector<UncheckedCapability>& chains) const;
    void post(const Computer& from, const QString& to, const Parcel& parcel, Knowledge tells = {});
    /// Posts an invitation or a ticket for the person who has the key `known`.
    UserKey hand(Computer& from, const UserKey& known, const Parcel& parcel, bool continues = true);
    void read(Computer& at, const Letter& letter);
    void readMail(std::size_t index);

    // Inviting, renewing and ending.

    /// Someone else who is known to hold something in the space.
    std::optional<UserKey> pickHolder(const Computer& at, const SpaceView& view);
    /// A role for some days, in a new folder inside one that the computer holds.
    std::pair<Offer, Note> pickOffer(const Computer& at, const SpaceView& view, std::optional<Path> folder = {});
    [[nodiscard]] QString wordsFor(const Note& gift) const;
    Outcome<> give(Computer& at, const SpaceView& view, const QString& person, bool byTicket);
    Outcome<> inviteSomeone(Computer& at, const SpaceView& view);
    Outcome<> sendReceipt(Computer& at, const SpaceView& view);
    Outcome<> renew(Computer& at, const SpaceView& view, const std::vector<Renewable>& all, Occasion occasion);
    Outcome<> renewAll(Computer& at, const SpaceView& view);
    Outcome<Membership> pickMembership(const Computer& at, const SpaceView& view);
    Outcome<> renewByName(Computer& at, const SpaceView& view);
    Outcome<> changeRole(Computer& at, const SpaceView& view);
    Outcome<> endPerson(Computer& at, const SpaceView& view);
    Outcome<> endMembership(Computer& at, const SpaceView& view);
    Outcome<> allowAnApp(Computer& at, const SpaceView& view);

    // Moving, and what passes between owners.

    Outcome<> move(Computer& at, const SpaceView& seen);
    /// A tick is a decision. It undoes an end only by renewing what has lapsed.
    void noteTicks(Computer& at, const SpaceView& view, const MovePlan& plan);
    Outcome<> choose(Computer& at, const SpaceView& view);
    Outcome<> makeOwner(Computer& at, const SpaceView& view);
    Outcome<> sendRecords(Computer& at, const SpaceView& view);

    // New keys, backups and clocks.

    static void noteNewKey(Computer& at, const UserKey& old, const UserKey& fresh);
    Outcome<> replaceOwnKey(Computer& at, const SpaceView& view);
    Outcome<> takeNewCard(Computer& at, const SpaceView& view);
    Outcome<> makeBackup(Computer& at, const SpaceView& view);
    Outcome<> restoreBackup(Computer& at, const SpaceView& view);
    Outcome<> mergeHomes(Computer& at, const SpaceView& view);
    /// Mostly to where a term is about to end, and for everyone.
    Outcome<> jumpClock(Computer& at, const SpaceView& view);

    // Invitation links, at a real gate.

    Outcome<> shareLink(Computer& at, const SpaceView& view);
    Outcome<> joinLink(Computer& at, const SpaceView& view);
    /// Asks the gate about a link. Whoever was removed from it must then be out, whatever the gate had forgotten.
    Outcome<SharedLink> checkedLink(Computer& at);
    Outcome<> removeFromLink(Computer& at, const SpaceView& view);
    Outcome<> extend(Computer& at, const SpaceView& view);
    Outcome<> close(Computer& at, const SpaceView& view);
    /// Copies the gate's store the first time, and puts that copy back from then on.
    Outcome<> rewindGate(Computer& at, const SpaceView& view);

    std::optional<GateProcess> gate;
    QStringList addresses;
    /// What was meant by each step that extended a link, for the computer that first hears of it from the gate.
    std::map<Given, Note> extensions;
};

} // namespace stile::test
