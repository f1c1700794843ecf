// What holds for any versions and any name.

#include "folder/layout.h"
#include "support/dice.h"
#include "support/expect.h"
#include "willow/william3.h"

#include <QRegularExpression>
#include <set>

using namespace stile;
using namespace stile::test;

namespace {

/// So few places, dates and contents that prefixes and ties are common.
Versions someVersions(Dice& dice, const std::vector<WriteChain>& chains, bool withNotes) {
    static const std::array paths{"/", "a", "A", "a/b", "a/B", "A/b", "a/b/c", "a (2)", "ab"};
    Versions versions{chains, {}};
    for (std::uint64_t left = 1 + dice.upTo(14); left > 0; --left) {
        const Bytes content(dice.upTo(3), 'x');
        Version made{chains[dice.upTo(1)].chain.receiver(),
                     path(paths.at(dice.upTo(paths.size() - 1))),
                     {dice.upTo(6)},
                     content.size(),
                     willow::william3(content)};
        if (withNotes && !versions.all.empty() && dice.oneIn(2)) {
            const Version& earlier = versions.all[dice.upTo(versions.all.size() - 1)];
            made = dice.oneIn(4) ? earlier : Version{earlier.section, earlier.path, made.time, made.size, made.digest};
        }
        made.chain = static_cast<std::uint32_t>(dice.upTo(1));
        if (withNotes && !dice.oneIn(6)) {
            made.note = {made.size == 0 && dice.oneIn(2), {}};
            for (const Version& other : versions.all) {
                made.note->replaces.insert(made.note->replaces.end(), dice.oneIn(3) ? 1 : 0, other.id);
            }
        }
        identify(made, chains[made.chain]);
        if (std::ranges::count(versions.all, made.key, &Version::key) == 0) {
            versions.all.push_back(made);
        }
    }
    return versions;
}

std::vector<WriteChain> twoChains(Dice& dice) {
    return {WriteChain(dice.chain(Mode::Write, 0).capability.chain()),
            WriteChain(dice.chain(Mode::Write, 0).capability.chain())};
}

/// Each version's fate and each name's versions, told by key and not by place.
std::set<std::string> outcomeOf(const Versions& versions, const NameRules& rules) {
    FolderContext context;
    context.isOwner = [&](const UserKey& key) { return key == versions.chains[0].chain.receiver(); };
    context.nameOf = [&](const UserKey& key) { return QString(context.isOwner(key) ? "Anna" : "Ben"); };
    const Fates fates(versions, {}, {5});
    std::set<std::string> all;
    for (VersionIndex index = 0; index < versions.all.size(); ++index) {
        all.insert(versions.all[index].key.hex() + std::to_string(static_cast<int>(fates.of(index))));
    }
    std::set<std::string> names;
    for (const auto& [name, shows] : layOut(versions, fates, context, rules, {})) {
        EXPECT_TRUE(names.insert(rules.folded(name)).second) << name;
        for (const VersionIndex index : shows) {
            all.insert(name + ' ' + versions.all[index].key.hex());
        }
    }
    for (const std::string& name : names) {
        const auto below = names.lower_bound(name + '/');
        EXPECT_FALSE(below != names.end() && below->starts_with(name + '/')) << name;
    }
    return all;
}

} // namespace

TEST(AnyVersions, fareAndAreNamedTheSameInAnyOrder) {
    Dice dice(1);
    const std::vector<WriteChain> chains = twoChains(dice);
    for (int round = 0; round < 500; ++round) {
        Versions versions = someVersions(dice, chains, true);
        const NameRules rules{.ignoresCase = dice.oneIn(2)};
        const std::set<std::string> first = outcomeOf(versions, rules);
        for (std::size_t i = 1; i < versions.all.size(); ++i) {
            std::swap(versions.all[i], versions.all[dice.upTo(i)]);
        }
        ASSERT_EQ(outcomeOf(versions, rules), first) << round;
    }
}

TEST(AnyVersions, withoutNotesFollowWillowsRules) {
    Dice dice(2);
    const std::vector<WriteChain> chains = twoChains(dice);
    for (int round = 0; round < 1000; ++round) {
        const Versions versions = someVersions(dice, chains, false);
        const Fates fates(versions, {}, {5});
        for (VersionIndex index = 0; index < versions.all.size(); ++index) {
            const Version& old = versions.all[index];
            const bool pruned = std::ranges::any_of(versions.all, [&](const Version& other) {
                return other.time.micros <= 5 && other.section == old.section && other.path.isPrefixOf(old.path) &&
                       std::tie(other.time, other.digest, other.size) > std::tie(old.time, old.digest, old.size);
            });
            const Fate due = pruned ? Fate::Replaced : Fate::Current;
            ASSERT_EQ(fates.of(index), old.time.micros > 5 ? Fate::Ahead : due) << round;
        }
    }
}

TEST(AnyName, becomesAHarmlessOneThatStaysAsItIs) {
    const std::vector<std::string> pieces{".",
                                          "..",
                                          "/",
                                          "\\",
                                          " ",
                                          ":",
                                          "?",
                                          "%",
                                          "con",
                                          "NUL",
                                          "com1",
                                          "e",
                                          ".txt",
                                          "\xcc\x81",
                                          "\xff",
                                          "\xc3",
                                          "\xcc\x87",
                                          "\xe2\x80\xae",
                                          "\n",
                                          "\xef\xbb\xbf",
                                          "\xf0\x9f\x8e\xb5",
                                          std::string(1, '\0'),
                                          std::string(125, 'x')};
    static const QRegularExpression harmful(R"(\A(\.|(con|nul|com1) *(\.|\z))|[\x00-\x1f/\\\x{202e}])",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression refusedByWindows(R"([:?]|[. ]\z)");
    Dice dice(3);
    for (int round = 0; round < 5000; ++round) {
        std::string given;
        for (std::uint64_t left = dice.upTo(9); left > 0; --left) {
            given += pieces[dice.upTo(pieces.size() - 1)];
        }
        const NameRules rules{.strict = dice.oneIn(2)};
        for (const std::string& name : {rules.local(given), rules.withRemark(rules.local(given), pathText(given))}) {
            SCOPED_TRACE(testing::PrintToString(given));
            ASSERT_TRUE(!name.empty() && name.size() <= 255 && QByteArray::fromStdString(name).isValidUtf8());
            ASSERT_FALSE(pathText(name).contains(harmful));
            ASSERT_FALSE(rules.strict && pathText(name).contains(refusedByWindows));
            ASSERT_EQ(rules.local(name), name);
        }
    }
}
