#pragma once

#include "gate/ledger.h"
#include "gate/message.h"
#include "gate/runner.h"
#include "gate/stored_link.h"
#include "links/call.h"

namespace stile::gate {

/// One request to a link whose plan has a grant step.
class GrantLink {
public:
    /// `arrived` is from before `link` was read, so that no lease is dated after the removal that it just missed.
    GrantLink(Records& records, const StoredLink& link, Moment arrived)
        : records_(records), link_(link), terms_(*link.plan.terms), ledger_(records, link.shared, terms_),
          arrived_(arrived) {}

    [[nodiscard]] Answer<Response> serve(const Request& request, Runner& runner);
    [[nodiscard]] Answer<> replaceAdmin(const UserKey& admin) const;

private:
    [[nodiscard]] Answer<> load();
    [[nodiscard]] Answer<> admit(const links::SignedCall& call, std::string_view method) const;
    [[nodiscard]] links::LinkOffer offer() const;
    [[nodiscard]] Answer<Response> preview() const;
    [[nodiscard]] Answer<edn::Value> lease(const links::SignedCall& call) const;
    [[nodiscard]] Answer<LinkId> join(const links::SignedCall& call) const;
    [[nodiscard]] Answer<Response> list(std::int64_t first) const;
    [[nodiscard]] Answer<> administer(const links::SignedCall& call, const std::string& body) const;
    [[nodiscard]] Answer<> extend(const std::string& body) const;

    Records& records_;
    const StoredLink& link_;
    const Terms& terms_;
    Ledger ledger_;
    Moment arrived_;
    Standing standing_;
    /// Whose own link this is, if anyone's.
    std::optional<Member> holder_;
};

} // namespace stile::gate
