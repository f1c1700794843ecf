#pragma once

// One run of a command: its arguments, and the way back to whoever called.

#include "actions/session.h"
#include "exchange/parcel.h"

#include <QCommandLineParser>
#include <QJsonObject>

namespace stile::cli {

enum class Status : std::uint8_t { Done = 0, No = 1, Unreadable = 2 };

using Exit = Outcome<Status>;

[[nodiscard]] Problem wrongCall(const QString& sentence);

[[nodiscard]] inline Status statusOf(const Problem& problem) {
    return problem.unreadable() ? Status::Unreadable : Status::No;
}

/// The option or command that helps, where there is one.
[[nodiscard]] QString adviceFor(Cause cause);

class Call {
public:
    Call(const QCommandLineParser& parser, QStringList arguments, Task task);

    [[nodiscard]] Session& session() { return session_; }
    [[nodiscard]] const Task& task() const { return task_; }

    [[nodiscard]] const QStringList& arguments() const { return arguments_; }
    [[nodiscard]] bool has(const QString& option) const { return parser_.isSet(option); }
    [[nodiscard]] QString value(const QString& option) const { return values(option).value(0); }
    [[nodiscard]] QStringList values(const QString& option) const;

    [[nodiscard]] Outcome<Space> space(const QString& text);
    /// The space that the first argument names. Says so if that was the name of a retired one.
    [[nodiscard]] Outcome<SharedView> view();
    [[nodiscard]] Outcome<UserKey> person(const QString& text);
    /// A key, a card's text, or a file with either.
    [[nodiscard]] Outcome<Person> card(const QString& given) const;
    /// Empty if the option is absent or says `all`.
    [[nodiscard]] Outcome<std::optional<UserKey>> section();
    [[nodiscard]] Outcome<std::optional<SecretKey>> seed() const;
    /// `--at`, or the present.
    [[nodiscard]] Outcome<Timestamp> moment(const Calendar& calendar) const;
    /// The same on the calendar, whose last day stands for all later ones.
    [[nodiscard]] Outcome<QDateTime> instant(const Calendar& calendar) const;
    /// An option that names the start of a day, a moment, or a span back from now such as `7d`.
    [[nodiscard]] Outcome<Timestamp> past(const QString& option, const Calendar& calendar, Timestamp otherwise) const;
    /// `--until`, if it is given. `ifNever` refuses an end that never comes.
    [[nodiscard]] Outcome<std::optional<Timestamp>> end(const Calendar& calendar, const QString& ifNever) const;

    /// Reads the passphrase file that the option or the environment names, and offers its first line to the vault.
    [[nodiscard]] Outcome<> readPassphrase();
    /// All of that file.
    [[nodiscard]] const std::optional<Secret>& passphraseText() const { return passphrase_; }
    [[nodiscard]] static Outcome<QString> textOf(const QString& path);
    /// `textOf`, which must hold a passphrase.
    [[nodiscard]] static Outcome<QString> passphraseIn(const QString& path);

    [[nodiscard]] bool json() const { return has("json"); }
    /// For people: dropped under `--json`.
    void say(const QString& line) const;
    /// To standard error.
    static void warn(const QString& line);
    static void wrote(const QString& path);
    static void print(const QByteArray& bytes);
    /// For scripts: a member of the one JSON object.
    void set(const QString& name, const QJsonValue& value) { members_[name] = value; }
    /// Adds to `items`, which is printed as it grows.
    void addItem(const QJsonObject& item);
    /// Prints the rest of the JSON object.
    void finish();
    /// The command has printed its JSON object itself.
    void answered() { answered_ = true; }

    /// Empty for standard output.
    [[nodiscard]] QString outPath() const;
    /// Fails where `--out` cannot or must not be written as one file, so that nothing is signed in vain.
    [[nodiscard]] Outcome<> checkWritable() const;
    /// Where `--out` and `--format` say. Call `checkOutput` before the parcels are made.
    [[nodiscard]] Outcome<ParcelFormat> checkOutput(bool ticket = false, bool several = false) const;
    [[nodiscard]] Exit deliver(const std::vector<Parcel>& parcels, ParcelFormat format);

    /// A space's id may start with `-`, which would read as an option. This stands in for that sign during parsing.
    static constexpr QChar signStandIn = u'\uf8ff';

private:
    const QCommandLineParser& parser_;
    QStringList arguments_;
    Task task_;
    Session session_;
    std::optional<Secret> passphrase_;
    QJsonObject members_;
    bool hasItems_ = false;
    bool answered_ = false;
};

} // namespace stile::cli
