// People who share one space through a post box, on a clock of their own that starts on 1 January 2027.
#pragma once

#include "actions/box/end_now.h"
#include "actions/box/letters.h"
#include "actions/box/set_box.h"
#include "actions/box/sync.h"
#include "actions/files/folder.h"
#include "actions/members/move_space.h"
#include "actions/members/owners.h"
#include "actions/members/renew.h"
#include "actions/people/contacts.h"
#include "support/dice.h"
#include "support/disk.h"
#include "support/expect.h"
#include "support/user.h"

#include <QDir>
#include <QDirIterator>
#include <deque>
#include <map>

namespace stile::test {

using FileTree = std::map<QString, QByteArray>;

/// Without what is hidden.
inline FileTree treeOf(const QString& folder) {
    FileTree tree;
    for (QDirIterator each(folder, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        const QString file = each.next();
        tree[QDir(folder).relativeFilePath(file)] = contentOf(file);
    }
    return tree;
}

inline QStringList namesIn(const QString& folder) {
    return QDir(folder).entryList(QDir::Files);
}

inline qint64 sizeOfAll(const QString& folder) {
    qint64 size = 0;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files)) {
        size += file.size();
    }
    return size;
}

inline void removeAllIn(const QString& folder) {
    for (const QString& name : namesIn(folder)) {
        QFile::remove(folder + '/' + name);
    }
}

inline QByteArray noise(std::uint64_t seed, std::size_t size) {
    const willow::Bytes bytes = Dice(seed).bytes(size);
    return {reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)};
}

struct Singer : User {
    Singer(const QString& called, const Calendar& calendar) : User(called, calendar), name(called) {}

    void write(const QString& file, const QByteArray& content) const {
        QDir().mkpath(QFileInfo(files + '/' + file).path());
        putFile(files + '/' + file, content);
    }
    void remove(const QString& file) const { QFile::remove(files + '/' + file); }
    [[nodiscard]] FileTree tree() const { return treeOf(files); }
    /// All files as `name=content`, which reads well when a test fails.
    [[nodiscard]] QString shown() const {
        QStringList all;
        for (const auto& [file, content] : tree()) {
            all << file + '=' + QString::fromUtf8(content);
        }
        return all.join(' ');
    }
    [[nodiscard]] SecretKey secret() { return must(session.secret(key, {})); }
    [[nodiscard]] std::vector<WaitingLetter> letters() { return must(waitingLetters(session)); }
    Accepted acceptLetter(const Acceptance& choices = {}) {
        return must(accept(session, review(session, letters().at(0).found, {}), choices, {}));
    }

    QString name;
    QString files = folder.filePath("Files");
};

/// Anna owns "Choir", and has a folder for it.
struct Choir {
    Choir() { must(addFolder(anna.session, space, anna.files, {}, {})); }

    Singer& add(const QString& name) { return everyone.emplace_back(name, calendar); }

    void pass(qint64 seconds) {
        calendar.now = calendar.now.addSecs(seconds);
        for (Singer& each : everyone) {
            each.session.setCalendar(calendar);
        }
    }
    void passDays(qint64 days) { pass(days * 86'400); }

    /// The newest space of the line, as far as they know.
    NamespaceId spaceOf(Singer& who) const { return must(who.session.overview())->newestOf(space); }
    SharedView viewAt(Singer& who) const { return who.view(spaceOf(who)); }

    BoxChosen useBox(Singer& who, const QString& place) const {
        return must(setBox(who.session, spaceOf(who), place, {}, {}));
    }

    Parcel invitation(Singer& from, Singer& to, Role role, std::string_view where = "/") const {
        must(namePerson(from.session, {to.key, to.name}));
        return from.give(spaceOf(from), to.key, role, where);
    }

    /// Accepts, and points at the box if that is a folder.
    void enter(Singer& who, const Parcel& parcel) const {
        who.take(parcel, {.folder = who.files});
        if (parcel.envelope.postBox && parcel.envelope.postBox->host.isEmpty()) {
            useBox(who, box);
        }
    }

    Singer& join(const QString& name, Singer& by, Role role, std::string_view where = "/") {
        Singer& who = add(name);
        enter(who, invitation(by, who, role, where));
        return who;
    }

    SyncReport trySync(Singer& who) {
        pass(1);
        return must(syncSpace(who.session, spaceOf(who), {.sharing = {.massDeletion = MassDeletion::Share}}, {}));
    }

    /// Throws if the box could not be used.
    SyncReport sync(Singer& who) {
        const SyncReport report = trySync(who);
        must(report.boxTrouble ? Outcome<>(*report.boxTrouble) : Outcome<>());
        return report;
    }

    /// Has them sync in turn until a round changes neither the box nor a folder. Throws if none does.
    void settle(const std::vector<Singer*>& some) {
        for (int round = 0; round < 10; ++round) {
            const QStringList before = namesIn(box);
            std::int64_t changes = 0;
            for (Singer* each : some) {
                const SyncReport report = sync(*each);
                changes += report.shared + report.received;
            }
            if (changes == 0 && namesIn(box) == before) {
                return;
            }
        }
        throw std::runtime_error("syncing does not come to rest");
    }

    EndedNow end(Singer& by, const UserKey& person, const EndChoices& choices = {}) {
        pass(1);
        return must(endAccessNow(by.session, spaceOf(by), person, choices, {}));
    }

    Moved move(Singer& by, const std::set<UserKey>& without = {}) {
        pass(1);
        const SharedView view = viewAt(by);
        return must(moveSpace(by.session, *view, must(planMove(*view, without)), {}));
    }

    void renew(Singer& by, const UserKey& person) const {
        const SharedView view = viewAt(by);
        const Renewal renewal = must(planRenewal(*view, {membershipsMeant(*view, person).at(0)}));
        must(invite(by.session, *view, {renewal.invitee}, {}, {}));
    }

    Singer& addSecondOwner(const QString& name) {
        Singer& owner = add(name);
        must(namePerson(anna.session, {owner.key, name}));
        owner.take(must(addOwner(anna.session, *viewAt(anna), owner.key, true, {})),
                   {.checkCodeCompared = true, .folder = owner.files});
        return owner;
    }

    /// A new computer with all that the person's home has now, and nothing of their folder.
    Singer& backUp(Singer& who) {
        Singer& copy = add({});
        who.backUpInto(copy.session);
        copy.key = who.key;
        copy.name = who.name;
        return copy;
    }
    void startUsing(Singer& restored) const {
        must(addFolder(restored.session, spaceOf(restored), restored.files, {}, {}));
    }

    Calendar calendar{willow::defaultClock, QDateTime({2027, 1, 1}, {12, 0}, Qt::UTC), QTimeZone::utc()};
    std::deque<Singer> everyone;
    QTemporaryDir drive;
    /// Where the files of the box lie.
    QString box = drive.filePath("box");
    Singer& anna = add("Anna");
    NamespaceId space = anna.create("Choir");
};

/// With a folder as its box, and two files.
struct BoxedChoir : testing::Test, Choir {
    BoxedChoir() {
        useBox(anna, box);
        anna.write("scores/alto", "one");
        anna.write("accounts/dues", "ten");
    }
};

} // namespace stile::test
