#include "actions/links/link_extend.h"
#include "actions/links/link_members.h"
#include "actions/links/link_share.h"
#include "actions/links/link_upkeep.h"
#include "actions/people/contacts.h"
#include "audit/link_words.h"
#include "cli/command.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Outcome<LinkChoices> linkChoicesOf(Call& call, const Calendar& calendar) {
    if (call.has("seats") + call.has("public") + call.has("to") > 1) {
        return wrongCall(Tr::tr("Give only one of --seats, --public and --to."));
    }
    LinkChoices choices{call.value("label")};
    if (call.has("public") || call.has("to")) {
        choices.audience = call.has("public") ? links::Audience::Public : links::Audience::Assigned;
    }
    choices.seats = call.has("seats") ? call.value("seats").toLongLong() : 1;
    for (const QString& name : call.values("to")) {
        STILE_TRY(const UserKey key, call.person(name));
        choices.people.push_back(key);
    }
    if (call.has("lease")) {
        // In UTC every day is 24 hours long.
        const Calendar plain{calendar.clock, calendar.now, QTimeZone::utc()};
        STILE_TRY(const auto end, parseTime(call.value("lease"), Edge::Start, plain));
        choices.lease = std::chrono::seconds(end ? plain.now.secsTo(plain.timeOf(*end)) : 0);
    }
    return choices;
}

Exit handOut(Call& call, const LinkHandout& handout) {
    std::ranges::for_each(QStringList{handout.sentence.plain(), handout.advice} + handout.warnings, Call::warn);
    call.say(handout.address);
    call.set("link", handout.address);
    call.set("key", hexText(handout.key.bytes));
    call.set("summary", handout.sentence.plain());
    return Status::Done;
}

Exit newLink(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const Offer offer, offerOf(call, *view));
    STILE_TRY(const LinkChoices choices, linkChoicesOf(call, view->calendar()));
    STILE_TRY(const LinkPlan plan, planLink(*view, offer));
    STILE_TRY(const LinkHandout made,
              createLink(call.session(), *view, plan, choices, call.value("note"), call.task()));
    Call::warn(gateTrustNotice(view->overview().sharing.gate.value_or(ConnectedGate()).name, !plan.ownSection.empty()));
    return handOut(call, made);
}

/// The link that the first two arguments name.
Outcome<UserKey> namedLink(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    return findMyLink(*view, call.arguments()[1]);
}

Exit showAddress(Call& call) {
    STILE_TRY(const UserKey link, namedLink(call));
    STILE_TRY(const LinkHandout handout, showLink(call.session(), link, call.task()));
    return handOut(call, handout);
}

Exit listLinks(Call& call) {
    using enum LinkState;
    STILE_TRY(const SharedOverview known, call.session().overview());
    call.set("items", QJsonArray());
    for (const auto& [key, link] : known->sharing.links) {
        STILE_TRY(const SharedView view, call.session().view(link.space));
        const RowIndex row = rowOfSharedLink(*view, key);
        const auto standing = row == noRow ? std::nullopt : linkStandingOf(*view, row);
        if (!standing) {
            continue;
        }
        call.say(
            Tr::tr("%1 to “%2”, at %3: %4").arg(known->names.label(key), view->title(), link.gate, standing->state));
        call.say("  " + hexText(key.bytes));
        QJsonArray members;
        for (const LinkMember& member : link.members) {
            const QString name = known->names.label(member.key);
            call.say("    " + (member.removed ? Tr::tr("%1 (removed)").arg(name) : name) + "  " +
                     hexText(member.key.bytes));
            members << QJsonObject{
                {"key", hexText(member.key.bytes)}, {"name", name}, {"removed", member.removed.has_value()}};
        }
        call.addItem(
            {{"key", hexText(key.bytes)},
             {"name", known->names.label(key)},
             {"space", idText(link.space)},
             {"gate", link.gate},
             {"state",
              lookUp(link.state,
                     {{Open, "open"}, {Closed, "closed"}, {Joining, "joining"}, {Joined, "joined"}, {Left, "left"}})},
             {"lease", qint64{link.lease.count()}},
             {"seats", link.seats == 0 ? QJsonValue() : qint64{link.seats}},
             {"members", members}});
    }
    return Status::Done;
}

