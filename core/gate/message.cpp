#include "gate/message.h"

namespace stile::gate {

Response respond(int status, const links::edn::Value& content) {
    return {status, links::edn::write(content) + '\n', {{"Content-Type", "application/edn"}}};
}

Response respond(const links::Refusal& refusal) {
    Response response =
        respond(statusOf(refusal.reason), links::edn::map({{"problem", links::edn::keyword(nameOf(refusal.reason))},
                                                           {"cause", links::edn::string(refusal.detail)}}));
    if (response.status == 401) {
        response.headers.emplace_back("WWW-Authenticate",
                                      refusal.reason == links::Reason::NoToken ? "Bearer" : "Stile");
    } else if (response.status == 429 || response.status == 503) {
        response.headers.emplace_back("Retry-After", "1");
    }
    return response;
}

} // namespace stile::gate
