#pragma once

// Speaking to a gate. Nothing that comes back is trusted: capabilities are decoded here and verified by the caller.

#include "links/address.h"
#include "links/call.h"
#include "links/http.h"
#include "links/member.h"

namespace stile::links {

struct Preview {
    LinkOffer offer;
    std::int64_t seatsLeft = 0;
};

struct Lease {
    Chains capabilities;
    /// The member's own link, where renewals are made.
    LinkId link;
};

struct Roster {
    std::vector<Member> members;
    bool closed = false;
    /// By the gate's clock.
    Moment now;
};

class GateClient {
public:
    /// `skew` is added to this computer's time in signed requests.
    explicit GateClient(const Gate& gate, std::stop_token stop = {}, std::chrono::seconds skew = {});

    /// Succeeds if a gate answers and takes the token.
    [[nodiscard]] Answer<> greet(const OperatorToken& token);
    [[nodiscard]] Answer<LinkId> create(const OperatorToken& token, const edn::Value& plan);
    [[nodiscard]] Answer<> replaceAdmin(const LinkId& link, const OperatorToken& token, const UserKey& admin);

    /// Changes nothing, and tells the gate nothing about the caller.
    [[nodiscard]] Answer<Preview> preview(const LinkId& link);
    /// On a shared link this takes a seat, unless the key has one.
    [[nodiscard]] Answer<Lease> lease(const LinkId& link, const SecretKey& key, const std::string& name = {},
                                      const std::vector<Want>& wants = {});

    [[nodiscard]] Answer<Roster> list(const LinkId& link, const SecretKey& admin);
    [[nodiscard]] Answer<> close(const LinkId& link, const SecretKey& admin);
    [[nodiscard]] Answer<> extend(const LinkId& link, const SecretKey& admin, const Backing& backing);
    /// Without a seat, removes all members.
    [[nodiscard]] Answer<> remove(const LinkId& link, const SecretKey& admin, std::optional<std::int64_t> seat);
    [[nodiscard]] Answer<> move(const LinkId& link, const SecretKey& admin, std::int64_t seat, const UserKey& to);

private:
    [[nodiscard]] Answer<edn::Value> send(std::string_view method, const std::string& url,
                                          const std::string& authorization, const std::string& body = {});
    [[nodiscard]] Answer<edn::Value> send(const LinkId& link, const SecretKey& signer, SignedCall call,
                                          const std::string& body = {});

    Gate gate_;
    std::stop_token stop_;
    std::chrono::seconds skew_;
    HttpClient http_;
};

} // namespace stile::links
