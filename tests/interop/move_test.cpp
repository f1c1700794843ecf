#include "actions/files/entries.h"
#include "actions/members/move_space.h"
#include "meadowcap/codec.h"
#include "support/dice.h"
#include "support/peer.h"
#include "support/user.h"
#include "willow/codec.h"

#include <gtest/gtest.h>

using namespace stile;
using namespace stile::test;

namespace {

std::string verdictOn(const meadowcap::SignedEntry& claim) {
    const QString question =
        QString("entry %1 %2 %3\n")
            .arg(hexText(encode(claim.entry)), hexText(encode(claim.capability)), hexText(claim.signature.bytes));
    return runPeer({"judge"}, question.toLatin1()).split(' ').front().toStdString();
}

} // namespace

TEST(Crate, acceptsTheRemainingMembersAfterAMoveAndRefusesTheRemoved) {
    User anna("Anna");
    User ben("Ben");
    User cleo("Cleo");
    const NamespaceId old = anna.create("Family");
    ben.take(anna.give(old, ben.key, Role::Editor));
    cleo.take(anna.give(old, cleo.key, Role::Contributor));
    const SharedView before = anna.view(old);
    const Moved moved = must(moveSpace(anna.session, *before, must(planMove(*before, {ben.key})), {}));
    ASSERT_EQ(moved.parcels.size(), 1U);
    cleo.take(moved.parcels[0]);

    const auto write = [&](User& author, const NamespaceId& space) {
        return must(
            signEntry(author.session, *author.view(space), {{}, path("soup"), before->calendar().present()}, {}, {}));
    };
    EXPECT_EQ(verdictOn(write(anna, moved.space)), "authorised");
    EXPECT_EQ(verdictOn(write(cleo, moved.space)), "authorised");

    meadowcap::SignedEntry claim = write(ben, old);
    EXPECT_EQ(verdictOn(claim), "authorised");
    claim.entry.namespaceId = moved.space;
    claim.signature = must(ben.session.secret(ben.key, {})).sign(encode(claim.entry));
    EXPECT_EQ(verdictOn(claim), "refused");
    claim.capability.namespaceId = moved.space;
    EXPECT_EQ(verdictOn(claim), "refused");
}
