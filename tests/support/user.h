#pragma once

#include "actions/giving/invite.h"
#include "actions/opening/accept.h"
#include "actions/spaces/spaces.h"

#include <QTemporaryDir>
#include <stdexcept>

namespace stile::test {

/// The value, or an exception with the problem's sentence, which fails the test.
template <class T>
T must(Outcome<T> outcome) {
    if (!outcome) {
        throw std::runtime_error(describe(outcome.error()).toStdString());
    }
    return std::move(*outcome);
}

/// Someone with a throwaway home of their own, and their keys in a vault.
struct User {
    static constexpr const char* passphrase = "correct horse";

    /// Whoever will act in the past needs a `calendar`: a term never counts from before what the home has done.
    explicit User(const QString& name, const std::optional<Calendar>& calendar = {});

    NamespaceId create(const QString& spaceName, NamespaceKind kind = NamespaceKind::Owned);
    SharedView view(const NamespaceId& space) { return must(session.view(space)); }
    /// An invitation, or a ticket if there is no `to`.
    Parcel give(const NamespaceId& space, const std::optional<UserKey>& to, const Offer& offer,
                const QString& note = {});
    Parcel give(const NamespaceId& space, const std::optional<UserKey>& to, Role role, std::string_view folder = "/");
    /// Reviews all that the one reader finds in a file's content.
    std::vector<Review> open(const QByteArray& content);
    Review open(const Parcel& parcel) { return open(parcel.text().toUtf8()).at(0); }
    Accepted take(const Parcel& parcel, const Acceptance& choices = {}) {
        return must(accept(session, open(parcel), choices, {}));
    }

    /// Makes a backup, and restores it into `other`.
    void backUpInto(Session& other);

    QTemporaryDir folder;
    Session session;
    UserKey key;
};

} // namespace stile::test
