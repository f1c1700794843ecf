#include "actions/files/folder.h"
#include "actions/files/listing.h"
#include "actions/files/output.h"
#include "actions/files/send.h"
#include "actions/files/undo.h"
#include "actions/people/contacts.h"
#include "actions/spaces/spaces.h"
#include "audit/members.h"
#include "cli/command.h"
#include "cli/files/report.h"
#include "cli/folder.h"
#include "cli/options.h"
#include "words/folder_text.h"

#include <QDir>
#include <QJsonArray>

namespace stile::cli {
namespace {

Exit addSpaceFolder(Call& call) {
    // sneakerweb's space is known to all, and needs no joining.
    if (const auto id = readSpaceId(call.arguments()[0]);
        id && *id == sneakerwebSpace() && !call.space(call.arguments()[0])) {
        STILE_CHECK(joinSpace(call.session(), sneakerwebName, *id, {}));
    }
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const auto section, call.section());
    STILE_TRY(const QString folder,
              addFolder(call.session(), view->space().id, call.arguments()[1], section, call.task()));
    call.say(Tr::tr("“%1” is the folder of “%2”. The next sync or send shares what is in it.")
                 .arg(safeLine(folder, maxNoteLength), view->title()));
    call.set("folder", folder);
    return Status::Done;
}

QJsonObject fileItem(const SpaceView& view, const ListedFile& file) {
    QJsonObject item{{"path", QString::fromStdString(toText(file.path))},
                     {"section", hexText(file.section.bytes)},
                     {"size", static_cast<qint64>(file.size)},
                     {"digest", hexText(file.digest.bytes)},
                     {"timestamp", QString::number(file.time.micros)},
                     {"writer", hexText(file.writer.bytes)},
                     {"by", safeLine(memberName(view, file.writer), maxNoteLength)},
                     {"state", keywordFor(file.fate)},
                     {"deletion", file.deletion},
                     {"here", file.here}};
    if (!file.name.isEmpty()) {
        item["name"] = file.name;
    }
    return item;
}

Exit listSpaceFiles(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const FileListing listing, listFiles(call.session(), view->space().id, call.task()));
    QJsonArray files;
    for (const ListedFile& file : listing.files) {
        if (call.json()) {
            files << fileItem(*view, file);
        } else {
            const QString line = QString("%1  |  %2  |  %3")
                                     .arg(isolated(safeLine(file.name, maxNoteLength)), sizeText(file.size),
                                          memberName(*view, file.section));
            call.say(file.here ? line : line + "  |  " + Tr::tr("Its content has not arrived yet."));
        }
    }
    QJsonArray ahead;
    for (const ListedFile& file : listing.ahead) {
        ahead << fileItem(*view, file);
        Call::warn(Tr::tr("%1: %2").arg(folderText(file.path, view->names().spelling()), describeVersion(*view, file)));
    }
    if (listing.files.empty()) {
        call.say(Tr::tr("No file is shared yet. stile-cli sync takes in what is in the folder."));
    }
    Call::warn(listing.folderIsThere ? QString() : describe({Cause::FolderGone, {listing.folder}}));
    call.set("folder", listing.folder);
    call.set("files", files);
    call.set("ahead", ahead);
    return Status::Done;
}

Outcome<QString> fileToWrite(const Call& call) {
    return call.outPath().isEmpty() ? wrongCall(Tr::tr("Name the file to write with --out."))
                                    : Outcome<QString>(call.outPath());
}

Exit tellSent(Call& call, const Sent& sent, const QString& path) {
    tellOfSyncs(call, {sent.report});
    call.say(sent.summary());
    Call::wrote(path);
    call.set("file", path);
    call.set("sent", qint64{sent.files});
    call.set("bytes", static_cast<qint64>(sent.bytes));
    return Status::Done;
}

