#include "window_kit/family.h"

#include "actions/giving/receipt.h"
#include "actions/people/contacts.h"
#include "support/dice.h"

namespace stile::test {

Family::Family() : anna("Anna", Calendar{.now = QDateTime::currentDateTimeUtc().addDays(-120)}) {
    const Calendar calendar;
    const UserKey frida = SecretKey::generate().userKey();
    const auto daysAgo = [&](int days) { anna.session.setCalendar({.now = calendar.now.addDays(-days)}); };
    const auto viewer = [&](const UserKey& who, int daysLeft) {
        return anna.give(space, who,
                         {.view = Scope{.folder = path("photos")},
                          .until = Until::Time,
                          .end = calendar.endOf(calendar.today().addDays(daysLeft))});
    };
    space = anna.create("Family");
    for (const auto& [key, name] :
         {std::pair(ben.key, "Ben"), {dora.key, "Dora"}, {emil.key, "Emil"}, {frida, "Frida"}}) {
        must(namePerson(anna.session, {key, name}));
    }
    viewer(frida, -30);
    daysAgo(60);
    emil.take(viewer(emil.key, 1));
    const Scope accounts{.folder = path("accounts")};
    dora.take(anna.give(space, dora.key, {.view = accounts, .edit = accounts, .until = Until::Never}));
    daysAgo(10);
    ben.take(anna.give(space, ben.key, Role::Editor, "recipes"));
    daysAgo(0);
    cleo.take(ben.give(space, cleo.key, Role::Viewer, "recipes/soups"));
    const SharedView hers = cleo.view(space);
    anna.take(must(makeReceipt(cleo.session, *hers, rowsToReport(*hers), {})));
    const SharedView view = anna.view(space);
    must(invite(
        anna.session, *view,
        {{{}, must(plan(*view, must(offerFor(Role::Viewer, space, {.folder = path("photos")})), {})), "Grandma"}}, {},
        {}));
}

} // namespace stile::test
