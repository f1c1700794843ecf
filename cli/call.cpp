#include "cli/call.h"

#include "actions/export.h"
#include "actions/identity.h"
#include "actions/people.h"
#include "actions/spaces.h"
#include "exchange/text_encoding.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <cstdio>

namespace stile::cli {

Problem wrongCall(const QString& sentence) {
    return {Cause::WrongCall, {sentence}};
}

QString adviceFor(Cause cause) {
    switch (cause) {
    case Cause::KeychainAbsent:
    case Cause::VaultLocked: return Tr::tr("Give a passphrase with --passphrase-file or STILE_PASSPHRASE_FILE.");
    case Cause::NeedsPassword: return Tr::tr("Give it with --password-file.");
    case Cause::CheckCodeNeeded: return Tr::tr("Then add --compared.");
    case Cause::HomeDamaged:
        return Tr::tr("stile-cli repair sets them aside and goes back to the last good automatic copy.");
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
    STILE_TRY(const Space named, space(arguments_.value(0)));
    return session_.view(named.id);
}

Outcome<UserKey> Call::person(const QString& text) {
    STILE_TRY(const SharedOverview known, session_.overview());
    return findPerson(*known, text);
}

Outcome<Person> Call::card(const QString& given) const {
    const bool literal = UserKey::parse(given.toStdString()) || given.startsWith("stile:", Qt::CaseInsensitive);
    STILE_TRY(const Source source, literal ? Source::memory({}, given.toUtf8()) : Source::file(given));
    return readCard(source, task_);
}

Outcome<std::optional<UserKey>> Call::section() {
    if (!has("section") || value("section") == "all") {
        return std::optional<UserKey>();
    }
    STILE_TRY(const UserKey key, person(value("section")));
    return std::optional(key);
}

Outcome<std::optional<Path>> Call::path() const {
    STILE_TRY(const Path parsed, willow::parsePath(value("path").toStdString()));
    return has("path") ? std::optional(parsed) : std::nullopt;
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
    const QByteArray bytes = narrowed(file);
    // Bytes that are not UTF-8 must stay distinct, or different passphrases would become one.
    return (bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes)).replace('\r', '\n');
}

Outcome<QString> Call::firstLineIn(const QString& text) {
    const QString line = text.trimmed().section('\n', 0, 0);
    return line.isEmpty() ? Outcome<QString>(Cause::EmptyPassphrase) : line;
}

Outcome<QString> Call::firstLineOf(const QString& path) {
    STILE_TRY(const QString text, textOf(path));
    return firstLineIn(text);
}

Outcome<> Call::readPassphrase() {
    const QString file =
        has("passphrase-file") ? value("passphrase-file") : qEnvironmentVariable("STILE_PASSPHRASE_FILE");
    if (file.isEmpty()) {
        return {};
    }
    STILE_TRY(const QString text, textOf(file));
    STILE_TRY(const QString line, firstLineIn(text));
    passphrase_ = Secret::fromText(text);
    session_.vault().offer(Secret::fromText(line));
    return {};
}

void Call::print(const QByteArray& bytes) {
    std::fwrite(bytes.constData(), 1, bytes.size(), stdout);
}

void Call::say(const QString& line) const {
    if (!json()) {
        print(line.toUtf8() + '\n');
    }
}

void Call::warn(const QString& line) {
    std::fflush(stdout);
    if (!line.isEmpty()) {
        std::fputs((line.toUtf8() + '\n').constData(), stderr);
    }
}

void Call::wrote(const QString& path) {
    constexpr qsizetype longest = 1000;
    warn(path.isEmpty() ? path : Tr::tr("Wrote %1").arg(safeLine(path, longest)));
}

void Call::addItem(const QJsonObject& item) {
    if (json()) {
        print((std::exchange(hasItems_, true) ? ",\n" : "{\"items\":[\n") +
              QJsonDocument(item).toJson(QJsonDocument::Compact));
    }
}

void Call::finish() {
    if (!json() || answered_) {
        return;
    }
    if (hasItems_) {
        members_.remove("items");
    }
    const QByteArray rest = QJsonDocument(members_).toJson(QJsonDocument::Compact);
    print((hasItems_ ? (members_.isEmpty() ? "]" : "],") + rest.mid(1) : rest) + '\n');
}

QString Call::outPath() const {
    return value("out") == "-" ? QString() : value("out");
}

Outcome<> Call::checkWritable() const {
    const QFileInfo place(outPath());
    if (!outPath().isEmpty() && !QFileInfo(place.exists() ? outPath() : place.path()).isWritable()) {
        return Problem(Cause::CannotWrite, {outPath(), Tr::tr("its folder is missing or read-only")});
    }
    return {};
}

Outcome<ParcelFormat> Call::checkOutput(bool ticket, bool several) const {
    const QString out = outPath();
    const qsizetype named = QStringList{"stile", "hex", "raw"}.indexOf(has("format") ? value("format") : "stile");
    if (named < 0) {
        return wrongCall(Tr::tr("--format is stile, hex or raw."));
    }
    const ParcelFormat format = named == 0 ? formatForFile(out) : static_cast<ParcelFormat>(named);
    if (named > 0 && ticket) {
        return wrongCall(describe(Cause::TicketNeedsEnvelope));
    }
    if (named > 0 && formatForFile(out) != ParcelFormat::Stile) {
        return wrongCall(Tr::tr("A QR code or a sheet holds an envelope, so it goes without --format hex or raw."));
    }
    if (format == ParcelFormat::Raw && out.isEmpty() && json()) {
        return wrongCall(Tr::tr("Raw bytes and --json cannot share the output. Add --out."));
    }
    if (several && !out.isEmpty() && !QFileInfo(out).isDir()) {
        return wrongCall(Tr::tr("There may be several files to write, so --out must be a folder that exists."));
    }
    STILE_CHECK(checkWritable());
    return format;
}

Exit Call::deliver(const std::vector<Parcel>& parcels, ParcelFormat format) {
    const QString out = outPath();
    QStringList files;
    if (QFileInfo(out).isDir()) {
        STILE_TRY(files, saveParcelsIn(out, parcels, format));
    } else if (!out.isEmpty()) {
        STILE_CHECK(saveParcel(parcels.front(), out, format));
        files << out;
    }
    QJsonArray texts;
    for (const Parcel& parcel : parcels) {
        warn(parcel.sentence.plain());
        if (parcel.isSecret()) {
            warn(Tr::tr("This ticket is a secret: anyone who holds it can use it, any number of times."));
        }
        if (out.isEmpty()) {
            STILE_TRY(const QByteArray content, render(parcel, format));
            texts << parcel.text();
            print(json() ? QByteArray() : content);
        }
    }
    std::ranges::for_each(files, wrote);
    set(out.isEmpty() ? "texts" : "files", out.isEmpty() ? texts : QJsonArray::fromStringList(files));
    return Status::Done;
}

} // namespace stile::cli
