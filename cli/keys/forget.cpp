#include "actions/keys/forget.h"
#include "cli/command.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

/// A command has no later moment at which to undo it, so more than a name goes only when asked twice.
Exit forgetNow(Call& call, const Forgettable& what, bool confirmed) {
    STILE_TRY(const Forgetting plan, planForget(call.session(), what));
    call.set("consequences", QJsonArray::fromStringList(plan.consequences));
    call.set("loses_key", plan.losesKey);
    call.set("forgotten", false);
    std::ranges::for_each(plan.consequences, Call::warn);
    if (!confirmed) {
        Call::warn(Tr::tr("Nothing was changed. Add --yes to forget %1.").arg(plan.label));
        return Status::No;
    }
    STILE_CHECK(forget(call.session(), what));
    const Outcome<> finished = finishForgetting(call.session(), call.task());
    call.set("forgotten", finished || finished.error().cause == Cause::CopyRemains);
    if (!finished) {
        return finished.error();
    }
    call.say(Tr::tr("Forgot %1.").arg(plan.label));
    return Status::Done;
}

Exit space(Call& call) {
    STILE_TRY(const Space found, call.space(call.arguments()[0]));
    return forgetNow(call, found.id, call.has("yes"));
}

Exit person(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    STILE_TRY(const UserKey key, call.person(call.arguments()[0]));
    return known->names.isMe(key) ? wrongCall(Tr::tr("That is you. To delete a key of yours, use me forget."))
                                  : forgetNow(call, key, true);
}

Exit identity(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    STILE_TRY(const UserKey key, call.person(call.arguments()[0]));
    return known->names.isMe(key) ? forgetNow(call, key, call.has("yes"))
                                  : wrongCall(Tr::tr("That is not one of your identities. Use people forget."));
}

} // namespace

Commands forgetCommands() {
    const QCommandLineOption yes("yes", Tr::tr("Do it. Without this, only say what depends on it."));
    return {
        {"people forget",
         "WHO",
         Tr::tr("Forget someone's name. This does not end their access."),
         {},
         {"people forget Ben"},
         person,
         noSecret},
        {"space forget",
         "SPACE",
         Tr::tr("Delete a space's records and its key from this computer. This ends nobody's access."),
         {yes},
         {"space forget Family", "space forget Family --yes"},
         space},
        {"me forget",
         "WHO",
         Tr::tr("Delete one of your identities and its key from this computer."),
         {yes},
         {"me forget 'Anna at work' --yes"},
         identity},
    };
}

} // namespace stile::cli
