#include "actions/keys/other_computer.h"

#include "actions/giving/pass_on.h"
#include "actions/giving/post.h"
#include "actions/giving/wrap.h"
#include "actions/people/identity.h"
#include "audit/queries.h"

namespace stile {
namespace {

/// My steps that have not ended and would add something, the shortest chains first.
std::vector<StepIndex> lackedBy(const SpaceView& view, const UserKey& computer) {
    std::vector<StepIndex> mine = view.mySteps();
    std::ranges::sort(mine, {}, [&](StepIndex index) { return std::pair(view.steps()[index].depth, index); });
    std::vector<Grant> held = accessOf(view, computer);
    std::vector<StepIndex> lacked;
    for (const StepIndex index : mine) {
        const Grant& grant = view.steps()[index].grant;
        if (view.period(view.rowOf(index)) != Period::Past &&
            std::ranges::none_of(held, [&](const Grant& other) { return other.includes(grant); })) {
            held.push_back(grant);
            lacked.push_back(index);
        }
    }
    return lacked;
}

Outcome<Person> asMyComputer(const Overview& known, Person computer) {
    if (known.names.isMe(computer.key) || !known.names.isPerson(computer.key)) {
        return Cause::NotAComputer;
    }
    STILE_TRY(computer.name, checkedName(computer.name.isEmpty() ? computer.claimed : computer.name));
    for (const UserKey& other : known.names.lookAlikes(computer.name, computer.key)) {
        if (known.names.isMine(other)) {
            return Problem(Cause::NameTaken, {computer.name});
        }
    }
    if (const Person* before = known.names.find(computer.key)) {
        computer.claimed = computer.claimed.isEmpty() ? before->claimed : computer.claimed;
        computer.checked = computer.checked || before->checked;
        computer.replacedBy = before->replacedBy;
    }
    computer.kind = PersonKind::MyComputer;
    return computer;
}

} // namespace

QString otherComputerCaveats() {
    return Tr::tr("The other computer gets all that you hold today, and can pass it on; this cannot be taken back. No "
                  "secret is copied: it has a key and a section of its own. Only this computer can move the spaces "
                  "that you own. Add it again to pass on what you get later. Compare its check code first.");
}

Outcome<std::vector<Parcel>> addMyComputer(Session& session, const Person& computer, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    STILE_CHECK(currentIdentity(*known));
    STILE_TRY(const Person saved, asMyComputer(*known, computer));
    Directory names;
    names.add(saved);
    for (const auto& [key, person] : known->names.people()) {
        names.add(person);
    }
    std::vector<Parcel> parcels;
    std::vector<SharedView> views;
    for (const Space& space : known->spaces) {
        STILE_TRY(const SharedView view, session.view(space.id));
        const std::vector<StepIndex> lacked = lackedBy(*view, saved.key);
        if (space.replacedBy || lacked.empty()) {
            continue;
        }
        STILE_TRY(const SecretKey giver, session.secret(*view->me(), task));
        STILE_TRY(auto chains, passOnWhole(session, *view, lacked, giver, saved.key));
        if (!chains.empty()) {
            Parcel parcel = wrap(EnvelopeKind::Invitation, space, {names, view->calendar()}, std::move(chains));
            STILE_TRY(const PostBoxTeller postBox, PostBoxTeller::of(session, *view, task));
            postBox.tell(parcel.envelope);
            parcel.title = Tr::tr("Invitation to %1 for %2").arg(view->title(), isolated(saved.name));
            STILE_TRY(parcel, sealAs(session, giver, std::move(parcel)));
            parcels.push_back(std::move(parcel));
            views.push_back(view);
        }
    }
    if (task.cancelled()) {
        return Cause::Cancelled;
    }
    STILE_CHECK(session.commit({EventKind::PersonSaved, {}, saved.key}, [&](Database& database, StepWriter&) {
        savePerson(database, saved);
        for (std::size_t i = 0; i < parcels.size(); ++i) {
            record(database, parcels[i], EventKind::Granted, session.calendar().now);
            std::vector<Grant> grants;
            std::ranges::transform(parcels[i].envelope.capabilities, std::back_inserter(grants), grantOf);
            DecisionWriter decisions = views[i]->decisionWriter(database);
            recordGiving(decisions, *views[i], saved.key, grants);
        }
    }));
    return parcels;
}

} // namespace stile
