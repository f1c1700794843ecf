#include "cli/call.h"

#include "actions/people/contacts.h"
#include "actions/people/identity.h"
#include "actions/spaces/spaces.h"
#include "exchange/reader.h"
#include "words/text_encoding.h"
#include <QRegularExpression>

namespace stile::cli {

Problem wrongCall(const QString& sentence) {
    return {Cause::Usage, {sentence}};
}

QString adviceFor(Cause cause) {
    switch (cause) {
    case Cause::KeychainAbsent:
    case Cause::VaultLocked: return Tr::tr("Give a passphrase with --passphrase-file or STILE_PASSPHRASE_FILE.");
    case Cause::NeedsPassword: return Tr::tr("Give it with --password-file.");
    case Cause::Forked: return Tr::tr("See stile-cli space list and space choose.");
    case Cause::NotCompared:
    case Cause::CheckCodeNeeded: return Tr::tr("Then add --compared.");
    case Cause::HomeDamaged:
        return Tr::tr("stile-cli repair sets them aside and goes back to the last good automatic copy.");
    case Cause::UnknownPerson:
        return Tr::tr("For a member whom you have not named, use their whole label from stile-cli members.");
    case Cause::NoSpaceFolder: return Tr::tr("See stile-cli folder add.");
    case Cause::FolderGone:
    case Cause::StoreDamaged: return Tr::tr("Here, that is stile-cli folder add.");
    case Cause::NeedsSection: return Tr::tr("Add --section.");
    case Cause::NoBox:
    case Cause::BoxNotFoundYet: return Tr::tr("See stile-cli box set.");
    case Cause::NoGate: return Tr::tr("See stile-cli gate connect and gate serve.");
    case Cause::LinkNotVisited: return Tr::tr("stile-cli link open asks it, and link join accepts.");
    case Cause::IsAGateLine: return Tr::tr("Here, that is stile-cli gate connect.");
    case Cause::NoGoodCopy: return Tr::tr("stile-cli repair --empty makes room for that.");
    default: return {};
    }
}

Call::Call(const QCommandLineParser& parser, QStringList arguments, Task task)
    : parser_(parser), arguments_(std::move(arguments)), task_(std::move(task)), session_(value("home")) {
    arguments_.replaceInStrings(signStandIn, u"-");
}

QStringList Call::values(const QString& option) const {
    return has(option) ? parser_.values(option).replaceInStrings(signStandIn, u"-") : QStringList();
}

Outcome<Space> Call::space(const QString& text) {
    STILE_TRY(const SharedOverview known, session_.overview());
    return findSpace(*known, text);
}

Outcome<SharedView> Call::view() {
    STILE_TRY(const SharedOverview known, session_.overview());
    STILE_TRY(const Space named, findNewest(*known, arguments_.value(0)));
    if (const auto literal = findSpace(*known, arguments_.value(0)); !literal || literal->id != named.id) {
        warn(Tr::tr("“%1” is retired. This is about “%2”, which replaces it.")
                 .arg(isolated(safeLine(arguments_.value(0))), known->label(named.id)));
    }
    return session_.view(named.id);
}

Outcome<UserKey> Call::person(const QString& text) {
    STILE_TRY(const SharedOverview known, session_.overview());
    return findPerson(*known, text);
}

Outcome<Person> Call::card(const QString& given) const {
    STILE_TRY(const Source source, sourceOf(given));
    return readCard(source, task_);
}

Outcome<std::optional<UserKey>> Call::section() {
    if (!has("section") || value("section") == "all") {
        return std::optional<UserKey>();
    }
    STILE_TRY(const UserKey key, person(value("section")));
    return std::optional(key);
}

Outcome<std::optional<SecretKey>> Call::seed() const {
    if (!has("seed-file")) {
        return std::optional<SecretKey>();
    }
    STILE_TRY(const Source source, Source::file(value("seed-file")));
    STILE_TRY(const SecretKey key, readKeyFile(source));
    return std::optional(key);
}

Outcome<Timestamp> Call::moment(const Calendar& calendar) const {
    STILE_TRY(const auto time, parseTime(has("at") ? value("at") : "now", Edge::Start, calendar));
    return time ? Outcome<Timestamp>(*time) : wrongCall(Tr::tr("--at needs a moment, and “never” is none."));
}

Outcome<QDateTime> Call::instant(const Calendar& calendar) const {
    STILE_TRY(const Timestamp at, moment(calendar));
    return calendar.timeOf(at).isValid() ? calendar.timeOf(at) : QDate(9999, 12, 31).startOfDay(Qt::UTC);
}

Outcome<Timestamp> Call::past(const QString& option, const Calendar& calendar, Timestamp otherwise) const {
    static const QRegularExpression span(R"(\A(\d{1,4})([hdw])\z)");
    if (const auto back = span.match(value(option)); back.hasMatch()) {
        const auto hours = lookUp<qint64>(back.captured(2), {{"h", 1}, {"d", 24}, {"w", 168}});
        return calendar.at(calendar.now.addSecs(-3600 * hours * back.captured(1).toInt()));
    }
    STILE_TRY(const auto time,
              has(option) ? parseTime(value(option), Edge::Start, calendar) : std::optional(otherwise));
    return time && *time <= calendar.present()
               ? Outcome<Timestamp>(*time)
               : wrongCall(Tr::tr("--%1 needs a day in the past, or a span back such as 7d.").arg(option));
}

Outcome<std::optional<Timestamp>> Call::end(const Calendar& calendar, const QString& ifNever) const {
    if (!has("until")) {
        return std::optional<Timestamp>();
    }
    auto time = parseTime(value("until"), Edge::End, calendar);
    return time && !*time ? wrongCall(ifNever) : time;
}

Outcome<QString> Call::textOf(const QString& path) {
    STILE_TRY(const Source source, Source::file(path));
    STILE_TRY(const QByteArray file, source.readAll(1));
    return decodedText(file);
}

Outcome<QString> Call::passphraseIn(const QString& path) {
    STILE_TRY(const QString text, textOf(path));
    return Passphrase(text).empty() ? Outcome<QString>(Cause::EmptyPassphrase) : text;
}

Outcome<> Call::readPassphrase() {
    const QString file =
        has("passphrase-file") ? value("passphrase-file") : qEnvironmentVariable("STILE_PASSPHRASE_FILE");
    if (file.isEmpty()) {
        return {};
    }
    STILE_TRY(const QString text, passphraseIn(file));
    passphrase_ = Secret(viewOf(text.toUtf8()));
    session_.vault().offer(Passphrase(text));
    return {};
}

} // namespace stile::cli
