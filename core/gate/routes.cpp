#include "gate/routes.h"

#include "gate/grant_link.h"
#include "gate/landing.h"

#include <sodium.h>

namespace stile::gate {
namespace {

Response onlyMethods(const std::string& methods) {
    Response response = respond({Reason::WrongMethod, "this address takes " + methods});
    response.headers.emplace_back("Allow", methods);
    return response;
}

/// Fixed words for a log line, since a client can put anything into its method and its path.
std::string loggedName(const Request& request) {
    const bool usual = std::set<std::string_view>{"GET", "POST", "PUT", "DELETE"}.contains(request.method);
    const bool capability = request.path.starts_with(links::capabilitiesPath);
    return (usual ? request.method : "request") + (capability ? " capability" : " other");
}

} // namespace

Response Routes::answer(const Request& request) const {
    auto answered = route(request);
    if (answered) {
        if (answered->status == 201 || answered->status == 204) {
            log_(loggedName(request) + ' ' + std::to_string(answered->status));
        }
        return std::move(*answered);
    }
    Refusal refusal = answered.error();
    std::string line = loggedName(request) + ' ' + std::to_string(statusOf(refusal.reason)) + ' ' +
                       std::string(nameOf(refusal.reason));
    if (refusal.reason == Reason::Unavailable) {
        // What ails the store is the operator's business, and not the client's.
        line += ": " + std::exchange(refusal.detail, "the gate cannot answer for certain now; try again");
    }
    log_(line);
    return respond(refusal);
}

Answer<Response> Routes::route(const Request& request) const {
    std::string_view path = request.path;
    const bool reading = request.method == "GET" || request.method == "HEAD";
    if (path == "/" || path == links::landingPath) {
        return reading ? landingPage() : onlyMethods("GET, HEAD");
    }
    if (path == "/health" || path == "/v0/operator") {
        if (!reading) {
            return onlyMethods("GET, HEAD");
        }
        STILE_CHECK(path == "/health" ? records_.ready() : requireOperator(request));
        return respond(200, edn::map({{"status", edn::keyword("ok")}, {"now", links::ednOf(links::presentMoment())}}));
    }
    if (path == links::capabilitiesPath) {
        return request.method == "POST" ? create(request) : onlyMethods("POST");
    }
    if (!path.starts_with(links::capabilitiesPath) || path[links::capabilitiesPath.size()] != '/') {
        // Not in the words for an unknown id: a client takes those to mean that a link was closed.
        return Response{404, "There is nothing at this address.\n", {{"Content-Type", "text/plain"}}};
    }
    path.remove_prefix(links::capabilitiesPath.size() + 1);
    const bool admin = path.ends_with("/admin");
    const auto id = links::tokenFrom<LinkId>(admin ? path.substr(0, path.rfind('/')) : path);
    if (!id) {
        return noSuchLink();
    }
    if (admin) {
        return request.method == "PUT" ? replaceAdmin(*id, request) : onlyMethods("PUT");
    }
    const bool known = request.method == "GET" || request.method == "DELETE" || request.method == "POST";
    return known ? use(*id, request) : onlyMethods("GET, POST, DELETE");
}

Answer<> Routes::requireOperator(const Request& request) const {
    const std::string_view header = request.authorization;
    const bool bearer = header.starts_with("Bearer ") || header.starts_with("bearer ");
    const auto token = bearer ? links::tokenFrom<links::OperatorToken>(header.substr(7)) : std::nullopt;
    if (!token || sodium_memcmp(token->bytes.data(), self_.token.bytes.data(), token->bytes.size()) != 0) {
        return Refusal{Reason::NoToken, "this needs the operator's token"};
    }
    return {};
}

Answer<Response> Routes::create(const Request& request) const {
    STILE_CHECK(requireOperator(request));
    STILE_TRY(const edn::Value source, edn::read(request.body));
    STILE_TRY(const Plan plan, readPlan(source));
    STILE_CHECK(checkNewPlan(plan, runner_.allowedHosts()));
    STILE_TRY(const LinkId id, storePlan(records_, source));
    const links::LinkAddress address{self_.gate, id};
    edn::Value content = edn::map({{"cap", edn::string(address.url())}});
    if (plan.terms) {
        content.put("link", edn::string(address.text()));
    }
    Response response = respond(201, content);
    response.headers.emplace_back("Location", address.url());
    return response;
}

Answer<Response> Routes::use(const LinkId& id, const Request& request) const {
    const Moment arrived = links::presentMoment();
    STILE_TRY(const StoredLink link, loadLink(records_, id));
    if (link.plan.terms) {
        return GrantLink(records_, link, arrived).serve(request, runner_);
    }
    if (request.method == "POST") {
        return onlyMethods("GET, DELETE");
    }
    if (request.method == "DELETE") {
        STILE_CHECK(closeLink(records_, link));
        return Response{204};
    }
    STILE_TRY(const edn::Value results, runner_.run(link.plan));
    return respond(200, results);
}

Answer<Response> Routes::replaceAdmin(const LinkId& id, const Request& request) const {
    STILE_CHECK(requireOperator(request));
    STILE_TRY(const edn::Value map, edn::read(request.body));
    links::Fields fields(map);
    const UserKey admin = fields.key("admin");
    STILE_CHECK(fields.finish(true));
    STILE_TRY(const StoredLink link, loadLink(records_, id));
    if (!link.plan.terms) {
        return Refusal{Reason::Malformed, "this plan has no grant step, so it has no admin"};
    }
    STILE_CHECK(GrantLink(records_, link, links::presentMoment()).replaceAdmin(admin));
    return Response{204};
}

} // namespace stile::gate
