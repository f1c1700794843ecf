// New keys, backups and clocks.

#include "actions/keys/replace_key.h"
#include "actions/members/new_key.h"
#include "history.h"

namespace stile::test {

void History::noteNewKey(Computer& at, const UserKey& old, const UserKey& fresh) {
    const std::set<UserKey> keys = at.knows.keysOf(old);
    at.knows.successions.emplace(old, fresh);
    if (std::ranges::any_of(at.knows.notes, [&](const Note* each) { return keys.contains(each->key); })) {
        at.knows.recorded.emplace(old, fresh);
    }
}

Outcome<> History::replaceOwnKey(Computer& at, const SpaceView& /*view*/) {
    const UserKey old = at.key();
    STILE_CHECK(at.person != "Cleo" && old == keysOf.at(at.person).back() ? Outcome<>() : Cause::NothingToSend);
    STILE_TRY(const ReplacedKey replaced, replaceKey(at.session(), {}));
    say(at, "replaces their key");
    addKey(at.person, replaced.key);
    at.knows.successions.emplace(old, replaced.key);
    for (const char* to : {"Anna", "Olga", "Lena"}) {
        if (to != at.person) {
            post(at, to, replaced.parcels.front());
        }
    }
    return {};
}

Outcome<> History::takeNewCard(Computer& at, const SpaceView& /*view*/) {
    Computer& cleo = *std::ranges::find(computers, "Cleo", &Computer::person);
    const UserKey old = at.knows.latest(keysOf.at("Cleo").front());
    if (&at == &cleo || old == cleo.key()) {
        say(cleo, "loses her key");
        cleo.wipe("Cleo");
        addKey("Cleo", cleo.key());
        nameEveryone(cleo);
    }
    STILE_CHECK(replaceLostKey(at.session(), old, {.key = cleo.key(), .claimed = "Cleo"}, true));
    say(at, "takes Cleo's new card");
    noteNewKey(at, old, cleo.key());
    return {};
}

Outcome<> History::makeBackup(Computer& at, const SpaceView& /*view*/) {
    STILE_CHECK(at.person == "Anna" ? Outcome<>() : Cause::NothingToSend);
    say(at, "makes a backup");
    letters.push_back(backUpOf(at));
    return {};
}

Outcome<> History::restoreBackup(Computer& at, const SpaceView& /*view*/) {
    std::vector<const Letter*> backups;
    for (const Letter& letter : letters) {
        backups.insert(backups.end(), letter.backup && letter.to == at.person ? 1 : 0, &letter);
    }
    STILE_CHECK(backups.empty() ? Cause::NotABackup : Outcome<>());
    if (dice.oneIn(3)) {
        say(at, "loses everything");
        at.wipe();
    }
    read(at, *pick(backups));
    return {};
}

Outcome<> History::mergeHomes(Computer& at, const SpaceView& view) {
    STILE_CHECK(makeBackup(at, view));
    read(&at == &computers.front() ? computers.back() : computers.front(), letters.back());
    return {};
}

Outcome<> History::jumpClock(Computer& at, const SpaceView& /*view*/) {
    const QDate end = notes.empty() ? QDate() : pick(notes).lastDay;
    const bool alone = end < start || dice.oneIn(4);
    const QDate day = alone ? at.today.addDays(static_cast<qint64>(dice.upTo(120)) - 60) : end.addDays(-1);
    earliest = std::min(earliest, day);
    for (Computer& computer : computers) {
        computer.setClock(!alone || &computer == &at ? day : computer.today);
    }
    say(at, alone ? "this clock jumps" : "all clocks jump");
    return renewAll(at, *viewAt(at));
}

} // namespace stile::test
