#include "actions/spaces/spaces.h"

#include "actions/people/identity.h"
#include "willow/uri.h"

#include <QRegularExpression>

namespace stile {
namespace {

bool isTaken(const Overview& overview, const QString& name, const NamespaceId& id) {
    return std::ranges::any_of(overview.spaces, [&](const Space& space) {
        return space.id != id && !space.replacedBy && space.name.compare(name, Qt::CaseInsensitive) == 0;
    });
}

Outcome<QString> checkedSpaceName(const Overview& overview, const QString& typed, const NamespaceId& id) {
    STILE_TRY(const QString name, checkedName(typed));
    return isTaken(overview, name, id) ? Outcome<QString>(Problem(Cause::NameTaken, {name})) : name;
}

Outcome<Founding> membership(Space space, const UserKey& member) {
    Founding founding{std::move(space)};
    for (const Mode mode : {Mode::Read, Mode::Write}) {
        STILE_TRY(Capability root, Capability::communal(mode, founding.space.id, member));
        founding.roots.push_back(std::move(root));
    }
    return founding;
}

/// Puts a managed space's key into the keychain or vault, and changes nothing else.
Outcome<Founding> found(Session& session, const NewSpace& wanted, const UserKey& founder, const Task& task) {
    const SecretKey key = wanted.key ? *wanted.key : SecretKey::generate(wanted.kind);
    if (kindOf(key.namespaceId()) != wanted.kind) {
        return Cause::WrongKindOfKey;
    }
    if (wanted.kind == NamespaceKind::Communal) {
        return membership({key.namespaceId(), wanted.name, wanted.clock}, founder);
    }
    STILE_TRY(Founding founding, ownership({key.namespaceId(), wanted.name, wanted.clock}, key, founder));
    STILE_TRY(founding.key, session.keep(key, KeyRole::Space, task));
    return founding;
}

} // namespace

void Founding::save(Database& database, StepWriter& steps) const {
    if (key) {
        saveKey(database, *key);
    }
    saveSpace(database, space);
    for (const Capability& root : roots) {
        steps.add(root, Origin::MadeHere);
    }
}

Outcome<Founding> ownership(Space space, const SecretKey& key, const UserKey& owner) {
    space.owner = owner;
    space.enumerationRoot = meadowcap::signEnumerationRoot(key, owner);
    Founding founding{std::move(space)};
    for (const Mode mode : {Mode::Read, Mode::Write}) {
        STILE_TRY(Capability root, Capability::owned(mode, key, owner));
        founding.roots.push_back(std::move(root));
    }
    return founding;
}

Outcome<NamespaceId> createSpace(Session& session, const NewSpace& wanted, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const UserKey me, currentIdentity(*known));
    NewSpace checked = wanted;
    STILE_TRY(checked.name,
              checkedSpaceName(*known, wanted.name, wanted.key ? wanted.key->namespaceId() : NamespaceId{}));
    STILE_TRY(const Founding founding, found(session, checked, me, task));
    STILE_CHECK(
        session.commit({EventKind::SpaceCreated, founding.space.id, me}, std::bind_front(&Founding::save, &founding)));
    return founding.space.id;
}

Outcome<> joinSpace(Session& session, const QString& name, const NamespaceId& id, std::optional<Clock> clock) {
    if (!isOpen(id)) {
        return Cause::NotAnOpenSpace;
    }
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_TRY(const UserKey me, currentIdentity(*known));
    STILE_TRY(const QString clean, checkedSpaceName(*known, name, id));
    const Space* before = known->find(id);
    STILE_TRY(const Founding founding,
              membership({id, clean, clock || before == nullptr ? clock : before->statedClock}, me));
    return session.commit({EventKind::SpaceJoined, id, me}, std::bind_front(&Founding::save, &founding));
}

Outcome<> changeSpace(Session& session, const NamespaceId& id, const QString& name, std::optional<Clock> clock,
                      const std::optional<UserKey>& section) {
    return session.home().write([&](Database& database) -> Outcome<> {
        const Overview known = loadOverview(database);
        STILE_TRY(Space space, findSpace(known, idText(id)));
        if (name != space.name) {
            STILE_TRY(space.name, checkedSpaceName(known, name, id));
        }
        if (section && !space.clocksDiffer()) {
            return Cause::OneClock;
        }
        if (clock && section) {
            space.sectionClocks[{*section, *section}] = *clock;
        } else if (clock) {
            space.statedClock = clock;
        }
        saveSpace(database, space);
        return {};
    });
}

Outcome<NamespaceId> readSpaceId(const QString& text) {
    static const QRegularExpression around(R"(\A["'“„<]+|["'”“>.,;]+\z)");
    static const QRegularExpression dash("\\A[\u2010-\u2015\u2212]");
    const std::string bare = safeLine(text, 1 << 14).remove(' ').remove(around).replace(dash, "-").toStdString();
    if (bare == sneakerwebName) {
        return sneakerwebSpace();
    }
    if (const auto address = willow::parseUri(bare)) {
        return address->namespaceId;
    }
    const auto id = willow::parseNamespaceId(bare);
    return id ? Outcome<NamespaceId>(*id) : Problem(Cause::BadId, {text});
}

Outcome<Space> findSpace(const Overview& overview, const QString& text) {
    const QString name = safeLine(text, maxNameLength + 1);
    const auto id = readSpaceId(text);
    const Space* named = id ? overview.find(*id) : nullptr;
    // An id outranks a name that looks like one. "sneakerweb" does not: someone may have a space of that name.
    if (named != nullptr && name != sneakerwebName) {
        return *named;
    }
    // A retired space answers to its name only while no other has it, and always to its label.
    for (const bool retired : {false, true}) {
        std::vector<Space> matches;
        std::ranges::copy_if(overview.spaces, std::back_inserter(matches), [&](const Space& space) {
            return space.replacedBy.has_value() == retired && !name.isEmpty() &&
                   (space.name.compare(name, Qt::CaseInsensitive) == 0 ||
                    safeLine(overview.label(space.id), 2 * maxNameLength) == safeLine(text, 2 * maxNameLength));
        });
        const auto inOneLine = [&](const Space& space) {
            return overview.lines.spacesOf(space.id).contains(matches.front().id);
        };
        if (matches.size() > 1 && !retired && std::ranges::all_of(matches, inOneLine)) {
            return Problem(Cause::Forked, {text});
        }
        if (!matches.empty()) {
            return matches.size() == 1 ? Outcome<Space>(matches.front()) : Problem(Cause::Ambiguous, {text});
        }
    }
    return named != nullptr ? Outcome<Space>(*named) : Problem(Cause::UnknownSpace, {text});
}

Outcome<Space> findNewest(const Overview& overview, const QString& text) {
    const QString name = safeLine(text, maxNameLength + 1);
    auto found = findSpace(overview, text);
    std::set<NamespaceId> newest;
    for (const Space& space : overview.spaces) {
        if (space.name.compare(name, Qt::CaseInsensitive) == 0 && !name.isEmpty()) {
            newest.insert(overview.newestOf(space.id));
        }
    }
    const bool retired = found ? found->replacedBy.has_value() : found.error().cause == Cause::Ambiguous;
    return retired && newest.size() == 1 ? *overview.find(*newest.begin()) : found;
}

QString freeSpaceName(const Overview& overview, const QString& name, const NamespaceId& id) {
    QString candidate = name;
    for (int number = 2; !name.isEmpty() && isTaken(overview, candidate, id); ++number) {
        candidate = Tr::tr("%1 (%2)").arg(safeLine(name, maxNameLength - 8), QString::number(number));
    }
    return candidate;
}

} // namespace stile
