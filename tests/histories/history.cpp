#include "history.h"

namespace stile::test {

History::History(std::uint64_t seed) : World(seed) {
    for (const char* name : {"Anna", "Olga", "Lena", "Ben", "Cleo"}) {
        Computer& computer = computers.emplace_back(name, name, nullptr, Knowledge(), start);
        computer.wipe(name);
        addKey(name, computer.key());
    }
    std::ranges::for_each(computers, [this](const Computer& computer) { nameEveryone(computer); });
    Computer& anna = computers.front();
    anna.knows.line = anna.user->create("Choir");
    settle(anna);
    Computer& laptop = computers.emplace_back("Anna", "Anna's laptop", nullptr, Knowledge(), start);
    laptop.wipe();
    read(laptop, letters.emplace_back(backUpOf(anna)));
}

void History::settle(Computer& at, Occasion occasion, const std::set<QString>& ticked) {
    const std::vector<Given> fresh = newSteps(at);
    for (const Given& given : fresh) {
        const QString& person = whose.at(given.key);
        if (person != at.person && (!given.giver || whose.at(*given.giver) == at.person)) {
            judgeSigned(*this, at, given, ticked.contains(person) ? Occasion::Tick : occasion);
        }
    }
    for (const Given& given : fresh) {
        learn(*this, at.knows, given);
        ends.insert(given.grant.area.times.end.value_or(Timestamp()));
    }
    for (const Space& space : at.overview()->spaces) {
        // A retired space is asked again only when its chains change: most of the time would go to those.
        if (!space.replacedBy || std::ranges::count(fresh, space.id, &Given::space) > 0) {
            const SharedView view = at.user->view(space.id);
            judgeAnswers(*this, at, *view);
            // Ticks are noted only once what they signed has been judged. The next look takes them in.
            if (ticked.empty()) {
                judgeReturned(*this, at, *view);
            }
        }
    }
}

void History::learnChains(Knowledge& knows, const std::vector<UncheckedCapability>& chains) const {
    for (const UncheckedCapability& chain : chains) {
        for (std::size_t step = 0; step <= chain.delegations.size(); ++step) {
            const auto giver = step == 0 ? std::nullopt : std::optional(chain.receiverAt(step - 1));
            learn(*this, knows, {chain.namespaceId, giver, chain.receiverAt(step), {chain.mode, chain.areaAt(step)}});
        }
    }
}

void History::post(const Computer& from, const QString& to, const Parcel& parcel, Knowledge tells) {
    learnChains(tells, parcel.envelope.capabilities);
    const QString title = QString("the %1 of %2 from step %3")
                              .arg(keywordFor(parcel.envelope.kind), from.title, QString::number(story.size()));
    unread.push_back(&letters.emplace_back(title, to, std::move(tells), parcel));
}

UserKey History::hand(Computer& from, const UserKey& known, const Parcel& parcel, bool continues) {
    const UserKey key = parcel.envelope.capabilities.front().receiver();
    if (parcel.isSecret()) {
        whose[key] = whose.at(known);
        tickets.insert(key);
    }
    for (const UserKey& old : continues ? from.knows.keysOf(known) : std::set<UserKey>()) {
        if (old == known ? parcel.isSecret() : tickets.contains(old) && !parcel.isSecret()) {
            from.knows.successions.emplace(old, key);
            from.knows.recorded.emplace(old, key);
        }
    }
    post(from, whose.at(key), parcel);
    return key;
}

void History::read(Computer& at, const Letter& letter) {
    const Knowledge before = at.knows;
    const auto message = letter.openAt(at);
    say(at, (message ? "opens " : "refuses ") + letter.title);
    if (!message) {
        return;
    }
    at.knows.add(letter.tells);
    if (letter.parcel && letter.parcel->envelope.newKey) {
        noteNewKey(at, letter.parcel->envelope.sender, letter.parcel->envelope.newKey->key);
    }
    for (const Note* old : letter.tells.notes.empty() ? std::set<const Note*>() : before.notes) {
        const QString& person = whose.at(old->key);
        require(before.standing(old->key) != Note::Kind::LeftBehind || person == at.person ||
                    at.knows.standing(old->key) == Note::Kind::LeftBehind || message->contains(person),
                3, person + " is brought back without a word: " + *message);
    }
    settle(at);
}

void History::readMail(std::size_t index) {
    const Letter& letter = *unread[index];
    unread.erase(unread.begin() + index);
    Computer* reader = nullptr;
    for (Computer& computer : computers) {
        reader = computer.person == letter.to && (reader == nullptr || dice.oneIn(3)) ? &computer : reader;
    }
    // The model keeps one line for a home, so records from beyond a move that it missed are lost in the post.
    const std::optional<NamespaceId>& space = letter.tells.line;
    if (reader != nullptr &&
        (!space || reader->follows(*space) || (movedFrom.contains(*space) && reader->follows(movedFrom.at(*space))))) {
        read(*reader, letter);
    }
}

} // namespace stile::test
