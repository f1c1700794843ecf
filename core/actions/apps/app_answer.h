#pragma once

// What a Willow app is handed: its capabilities, in the bytes that its own library reads.

#include "actions/session.h"
#include "home/apps.h"

namespace stile {

struct AppAnswer {
    NamespaceId space;
    Clock clock = willow::defaultClock;
    UserKey app;
    QString label;
    /// What the chains allow.
    Sentence sentence;
    std::vector<UncheckedCapability> chains;
    /// Only for an app that was just connected.
    std::optional<SecretKey> secret;
    /// The file that has these chains already, if any.
    QString savedIn;
};

[[nodiscard]] Outcome<std::vector<AppPermission>> appPermissions(Session& session);

/// All that I gave the app in the space, less what later chains include.
[[nodiscard]] Outcome<AppAnswer> answerFor(Session& session, const NamespaceId& space, const UserKey& app);

/// A key file needs the answer's secret.
[[nodiscard]] QByteArray render(const AppAnswer& answer, AnswerFormat format);

/// Whether `saveAnswer` could write there, to be asked before the app is given anything.
[[nodiscard]] Outcome<> checkAnswerFile(Session& session, const NamespaceId& space, const UserKey& app,
                                        const QString& path);
/// Remembers the place, for renewals. The app's own key file keeps its secret, also after the space has moved.
[[nodiscard]] Outcome<> saveAnswer(Session& session, const AppAnswer& answer, const QString& path, AnswerFormat format);
/// For an answer that left in another way than as a file.
[[nodiscard]] Outcome<> markHandedOver(Session& session, const AppAnswer& answer);

/// Saves the answer where the last one went, unless something else is there by now. Success shows in `savedIn`.
void updateAnswerFile(Session& session, AppAnswer& answer);

[[nodiscard]] QString appKeyWarning();

} // namespace stile
