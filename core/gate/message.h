#pragma once

// Requests and responses, apart from how they travel.

#include "links/edn.h"

#include <functional>

namespace stile::gate {

struct Request {
    std::string method;
    /// Without the query.
    std::string path;
    std::string authorization;
    std::string body;
};

struct Response {
    int status = 200;
    std::string body;
    std::vector<std::pair<std::string, std::string>> headers;
};

[[nodiscard]] Response respond(int status, const links::edn::Value& content);
/// `{:problem :name :cause "…"}`, with the reason's status.
[[nodiscard]] Response respond(const links::Refusal& refusal);

/// Takes one line, from any thread. No caller passes anything that a request or a record holds.
using Log = std::function<void(const std::string&)>;

} // namespace stile::gate
