#pragma once

// Explains whatever was opened, before anything is stored.

#include "actions/evidence.h"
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

struct AppReview;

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
    /// Set for an app's request, and for anything from Ceramic.
    std::shared_ptr<const AppReview> app;
    std::optional<NamespaceId> space;
    /// My names, and behind them what the envelope claims.
    Directory names;
    Calendar calendar;
    /// What a link's gate offers, once it has been asked.
    std::optional<links::Offer> offer;

    [[nodiscard]] bool is(EnvelopeKind kind) const { return envelope && envelope->kind == kind; }
    [[nodiscard]] bool needsPassword() const {
        return is(EnvelopeKind::Ticket) && envelope->ticketKey.size() != SecretKey::seedSize;
    }
    /// Whether Accept would store anything.
    [[nodiscard]] bool acceptable() const;
};

/// Needs no secret, and no home: without one, everything is new.
[[nodiscard]] Review review(Session& session, const Found& found, const Task& task);

/// The same, with dates judged as of another moment. With `offer`, `found` is what stands behind a link.
[[nodiscard]] Review reviewAt(Session& session, const Found& found, const QDateTime& moment, const Task& task,
                              const std::optional<links::Offer>& offer = {});

/// What is known here, or nothing if the home cannot be read.
[[nodiscard]] SharedOverview knownOrNothing(Session& session);

/// One item of a review or a batch, in a sentence.
[[nodiscard]] Sentence describeItem(const Evidence& item, const Voice& voice);

} // namespace stile
