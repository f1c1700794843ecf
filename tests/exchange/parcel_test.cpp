#include "actions/files/export.h"
#include "exchange/parcel.h"
#include "reading.h"
#include "support/disk.h"
#include "support/paper.h"
#include "support/user.h"

namespace stile::test {
namespace {

TEST(Parcel, ofAFirstHandInvitationFitsOneCodeAndIsGenuine) {
    User owner("Anna Example");
    User guest("Ben");
    const NamespaceId space = owner.create("Family kitchen");
    Offer offer = must(offerFor(Role::Contributor, space, {.folder = path("recipes/soups and stews")}));
    offer.from = owner.session.calendar().present();
    const Parcel parcel = owner.give(space, guest.key, offer, QString(100, 'n'));
    EXPECT_LE(parcel.bytes.size(), 750U);
    for (const ParcelFormat format : {ParcelFormat::Stile, ParcelFormat::Hex, ParcelFormat::Raw, ParcelFormat::Pdf}) {
        const std::vector<Review> reviews = guest.open(must(render(parcel, format)));
        ASSERT_EQ(reviews.size(), 1U);
        EXPECT_EQ(reviews[0].verdict, Verdict::ForMe) << reviews[0].sentence.plain().toStdString();
        EXPECT_EQ(reviews[0].items.size(), 2U);
    }
}

TEST(Parcel, onPaperIsOnePageWithTheSentenceTheCheckCodeAndThreeStepsAllAsText) {
    Parcel parcel{.envelope = sampleEnvelope(EnvelopeKind::Ticket), .publicSentence = QString("You can view <all>.")};
    parcel.envelope.senderName = "<b>Anna</b>";
    parcel.envelope.spaceName = "<hr>&amp;";
    parcel.envelope.note = QString("<i>Soup</i> ").repeated(100);
    parcel.bytes.resize(oneCodeSize);
    const QStringList pages = pagesOf(*render(parcel, ParcelFormat::Pdf));
    ASSERT_EQ(pages.size(), 1);
    for (const QString& wanted :
         QStringList{"A ticket from <b>Anna</b>", "“<hr>&amp;”", "You can view <all>.", "<i>Soup</i>",
                     "Keep this page safe", "1. Install Stile", "3. Stile tells you", checkCode(anna().userKey())}) {
        EXPECT_TRUE(pages.front().contains(wanted)) << wanted.toStdString() << " in " << pages.front().toStdString();
    }
}

TEST(Parcel, ofATicketIsPrivateAndNeverBare) {
    const Parcel ticket{sampleEnvelope(EnvelopeKind::Ticket), sealedSamples().at(2)};
    const QTemporaryDir folder;
    must(saveParcel(ticket, folder.filePath("t.stile"), ParcelFormat::Stile));
    EXPECT_TRUE(isPrivate(folder.filePath("t.stile")));
    EXPECT_EQ(render(ticket, ParcelFormat::Hex).error().cause, Cause::TicketNeedsEnvelope);
}

TEST(Parcel, withoutCapabilitiesIsNotWrittenAsAnEmptyFile) {
    EXPECT_FALSE(render({sampleEnvelope(EnvelopeKind::Card)}, ParcelFormat::Raw));
}

TEST(Parcel, hasAFileNameThatStaysInItsFolder) {
    EXPECT_EQ((Parcel{.title = "../For “Ben”/a\\b.exe"}).fileName().toStdString(), "For Ben a b exe");
}

} // namespace
} // namespace stile::test
