#pragma once

#include "home/database.h"

#include <QDateTime>
#include <functional>
#include <mutex>

namespace stile {

/// The folder with everything that Stile knows, except secrets. Any thread and any number of processes may use it.
///
/// A home that does not exist reads as empty; the first write makes it.
class Home {
public:
    explicit Home(const QString& folder);

    [[nodiscard]] const QString& folder() const { return folder_; }

    /// Runs `work(Database&)`, which returns an `Outcome`, a plain value or nothing, on one consistent state.
    template <class Work>
    [[nodiscard]] auto read(const Work& work) {
        return transact(false, work);
    }

    /// Like `read`. All of the work is on the disk when it succeeds, and none of it when it fails.
    template <class Work>
    [[nodiscard]] auto write(const Work& work) {
        return transact(true, work);
    }

    /// A number that changes with every write, by this process or another.
    [[nodiscard]] Outcome<std::int64_t> revision();

    /// Writes a consistent, checked copy to a new private file.
    [[nodiscard]] Outcome<> copyTo(const QString& path);

    /// False only for a home that is damaged. Reads all of it.
    [[nodiscard]] bool isSound();

    /// When the automatic copy was made, if there is one.
    [[nodiscard]] QDateTime lastGoodCopy() const;

    /// Renames the damaged file, and starts again from the automatic copy or from nothing. Returns the new name.
    [[nodiscard]] Outcome<QString> setAside(bool useCopy);

    /// A name for this run of Stile, by which others can tell whether it is still going.
    [[nodiscard]] Outcome<QString> mark();
    /// Empty until `mark` was called.
    [[nodiscard]] std::optional<QString> markInUse();
    [[nodiscard]] bool hasEnded(const QString& mark) const;

private:
    template <class Work, class Value = std::invoke_result_t<Work, Database&>>
    auto transact(bool writing, const Work& work) {
        if constexpr (std::is_void_v<Value>) {
            return transaction(writing, [&](Database& database) { return work(database), true; });
        } else {
            std::optional<std::conditional_t<requires(Value value) { value.error(); }, Value, Outcome<Value>>> result;
            const auto done = transaction(
                writing, [&](Database& database) { return static_cast<bool>(result.emplace(work(database))); });
            return done ? std::move(*result) : done.error();
        }
    }

    [[nodiscard]] Outcome<> transaction(bool writing, const std::function<bool(Database&)>& work);
    [[nodiscard]] std::unique_ptr<Database> connect(bool writing, bool& reusable);
    void refreshCopy();

    QString folder_;
    QString file_;
    QString copy_;
    std::mutex mutex_;
    std::vector<std::unique_ptr<Database>> idle_;
    std::optional<QString> mark_;
    std::shared_ptr<void> markLock_;
};

} // namespace stile
