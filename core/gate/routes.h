#pragma once

#include "gate/message.h"
#include "gate/runner.h"
#include "links/address.h"

namespace stile::gate {

/// Answers requests. Any thread may call.
class Routes {
public:
    Routes(Records& records, Runner& runner, links::GateLine self, Log log)
        : records_(records), runner_(runner), self_(std::move(self)), log_(std::move(log)) {}

    [[nodiscard]] Response answer(const Request& request) const;

private:
    [[nodiscard]] Answer<Response> route(const Request& request) const;
    [[nodiscard]] Answer<> requireOperator(const Request& request) const;
    [[nodiscard]] Answer<Response> create(const Request& request) const;
    [[nodiscard]] Answer<Response> use(const LinkId& id, const Request& request) const;
    [[nodiscard]] Answer<Response> replaceAdmin(const LinkId& id, const Request& request) const;

    Records& records_;
    Runner& runner_;
    links::GateLine self_;
    Log log_;
};

} // namespace stile::gate
