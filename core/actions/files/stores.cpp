#include "actions/files/stores.h"

#include "platform/files.h"
#include "words/check_code.h"

#include <QDir>

namespace stile {
namespace {

QString storeNamed(const Home& home, const NamespaceId& space) {
    return home.folder() + "/files/" + hexText(space.bytes);
}

/// A name that I gave, else one that they gave themself, else the start of their check code.
QString nameInFiles(const SpaceView& view, const UserKey& key) {
    const std::vector<UserKey> keys = view.persons().keysOf(key);
    for (const auto field : {&Person::name, &Person::claimed}) {
        for (const UserKey& each : keys) {
            if (const Person* person = view.names().find(each); person != nullptr && !(person->*field).isEmpty()) {
                return person->*field;
            }
        }
    }
    return checkCode(keys.front()).section(' ', 0, 1);
}

/// My present key's section first, then my other keys', then those that my access names.
std::vector<UserKey> ownSectionsIn(const SpaceView& view, const std::vector<WriteChain>& chains) {
    std::vector<UserKey> sections = view.me() ? view.persons().keysOf(*view.me()) : std::vector<UserKey>();
    for (const WriteChain& each : chains) {
        if (const auto section = each.chain.grantedArea().subspace;
            section && std::ranges::count(sections, *section) == 0) {
            sections.push_back(*section);
        }
    }
    return sections;
}

} // namespace

QString storeFolderOf(const Home& home, const Overview& known, const NamespaceId& space) {
    for (const NamespaceId& each : known.lines.spacesOf(space)) {
        if (QString folder = storeNamed(home, each); QFileInfo::exists(folder + '/' + storeFileName)) {
            return folder;
        }
    }
    return {};
}

Outcome<QString> makeStoreFolder(const Home& home, const Overview& known, const NamespaceId& space) {
    const QString found = storeFolderOf(home, known, space);
    if (!found.isEmpty()) {
        return found;
    }
    STILE_CHECK(makePrivateFolder(home.folder() + "/files"));
    STILE_CHECK(makePrivateFolder(storeNamed(home, space)));
    return storeNamed(home, space);
}

void removeStore(const Home& home, const Overview& known, const NamespaceId& space) {
    if (const auto next = known.lines.successorOf(space); next && known.find(*next) != nullptr) {
        QDir().rename(storeNamed(home, space), storeNamed(home, *next));
    } else if (const QString store = storeFolderOf(home, known, space); !store.isEmpty()) {
        QDir(store).removeRecursively();
    }
}

QString folderOf(Session& session, const NamespaceId& space) {
    const QString store = storeFolderOf(session.home(), *knownOrNothing(session), space);
    const auto root = guardingTheStore([&]() -> Outcome<QString> {
        return store.isEmpty() ? QString()
                               : pathText(willow::textOf(FileStore(store + '/' + storeFileName).setting("root")));
    });
    return root ? *root : QString();
}

std::map<NamespaceId, QString> allFolders(Session& session) {
    std::map<NamespaceId, QString> all;
    const SharedOverview known = knownOrNothing(session);
    for (const Space& space : known->spaces) {
        if (const QString folder = space.replacedBy ? QString() : folderOf(session, space.id); !folder.isEmpty()) {
            all.emplace(space.id, folder);
        }
    }
    return all;
}

std::vector<NamespaceId> spacesToSync(Session& session) {
    const SharedOverview known = knownOrNothing(session);
    std::vector<NamespaceId> all;
    for (const Space& space : known->spaces) {
        if (!space.replacedBy &&
            (known->boxOf(space.id) != nullptr || !storeFolderOf(session.home(), *known, space.id).isEmpty())) {
            all.push_back(space.id);
        }
    }
    return all;
}

Outcome<FolderContext> folderContext(Session& session, const SharedView& view, const Task& task) {
    const Overview& known = view->overview();
    const NamespaceId& space = view->space().id;
    FolderContext context{.space = space,
                          .iAmOwner = view->ownedByMe(),
                          .ended = view->me() && view->hasEnded(*view->me()),
                          .now = view->calendar().now};
    const std::set<NamespaceId> line = known.lines.spacesOf(space);
    for (const auto& [id, notice] : known.postal->notices.all()) {
        if (line.contains(notice.terms().space)) {
            context.notices.add(notice);
        }
    }
    std::vector<WriteChain> chains;
    for (const UserKey& me : known.identities()) {
        context.myKeys.insert(me);
        if (isOpen(space)) {
            chains.emplace_back(Capability::communal(Mode::Write, space, me)->chain());
            context.viewable.push_back({me});
        }
        for (const StepIndex index : view->stepsOf(me)) {
            const Step& step = view->steps()[index];
            if (step.grant.mode == Mode::Read) {
                context.viewable.push_back(step.grant.area);
            } else if (!step.stopped) {
                STILE_TRY(const Capability chain, session.capability(step));
                chains.emplace_back(chain.chain());
            }
        }
    }
    // What I write with a replaced key would look like the work of whoever has the old computer.
    std::ranges::stable_sort(chains, {}, [&](const WriteChain& each) {
        return std::pair(known.names.find(each.chain.receiver())->replacedBy.has_value(),
                         each.chain.delegations.size());
    });
    context.ownSections = ownSectionsIn(*view, chains);
    context.author =
        Author(std::move(chains), [&session, &task](const UserKey& key) { return session.secret(key, task); });

    // Where writers' clocks differ by a day, the one that reads latest says what is dated ahead.
    const Calendar latest = view->space().clocksDiffer() ? view->calendar().on(Clock::Spec) : view->calendar();
    context.latest = {latest.present().micros + clockSlackMicros};
    context.clockOf = [view](const UserKey& section) { return view->calendar().in(section).clock; };
    context.isOwner = [view](const UserKey& section) { return view->isOwner(section); };
    context.nameOf = [view](const UserKey& key) { return nameInFiles(*view, key); };
    context.edition =
        (known.homeId + QString::number(known.revision) + Tr::tr("%1's version", "in a file's name")).toUtf8();
    return context;
}

} // namespace stile
