#include "choir.h"

#include "actions/keys/replace_key.h"
#include "actions/members/move_space.h"
#include "actions/people/contacts.h"
#include "box/bundle.h"
#include "box/post.h"
#include "support/disk.h"
#include "willow/william3.h"

#include <QBuffer>
#include <fstream>
#include <sstream>

namespace stile::test {

Tree treeAt(const fs::path& root) {
    Tree tree;
    for (const fs::directory_entry& item : fs::recursive_directory_iterator(root)) {
        const std::string name = item.path().native().substr(root.native().size() + 1);
        if (item.is_symlink()) {
            tree[name] = "a link";
        } else if (!item.is_directory()) {
            std::ostringstream content;
            content << std::ifstream(item.path(), std::ios::binary).rdbuf();
            tree[name] = content.str();
        } else if (fs::is_empty(item.path()) && !isFolderMarker(name)) {
            tree[name + '/'] = "";
        }
    }
    return tree;
}

Reasons reasonsIn(const SyncReport& report) {
    Reasons all;
    for (const FileRemark& remark : report.remarks) {
        all[remark.name] = remark.keyword().toStdString();
    }
    return all;
}

willow::Digest digestOfText(const std::string& content) {
    return willow::william3(willow::bytesOf(content));
}

Member::Member(const QString& called, const Calendar& calendar) : User(called, calendar), name(called) {
    session.setDisk(drive);
}

void Member::put(const std::string& file, const std::string& content) const {
    fs::create_directories(at(file).parent_path());
    if (file.ends_with('/')) {
        return;
    }
    if (fs::exists(at(file)) && !mayWrite(file)) {
        fs::permissions(at(file), fs::perms::owner_write, fs::perm_options::add);
    }
    std::ofstream out(at(file), std::ios::binary);
    out.exceptions(std::ios::failbit | std::ios::badbit);
    out << content;
}

void Member::put(const Tree& files) const {
    for (const auto& [file, content] : files) {
        put(file, content);
    }
}

void Member::rename(const std::string& from, const std::string& to) const {
    fs::create_directories(at(to).parent_path());
    fs::rename(at(from), at(to).parent_path() / fs::path(to).filename());
}

bool Member::mayWrite(const std::string& file) const {
    return (fs::status(at(file)).permissions() & fs::perms::owner_write) != fs::perms::none;
}

Ensemble::Ensemble(const QDateTime& start) : calendar{willow::defaultClock, start, QTimeZone::utc()} {
    for (Member* member : everyone) {
        for (const Member* other : everyone) {
            must(namePerson(member->session, {other->key, other->name}));
        }
    }
    space = anna.create("Choir");
    must(addFolder(anna.session, space, pathText(anna.root), {}, {}));
}

void Ensemble::pass(qint64 seconds) {
    calendar.now = calendar.now.addSecs(seconds);
    for (Member* member : everyone) {
        member->session.setCalendar(calendar);
    }
}

SyncReport Ensemble::join(Member& who, Role role, std::string_view where) {
    anna.give(space, who.key, role, where);
    return hand(anna, who);
}

SyncReport Ensemble::sync(Member& who, MassDeletion choice) {
    pass(1);
    return must(syncSpace(who.session, space, {{choice}}, {}));
}

QByteArray Ensemble::bundle(Member& from, const UserKey& to) {
    pass(1);
    const QString file = from.folder.filePath("bundle.stile");
    QFile::remove(file);
    sent = must(sendFiles(from.session, space, to, file, {}));
    return contentOf(file);
}

Outcome<Accepted> Ensemble::tryToTake(Member& to, const QByteArray& file) {
    pass(1);
    const QString folder = fs::exists(to.root) && fs::exists(to.stores()) ? QString() : pathText(to.root);
    return acceptBundle(to.session, {Source::memory("bundle", file)}, {.folder = folder}, {});
}

void Ensemble::exchange(Member& a, Member& b) {
    hand(a, b);
    hand(b, a);
    hand(a, b);
}

bool Ensemble::remembers(Member& who, const std::string& content) const {
    const willow::Digest digest = digestOfText(content);
    return std::ranges::any_of(must(fileHistory(who.session, space, {}, {})),
                               [&](const ListedFile& file) { return file.here && file.digest == digest; });
}

void Ensemble::moveWithout(const std::set<UserKey>& removed) {
    const SharedView view = anna.view(space);
    space = must(moveSpace(anna.session, *view, must(planMove(*view, removed)), {})).space;
    for (Member* member : {&ben, &cleo}) {
        if (!removed.contains(member->key) && fs::exists(member->stores())) {
            hand(anna, *member);
        }
    }
}

void Ensemble::replaceKeyOf(Member& who) {
    const ReplacedKey replaced = must(replaceKey(who.session, {}));
    who.key = replaced.key;
    for (Member* other : everyone) {
        if (other != &who) {
            other->take(replaced.parcels.front(), {.checkCodeCompared = true});
        }
    }
}

Forged Ensemble::version(Member& writer, const Path& where, const std::string& content,
                         const std::function<void(Version&)>& alter) {
    pass(1);
    const Task task;
    const FolderContext context = must(folderContext(writer.session, writer.view(space), task));
    Version made{anna.key, where, context.presentIn(anna.key), content.size(), digestOfText(content), VersionNote()};
    if (alter) {
        alter(made);
    }
    return {{made, signVersion(made, space, must(writer.session.secret(writer.key, task)))},
            context.author.chains().at(0),
            content.empty() ? std::nullopt : std::optional(content)};
}

QByteArray Ensemble::forgedBundle(Member& from, const Member& to, const std::vector<Forged>& versions) {
    const Task task;
    const Bytes prefix(boxPrefixSize);
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    BundleWriter file(out);
    PackWriter packs(file, newSeries(prefix), task);
    VersionBatch batch;
    for (const Forged& each : versions) {
        batch.claimed.versions.push_back(each.claim);
        batch.claimed.versions.back().version.chain = static_cast<std::uint32_t>(batch.claimed.chains.size());
        batch.claimed.chains.push_back(each.chain);
        batch.payloads.push_back(each.payload ? std::optional(must(packs.add(willow::bytesOf(*each.payload))).at)
                                              : std::nullopt);
    }
    const BoxMessage message{space, from.key, 0, {to.key}, {batchItem(must(packs.add(encode(batch))))}};
    must(packs.finish());
    const Bytes post = must(sealPost({message}, must(from.session.secret(from.key, task))));
    must(file.put(postName(newSeries(prefix)), post, task));
    file.finish();
    return out.data();
}

} // namespace stile::test
