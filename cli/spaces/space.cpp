#include "actions/people/contacts.h"
#include "actions/spaces/spaces.h"
#include "cli/command.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Outcome<std::optional<Clock>> clockOf(const Call& call) {
    const auto clock = willow::parseClock(call.value("clock").toStdString());
    if (call.has("clock") && !clock) {
        return wrongCall(Tr::tr("--clock is willow25-v2, willow25 or spec."));
    }
    if (clock == Clock::Willow25) {
        Call::warn(Tr::tr("This is the clock of apps built on hifitime 4.3.1 or older. Newer ones are a day ahead of "
                          "it, on willow25-v2."));
    }
    return clock;
}

Exit announce(Call& call, const NamespaceId& id) {
    call.set("id", idText(id));
    call.say(idText(id));
    return Status::Done;
}

Exit newSpace(Call& call) {
    STILE_TRY(const auto seed, call.seed());
    STILE_TRY(const auto clock, clockOf(call));
    const NewSpace wanted{call.arguments()[0], call.has("open") ? NamespaceKind::Communal : NamespaceKind::Owned,
                          clock.value_or(willow::defaultClock), seed};
    STILE_TRY(const SharedOverview before, call.session().overview());
    STILE_TRY(const NamespaceId id, createSpace(call.session(), wanted, call.task()));
    Call::warn(renameNotice(before->spaceOrNew(id).name, wanted.name));
    if (!call.json()) {
        Call::warn(isOpen(id) ? Tr::tr("Created. Anyone can join it with its id:")
                              : Tr::tr("Created. Its key is in no backup yet: see stile-cli backup. Its id:"));
    }
    return announce(call, id);
}

Exit join(Call& call) {
    STILE_TRY(const auto clock, clockOf(call));
    STILE_TRY(const NamespaceId id, readSpaceId(call.arguments()[1]));
    STILE_TRY(const SharedOverview before, call.session().overview());
    STILE_CHECK(joinSpace(call.session(), call.arguments()[0], id, clock));
    Call::warn(renameNotice(before->spaceOrNew(id).name, call.arguments()[0]));
    return announce(call, id);
}

Exit change(Call& call) {
    STILE_TRY(const auto clock, clockOf(call));
    STILE_TRY(const Space space, call.space(call.arguments()[0]));
    STILE_TRY(const auto section, call.section());
    STILE_CHECK(
        changeSpace(call.session(), space.id, call.has("name") ? call.value("name") : space.name, clock, section));
    return announce(call, space.id);
}

Exit listSpaces(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    QJsonArray all;
    for (const Space& space : known->spaces) {
        all << QJsonObject{{"id", idText(space.id)},
                           {"name", space.name},
                           {"open", isOpen(space.id)},
                           {"clock", keywordFor(space.clock())},
                           {"replaced_by", space.replacedBy ? idText(*space.replacedBy) : QJsonValue()}};
        call.say(idText(space.id) + "  " + known->label(space.id));
    }
    if (all.isEmpty() && !call.json()) {
        Call::warn(Tr::tr("There are no spaces yet. Make one with space new, or import an invitation."));
    }
    call.set("spaces", all);
    return Status::Done;
}

} // namespace

Commands spaceCommands() {
    const QCommandLineOption clock("clock", Tr::tr("How its apps count time: willow25-v2 (default), willow25 or spec."),
                                   "C");
    return {
        {"space new",
         "NAME",
         Tr::tr("Create a managed space, which only invitations let into, or an open one."),
         {{"open", Tr::tr("Anyone who knows its id has a section of their own.")}, seedOption(), clock},
         {"space new Family", "space new 'Book club' --open"},
         newSpace},
        {"space join",
         "NAME ID",
         Tr::tr("Take up your section in an open space."),
         {clock},
         {"space join 'Book club' +3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c"},
         join,
         noSecret},
        {"space list", "", Tr::tr("List the spaces known here."), {}, {"space list"}, listSpaces, noSecret},
        {"space set",
         "SPACE",
         Tr::tr("Rename a space here, or change its clock."),
         {{"name", Tr::tr("Its new name."), "NAME"},
          clock,
          {"section", Tr::tr("In sneakerweb: the domain whose clock it is."), "WHO"}},
         {"space set Family --name 'The Millers'", "space set sneakerweb --section me --clock willow25"},
         change,
         noSecret},
    };
}

} // namespace stile::cli
