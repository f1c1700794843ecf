#include "actions/box/letters.h"
#include "actions/box/set_box.h"
#include "actions/box/sync.h"
#include "actions/files/output.h"
#include "actions/opening/accept.h"
#include "actions/opening/open.h"
#include "actions/people/contacts.h"
#include "cli/command.h"
#include "cli/files/report.h"
#include "cli/items.h"
#include "cli/options.h"
#include "words/check_code.h"

#include <QFileInfo>
#include <QJsonArray>
#include <thread>

namespace stile::cli {
namespace {

Outcome<std::vector<NamespaceId>> spacesMeant(Call& call) {
    if (call.arguments().isEmpty()) {
        return spacesToSync(call.session());
    }
    STILE_TRY(const SharedView view, call.view());
    return std::vector{view->space().id};
}

QString lineAbout(Call& call, const NamespaceId& space, const Outcome<SyncReport>& report) {
    const SharedOverview known = knownOrNothing(call.session());
    const QString words = report ? report->summary() : describe(report.error());
    const auto trouble = report ? report->boxTrouble : std::optional(report.error());
    return Tr::tr("%1: %2").arg(known->label(known->newestOf(space)),
                                (words + ' ' + (trouble ? adviceFor(trouble->cause) : QString())).trimmed());
}

QString lettersLine(Call& call) {
    const std::int64_t waiting = knownOrNothing(call.session())->postal->lettersWaiting;
    return waiting == 0 ? QString()
                        : Tr::tr("%Ln letter(s) (waits|wait) for you. See stile-cli letters.", nullptr, waiting);
}

/// Says something only when it differs from what it said last. Ctrl+C ends it.
Exit watch(Call& call) {
    std::map<NamespaceId, std::pair<SyncPace, QString>> watched;
    STILE_TRY(const std::vector<NamespaceId> named, spacesMeant(call));
    for (QString letters; !call.task().cancelled(); std::this_thread::sleep_for(std::chrono::milliseconds(250))) {
        for (const NamespaceId& space : call.arguments().isEmpty() ? spacesToSync(call.session()) : named) {
            auto& [pace, said] = watched[space];
            if (!pace.isDue()) {
                continue;
            }
            const auto began = SyncPace::Clock::now();
            const SyncChoices choices = pace.choices();
            const auto report = syncSpace(call.session(), space, choices, call.task());
            pace.ran(began, choices, report);
            const bool moved = report && (report->shared + report->received > 0 || !report->news.isEmpty());
            const QString line = lineAbout(call, space, report);
            if (!call.task().cancelled() && (moved || ((choices.readBox || !report) && line != said))) {
                report ? tellOfSyncs(call, {*report}) : void();
                Call::warn(said = line);
            }
        }
        if (std::exchange(letters, lettersLine(call)) != letters) {
            Call::warn(letters);
        }
    }
    return Status::Done;
}

Exit syncSpaces(Call& call) {
    if (int{call.has("yes")} + int{call.has("bring-back")} + int{call.has("watch")} > 1) {
        return wrongCall(Tr::tr("Give only one of --yes, --bring-back and --watch."));
    }
    if (call.has("watch")) {
        return watch(call);
    }
    STILE_TRY(const std::vector<NamespaceId> spaces, spacesMeant(call));
    SyncChoices choices;
    if (call.has("yes") || call.has("bring-back")) {
        choices.sharing.massDeletion = call.has("yes") ? MassDeletion::Share : MassDeletion::BringBack;
    }
    Status status = Status::Done;
    std::vector<SyncReport> reports;
    for (const NamespaceId& space : spaces) {
        const auto report = syncSpace(call.session(), space, choices, call.task());
        if (!report && spaces.size() == 1) {
            return report.error();
        }
        const auto trouble = report ? report->boxTrouble : std::optional(report.error());
        if (trouble) {
            call.set("error", describe(*trouble));
        }
        status = trouble || report->heldDeletions() > 0 ? Status::No : status;
        trouble ? Call::warn(lineAbout(call, space, report)) : call.say(lineAbout(call, space, report));
        reports.insert(reports.end(), report ? 1 : 0, report ? *report : SyncReport());
    }
    if (spaces.empty()) {
        call.say(Tr::tr("No space has a folder or a post box yet. See stile-cli folder add."));
    }
    tellOfSyncs(call, reports);
    Call::warn(lettersLine(call));
    call.set("letters", qint64{knownOrNothing(call.session())->postal->lettersWaiting});
    return status;
}

Exit showBox(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    const PostBoxRecord* box = view->overview().boxOf(view->space().id);
    call.say(boxText(*view));
    if (box == nullptr) {
        call.set("kind", QJsonValue());
    } else {
        call.set("kind", box->host.isEmpty() ? "folder" : "webdav");
        call.set(box->host.isEmpty() ? "folder" : "host", box->host.isEmpty() ? box->folder : box->host);
    }
    return Status::Done;
}

Exit chooseBox(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    const QString given = call.arguments()[1];
    const bool inFile = given == "-" || (QFileInfo::exists(given) && !QFileInfo(given).isDir());
    STILE_TRY(const QString typed, inFile ? Call::textOf(given) : given);
    STILE_TRY(const QString password,
              call.has("password-file") ? Call::passphraseIn(call.value("password-file")) : QString());
    if (inFile && !typed.contains("://") && !QFileInfo(typed.trimmed()).isAbsolute()) {
        return Cause::BadBoxAddress;
    }
    STILE_TRY(const BoxChosen chosen, setBox(call.session(), view->space().id, inFile ? typed.trimmed() : typed,
                                             password.section('\n', 0, 0).remove('\r'), call.task()));
    call.say(chosen.message);
    Call::warn(chosen.parcels.empty()
                   ? QString()
                   : Tr::tr("stile-cli box tell writes a file for each member that says where it is."));
    call.set("place", chosen.place);
    call.set("to_tell", qint64{std::ssize(chosen.parcels)});
    return Status::Done;
}

Exit tellOfBox(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    std::optional<UserKey> person;
    if (call.arguments().size() > 1) {
        STILE_TRY(person, findMember(*view, call.arguments()[1]));
    }
    STILE_TRY(const std::vector<Parcel> parcels, boxParcels(call.session(), *view, person, call.task()));
    STILE_TRY(const ParcelFormat format, call.checkOutput(false, parcels.size() > 1));
    return parcels.empty() ? Cause::NothingToSend : call.deliver(parcels, format);
}

Exit seeToLetters(Call& call) {
    STILE_TRY(const std::vector<WaitingLetter> letters, waitingLetters(call.session()));
    if (call.has("accept") || call.has("dismiss")) {
        const qint64 number = call.value(call.has("accept") ? "accept" : "dismiss").toLongLong();
        if (number < 1 || number > std::ssize(letters) || (call.has("accept") && call.has("dismiss"))) {
            return wrongCall(Tr::tr("No letter has that number. See stile-cli letters."));
        }
        const WaitingLetter& letter = letters[number - 1];
        if (call.has("dismiss")) {
            STILE_CHECK(dismissLetter(call.session(), letter.id));
            call.say(Tr::tr("The letter is dismissed."));
            return Status::Done;
        }
        STILE_TRY(const Accepted accepted, accept(call.session(), review(call.session(), letter.found, call.task()),
                                                  {.checkCodeCompared = call.has("compared")}, call.task()));
        call.say(accepted.message);
        return Status::Done;
    }
    QJsonArray all;
    for (const WaitingLetter& letter : letters) {
        const Review opened = review(call.session(), letter.found, call.task());
        all << itemFor(opened);
        call.say(
            QString("%1. ").arg(all.size()) +
            Tr::tr("%1. %2").arg(opened.headline,
                                 (QStringList{opened.sentence.plain()} + opened.facts + opened.warnings).join(' ')));
        call.say(opened.envelope ? "   " + Tr::tr("Check code: %1").arg(checkCode(opened.envelope->keyToCompare()))
                                 : QString());
    }
    if (letters.empty()) {
        call.say(Tr::tr("No letter waits for you."));
    }
    call.set("letters", all);
    return Status::Done;
}

} // namespace

Commands boxCommands() {
    return {
        {"sync",
         "[SPACE]",
         Tr::tr("Take in your changes, use the post box if there is one, and write what came."),
         {{"yes", Tr::tr("Most files are gone on purpose: delete them for everyone.")},
          {"bring-back", Tr::tr("Most files are gone by mistake: ask for them again.")},
          {"watch", Tr::tr("Go on until Ctrl+C.")}},
         {"sync", "sync Family --yes"},
         syncSpaces},
        {"box set",
         "SPACE DIR-OR-ADDRESS",
         Tr::tr("Choose the post box: a shared folder, a WebDAV address or a Nextcloud share link. An address may be "
                "in a file."),
         {{"password-file", Tr::tr("The address's password, in the file's first line."), "F"}},
         {"box set Family shared-drive/family-box"},
         chooseBox},
        {"box show", "SPACE", Tr::tr("Say where the post box is."), {}, {"box show Family"}, showBox, noSecret},
        {"box tell",
         "SPACE [WHO]",
         Tr::tr("Tell members who were invited earlier where the post box is."),
         {plainOutOption()},
         {"box tell Family Ben --out box.stile"},
         tellOfBox},
        {"letters",
         "",
         Tr::tr("List the letters from the post box that wait for you, or answer one."),
         {{"accept", Tr::tr("Accept the letter with this number."), "N"},
          {"dismiss", Tr::tr("Throw it away."), "N"},
          {"compared", Tr::tr("You have compared check codes with the sender.")}},
         {"letters"},
         seeToLetters},
    };
}

} // namespace stile::cli
