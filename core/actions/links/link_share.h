#pragma once

// Giving access as a link: the gate gets it all, and hands out a short lease at a time.

#include "actions/giving/invite.h"
#include "links/terms.h"

namespace stile {

struct LinkChoices {
    QString label;
    links::Audience audience = links::Audience::Transferable;
    std::int64_t seats = 1;
    /// For `Audience::Assigned`.
    std::vector<UserKey> people;
    std::chrono::seconds lease = links::usualLease;
};

struct LinkPlan {
    /// What the gate gets.
    std::vector<Piece> pieces;
    /// The modes in which it gives each person only their own section.
    std::vector<Mode> ownSection;
};

[[nodiscard]] Outcome<LinkPlan> planLink(const SpaceView& view, Offer offer);

/// What someone who joins can do, in a sentence.
[[nodiscard]] Sentence preview(const SpaceView& view, const LinkPlan& plan, const QString& label);

/// A link on its way to the people whom it is for.
struct LinkHandout {
    UserKey key;
    /// A secret, unless the link is public.
    QString address;
    QString title;
    Sentence sentence;
    /// What the sender should know first.
    QString advice;
    QStringList warnings;
};

/// Recorded before the gate gets anything, so that nothing it holds escapes the audit.
[[nodiscard]] Outcome<LinkHandout> createLink(Session& session, const SpaceView& view, const LinkPlan& plan,
                                              const LinkChoices& choices, const QString& note, const Task& task);

[[nodiscard]] Outcome<LinkHandout> showLink(Session& session, const UserKey& link, const Task& task);

/// The link's newest row, or `noRow`.
[[nodiscard]] RowIndex rowOfSharedLink(const SpaceView& view, const UserKey& link);

/// By its label or its key, among the links that I made for the space or, failing that, for its line.
[[nodiscard]] Outcome<UserKey> findMyLink(const SpaceView& view, const QString& text);

[[nodiscard]] Person linkPerson(const UserKey& key, const QString& label);

/// Delegates to the link's key and records that. The gate shows the signed envelope to whoever opens the link.
Outcome<links::Backing> backLink(Session& session, const SpaceView& view, const SecretKey& giver, const Person& link,
                                 const LinkPlan& plan, const QString& note, EventKind as);

} // namespace stile
