// What another owner sends: decisions, and the records that hold them.

#include "members/due.h"
#include "members/space_records.h"
#include "require.h"

using namespace stile;
using test::require;

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (const auto decision = decodeDecision({data, size})) {
        require(std::ranges::equal(encode(*decision), ByteView(data, size)), "a decision has one spelling");
    }
    const auto records = decodeRecords({data, size});
    if (!records) {
        return 0;
    }
    Directory names;
    for (const Person& person : records->people) {
        require(person.kind != PersonKind::Me && person.kind != PersonKind::MyComputer, "nobody else says who I am");
        names.add(person);
    }
    std::vector<DecisionLog::Entry> entries;
    for (const Decision& decision : records->decisions) {
        entries.push_back({decision, idOf(encode(decision))});
    }
    const Roster roster(DecisionLog(entries), names, {});
    std::ranges::reverse(entries);
    const Roster reversed(DecisionLog(entries), names, {});
    require(roster.people() == reversed.people(), "the order of arrival does not matter");
    for (const UserKey& person : roster.people()) {
        require(roster.standingOf(person) == reversed.standingOf(person), "nor does it to anyone's standing");
        for (const Membership& membership : roster.membershipsOf(person)) {
            for (const Grant& grant : due(roster.persons(), membership, person, {records->space})) {
                require(outlasts(membership.terms.until, grant.area.times.end), "nothing is due past its end");
            }
        }
    }
    return 0;
}
