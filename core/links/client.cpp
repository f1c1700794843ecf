#include "links/client.h"

namespace stile::links {
namespace {

std::string bearer(const OperatorToken& token) {
    return "Bearer " + toBase64(token.bytes);
}

template <class T>
Answer<T> understood(Answer<T> answer) {
    return answer ? std::move(answer) : Refusal{Reason::NotAGate, answer.error().detail};
}

/// A gate confirms a change without content. A proxy's "OK" is EDN too, and must not pass for a closed link.
Answer<> done(const Answer<edn::Value>& answer) {
    if (!answer) {
        return answer.error();
    }
    return answer->kind == edn::Kind::Nil ? Answer<>() : Refusal{Reason::NotAGate, "the answer confirms no change"};
}

/// Results have the shape of their plan, so the grant's may stand among others.
const edn::Value* grantResultIn(const edn::Value& results) {
    if (results.kind == edn::Kind::Map) {
        const edn::Value* type = results.find("type");
        return type != nullptr && *type == edn::keyword("grant") ? &results : nullptr;
    }
    for (const edn::Value& part : results.items) {
        if (const edn::Value* found = grantResultIn(part)) {
            return found;
        }
    }
    return nullptr;
}

} // namespace

GateClient::GateClient(const Gate& gate, std::stop_token stop, std::chrono::seconds skew)
    : gate_(gate), stop_(std::move(stop)), skew_(skew), http_({.pin = gate.pin, .proxy = !gate.isLoopback()}) {}

Answer<edn::Value> GateClient::send(std::string_view method, const std::string& url, const std::string& authorization,
                                    const std::string& body) {
    if (!gate_.isEncrypted() && (gate_.pin || !gate_.isLoopback())) {
        return Refusal{Reason::Unencrypted};
    }
    Fetch fetch{std::string(method), url, {"Content-Type: application/edn"}, body};
    fetch.stop = stop_;
    if (!authorization.empty()) {
        fetch.headers.push_back("Authorization: " + authorization);
    }
    STILE_TRY(const Fetched fetched, http_.send(fetch));
    if (fetched.status == 204) {
        return edn::Value{};
    }
    auto value = edn::read(fetched.body);
    if (fetched.status / 100 == 2) {
        return understood(std::move(value));
    }
    // A proxy's own 404 must not pass for a closed link, so only the gate's words count.
    const edn::Value* problem = value ? value->find("problem") : nullptr;
    if (const auto reason = problem != nullptr ? reasonNamed(problem->text) : std::nullopt) {
        const edn::Value* cause = value->find("cause");
        return Refusal{*reason, cause != nullptr ? cause->text : ""};
    }
    return Refusal{fetched.status >= 500 ? Reason::Unavailable : Reason::NotAGate,
                   "HTTP status " + std::to_string(fetched.status)};
}

Answer<edn::Value> GateClient::send(const LinkId& link, const SecretKey& signer, SignedCall call,
                                    const std::string& body) {
    call.time += skew_;
    return send(methodFor(call.action), LinkAddress{gate_, link}.url(), authorize(call, link, body, signer), body);
}

Answer<> GateClient::greet(const OperatorToken& token) {
    STILE_TRY(const edn::Value answer, send("GET", gate_.origin + "/v0/operator", bearer(token)));
    Fields fields(answer);
    (void)fields.moment("now");
    return understood(fields.finish(std::monostate()));
}

Answer<LinkId> GateClient::create(const OperatorToken& token, const edn::Value& plan) {
    STILE_TRY(const edn::Value answer,
              send("POST", gate_.origin + std::string(capabilitiesPath), bearer(token), edn::write(plan)));
    const std::string url = Fields(answer).text("cap");
    const auto id = tokenFrom<LinkId>(url.substr(url.rfind('/') + 1));
    return id ? Answer<LinkId>(*id) : Refusal{Reason::NotAGate, "the answer holds no capability URL"};
}

Answer<> GateClient::replaceAdmin(const LinkId& link, const OperatorToken& token, const UserKey& admin) {
    return done(send("PUT", LinkAddress{gate_, link}.url() + "/admin", bearer(token),
                     edn::write(edn::map({{"admin", ednOf(admin)}}))));
}

Answer<Preview> GateClient::preview(const LinkId& link) {
    STILE_TRY(const edn::Value answer, send("GET", LinkAddress{gate_, link}.url(), ""));
    Fields fields(answer);
    Preview found{readOffer(fields), fields.integer("seats-left", 0, maxSeats)};
    return understood(fields.finish(std::move(found)));
}

Answer<Lease> GateClient::lease(const LinkId& link, const SecretKey& key, const std::string& name,
                                const std::vector<Want>& wants) {
    STILE_TRY(const edn::Value answer, send(link, key, {.action = Verb::Lease, .name = name, .wants = wants}));
    const edn::Value* result = grantResultIn(answer);
    if (result == nullptr) {
        return Refusal{Reason::NotAGate, "the answer holds no lease"};
    }
    Fields fields(*result);
    Lease found{fields.chains("capabilities"), fields.token<LinkId>("link")};
    return understood(fields.finish(std::move(found)));
}

Answer<Roster> GateClient::list(const LinkId& link, const SecretKey& admin) {
    Roster roster;
    for (std::size_t listed = membersPerPage; listed == membersPerPage;) {
        STILE_TRY(const edn::Value page, send(link, admin, {.action = Verb::List, .seat = std::ssize(roster.members)}));
        Fields fields(page);
        roster.now = fields.moment("now");
        roster.closed = fields.any("closed") == edn::boolean(true);
        const auto items = fields.items("members", membersPerPage);
        listed = items.size();
        for (const edn::Value& item : items) {
            STILE_TRY(Member member, understood(readMember(item)));
            if (member.seat != std::ssize(roster.members)) {
                fields.fail("members", "are out of order");
            }
            roster.members.push_back(std::move(member));
        }
        STILE_CHECK(understood(fields.finish(true)));
    }
    return roster;
}

Answer<> GateClient::close(const LinkId& link, const SecretKey& admin) {
    return done(send(link, admin, {.action = Verb::Close}));
}

Answer<> GateClient::extend(const LinkId& link, const SecretKey& admin, const Backing& backing) {
    return done(send(link, admin, {.action = Verb::Extend}, edn::write(ednOf(backing))));
}

Answer<> GateClient::remove(const LinkId& link, const SecretKey& admin, std::optional<std::int64_t> seat) {
    return done(send(link, admin, {.action = Verb::Remove, .seat = seat}));
}

Answer<> GateClient::move(const LinkId& link, const SecretKey& admin, std::int64_t seat, const UserKey& to) {
    return done(send(link, admin, {.action = Verb::Move, .seat = seat, .to = to}));
}

} // namespace stile::links
