// Moving, and what passes between owners.

#include "actions/links/link_move.h"
#include "actions/members/owners.h"
#include "history.h"

namespace stile::test {

Outcome<> History::move(Computer& at, const SpaceView& seen) {
    const auto without = dice.oneIn(3) ? std::nullopt : pickHolder(at, seen);
    std::set<UserKey> left = without ? std::set{*without} : std::set<UserKey>();
    STILE_TRY(auto prepared, prepareMove(at.session(), seen.space().id, left, {}));
    settle(at);
    const SpaceView& view = *prepared.view;
    const std::vector<MoveChoice>& choices = prepared.plan.choices;
    QString words = "moves" + (without ? " without " + whose.at(*without) : QString());
    if (!choices.empty() && dice.oneIn(2)) {
        const MoveChoice chosen = pick(choices);
        for (std::size_t i = 0; i < choices.size(); ++i) {
            if (choices[i].who == chosen.who) {
                prepared.plan.setKept(view, i, !chosen.keep);
            }
        }
        words += (chosen.keep ? ", unticking " : ", ticking ") + whose.at(chosen.who);
        if (chosen.keep) {
            left.insert(chosen.who);
        }
    }
    STILE_TRY(const Moved moved, moveWithLinks(at.session(), view, prepared.plan, {}));
    say(at, words);
    movedFrom[moved.space] = view.space().id;
    std::ranges::for_each(left, [&](const UserKey& key) { note(at, {Note::Kind::LeftBehind, key}); });
    std::vector<UserKey> invited;
    std::set<QString> ticked;
    for (const MoveChoice& choice : choices) {
        if (choice.keep && !choice.owner && std::ranges::count(invited, choice.who) == 0) {
            hand(at, choice.who, moved.parcels.at(invited.size()));
            invited.push_back(choice.who);
        }
        if (choice.keep && choice.doubt != MoveChoice::Doubt::None) {
            ticked.insert(whose.at(choice.who));
        }
    }
    settle(at, Occasion::Move, ticked);
    judgeDropped(*this, at, view, prepared.plan, moved.space);
    noteTicks(at, view, prepared.plan);
    for (std::size_t i = invited.size(); i < moved.parcels.size(); ++i) {
        post(at, whose.at(moved.parcels[i].envelope.box->recipient), moved.parcels[i], at.knows.recordsOf(moved.space));
    }
    return {};
}

void History::noteTicks(Computer& at, const SpaceView& view, const MovePlan& plan) {
    const Knowledge before = at.knows;
    for (const MoveChoice& choice : plan.choices) {
        // Confirming a move also decides on what my key gave from another computer, which the plan lists.
        const bool undecided = !choice.owner && !choice.membership.recorded() && !choice.membership.sponsor &&
                               !before.terms(choice.who, choice.membership.terms.rights.front().folder);
        if (choice.keep && (choice.doubt != MoveChoice::Doubt::None || undecided)) {
            const Path& folder = choice.membership.terms.rights.front().folder;
            Note gift =
                before.terms(choice.who, folder).value_or(Note{.key = choice.who, .folder = folder, .adopted = true});
            const bool inDate = gift.lastDay >= at.today;
            gift.lastDay = view.calendar().lastDay(choice.membership.terms.until.value_or(Timestamp()));
            note(at, gift);
            if (inDate && before.standing(choice.who, folder) == Note::Kind::Ended) {
                note(at, {Note::Kind::Ended, choice.who, folder});
            }
        }
    }
}

Outcome<> History::choose(Computer& at, const SpaceView& view) {
    STILE_CHECK(chooseSpace(at.session(), view.space().id));
    say(at, "chooses the space " + idText(view.space().id).left(6));
    return {};
}

Outcome<> History::makeOwner(Computer& at, const SpaceView& view) {
    const UserKey olga = at.knows.latest(keysOf.at("Olga").front());
    STILE_TRY(const Parcel records, addOwner(at.session(), view, olga, true, {}));
    say(at, "makes Olga an owner");
    note(at, {.key = at.key(), .folder = Path()});
    note(at, {.key = olga, .folder = Path()});
    settle(at);
    post(at, "Olga", records, at.knows.recordsOf(view.space().id));
    return {};
}

Outcome<> History::sendRecords(Computer& at, const SpaceView& view) {
    const std::vector<UserKey> fellows = fellowsIn(view);
    STILE_TRY(const Parcel records,
              fellows.empty() ? Cause::NoFellowOwner : recordsFor(at.session(), view.space().id, pick(fellows), {}));
    const QString& to = whose.at(records.envelope.box->recipient);
    say(at, "sends the records to " + to);
    post(at, to, records, at.knows.recordsOf(view.space().id));
    return {};
}

} // namespace stile::test
