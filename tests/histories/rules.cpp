#include "rules.h"

#include "actions/members/end_access.h"
#include "audit/findings.h"
#include "audit/members.h"
#include "audit/queries.h"

namespace stile::test {
namespace {

/// Whether keys that are not known to be one person came through the same line of tickets. Those stay apart.
bool shareATicket(const World& world, const Knowledge& knows, const std::set<UserKey>& keys) {
    Knowledge replaced{.successions = knows.successions};
    std::erase_if(replaced.successions, [&](const KeyPair& pair) { return world.tickets.contains(pair.first); });
    std::set<UserKey> people;
    for (const UserKey& key : keys) {
        if (!world.tickets.contains(key)) {
            people.insert(*replaced.keysOf(key).begin());
        }
    }
    return people.size() > 1;
}

} // namespace

void learn(const World& world, Knowledge& knows, const Given& given) {
    knows.chains.insert(given);
    if (given.giver && world.tickets.contains(*given.giver)) {
        knows.successions.emplace(*given.giver, given.key);
    }
}

std::vector<Given> newSteps(const Computer& at) {
    std::vector<Given> fresh;
    for (const Space& space : at.overview()->spaces) {
        const Forest forest =
            must(at.session().home().read([&](Database& home) { return loadForest(home, space.id); }));
        for (const Step& step : forest.steps) {
            const auto giver = step.parent == noStep ? std::nullopt : std::optional(forest.steps[step.parent].receiver);
            if (const Given given{space.id, giver, step.receiver, step.grant}; !at.knows.chains.contains(given)) {
                fresh.push_back(given);
            }
        }
    }
    return fresh;
}

bool gaveBefore(const World& world, const Computer& at, const UserKey& key, const Path& folder) {
    return std::ranges::any_of(at.knows.chains, [&](const Given& held) {
        return held.giver && world.whose.at(*held.giver) == at.person &&
               world.whose.at(held.key) == world.whose.at(key) && held.grant.area.path == folder;
    });
}

void judgeSigned(const World& world, const Computer& at, const Given& given, Occasion occasion) {
    using enum Occasion;
    const auto& [mode, area] = given.grant;
    const QString person = world.whose.at(given.key);
    const QString what = QString("%1 signed %2 for %3").arg(at.title, nameOf(area.path), person);
    const Knowledge& knows = at.knows;
    const Calendar calendar = at.session().calendar();
    const std::optional<Note> terms = knows.terms(given.key, area.path);
    const Note::Kind standing = knows.standing(given.key, terms ? std::optional(area.path) : std::nullopt);
    require(occasion == Tick || standing != Note::Kind::LeftBehind, 1, what + ", who was left behind");
    if (!given.giver) {
        require(terms.has_value() || person == "Anna", 1, what + ", who was never made an owner");
        return;
    }
    require(standing == Note::Kind::Gave || occasion >= RenewByName, 1, what + ", which was ended");
    require(terms || occasion >= Move || (occasion == RenewByName && gaveBefore(world, at, given.key, area.path)), 1,
            what + ", who is someone else's member");
    require(occasion == AsDecided || knows.latest(given.key) == given.key, 1, what + ", to a replaced key");
    require(area.times.end.has_value(), 1, what + ", with no end");
    require(mode == Mode::Read || !area.subspace || world.whose.at(*area.subspace) == person, 1,
            what + ", in the section of another");

    Note most = terms && !terms->adopted ? *terms : Note{.views = false};
    for (const Given& held : terms && !terms->adopted ? std::set<Given>() : knows.chains) {
        const Area& own = held.grant.area;
        const bool theirs = world.whose.at(held.key) == person;
        if (own.path.isPrefixOf(area.path) && own.times.end &&
            (theirs || (world.links.contains(held.key) && occasion != Move))) {
            const Edits edits = own.subspace ? Edits::Own : Edits::All;
            most.views = most.views || (theirs && held.grant.mode == Mode::Read);
            most.edits = theirs && held.grant.mode == Mode::Write ? std::max(most.edits, edits) : most.edits;
            most.lastDay = std::max(most.lastDay, calendar.lastDay(*own.times.end));
            most.days = std::max<qint64>(1, world.earliest.daysTo(most.lastDay));
        }
    }
    const Edits needed = area.subspace ? Edits::Own : Edits::All;
    require(mode == Mode::Read ? most.views : most.edits >= needed, 1, what + ", wider than was decided");
    const bool longer = occasion == RenewAll || occasion == RenewByName ||
                        (occasion == Tick && (most.lastDay < at.today || !terms || terms->adopted));
    const QDate limit = longer ? std::max(most.lastDay, at.today).addDays(most.days) : most.lastDay;
    const qint64 excess = limit.daysTo(calendar.lastDay(*area.times.end));
    require(excess <= 0, 1, what + QString(", for %1 days too long").arg(excess));
}

void judgeAnswers(const World& world, const Computer& at, const SpaceView& view) {
    const bool followed = at.follows(view.space().id);
    std::map<UserKey, std::vector<Grant>> held;
    for (const Given& given : at.knows.chains) {
        if (given.space != view.space().id) {
            continue;
        }
        const std::set<UserKey> keys = at.knows.keysOf(given.key);
        for (const UserKey& key : followed && !shareATicket(world, at.knows, keys) ? keys : std::set{given.key}) {
            // A ticket is someone's only in its own line, and a member may not know that two spaces are one line.
            if (key == given.key || !world.tickets.contains(key) || !view.stepsOf(key).empty()) {
                held[key].push_back(given.grant);
            }
        }
    }
    for (const auto& [key, grants] : held) {
        std::vector<Grant> said = accessOfPerson(view, key);
        std::ranges::copy(mayAlsoHold(view, key), std::back_inserter(said));
        const Ending ending = endingFor(view, key);
        for (const Grant& grant : grants) {
            const Area& area = grant.area;
            const QString what =
                QString(" at %1 leaves out %2 of %3").arg(at.title, nameOf(area.path), world.whose.at(key));
            require(std::ranges::any_of(said, [&](const Grant& each) { return each.includes(grant); }), 2,
                    "the access" + what);
            const Spot spot{area.subspace, area.path,
                            area.times.end ? Timestamp{area.times.end->micros - 1} : area.times.start};
            require(reachOfPerson(view, key, spot, grant.mode).can(grant.mode), 2, "the reach" + what);
            const auto isSaid = [&](Timestamp end) {
                return end >= *area.times.end && ending.ifNotRenewed.contains(view.calendar().endText(end));
            };
            require(!ending.runsOut ||
                        (area.times.end && std::ranges::any_of(world.ends, isSaid) &&
                         ending.ifNotRenewed.contains(grant.mode == Mode::Read ? "still view" : "still write")),
                    2, "End access" + what + ": " + ending.ifNotRenewed);
        }
    }
}

void judgeDropped(const World& world, const Computer& at, const SpaceView& old, const MovePlan& plan,
                  const NamespaceId& space) {
    for (const Given& had : at.knows.chains) {
        const Area& area = had.grant.area;
        const QString person = world.whose.at(had.key);
        const std::optional<Note> terms = at.knows.terms(had.key, area.path);
        const bool decidedAway = terms && had.giver &&
                                 (terms->lastDay < at.today || (!terms->views && terms->edits == Edits::Nothing) ||
                                  at.knows.standing(had.key, area.path) == Note::Kind::LeftBehind);
        if (had.space != old.space().id || person == at.person || world.links.contains(had.key) || decidedAway ||
            (area.times.end && *area.times.end <= old.calendar().present())) {
            continue;
        }
        const auto isTheirs = [&](const UserKey& key) { return world.whose.at(key) == person; };
        const auto carriesIt = [&](const Given& has) {
            return has.space == space && isTheirs(has.key) && has.grant.area.path.isPrefixOf(area.path);
        };
        const auto namesIt = [&](const MoveChoice& choice) { return !choice.keep && isTheirs(choice.who); };
        require(std::ranges::any_of(at.knows.chains, carriesIt) || std::ranges::any_of(plan.removed, isTheirs) ||
                    std::ranges::any_of(plan.choices, namesIt),
                3, QString("the move drops %1 of %2 without a word").arg(nameOf(area.path), person));
    }
}

void judgeReturned(const World& world, const Computer& at, const SpaceView& view) {
    if (!at.follows(view.space().id)) {
        return;
    }
    for (const Given& given : at.knows.chains) {
        const std::optional<Timestamp>& end = given.grant.area.times.end;
        if (given.space == view.space().id && !view.space().replacedBy && world.whose.at(given.key) != at.person &&
            (!end || *end > view.calendar().present()) && at.knows.standing(given.key) == Note::Kind::LeftBehind) {
            const auto namesThem = [&](const Finding& finding) {
                return finding.kind == FindingKind::BackAgain &&
                       world.whose.at(view.who(finding.row)) == world.whose.at(given.key);
            };
            require(remarksOn(view, given.key).join(' ').contains("left behind") ||
                        std::ranges::any_of(findingsOf(view), namesThem),
                    3, QString("%1 is back at %2 without a word").arg(world.whose.at(given.key), at.title));
        }
    }
}

} // namespace stile::test