Exit renewLinks(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    Status status = Status::Done;
    call.set("items", QJsonArray());
    for (const auto& [key, link] : known->sharing.links) {
        if (!needsUpkeep(link)) {
            continue;
        }
        const auto done = tendLink(call.session(), key, call.task());
        const QString words = done ? *done : (describe(done.error()) + ' ' + adviceFor(done.error().cause)).trimmed();
        const QString line = Tr::tr("%1 to “%2”: %3").arg(known->names.label(key), known->label(link.space), words);
        done ? call.say(line) : Call::warn(line);
        status = done ? status : Status::No;
        call.addItem({{"key", hexText(key.bytes)},
                      {"space", idText(link.space)},
                      {"renewed", static_cast<bool>(done)},
                      {done ? "summary" : "problem", words}});
    }
    return status;
}

Exit sayEnding(Call& call, const QString& ending) {
    call.say(ending);
    call.set("summary", ending);
    return Status::Done;
}

Exit closeByName(Call& call) {
    STILE_TRY(const UserKey link, namedLink(call));
    STILE_TRY(const QString ending, closeLink(call.session(), link, call.has("members"), call.task()));
    return sayEnding(call, ending);
}

Exit removeByName(Call& call) {
    STILE_TRY(const UserKey link, namedLink(call));
    STILE_TRY(const SharedOverview known, call.session().overview());
    STILE_TRY(const SharedView view, call.session().view(known->sharing.find(link)->space));
    STILE_TRY(const UserKey person, findMember(*view, call.arguments()[2]));
    STILE_TRY(const QString ending, removeMember(call.session(), link, person, call.task()));
    return sayEnding(call, ending);
}

Exit extendByName(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const UserKey link, findMyLink(*view, call.arguments()[1]));
    STILE_TRY(const auto until,
              call.end(view->calendar(), Tr::tr("An extension has an end. For a link without one, make a new link.")));
    STILE_TRY(const LinkPlan plan, planExtension(*view, link, until));
    STILE_CHECK(extendLink(call.session(), *view, link, plan, call.task()));
    return sayEnding(call, Tr::tr("The address stays the same. %1").arg(preview(*view, plan, {}).plain()));
}

} // namespace

Commands linkCommands() {
    return {
        {"link new",
         "SPACE",
         Tr::tr("Give access as a link that you can close. It needs a gate."),
         offerOptions() +
             QList<QCommandLineOption>{{"label", Tr::tr("What to call the link in your tree."), "TEXT"},
                                       {"seats", Tr::tr("How many people may join. Default: 1."), "N"},
                                       {"public", Tr::tr("Anyone who has the link may join.")},
                                       {"to", Tr::tr("Only these may join; may be repeated."), "WHO..."},
                                       {"lease", Tr::tr("How much they get at a time. Default: 7d."), "SPAN"}},
         {"link new Family --role contributor --path recipes --label Cousins --seats 5"},
         newLink},
        {"link show",
         "SPACE LINK",
         Tr::tr("Print a link's address again."),
         {},
         {"link show Family Cousins"},
         showAddress},
        {"link open",
         "ADDRESS-OR-FILE...",
         Tr::tr("Ask a link's gate what is offered. It takes no seat."),
         {},
         {"link open message.txt"},
         [](Call& call) { return visitLinks(call, false); },
         noSecret},
        {"link join",
         "ADDRESS-OR-FILE...",
         Tr::tr("Accept a link, which takes a seat."),
         {{"name", Tr::tr("Save the sender under this name."), "NAME"},
          {"compared", Tr::tr("You have compared check codes with the sender.")}},
         {"link join message.txt --name Anna"},
         [](Call& call) { return visitLinks(call, true); }},
        {"link renew",
         "",
         Tr::tr("Fetch new leases, and learn who joined your links. New keys that you accepted take over their seats."),
         {},
         {"link renew"},
         renewLinks},
        {"link list",
         "",
         Tr::tr("List links and who came through them, as of the last link renew."),
         {},
         {"link list --json"},
         listLinks,
         noSecret},
        {"link extend",
         "SPACE LINK",
         Tr::tr("Give a link a later end. Its address stays the same."),
         {{"until", Tr::tr("Default: for as long again."), "T"}},
         {"link extend Family Cousins --until 2027-12-31"},
         extendByName},
        {"link remove",
         "SPACE LINK WHO",
         Tr::tr("Give someone no more leases, and say when their last one ends."),
         {},
         {"link remove Family Cousins Ben"},
         removeByName},
        {"link close",
         "SPACE LINK",
         Tr::tr("Let nobody else join."),
         {{"members", Tr::tr("Also remove everyone who has joined.")}},
         {"link close Family Cousins --members"},
         closeByName},
    };
}

} // namespace stile::cli
