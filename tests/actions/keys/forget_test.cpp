#include "actions/keys/forget.h"
#include "actions/keys/replace_key.h"
#include "actions/members/move_space.h"
#include "keeping.h"

using namespace stile;
using namespace stile::test;

namespace {

using Forget = Keeping;

} // namespace

TEST_F(Forget, saysFirstWhatDependsOnIt) {
    anna.give(family, ben.key, Role::Editor);
    const Forgetting space = must(planForget(anna.session, family));
    EXPECT_TRUE(space.losesKey);
    EXPECT_TRUE(says(space.consequences, "1 person") && says(space.consequences, "in no backup"));
    const Forgetting person = must(planForget(anna.session, ben.key));
    EXPECT_FALSE(person.losesKey);
    EXPECT_TRUE(says(person.consequences, "They keep what they hold in “Family”"));
    EXPECT_TRUE(says(must(planForget(anna.session, anna.key)).consequences, "This key owns “Family”"));
    backUpAnna();
    EXPECT_FALSE(must(planForget(anna.session, family)).losesKey);
}

TEST_F(Forget, hidesFromEveryReaderUntilUndone) {
    anna.give(family, ben.key, Role::Editor);
    Session other(anna.session.home().folder());
    const std::size_t events = must(other.events()).size();
    const std::array<Forgettable, 3> things{family, ben.key, anna.key};
    for (const Forgettable& thing : things) {
        must(forget(anna.session, thing));
    }
    must(finishForgetting(other, {}));
    const SharedOverview hidden = must(other.overview());
    EXPECT_TRUE(hidden->spaces.empty() && hidden->keys.empty() && !hidden->me && !hidden->names.isSaved(ben.key));
    EXPECT_TRUE(must(other.view(family))->rows().empty());
    EXPECT_EQ(must(other.events()).size(), events - 2);
    for (const Forgettable& thing : things) {
        must(undoForget(anna.session, thing));
    }
    must(finishForgetting(anna.session, {}));
    EXPECT_EQ(must(other.view(family))->chainText(1), "Anna (you) → Ben");
    EXPECT_TRUE(anna.session.secret(familyKey(), {}));
}

TEST_F(Forget, deletesRowsAndSecretsThatThisSessionHidAndNoOthers) {
    const NamespaceId work = anna.create("Work");
    anna.give(family, ben.key, Role::Editor);
    anna.give(work, ben.key, Role::Editor);
    const SharedView stale = anna.view(family);
    Session other(anna.session.home().folder());
    must(forget(other, work));
    must(forget(anna.session, family));
    must(forget(anna.session, ben.key));
    must(finishForgetting(anna.session, {}));
    EXPECT_TRUE(fails(undoForget(anna.session, family), Cause::UnknownSpace));
    EXPECT_TRUE(fails(anna.session.vault().read(familyKey()), Cause::KeyMissing));
    EXPECT_FALSE(invite(anna.session, *stale, {{cleo.key, must(plan(*stale, viewing("a", 3), cleo.key))}}, {}, {}));
    EXPECT_TRUE(fails(moveSpace(anna.session, *stale, {}, {}), Cause::UnknownSpace));
    EXPECT_FALSE(contentOf(anna.session.home().folder() + "/last-good.sqlite").contains("Family"));
    must(undoForget(other, work));
    EXPECT_TRUE(says(holdings(anna, work, ben.key), "Someone unknown"));
    EXPECT_TRUE(anna.session.secret(UserKey{work.bytes}, {}));
}

TEST_F(Forget, losesNothingIfTheSessionEndsWithoutFinishing) {
    {
        Session crashing(anna.session.home().folder());
        must(forget(crashing, family));
        EXPECT_TRUE(known(anna)->spaces.empty());
        restoreInto(fresh, backUpAnna());
    }
    for (Session* session : {&anna.session, &fresh}) {
        EXPECT_EQ(must(session->overview())->label(family), "Family");
        EXPECT_TRUE(session->secret(familyKey(), {}));
    }
}

TEST_F(Forget, bringsBackWhatIsMetAgain) {
    ben.take(anna.give(family, ben.key, viewing("a", 3)));
    must(forget(ben.session, family));
    must(forget(ben.session, anna.key));
    ben.take(anna.give(family, ben.key, viewing("b", 3)));
    EXPECT_FALSE(known(ben)->names.isSaved(anna.key));
    must(namePerson(ben.session, {anna.key, "Annie"}));
    must(finishForgetting(ben.session, {}));
    EXPECT_EQ(ben.view(family)->chainText(1), "Annie → Ben (you)");
    EXPECT_EQ(ben.view(family)->rows().size(), 3U);
}

TEST_F(Forget, keepsASpaceWholeWhileItsKeyIsLockedAway) {
    must(forget(anna.session, family));
    must(forget(anna.session, ben.key));
    anna.session.vault().lock();
    EXPECT_TRUE(fails(finishForgetting(anna.session, {}), Cause::VaultLocked));
    EXPECT_TRUE(fails(undoForget(anna.session, ben.key), Cause::UnknownPerson));
    EXPECT_EQ(must(wholeOverview(anna.session.home())).spaces.size(), 1U);
    must(anna.session.vault().unlock(Passphrase(User::passphrase)));
    must(finishForgetting(anna.session, {}));
    EXPECT_TRUE(must(wholeOverview(anna.session.home())).spaces.empty());
}

TEST_F(Forget, takesSomeonesOldNamesAlongButOnlyOneKeyOfMine) {
    const ReplacedKey replaced = must(replaceKey(ben.session, {}));
    anna.take(replaced.parcels.at(0), {.checkCodeCompared = true});
    for (User* user : {&anna, &ben}) {
        must(forget(user->session, replaced.key));
        must(finishForgetting(user->session, {}));
    }
    EXPECT_FALSE(known(anna)->names.isSaved(ben.key));
    EXPECT_EQ(known(ben)->me, ben.key);
    EXPECT_EQ(known(ben)->names.label(ben.key), "Ben (you)");
}
