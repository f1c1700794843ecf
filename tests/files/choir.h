#pragma once

// People with a folder each, who hand each other bundles.

#include "actions/box/sync.h"
#include "actions/files/folder.h"
#include "actions/files/listing.h"
#include "actions/files/receive.h"
#include "actions/files/send.h"
#include "actions/files/undo.h"
#include "box/batch.h"
#include "drive.h"
#include "support/dice.h"
#include "support/expect.h"
#include "support/user.h"

#include <map>
#include <set>

namespace stile::test {

namespace fs = std::filesystem;

/// Names and content. An empty folder ends in `/`. The marker is left out.
using Tree = std::map<std::string, std::string>;
/// Names, and the keyword of why each is not shared.
using Reasons = std::map<std::string, std::string>;

Tree treeAt(const fs::path& root);
Reasons reasonsIn(const SyncReport& report);
willow::Digest digestOfText(const std::string& content);

struct Member : User {
    Member(const QString& called, const Calendar& calendar);

    [[nodiscard]] fs::path at(const std::string& file) const { return drive.real(root + '/' + file); }
    /// Whatever its permissions are. Makes the folders above it.
    void put(const std::string& file, const std::string& content) const;
    void put(const Tree& files) const;
    void erase(const std::string& file) const { fs::remove_all(at(file)); }
    void rename(const std::string& from, const std::string& to) const;
    [[nodiscard]] Tree tree() const { return treeAt(root); }
    [[nodiscard]] bool mayWrite(const std::string& file) const;
    /// Where the home keeps the store and the shelf.
    [[nodiscard]] fs::path stores() const { return diskPath(folder.filePath("home/files")); }

    QString name;
    std::string root = diskPath(folder.filePath("shared"));
    Drive drive{root, diskPath(folder.path())};
};

/// One version for a bundle that no Stile would write.
struct Forged {
    SignedVersion claim;
    WriteChain chain;
    std::optional<std::string> payload;
};

/// Anna owns the space and has its folder. Each step takes a second.
struct Ensemble {
    explicit Ensemble(const QDateTime& start = QDateTime({2027, 1, 1}, {12, 0}, Qt::UTC));

    void pass(qint64 seconds);
    void passDays(qint64 days) { pass(days * 86'400); }
    /// Invites them, and hands them the first bundle.
    SyncReport join(Member& who, Role role, std::string_view where = "/");
    SyncReport sync(Member& who, MassDeletion choice = MassDeletion::Hold);
    QByteArray bundle(Member& from, const UserKey& to);
    Outcome<Accepted> tryToTake(Member& to, const QByteArray& file);
    SyncReport take(Member& to, const QByteArray& file) { return must(tryToTake(to, file)).files.value(); }
    SyncReport hand(Member& from, Member& to) { return take(to, bundle(from, to.key)); }
    /// There, back and there again.
    void exchange(Member& a, Member& b);
    /// Whether history lists this content as being on their computer.
    bool remembers(Member& who, const std::string& content) const;
    /// To a new space, of which those who come along are told by a bundle.
    void moveWithout(const std::set<UserKey>& removed);
    /// Everyone else accepts the notice.
    void replaceKeyOf(Member& who);

    /// A file with a note, rightly signed with the first write chain of `writer`, in Anna's section.
    Forged version(Member& writer, const Path& where, const std::string& content,
                   const std::function<void(Version&)>& alter = {});
    QByteArray forgedBundle(Member& from, const Member& to, const std::vector<Forged>& versions);

    Calendar calendar;
    Member anna{"Anna", calendar};
    Member ben{"Ben", calendar};
    Member cleo{"Cleo", calendar};
    std::vector<Member*> everyone{&anna, &ben, &cleo};
    NamespaceId space;
    /// Of the last bundle.
    Sent sent;
};

struct Choir : testing::Test, Ensemble {};

} // namespace stile::test
