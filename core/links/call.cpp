#include "links/call.h"

#include "willow/codec.h"

namespace stile::links {
namespace {

constexpr std::string_view callScheme = "Stile ";
constexpr std::int64_t callVersion = 1;
constexpr std::size_t maxWants = 8;
constexpr auto actionNames = std::to_array<Named<Verb>>({{Verb::Lease, "lease"},
                                                         {Verb::List, "list"},
                                                         {Verb::Close, "close"},
                                                         {Verb::Extend, "extend"},
                                                         {Verb::Remove, "remove"},
                                                         {Verb::Move, "move"}});

/// A 16-byte label and a hash, like all that a user key signs outside Meadowcap.
Bytes statementOf(const LinkId& link, ByteView text, std::string_view body) {
    Bytes statement;
    willow::append(statement, willow::bytesOf("stile/linkcall/1"));
    willow::append(statement, digestOf({link.bytes, digestOf({willow::bytesOf(body)}), text}));
    return statement;
}

Answer<Want> readWant(const edn::Value& map) {
    Fields fields(map);
    const Mode mode = fields.mode("mode");
    const Bytes bytes = fields.bytes("area");
    willow::Reader in(bytes);
    const auto area = in.finish(readAreaIn(in, {}));
    if (!area) {
        fields.fail("area", "must be an area, encoded within the full area");
    }
    return fields.finish(Want{mode, area ? *area : willow::Area{}});
}

} // namespace

std::string_view methodFor(Verb action) {
    if (action == Verb::Lease || action == Verb::List) {
        return "GET";
    }
    return action == Verb::Close ? "DELETE" : "POST";
}

std::string authorize(const SignedCall& call, const LinkId& link, std::string_view body, const SecretKey& signer) {
    edn::Value map = edn::map({{"version", edn::integer(callVersion)},
                               {"action", ednOf(call.action, actionNames)},
                               {"key", ednOf(signer.userKey())},
                               {"time", ednOf(call.time)},
                               {"nonce", ednOf(call.nonce.bytes)}});
    if (!call.name.empty()) {
        map.put("name", edn::string(call.name));
    }
    if (call.seat) {
        map.put("seat", edn::integer(*call.seat));
    }
    if (call.to) {
        map.put("to", ednOf(*call.to));
    }
    std::vector<edn::Value> wants;
    for (const Want& want : call.wants) {
        Bytes area;
        writeAreaIn(area, want.area, {});
        wants.push_back(edn::map({{"mode", ednOf(want.mode)}, {"area", ednOf(area)}}));
    }
    if (!wants.empty()) {
        map.put("wants", edn::vector(std::move(wants)));
    }
    const std::string text = edn::write(map);
    return std::string(callScheme) + toBase64(willow::bytesOf(text)) + '.' +
           toBase64(signer.sign(statementOf(link, willow::bytesOf(text), body)).bytes);
}

bool isCall(std::string_view authorization) {
    return authorization.starts_with(callScheme);
}

Answer<SignedCall> readCall(std::string_view authorization, const LinkId& link, std::string_view body) {
    if (!isCall(authorization)) {
        return Refusal{Reason::Unsigned, "this needs a signed request"};
    }
    authorization.remove_prefix(callScheme.size());
    const std::size_t dot = authorization.find('.');
    const auto text = fromBase64(authorization.substr(0, dot));
    const auto signature = tokenFrom<willow::Signature>(authorization.substr(dot + 1));
    if (dot == std::string_view::npos || !text || !signature) {
        return Refusal{Reason::Malformed, "a signed request is its text and its signature, in base64url around a dot"};
    }
    STILE_TRY(const edn::Value map, edn::read(willow::textOf(*text)));
    Fields fields(map);
    if (fields.integer("version", 1, INT32_MAX) > callVersion) {
        return Refusal{Reason::NewerVersion, "this gate reads signed requests of version 1"};
    }
    SignedCall call{fields.choice("action", actionNames), fields.key("key"), fields.moment("time"),
                    fields.token<Nonce>("nonce")};
    if (fields.has("name")) {
        call.name = fields.text("name", maxClaimedName);
    }
    if (fields.has("seat") || call.action == Verb::Move) {
        call.seat = fields.integer("seat", 0, maxSeats);
    }
    if (call.action == Verb::Move) {
        call.to = fields.key("to");
    }
    if (fields.has("wants")) {
        for (const edn::Value& item : fields.items("wants", maxWants)) {
            STILE_TRY(Want want, readWant(item));
            call.wants.push_back(std::move(want));
        }
    }
    STILE_CHECK(fields.finish(true));
    if (!isSignedBy(call.key, statementOf(link, *text, body), *signature)) {
        return Refusal{Reason::BadSignature, "the signature is not that of the request's key, for this link"};
    }
    return call;
}

} // namespace stile::links
