#pragma once

// What is shown on both stores.

#include "gate_kit/expect.h"
#include "gate_kit/sharer.h"

#include <atomic>

namespace stile::test {

/// A 503 decides nothing, so a client asks again.
template <class Ask>
auto insisting(const Ask& ask) {
    std::optional<decltype(ask())> answer;
    awaitThat("the gate answers for certain", [&] { return reasonOf(answer.emplace(ask())) != Reason::Unavailable; });
    return std::move(*answer);
}

inline void expectOneOfFiftyWins(const GateProcess& first, const GateProcess& second) {
    const Sharer anna(links::Audience::Transferable, 1);
    const auto link = granted(insisting([&] { return first.client().create(first.line().token, ednOf(anna.terms)); }));
    std::vector<SecretKey> keys;
    std::generate_n(std::back_inserter(keys), 50, [] { return SecretKey::generate(); });
    std::vector<std::optional<Reason>> answers(keys.size());
    inParallel(50, [&](int who) {
        answers[who] =
            reasonOf(insisting([&] { return (who % 2 == 0 ? first : second).client().lease(link, keys[who]); }));
    });
    ASSERT_EQ(std::ranges::count(answers, std::optional<Reason>()), 1);
    EXPECT_EQ(std::ranges::count(answers, std::optional(Reason::NoSeats)), 49);
    const auto members = granted(insisting([&] { return second.client().list(link, anna.admin); })).members;
    ASSERT_EQ(members.size(), 1);
    EXPECT_FALSE(answers[std::ranges::find(keys, members[0].key, &SecretKey::userKey) - keys.begin()]);
}

/// Uses a link in every way, and returns what must not be found afterwards, in each form that it could take.
inline Words secretsOfABusyDay(const GateProcess& gate) {
    Sharer anna;
    const SecretKey ben = SecretKey::generate();
    const SecretKey later = SecretKey::generate();
    auto client = gate.client();
    const auto link = granted(insisting([&] { return client.create(gate.line().token, ednOf(anna.terms)); }));
    const auto own = granted(insisting([&] { return client.lease(link, ben, "Benedict Quince"); })).link;
    granted(insisting([&] { return client.extend(link, anna.admin, anna.backing(anna.end + std::chrono::days(1))); }));
    granted(insisting([&] { return client.move(link, anna.admin, 0, later.userKey()); }));
    EXPECT_FALSE(client.list(link, ben));
    EXPECT_EQ(gate.post("{:type :succeed :marmalade 1}").status, 400);
    EXPECT_EQ(gate.send("marmalade", pathOf(link)).status, 405);
    granted(insisting(
        [&] { return client.create(gate.line().token, *edn::read(R"({:type :succeed :name "marmalade"})")); }));

    Words secrets{"Benedict", "marmalade", "recipes", ":grant", ":succeed"};
    for (const auto& bytes : {link.bytes, own.bytes, ben.userKey().bytes, later.userKey().bytes, anna.terms.seed.bytes,
                              anna.terms.admin.bytes, anna.space.userKey().bytes, gate.line().token.bytes}) {
        secrets.insert(secrets.end(),
                       {std::string(willow::textOf(bytes)), willow::toHex(bytes), links::toBase64(bytes)});
    }
    return secrets;
}

} // namespace stile::test
