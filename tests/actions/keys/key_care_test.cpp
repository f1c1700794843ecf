#include "actions/keys/key_care.h"
#include "actions/people/identity.h"
#include "keeping.h"

using namespace stile;
using namespace stile::test;

namespace {

using KeyCare = Keeping;

} // namespace

TEST_F(KeyCare, putsASpacesKeyAwayOnlyOnceItIsBackedUp) {
    EXPECT_TRUE(fails(putAwaySpaceKey(anna.session, family, {}), Cause::NotBackedUp));
    const QString file = backUpAnna();
    must(putAwaySpaceKey(anna.session, family, {}));
    EXPECT_TRUE(fails(anna.session.vault().read(familyKey()), Cause::KeyMissing));
    EXPECT_EQ(ben.open(anna.give(family, ben.key, Role::Editor)).verdict, Verdict::ForMe);
    EXPECT_TRUE(fails(backUp(anna.session, file, phrase, {}), Cause::CannotWrite, "only copy"));

    restoreInto(fresh, backUpAnna("later"));
    EXPECT_TRUE(fails(fresh.secret(familyKey(), {}), Cause::KeyPutAway));
    restoreInto(fresh, file);
    EXPECT_TRUE(fresh.secret(familyKey(), {}));
}

TEST_F(KeyCare, makesNoNewKeyWhenTheVaultIsLockedOrGone) {
    const QString file = backUpAnna();
    anna.session.vault().lock();
    EXPECT_TRUE(fails(createSpace(anna.session, {"Work"}, {}), Cause::VaultLocked));
    EXPECT_TRUE(fails(restore(anna.session, must(opened(contentOf(file))), {}), Cause::VaultLocked));
    QFile::remove(anna.session.home().folder() + "/keys.vault");
    EXPECT_TRUE(fails(myCard(anna.session, {}), Cause::KeyMissing, "restore a backup"));
    EXPECT_EQ(known(anna)->keys.size(), 2U);
    anna.session.vault().offer(Passphrase("anew"));
    restoreInto(anna.session, file);
    EXPECT_EQ(must(myCard(anna.session, {})).envelope.sender, anna.key);
}