Exit sendBundle(Call& call) {
    STILE_TRY(QString path, fileToWrite(call));
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const UserKey person, call.has("to") ? findMember(*view, call.value("to"))
                                                   : wrongCall(Tr::tr("Say whom it is for with --to.")));
    STILE_CHECK(canSendFiles(*view, person));
    if (namesFolder(path)) {
        STILE_CHECK(makeOutputFolder(path));
        path = QDir(path).filePath(bundleName(*view, person) + ".stile");
    }
    STILE_TRY(const Sent sent, sendFiles(call.session(), view->space().id, person, path, call.task()));
    return tellSent(call, sent, path);
}

Exit exportFiles(Call& call) {
    STILE_TRY(const QString path, fileToWrite(call));
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const Sent sent, exportDrop(call.session(), view->space().id, path, call.task()));
    Call::warn(Tr::tr("A drop is not sealed: whoever has it can read all of it."));
    return tellSent(call, sent, path);
}

Exit listHistory(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const auto path, folderOption(call, view->space().id, IfEmpty::Top));
    STILE_TRY(const std::vector<ListedFile> versions,
              fileHistory(call.session(), view->space().id, path.value_or(Path()), call.task()));
    QJsonArray all;
    for (const ListedFile& version : versions) {
        all << fileItem(*view, version);
        call.say(
            Tr::tr("%1: %2").arg(folderText(version.path, view->names().spelling()), describeVersion(*view, version)));
    }
    if (versions.empty()) {
        call.say(Tr::tr("No version is known there."));
    }
    call.set("versions", all);
    return Status::Done;
}

Exit undoChanges(Call& call) {
    if (call.has("path") == call.has("by") || (call.has("since") && !call.has("by"))) {
        return wrongCall(Tr::tr("Give either --path or --by. --since belongs to --by."));
    }
    STILE_TRY(const SharedView view, call.view());
    const NamespaceId& space = view->space().id;
    STILE_TRY(const auto path, folderOption(call, space, IfEmpty::Refuse));
    STILE_TRY(const UserKey person, path ? UserKey() : findMember(*view, call.value("by")));
    STILE_TRY(const Timestamp since, call.past("since", view->calendar(), historyStart(view->calendar())));
    STILE_TRY(const Undone undone, path ? undoFile(call.session(), space, *path, call.task())
                                        : undoPerson(call.session(), space, person, since, call.task()));
    call.say(undoneText(undone, view->names().spelling()));
    call.set("restored", qint64{undone.restored});
    call.set("removed", qint64{undone.removed});
    return undone.lacking.empty() && undone.notAllowed.empty() ? Status::Done : Status::No;
}

} // namespace

Commands fileCommands() {
    const QCommandLineOption out("out", Tr::tr("The file to write."), "F");
    const QCommandLineOption file("path", Tr::tr("A file, with the folders that it is in."), "P");
    return {
        {"folder add",
         "SPACE DIR",
         Tr::tr("Keep a directory as the space's folder. It is made if it is missing."),
         {{"section", Tr::tr("In an open space: whose files it shows."), "WHO"}},
         {"folder add Family family-files"},
         addSpaceFolder,
         noSecret},
        {"files",
         "SPACE",
         Tr::tr("List the current files, as of the last sync."),
         {},
         {"files Family"},
         listSpaceFiles,
         noSecret},
        {"send",
         "SPACE",
         Tr::tr("Write someone's invitation and all files that they may view into one sealed file."),
         {{"to", Tr::tr("A name or a key."), "WHO"}, out},
         {"send Family --to Ben --out for-ben.stile"},
         sendBundle},
        {"export",
         "SPACE",
         Tr::tr("Write the current files as a plain Willow drop."),
         {out},
         {"export Family --out family.drop"},
         exportFiles},
        {"history",
         "SPACE",
         Tr::tr("List the versions of the files, newest first."),
         {file},
         {"history Family --path recipes/soup.txt"},
         listHistory,
         noSecret},
        {"undo",
         "SPACE",
         Tr::tr("Bring back a file's earlier version, or undo what one person did."),
         {file,
          {"by", Tr::tr("A name or a key."), "WHO"},
          {"since", Tr::tr("A day, or a span back such as 7d. Default: 30 days back."), "T"}},
         {"undo Family --path recipes/soup.txt", "undo Family --by Ben --since 7d"},
         undoChanges},
    };
}

} // namespace stile::cli
