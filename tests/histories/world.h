#pragma once

// The homes of one history, each beside its model, and what is on its way between them.

#include "actions/keys/backup.h"
#include "actions/keys/restore.h"
#include "actions/people/contacts.h"
#include "model.h"
#include "support/dice.h"
#include "support/user.h"

#include <QDir>
#include <QTimeZone>
#include <deque>
#include <memory>
#include <stdexcept>

namespace stile::test {

struct Computer {
    QString person;
    QString title;
    std::unique_ptr<User> user;
    Knowledge knows;
    QDate today;

    [[nodiscard]] Session& session() const { return user->session; }
    [[nodiscard]] SharedOverview overview() const { return must(session().overview()); }
    [[nodiscard]] UserKey key() const { return *overview()->me; }

    /// Whether the notes are about this space, as far as the home can tell.
    [[nodiscard]] bool follows(const NamespaceId& space) const {
        return !knows.line || overview()->lines.spacesOf(*knows.line).contains(space);
    }

    void setClock(QDate day) {
        today = day;
        session().setCalendar({willow::defaultClock, QDateTime(day, {12, 0}, QTimeZone::utc()), QTimeZone::utc()});
    }

    /// A new home. Without a name, it has not even an identity.
    void wipe(const QString& name = {}) {
        user = std::make_unique<User>(name);
        // This takes the place where the home would copy itself after each change, which is a third of all the work.
        QDir(user->folder.path()).mkpath("home/last-good.sqlite.new");
        knows = {};
        setClock(today);
    }
};

/// A parcel or a backup, and what its reader learns.
struct Letter {
    QString title;
    QString to;
    Knowledge tells;
    std::optional<Parcel> parcel;
    std::optional<OpenedBackup> backup;

    [[nodiscard]] Outcome<QString> openAt(const Computer& computer) const {
        if (backup) {
            return restore(computer.session(), *backup, {});
        }
        const Acceptance compared{.checkCodeCompared = true};
        STILE_TRY(const Accepted accepted, accept(computer.session(), computer.user->open(*parcel), compared, {}));
        return accepted.message;
    }
};

inline void require(bool holds, int rule, const QString& otherwise) {
    if (!holds) {
        throw std::runtime_error(QString("Rule %1: %2").arg(rule).arg(otherwise).toStdString());
    }
}

inline QString nameOf(const Path& folder) {
    return folderText(folder);
}

struct World {
    explicit World(std::uint64_t seed) : dice(seed) {}

    template <class Range>
    auto& pick(Range& range) {
        return *std::next(std::begin(range), dice.upTo(std::size(range) - 1));
    }

    void say(const Computer& who, const QString& what) {
        story << QString("Day %1, %2: %3").arg(start.daysTo(who.today)).arg(who.title, what);
    }

    void note(Computer& at, Note made) {
        made.knew = at.knows.notes;
        at.knows.notes.insert(&notes.emplace_back(std::move(made)));
    }

    /// For a gift in place of one that the computer knows only from its chain, which ends on `lastDay`.
    void noteInPlaceOf(Computer& at, const Note& made, QDate lastDay) {
        note(at, made);
        std::set<const Note*> shown;
        for (const Note& old : notes) {
            if (&old != &notes.back() && old.folder == made.folder && lastDay.isValid() && old.lastDay == lastDay &&
                whose.at(old.key) == whose.at(made.key)) {
                shown.insert(&old);
                shown.insert(old.knew.begin(), old.knew.end());
            }
        }
        notes.back().knew.merge(shown);
    }

    void nameEveryone(const Computer& at) {
        for (const auto& [name, keys] : keysOf) {
            if (name != at.person) {
                must(namePerson(at.session(), {keys.front(), name}));
            }
        }
    }

    void addKey(const QString& person, const UserKey& key) {
        whose[key] = person;
        keysOf[person].push_back(key);
    }

    /// One of the spaces that are in use, as far as the computer knows.
    SharedView viewAt(const Computer& at) {
        std::vector<NamespaceId> heads;
        for (const Space& space : at.overview()->spaces) {
            heads.insert(heads.end(), space.replacedBy || !at.follows(space.id) ? 0 : 1, space.id);
        }
        return heads.empty() ? nullptr : at.user->view(pick(heads));
    }

    [[nodiscard]] Letter backUpOf(const Computer& from) const {
        const QString file = from.user->folder.filePath("backup");
        const Passphrase phrase("twelve words");
        must(backUp(from.session(), file, phrase, {}));
        return {.title = QString("the backup of %1 from step %2").arg(from.title).arg(story.size()),
                .to = from.person,
                .tells = from.knows,
                .backup = must(openBackup(must(Source::file(file)), phrase, {}))};
    }

    Dice dice;
    /// A gate goes by the real clock.
    QDate start = QDateTime::currentDateTimeUtc().date();
    QDate earliest = start;
    std::deque<Computer> computers;
    std::deque<Note> notes;
    std::deque<Letter> letters;
    std::vector<const Letter*> unread;
    /// The truth, which no home knows in full.
    std::map<UserKey, QString> whose;
    std::map<QString, std::vector<UserKey>> keysOf;
    std::set<UserKey> tickets;
    std::set<UserKey> links;
    std::set<Timestamp> ends;
    std::map<NamespaceId, NamespaceId> movedFrom;
    QStringList story;
};

} // namespace stile::test
