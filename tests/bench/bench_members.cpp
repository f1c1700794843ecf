// Invites, renews and moves 1,000 and 10,000 named people. See docs/performance.md.

#include "actions/members/move_space.h"
#include "actions/members/renew.h"
#include "actions/people/contacts.h"
#include "support/user.h"

#include <QCoreApplication>
#include <cstdio>
#include <ctime>

using namespace stile;
using namespace stile::test;

namespace {

constexpr std::array steps{"invite", "renew", "move"};
using Costs = std::array<double, steps.size()>;

/// Processor time, so that waiting for the disk is left out.
double secondsFor(const std::function<void()>& work) {
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

/// A Contributor's invitation takes three: to view, to edit, and the envelope.
double signaturesFor(int people) {
    const SecretKey key = SecretKey::generate();
    const Bytes message(128);
    return secondsFor([&] {
        for (int i = 0; i < 3 * people; ++i) {
            std::ignore = key.sign(message);
        }
    });
}

void expectAll(std::size_t done, int people) {
    if (std::cmp_not_equal(done, people)) {
        throw std::runtime_error("somebody was left out");
    }
}

Costs costsFor(int people) {
    User anna("Anna");
    Session& session = anna.session;
    const NamespaceId space = anna.create("Choir");
    must(session.home().write([&](Database& database) {
        for (int i = 0; i < people; ++i) {
            savePerson(database, {SecretKey::generate().userKey(), QString("Singer %1").arg(i)});
        }
    }));
    Costs costs{};
    costs[0] = secondsFor([&] {
        const SharedView view = anna.view(space);
        const Offer offer = must(offerFor(Role::Contributor, space, {}));
        std::vector<Invitee> invitees;
        for (int i = 0; i < people; ++i) {
            const UserKey key = must(findMember(*view, QString("Singer %1").arg(i), Among::Anyone));
            invitees.push_back({key, must(plan(*view, offer, key))});
        }
        expectAll(must(invite(session, *view, invitees, {}, {})).size(), people);
    });
    Calendar later;
    later.now = later.now.addDays(85);
    session.setCalendar(later);
    costs[1] = secondsFor([&] {
        const SharedView view = anna.view(space);
        std::vector<Invitee> invitees;
        for (const Renewable& each : renewalRound(*view).due) {
            invitees.push_back(must(planRenewal(*view, each)).invitee);
        }
        expectAll(must(invite(session, *view, invitees, {}, {}, EventKind::Renewed)).size(), people);
    });
    costs[2] = secondsFor([&] {
        const SharedView view = anna.view(space);
        expectAll(must(moveSpace(session, *view, must(planMove(*view, {})), {})).parcels.size(), people);
    });
    return costs;
}

Costs bestOf(int rounds, int people) {
    Costs best = costsFor(people);
    while (--rounds > 0) {
        std::ranges::transform(best, costsFor(people), best.begin(), std::ranges::min);
    }
    return best;
}

} // namespace

int main(int argc, char** argv) try {
    const QCoreApplication application(argc, argv);
    const double floor = std::min({signaturesFor(1000), signaturesFor(1000), signaturesFor(1000)});
    const Costs small = bestOf(3, 1000);
    const Costs large = bestOf(2, 10'000);
    bool met = true;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const double ofSignatures = small.at(i) / floor;
        const double growth = large.at(i) / small.at(i);
        std::printf(
            "%-7s 1,000: %4.0f ms, %4.1f times their signatures (at most 5); 10,000: %4.1f times that (at most 12)\n",
            steps.at(i), small.at(i) * 1000, ofSignatures, growth);
        met = met && ofSignatures <= 5 && growth <= 12;
    }
    return met ? 0 : 1;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 2;
}
