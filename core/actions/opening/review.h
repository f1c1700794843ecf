#pragma once

// What is said of something that was opened, before anything is stored.

#include "actions/files/evidence.h"
#include "actions/files/receive.h"
#include "cacao/commit.h"
#include "exchange/app_request.h"
#include "exchange/envelope.h"
#include "exchange/reader.h"
#include "links/terms.h"

namespace stile {

enum class Verdict : std::uint8_t {
    ForMe,
    ForSomeoneElse,
    Past,
    Ahead,
    /// Genuine, and not access for anyone: a card, a request, a receipt, a batch.
    Genuine,
    /// An address, which needs no proof.
    Address,
    NotGenuine,
    Unreadable,
    /// An invitation link whose gate has not been asked.
    Link,
    /// An app's request, which proves nothing and is answered in the prompt.
    Asking,
};

struct AppReview {
    AppDocument::Kind kind = AppDocument::Kind::Request;
    std::optional<AppRequest> request;
    std::optional<cacao::Message> signIn;
    /// What a CACAO says, or the one in a commit, whether or not it is genuine.
    std::optional<cacao::UncheckedCacao> claim;
    std::optional<cacao::Cacao> genuine;
    /// Set for a genuine CACAO outside its dates.
    std::optional<Problem> outOfDate;
    std::optional<cacao::Commit> commit;
    /// Account, app and, for a commit, the change.
    QStringList chain;
};

struct Review {
    Found found;
    Verdict verdict = Verdict::Unreadable;
    QString headline;
    /// What it allows or asks, or why it is refused.
    Sentence sentence;
    /// Where it is from and which space it is for.
    QStringList facts;
    /// For a batch, what each writer wrote.
    QStringList contents;
    QStringList warnings;
    /// Set for `NotGenuine` and `Unreadable`.
    std::optional<Problem> problem;

    std::optional<Envelope> envelope;
    /// Each capability of an envelope, or the first few items of a batch.
    std::vector<Evidence> items;
    std::optional<Tally> tally;
    /// Set for a bundle, and for a drop of a space that has a folder. Empty while a ticket's password hides them.
    std::optional<FileChanges> files;
    /// Set for an app's request, and for anything from Ceramic.
    std::shared_ptr<const AppReview> app;
    std::optional<NamespaceId> space;
    /// My names, and behind them what the envelope claims.
    Directory names;
    Calendar calendar;
    /// What a link's gate offers, once it has been asked.
    std::optional<links::LinkOffer> offer;

    [[nodiscard]] bool is(EnvelopeKind kind) const { return envelope && envelope->kind == kind; }
    [[nodiscard]] bool needsPassword() const {
        return is(EnvelopeKind::Ticket) && envelope->ticketKey.size() != SecretKey::seedSize;
    }
    [[nodiscard]] bool isBundle() const { return std::holds_alternative<BundleFile>(found.what); }
    /// Whether it brings files or a post box for a space, so that Accept should see to a folder if there is none.
    [[nodiscard]] bool bringsFiles() const {
        return !problem && (isBundle() || (envelope && envelope->postBox && verdict != Verdict::ForSomeoneElse));
    }
    /// Whether Accept would store anything.
    [[nodiscard]] bool acceptable() const;
};

/// For scripts.
[[nodiscard]] QString keywordFor(Verdict verdict);

void refuse(Review& result, const Problem& problem);
/// Refuses if any item has a problem, and says between whom the failing step lies.
bool refuseBadItem(Review& result);
/// From here on, names and dates are as in that space.
void speakOf(Review& result, const Space& space);

/// One item of a review or a batch, in a sentence.
[[nodiscard]] Sentence describeItem(const Evidence& item, const Wording& wording);

} // namespace stile
