#include "actions/links/link_share.h"

#include "actions/giving/wrap.h"
#include "actions/links/gate_calls.h"
#include "actions/links/gates.h"
#include "actions/links/link_secrets.h"
#include "actions/people/identity.h"

namespace stile {
namespace {

Sentence joinerSentence(const Wording& wording, const UserKey& link, std::vector<Grant> grants,
                        const std::vector<Mode>& ownSection) {
    for (Grant& grant : grants) {
        if (std::ranges::count(ownSection, grant.mode) > 0) {
            grant.area.subspace = link;
        }
    }
    return wording.access(link, grants);
}

Outcome<> checkChoices(const LinkChoices& choices, const LinkPlan& plan, const QString& note) {
    if (!choices.label.isEmpty()) {
        STILE_CHECK(checkedName(choices.label));
    }
    if (choices.seats < 1 || choices.seats > links::maxSeats || choices.people.size() > links::maxAssignees ||
        choices.lease < std::chrono::minutes(1) || choices.lease > links::longestLease ||
        plan.pieces.size() > links::maxChains) {
        return Cause::PastLinkLimits;
    }
    if (choices.audience == links::Audience::Assigned && choices.people.empty()) {
        return Cause::NothingToSend;
    }
    return note.size() > maxNoteLength ? Cause::NoteTooLong : Outcome<>();
}

QString adviceOn(const links::Terms& terms) {
    switch (terms.offer.audience) {
    case links::Audience::Assigned: return Tr::tr("It works only for the people you chose. Send it by mail or chat.");
    case links::Audience::Public: return Tr::tr("Anyone who has this link can join, until you close it.");
    case links::Audience::Transferable: break;
    }
    return terms.seats == 1
               ? Tr::tr("The first person to accept this link gets the access. Send it privately.")
               : Tr::tr("The first %L1 people to accept this link get the access. Send it privately.").arg(terms.seats);
}

} // namespace

Person linkPerson(const UserKey& key, const QString& label) {
    return {.key = key, .name = safeLine(label), .kind = PersonKind::Link};
}

Outcome<links::Backing> backLink(Session& session, const SpaceView& view, const SecretKey& giver, const Person& link,
                                 const LinkPlan& plan, const QString& note, EventKind as) {
    Directory names = view.names();
    names.add(link);
    STILE_CHECK(checkCurrent(view));
    Giver signer{giver};
    STILE_TRY(const auto chains, delegateAll(session, view, plan.pieces, signer, link.key));
    Parcel parcel = wrap(EnvelopeKind::Invitation, view.space(), {names, view.calendar()}, chains);
    parcel.envelope.note = note;
    STILE_TRY(parcel, sealAs(session, giver, std::move(parcel)));
    const Sentence sentence =
        joinerSentence({names, view.calendar()}, link.key, grantsOf(plan.pieces), plan.ownSection);
    STILE_CHECK(session.decide(view, {as, view.space().id, link.key, sentence.plain()},
                               [&](Database& database, StepWriter& steps, DecisionWriter& decisions) {
                                   notePerson(database, link);
                                   recordGiving(decisions, view, link.key, grantsOf(plan.pieces));
                                   steps.add(chains, Origin::MadeHere);
                               }));
    return links::Backing{chainsOf(chains), parcel.bytes};
}

Outcome<LinkPlan> planLink(const SpaceView& view, Offer offer) {
    LinkPlan made;
    for (const Mode mode : {Mode::Read, Mode::Write}) {
        if (auto& scope = mode == Mode::Read ? offer.view : offer.edit; scope && scope->sections == Sections::Theirs) {
            scope->sections = Sections::All;
            made.ownSection.push_back(mode);
        }
    }
    STILE_TRY(made.pieces, plan(view, offer, UserKey()));
    const bool past = std::ranges::all_of(made.pieces, [&](const Piece& piece) {
        return periodOf(piece.grant.area.times, view.calendar().present()) == Period::Past;
    });
    return past ? Cause::EndsInThePast : Outcome<LinkPlan>(std::move(made));
}

Sentence preview(const SpaceView& view, const LinkPlan& plan, const QString& label) {
    Directory names = view.names();
    names.add(linkPerson({}, label));
    return joinerSentence({names, view.calendar()}, {}, grantsOf(plan.pieces), plan.ownSection);
}

Outcome<LinkHandout> createLink(Session& session, const SpaceView& view, const LinkPlan& plan,
                                const LinkChoices& choices, const QString& note, const Task& task) {
    STILE_CHECK(checkChoices(choices, plan, note));
    STILE_TRY(const links::GateLine line, connectedGate(session, task));
    STILE_TRY(const SecretKey giver, session.secret(view.me().value_or(UserKey()), task));
    links::GateClient client = clientFor(session, line.gate, task);
    STILE_CHECK(answerOf(line.gate, client.greet(line.token)));

    LinkSecrets secrets{{line.gate}, links::Terms(), SecretKey::generate()};
    links::Terms& terms = *secrets.terms;
    terms = {{choices.audience, choices.lease, view.space().clock(), plan.ownSection},
             links::randomToken<links::Seed>(),
             secrets.admin->userKey(),
             choices.seats,
             choices.people};
    const UserKey key = terms.key().userKey();
    STILE_TRY(terms.offer.backing,
              backLink(session, view, giver, linkPerson(key, choices.label), plan, note, EventKind::Granted));
    STILE_TRY(secrets.address.id, answerOf(line.gate, client.create(line.token, ednOf(terms))));
    const auto seats = lookUp<std::int64_t>(choices.audience, {{links::Audience::Assigned, std::ssize(choices.people)},
                                                               {links::Audience::Transferable, choices.seats}});
    STILE_CHECK(session.home().write([&](Database& database) {
        saveSharedLink(database, {.key = key,
                                  .space = view.space().id,
                                  .gate = nameOf(line.gate),
                                  .lease = choices.lease,
                                  .seats = seats,
                                  .ownView = std::ranges::count(plan.ownSection, Mode::Read) > 0,
                                  .ownEdit = std::ranges::count(plan.ownSection, Mode::Write) > 0,
                                  .checked = momentOf(session.calendar()),
                                  .secrets = sealSecrets(giver, secrets)});
    }));
    return showLink(session, key, task);
}

Outcome<LinkHandout> showLink(Session& session, const UserKey& link, const Task& task) {
    STILE_TRY(const OpenedLink opened, openMyLink(session, link, task));
    if (opened.link.state == LinkState::Closed) {
        return Cause::ClosedByMe;
    }
    STILE_TRY(const SharedOverview known, session.overview());
    const links::LinkOffer& offer = opened.secrets.terms->offer;
    const links::Gate& gate = opened.secrets.address.gate;
    const Calendar calendar = session.calendar().on(offer.clock);
    std::vector<Grant> grants;
    std::ranges::transform(offer.backing.capabilities, std::back_inserter(grants), grantOf);
    LinkHandout handout{link, QString::fromStdString(opened.secrets.address.text()), known->names.label(link),
                        joinerSentence({known->names, calendar}, link, grants, offer.ownSection),
                        adviceOn(*opened.secrets.terms)};
    if (gate.isLoopback()) {
        handout.warnings << Tr::tr("It works on this computer only.");
    } else if (opened.link.gate == known->sharing.serving) {
        handout.warnings << Tr::tr("It works while Stile is open on this computer, for people who can reach it.");
    }
    if (gate.pin) {
        handout.warnings << Tr::tr("Tell them to paste it into Stile: a browser would warn about this gate.");
    }
    return handout;
}

RowIndex rowOfSharedLink(const SpaceView& view, const UserKey& link) {
    const std::vector<StepIndex>& held = view.stepsOf(link);
    return held.empty() ? noRow : view.rowOf(held.back());
}

Outcome<UserKey> findMyLink(const SpaceView& view, const QString& text) {
    const std::set<NamespaceId> line = view.overview().lines.spacesOf(view.space().id);
    std::vector<UserKey> matches;
    for (const auto& [key, link] : view.overview().sharing.links) {
        const Person* person = view.names().find(key);
        const bool named = person != nullptr && (person->name.compare(text, Qt::CaseInsensitive) == 0 ||
                                                 safeLine(view.names().label(key)) == safeLine(text));
        if (link.mine() && line.contains(link.space) && (named || text.toLower() == hexText(key.bytes))) {
            matches.push_back(key);
        }
    }
    const auto isEarlier = [&](const UserKey& key) {
        return view.overview().sharing.find(key)->space != view.space().id;
    };
    if (!std::ranges::all_of(matches, isEarlier)) {
        std::erase_if(matches, isEarlier);
    }
    if (matches.size() != 1) {
        return Problem(matches.empty() ? Cause::UnknownLink : Cause::Ambiguous, {text});
    }
    return matches.front();
}

} // namespace stile
