#include "forest.h"

#include "actions/people/identity.h"
#include "support/dice.h"
#include "support/grove.h"
#include "support/user.h"

#include <QSaveFile>
#include <numeric>

namespace stile::bench {
namespace {

using test::Dice;
using test::must;

constexpr std::size_t peopleCount = 10'000;
constexpr std::size_t savedCount = 200;
constexpr std::array modes{Mode::Read, Mode::Write};

/// Person 0 is the owner.
SecretKey person(std::size_t number) {
    return Dice(1000 + number).key();
}

SecretKey spaceKey() {
    return Dice(1).key(NamespaceKind::Owned);
}

/// The first nodes are the owner's first links, one for each mode.
class Grower {
public:
    explicit Grower(std::size_t grants) : nodes_(modes.size() + grants) {
        for (std::size_t number = 0; number <= peopleCount; ++number) {
            people_.push_back(person(number));
        }
        // One grant in twenty is the owner's. Any other is passed on from any grant that is not yet eight deep.
        std::vector<std::size_t> givers{0, 1};
        for (std::size_t node = modes.size(); node < nodes_.size(); ++node) {
            const std::size_t parent = givers[dice_.upTo(dice_.oneIn(20) ? 1 : givers.size() - 1)];
            nodes_[node] = {parent, nodes_[parent].depth + 1};
            nodes_[parent].children.push_back(node);
            if (nodes_[node].depth < deepest) {
                givers.push_back(node);
            }
        }
        for (const Mode mode : modes) {
            const Capability root = *Capability::owned(mode, spaceKey(), people_[0].userKey());
            sign(roots_.size(), root, people_[0]);
            roots_.push_back(root.chain());
        }
    }

    void write(QIODevice& out) {
        std::vector<std::size_t> order(nodes_.size() - modes.size());
        std::iota(order.begin(), order.end(), modes.size());
        for (std::size_t left = order.size(); left > 0; --left) {
            std::swap(order[left - 1], order[dice_.upTo(left - 1)]);
            out.write(test::hexLine(chainTo(order[left - 1])));
        }
    }

private:
    struct Node {
        std::size_t parent = 0;
        std::size_t depth = 0;
        std::vector<std::size_t> children;
        meadowcap::Delegation delegation;
    };

    Area narrowed(Area area, const UserKey& to) {
        constexpr std::array folders{"projects", "minutes", "photos", "accounts", "drafts", "archive",
                                     "events",   "reports", "north",  "south",    "2026",   "2027"};
        constexpr std::uint64_t year = 365 * microsPerDay;
        if (!area.subspace && dice_.oneIn(8)) {
            area.subspace = to;
        }
        if (dice_.oneIn(2)) {
            area.path = *area.path.appended(folders.at(dice_.upTo(folders.size() - 1)));
        }
        // Ends lie between 2025 and 2045.
        if (area.times.end ? dice_.oneIn(2) : !dice_.oneIn(50)) {
            const std::uint64_t latest = area.times.end.value_or(Timestamp{45 * year}).micros;
            area.times.end = Timestamp{latest - dice_.upTo(latest - (25 * year))};
        }
        return area;
    }

    void sign(std::size_t node, const Capability& held, const SecretKey& holder) {
        for (const std::size_t child : nodes_[node].children) {
            const SecretKey& to = people_[1 + dice_.upTo(peopleCount - 1)];
            const Capability passed = *held.delegate(holder, narrowed(held.grantedArea(), to.userKey()), to.userKey());
            nodes_[child].delegation = passed.chain().delegations.back();
            sign(child, passed, to);
        }
    }

    [[nodiscard]] UncheckedCapability chainTo(std::size_t node) const {
        if (node < roots_.size()) {
            return roots_[node];
        }
        UncheckedCapability chain = chainTo(nodes_[node].parent);
        chain.delegations.push_back(nodes_[node].delegation);
        return chain;
    }

    Dice dice_{2};
    std::vector<Node> nodes_;
    std::vector<SecretKey> people_;
    std::vector<UncheckedCapability> roots_;
};

} // namespace

void writeForest(const QString& file, std::size_t grants) {
    QSaveFile out(file);
    if (out.open(QIODevice::WriteOnly)) {
        Grower(grants).write(out);
    }
    if (!out.commit()) {
        throw std::runtime_error("cannot write " + file.toStdString());
    }
}

void makeHome(const QString& folder) {
    Session session(folder);
    session.vault().offer(Passphrase(test::User::passphrase));
    must(createIdentity(session, "Anna", person(0), {}));
    must(createSpace(session, {.name = "Organisation", .key = spaceKey()}, {}));
    must(session.commit({.kind = EventKind::PersonSaved}, [](Database& database, StepWriter& /*steps*/) {
        const QStringList given{"Ben", "Cleo", "Dara", "Emil", "Farah", "Gus", "Hana", "Ivo", "Jun", "Kit"};
        for (std::size_t number = 1; number <= savedCount; ++number) {
            const QString name = given[static_cast<qsizetype>(number % 10)] + ' ' + QString::number(number);
            savePerson(database, {person(number).userKey(), name});
        }
    }));
}

NamespaceId forestSpace() {
    return spaceKey().namespaceId();
}

} // namespace stile::bench
