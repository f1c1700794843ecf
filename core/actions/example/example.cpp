#include "actions/example/example.h"

#include "actions/files/evidence.h"
#include "actions/giving/invite.h"
#include "actions/people/contacts.h"
#include "actions/people/identity.h"
#include "actions/spaces/spaces.h"

namespace stile {
namespace {

class Community {
public:
    Community(Session& session, const Task& task) : session_(session), task_(task), today_(session.calendar()) {}

    Outcome<> build() {
        goBack(200);
        STILE_CHECK(createIdentity(session_, "Alex", {}, task_));
        STILE_TRY(space_, createSpace(session_, {Tr::tr("Garden club")}, task_));
        STILE_CHECK(give("Frida", Role::Contributor, Tr::tr("plots"), 190, -40));
        STILE_CHECK(give("Ben", Role::Editor, Tr::tr("accounts"), 150, {}));
        STILE_CHECK(give("Emil", Role::Viewer, {}, 85, 5));
        STILE_TRY(const auto marias, give("Maria", Role::Editor, Tr::tr("events"), 40, 140));
        STILE_CHECK(give("Noor", Role::Contributor, Tr::tr("photos"), 20, 70));
        goBack(0);
        STILE_CHECK(namePerson(session_, {SecretKey::generate().userKey(), "Sam"}));
        STILE_CHECK(grant({.ticketLabel = Tr::tr("Open day")}, Role::Viewer, Tr::tr("photos"), 30));
        return discoverHelper(marias.back());
    }

private:
    using Chains = std::vector<UncheckedCapability>;

    void goBack(int days) { session_.setCalendar({today_.clock, today_.now.addDays(-days), today_.zone}); }

    Outcome<Chains> give(const QString& name, Role role, const QString& folder, int daysAgo,
                         std::optional<int> daysLeft) {
        const UserKey key = keys_.emplace(name, SecretKey::generate()).first->second.userKey();
        goBack(daysAgo);
        STILE_CHECK(namePerson(session_, {key, name, name, PersonKind::Other, true}));
        return grant({key}, role, folder, daysLeft);
    }

    Outcome<Chains> grant(Invitee invitee, Role role, const QString& folder, std::optional<int> daysLeft) {
        STILE_TRY(const Path path, willow::parsePath(folder.toStdString()));
        STILE_TRY(Offer offer, offerFor(role, space_, {.folder = path}));
        offer.until = daysLeft ? Until::Time : Until::Never;
        offer.end = today_.endOf(today_.today().addDays(daysLeft.value_or(0)));
        STILE_TRY(const SharedView view, session_.view(space_));
        STILE_TRY(invitee.pieces, plan(*view, offer, invitee.key));
        STILE_TRY(const auto parcels, invite(session_, *view, {invitee}, {}, task_));
        return parcels.front().envelope.capabilities;
    }

    /// Maria passed part of her editing on without saying so, and what the other person wrote gives it away.
    Outcome<> discoverHelper(const UncheckedCapability& marias) {
        const SecretKey helper = SecretKey::generate();
        STILE_TRY(const Capability hers, verify(marias));
        Area area = hers.grantedArea();
        STILE_TRY(area.path, area.path.appended(Tr::tr("summer party").toStdString()));
        STILE_TRY(const Capability theirs, hers.delegate(keys_.at("Maria"), area, helper.userKey()));
        QByteArray lines;
        for (const int daysAgo : {12, 9, 2}) {
            const willow::Entry entry{space_, helper.userKey(),    area.path, today_.at(today_.now.addDays(-daysAgo)),
                                      0,      willow::william3({})};
            STILE_TRY(const auto written, meadowcap::signEntry(entry, theirs, helper));
            lines += entryLine(written);
        }
        STILE_CHECK(importEvidence(session_, {Source::memory(Tr::tr("Data from the club's app"), lines)}, task_));
        return {};
    }

    Session& session_;
    const Task& task_;
    Calendar today_;
    NamespaceId space_;
    std::map<QString, SecretKey> keys_;
};

} // namespace

Outcome<> makeExample(Session& session, const Task& task) {
    return Community(session, task).build();
}

} // namespace stile
