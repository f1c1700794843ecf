#pragma once

// The window's side of a session: it runs actions off the window's thread, and tells the pages when the home changes.
//
//     workspace.act(this, [=](Session& session, const Task& task) { return myCard(session, task); },
//                   [this](const Parcel& card) { … });

#include "actions/keys/forget.h"
#include "ui/kit/notice.h"
#include "ui/kit/secret_clipboard.h"
#include "ui/view_cache.h"

#include <QThreadPool>

namespace stile::ui {

inline constexpr std::int64_t newestStep = -1;

/// Stands for a question of which only the newest answer matters.
class Latest {
public:
    Latest() = default;
    Latest(const Latest&) = delete;
    Latest& operator=(const Latest&) = delete;
    ~Latest() { stop_.request_stop(); }

    /// Gives up on the answer that is under way.
    void drop() { std::exchange(stop_, {}).request_stop(); }
    /// The same, to ask anew.
    [[nodiscard]] std::stop_token renew() {
        drop();
        return stop_.get_token();
    }

private:
    std::stop_source stop_;
};

class Workspace : public QObject {
    Q_OBJECT

public:
    static constexpr std::chrono::minutes vaultIdleTime{10};

    /// An example's vault has a passphrase that nobody knows, so it never locks.
    enum class Purpose : std::uint8_t { Real, Example };

    explicit Workspace(const QString& homeFolder, Purpose purpose = Purpose::Real);
    ~Workspace() override;

    /// For what does not wait. Everything else goes through `act` or `load`.
    [[nodiscard]] Session& session() { return session_; }
    /// Empty until `changed` has come once.
    [[nodiscard]] const SharedOverview& known() const { return known_; }
    /// Why the home cannot be read, if it cannot.
    [[nodiscard]] const std::optional<Problem>& trouble() const { return trouble_; }
    [[nodiscard]] ViewCache& views() { return views_; }
    [[nodiscard]] SecretClipboard& clipboard() { return clipboard_; }
    [[nodiscard]] bool isExample() const { return purpose_ == Purpose::Example; }
    [[nodiscard]] bool idle() const { return running_ == 0; }

    /// Runs `work`, which returns an `Outcome`, and hands its value to `done` once `known()` is up to date. Progress
    /// and failure show in the window around `where`, which runs one action at a time, in turn. If the action lacks a
    /// name or a passphrase, the user is asked and it runs again. `work` must hold copies: it runs on another thread.
    template <class Work, class Done>
    void act(QWidget* where, Work work, Done done) {
        start(where, job(std::move(work), std::move(done)));
    }

    /// Like `act`, for reading in the background. `done` does not run once `latest` is renewed or gone.
    template <class Work, class Done>
    void load(Latest& latest, Work work, Done done) {
        start(latest, job(std::move(work), std::move(done)));
    }

    /// Tells the user why an action failed, and calls `retry` once they have mended that.
    std::function<void(Workspace&, QWidget* where, const Problem&, const std::function<void()>& retry)> onFailure;

    /// Reads the home again, and signals `changed` even if it has not.
    void refresh();
    /// Reports success in the main window.
    void announce(const QString& message, const std::vector<Action>& actions = {}) {
        Q_EMIT announced(Tone::Good, message, actions);
    }

Q_SIGNALS:
    void changed();
    /// For the main window's status line.
    void announced(stile::ui::Tone tone, const QString& message, const std::vector<stile::ui::Action>& actions);
    /// `step` is the id of the step to choose, `newestStep`, or 0.
    void spaceWanted(const stile::NamespaceId& space, std::int64_t step);
    void inviteWanted(const stile::NamespaceId& space);
    void personWanted(const stile::UserKey& person);
    /// `id` is an `AppEntry`'s.
    void appWanted(const QString& id);
    void forgot(const QString& label, const stile::Forgettable& what);

private:
    using Then = std::function<void()>;
    using Job = std::function<Outcome<Then>(Session&, const Task&)>;

    template <class Work, class Done>
    static Job job(Work work, Done done) {
        return [work = std::move(work), done = std::move(done)](Session& session, const Task& task) -> Outcome<Then> {
            STILE_TRY(auto value, work(session, task));
            if constexpr (std::is_invocable_v<Done>) {
                return Then(done);
            } else {
                return Then([done, value = std::move(value)] { done(value); });
            }
        };
    }

    void start(QWidget* where, const Job& job);
    void start(Latest& latest, const Job& job);
    /// Runs `work` on another thread, and what it returns on this one.
    void run(std::function<Then()> work);
    void take(const Outcome<SharedOverview>& overview, bool always);
    void poll();

    Session session_;
    Purpose purpose_;
    SharedOverview known_ = std::make_shared<const Overview>();
    std::optional<Problem> trouble_;
    ViewCache views_;
    SecretClipboard clipboard_{this};
    QDateTime lastChange_;
    bool polling_ = false;
    int running_ = 0;
    std::stop_source closing_;
    QThreadPool pool_;
};

} // namespace stile::ui
