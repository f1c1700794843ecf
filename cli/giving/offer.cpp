#include "actions/spaces/known_places.h"
#include "cli/command.h"
#include "cli/folder.h"

namespace stile::cli {
namespace {

Outcome<Offer> roleOrMode(Call& call, const NamespaceId& space) {
    STILE_TRY(const auto section, call.section());
    STILE_TRY(const auto folder, folderOption(call, space, IfEmpty::Refuse));
    const Sections named = section ? Sections::One : Sections::All;
    const Scope where{call.has("section") ? named : Sections::AsMine, section.value_or(UserKey{}), folder};
    if (call.has("role") == call.has("mode")) {
        return wrongCall(
            Tr::tr("Give either --role (viewer, contributor, editor, drop-off) or --mode (read, write, read-write)."));
    }
    if (call.has("mode")) {
        const std::optional<Mode> only = modeNamed(call.value("mode"));
        if (!only && call.value("mode") != "read-write") {
            return wrongCall(Tr::tr("--mode is read, write or read-write."));
        }
        return Offer{only == Mode::Write ? std::nullopt : std::optional(where),
                     only == Mode::Read ? std::nullopt : std::optional(where)};
    }
    const std::optional<Role> role = roleNamed(call.value("role"));
    if (!role) {
        return wrongCall(Tr::tr("--role is viewer, contributor, editor, drop-off or custom."));
    }
    if (*role == Role::DropOff && call.has("section")) {
        return wrongCall(Tr::tr("Drop-off is always their own section. For another, use --mode write."));
    }
    Call::warn(roleCaveat(*role, space));
    return offerFor(*role, space, where);
}

} // namespace

QList<QCommandLineOption> offerOptions() {
    return {{"role", Tr::tr("viewer, contributor, editor, drop-off or custom; ends in three months by default."), "R"},
            {"mode", Tr::tr("What is not restricted is as wide as your own access."), "read|write|read-write"},
            {"section", Tr::tr("One person's section, or all."), "all|WHO"},
            pathOption(),
            {"view-all", Tr::tr("Let --path limit editing alone.")},
            {"from", Tr::tr("Cover no item dated before this."), "T"},
            untilOption(),
            noteOption()};
}

Outcome<Offer> offerOf(Call& call, const SpaceView& view) {
    STILE_TRY(Offer offer, roleOrMode(call, view.space().id));
    if (const auto& scope = offer.view ? offer.view : offer.edit; scope->folder) {
        Call::warn(otherSpellingOf(view, *scope->folder));
    }
    if (call.has("view-all")) {
        letViewTheRest(offer);
    }
    STILE_TRY(const auto section, call.section());
    const Calendar calendar = view.calendar().in(section);
    if (call.has("from")) {
        STILE_TRY(const auto from, parseTime(call.value("from"), Edge::Start, calendar));
        if (!from) {
            return wrongCall(Tr::tr("--from needs a moment. For access with no start, leave it out."));
        }
        offer.from = from;
    }
    if (call.has("until")) {
        STILE_TRY(const auto until, parseTime(call.value("until"), Edge::End, calendar));
        offer.until = until ? Until::Time : Until::Never;
        offer.end = until.value_or(Timestamp{});
    }
    return offer;
}

} // namespace stile::cli
