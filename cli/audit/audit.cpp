#include "actions/files/export.h"
#include "actions/people/contacts.h"
#include "audit/activity.h"
#include "audit/members.h"
#include "audit/selection.h"
#include "cli/command.h"
#include "cli/folder.h"
#include "words/typed.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Outcome<Spot> spotOf(Call& call, const SpaceView& view) {
    STILE_TRY(const auto section, call.section());
    STILE_TRY(const auto path, folderOption(call, view.space().id, IfEmpty::Top));
    STILE_TRY(const Timestamp time, call.moment(view.calendar().in(section)));
    return Spot{section, path.value_or(Path()), time};
}

QString why(const SpaceView& view, const Reach& reach, Mode mode) {
    const StepIndex step = mode == Mode::Read ? reach.view : reach.edit;
    return reach.ownSection ? Tr::tr("it is their own section") : view.chainText(view.rowOf(step));
}

Exit can(Call& call) {
    const std::optional<Mode> named = modeNamed(call.arguments()[2]);
    if (!named) {
        return wrongCall(Tr::tr("The last argument is read or write."));
    }
    const Mode mode = *named;
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const UserKey who, findMember(*view, call.arguments()[1]));
    STILE_TRY(const Spot spot, spotOf(call, *view));
    // A key asks about that key alone, and a name about the person.
    const bool oneKey = typedKey(call.arguments()[1]).has_value();
    const Reach reach = oneKey ? reachOf(*view, who, spot) : reachOfPerson(*view, who, spot, mode);
    call.set("allowed", reach.can(mode));
    if (!reach.can(mode)) {
        const bool byTicket = std::ranges::any_of(mayAlsoHold(*view, who), [&](const Grant& grant) {
            return grant.mode == mode && covers(grant.area, spot);
        });
        const bool byOtherKey = oneKey && reachOfPerson(*view, who, spot, mode).can(mode);
        call.set("may_also", byTicket || byOtherKey);
        call.say(byTicket || byOtherKey ? Tr::tr("Not by a chain that this computer knows for this key. They may with "
                                                 "a ticket or another key of theirs.")
                                        : Tr::tr("No, by no chain that this computer knows."));
        if (const QString held = holdingsText(*view, who).plain(); !held.isEmpty()) {
            call.say(held);
        }
        return Status::No;
    }
    call.set("because", why(*view, reach, mode));
    call.say(Tr::tr("Yes: %1.").arg(why(*view, reach, mode)));
    return Status::Done;
}

Exit who(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const Spot spot, spotOf(call, *view));
    QJsonArray people;
    for (const Reach& reach : whoCan(*view, spot)) {
        const Mode most = reach.can(Mode::Write) ? Mode::Write : Mode::Read;
        people << QJsonObject{{"key", hexText(reach.who.bytes)},
                              {"name", view->names().label(reach.who)},
                              {"read", reach.can(Mode::Read)},
                              {"write", reach.can(Mode::Write)},
                              {"because", why(*view, reach, most)}};
        call.say(QString("%1  |  %2  |  %3")
                     .arg(view->names().label(reach.who),
                          Wording::modesCell(reach.can(Mode::Read), reach.can(Mode::Write)), why(*view, reach, most)));
    }
    QJsonArray partly;
    for (const RowIndex row : partlyReaching(*view, spot)) {
        partly << QJsonObject{{"key", hexText(view->who(row).bytes)}, {"summary", view->sentence(row).plain()}};
        call.say(Tr::tr("In part: %1").arg(view->sentence(row).plain()));
    }
    call.say(knownHereNotice());
    call.set("people", people);
    call.set("in_part", partly);
    return Status::Done;
}

Exit audit(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    const auto selection = std::make_shared<const Selection>(view);
    if (!call.outPath().isEmpty()) {
        STILE_CHECK(saveReport(selection, call.value("out"), call.task()));
        call.set("files", QJsonArray{call.value("out")});
        Call::wrote(call.outPath());
        return Status::Done;
    }
    STILE_TRY(const QByteArray report,
              makeReport(selection, call.json() ? ReportFormat::Json : ReportFormat::Text, call.task()));
    Call::print(report);
    call.answered();
    return Status::Done;
}

Exit activity(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    STILE_TRY(const auto events, call.session().events());
    QJsonArray all;
    for (const Event& event : events) {
        all << QJsonObject{{"at", event.at.toString(Qt::ISODate)},
                           {"space", event.space ? idText(*event.space) : QJsonValue()},
                           {"summary", describeEvent(*known, event)}};
        call.say(event.at.toLocalTime().toString("yyyy-MM-dd HH:mm  ") + describeEvent(*known, event));
    }
    call.set("events", all);
    return Status::Done;
}

} // namespace

Commands auditCommands() {
    const QList<QCommandLineOption> spot{
        {"section", Tr::tr("One person's section. Default: all at once."), "all|WHO"}, pathOption(), atOption()};
    return {
        {"can",
         "SPACE WHO read|write",
         Tr::tr("Say whether a known chain lets someone reach a place."),
         spot,
         {"can Family Ben write --section Ben --path recipes/soup --at 2027-01-15"},
         can,
         noSecret},
        {"who",
         "SPACE",
         Tr::tr("List everyone known to reach a place, and who let them."),
         spot,
         {"who Family --section Anna --path accounts"},
         who,
         noSecret},
        {"audit",
         "SPACE",
         Tr::tr("Report all known access, and what needs attention."),
         {{"out", Tr::tr("A .pdf, .html, .csv, .json or .svg file."), "F"}},
         {"audit Family", "audit Family --out report.pdf"},
         audit,
         noSecret},
        {"activity",
         "",
         Tr::tr("List what was created, granted, accepted and imported here."),
         {},
         {"activity"},
         activity,
         noSecret},
    };
}

} // namespace stile::cli
