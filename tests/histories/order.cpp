// Rule 4: the order of imports and merges does not matter.

#include "actions/members/renew.h"
#include "audit/members.h"
#include "rules.h"

#include <array>

namespace stile::test {
namespace {

QString summaryOf(const World& world, const Computer& at) {
    QStringList lines;
    for (const Space& space : at.overview()->spaces) {
        const SharedView view = at.user->view(space.id);
        const QString where = idText(space.id).left(6) + ' ';
        for (const UserKey& key : space.replacedBy ? std::vector<UserKey>() : membersOf(*view)) {
            lines << where + QString("%1 with %2 keys is %3")
                                 .arg(world.whose.at(key))
                                 .arg(view->persons().keysOf(key).size())
                                 .arg(keywordFor(stateOf(*view, key)));
        }
        for (const auto& [membership, longer] : renewalRound(*view).due) {
            lines << where + QString("%1 is due in %2%3")
                                 .arg(world.whose.at(membership.key), nameOf(membership.terms.rights.front().folder),
                                      longer ? " for longer" : "");
        }
    }
    lines.sort();
    return lines.join('\n');
}

} // namespace

void judgeOrder(World& world) {
    std::vector<const Letter*> letters;
    for (const Computer& computer : world.computers) {
        if (computer.person == "Anna") {
            world.letters.push_back(world.backUpOf(computer));
        }
    }
    for (const Letter& letter : world.letters) {
        if (letter.to == "Anna") {
            letters.insert(letters.begin() + world.dice.upTo(letters.size()), &letter);
        }
    }
    const Letter& first =
        *std::ranges::find_if(world.letters, [](const Letter& each) { return each.backup.has_value(); });
    std::array<QString, 2> summaries;
    std::array<std::vector<const Letter*>, 2> refused;
    for (const std::size_t turn : {0, 1}) {
        Computer copy{.person = "Anna", .title = "a copy", .today = world.computers.front().today};
        copy.wipe();
        must(first.openAt(copy));
        for (const Letter* letter : letters) {
            world.say(copy, "opens " + letter->title);
            refused[turn].insert(refused[turn].end(), letter->openAt(copy) ? 0 : 1, letter);
        }
        std::erase_if(refused[turn], [&](const Letter* letter) { return static_cast<bool>(letter->openAt(copy)); });
        std::ranges::sort(refused[turn]);
        summaries[turn] = summaryOf(world, copy);
        std::ranges::reverse(letters);
    }
    // Records count only while their sender is an owner, and a refusal is said aloud.
    require(refused[0] != refused[1] || summaries[0] == summaries[1], 4,
            QString("one order gives\n%1\nand the other\n%2").arg(summaries[0], summaries[1]));
}

} // namespace stile::test
