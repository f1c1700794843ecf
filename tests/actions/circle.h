#pragma once

#include "actions/giving/receipt.h"
#include "actions/people/contacts.h"
#include "audit/queries.h"
#include "support/dice.h"
#include "support/expect.h"
#include "support/user.h"

namespace stile::test {

/// Three people who know each other, on 1 January 2027 in UTC. Anna owns Family.
struct Circle : testing::Test {
    Circle() {
        for (User* user : {&anna, &ben, &cleo}) {
            for (const auto& [other, name] : {std::pair(&anna, "Anna"), {&ben, "Ben"}, {&cleo, "Cleo"}}) {
                must(namePerson(user->session, {other->key, name}));
            }
        }
        family = anna.create("Family");
    }

    void goTo(QDate day) {
        calendar = {willow::defaultClock, QDateTime(day, {12, 0}, Qt::UTC), QTimeZone::utc()};
        for (User* user : {&anna, &ben, &cleo}) {
            user->session.setCalendar(calendar);
        }
    }

    /// Viewing one folder, through a month of 2027 or from the start of time.
    [[nodiscard]] Offer viewing(std::string_view folder, int lastMonth, int firstMonth = 0) const {
        return {.view = Scope{.folder = path(folder)},
                .from = firstMonth == 0 ? std::nullopt : std::optional(calendar.startOf({2027, firstMonth, 1})),
                .until = Until::Time,
                .end = calendar.startOf({2027, lastMonth + 1, 1})};
    }

    /// All that `viewer` knows `person` to hold.
    static QString holdings(User& viewer, const NamespaceId& space, const UserKey& person) {
        const SharedView view = viewer.view(space);
        return view->wording().access(person, accessOf(*view, person)).plain();
    }

    static RowIndex lastRowOf(const SpaceView& view, const UserKey& person) {
        const std::vector<StepIndex>& steps = view.stepsOf(person);
        return view.rowOf(steps.at(steps.size() - 1));
    }

    static SharedOverview known(User& user) { return must(user.session.overview()); }

    static Parcel receipt(User& from, const NamespaceId& space) {
        const SharedView view = from.view(space);
        return must(makeReceipt(from.session, *view, rowsToReport(*view), {}));
    }

    /// The parcel with whatever was changed in it, signed anew.
    static Parcel signedBy(User& sender, Parcel parcel) {
        parcel.bytes = must(seal(parcel.envelope, must(sender.session.secret(sender.key, {}))));
        return parcel;
    }

    Calendar calendar{willow::defaultClock, QDateTime({2027, 1, 1}, {12, 0}, Qt::UTC), QTimeZone::utc()};
    User anna{"Anna", calendar};
    User ben{"Ben", calendar};
    User cleo{"Cleo", calendar};
    NamespaceId family;
};

} // namespace stile::test
