// etcd, through its JSON gateway. Its reads are linearizable unless asked otherwise, so a node that has lost its
// quorum fails where it might have said something stale.

#include "gate/pool.h"
#include "gate/store.h"
#include "links/http.h"

#include <atomic>
#include <nlohmann/json.hpp>

namespace stile::gate {
namespace {

using Json = nlohmann::json;
using Steady = std::chrono::steady_clock;

constexpr std::chrono::seconds patienceWithANode{3};
/// Claims made within this time share one of etcd's leases.
constexpr std::chrono::seconds leaseSharing{60};

std::string etcdBytes(ByteView bytes) {
    return links::toBase64(bytes, links::Alphabet::Padded);
}

std::string etcdKey(const Index& index) {
    return etcdBytes(willow::bytesOf("stile-gate/1/" + links::toBase64(index.bytes)));
}

/// Empty where there is none: the gateway leaves out whatever is empty, false or zero.
std::string textAt(const Json& answer, const char* path) {
    const Json::json_pointer pointer(path);
    return answer.contains(pointer) && answer.at(pointer).is_string() ? answer.at(pointer).get<std::string>() : "";
}

class EtcdStore final : public Store {
public:
    EtcdStore(std::vector<std::string> endpoints, links::Trust trust)
        : endpoints_(std::move(endpoints)), trust_(std::move(trust)) {}

    Answer<std::optional<Bytes>> get(const Index& index) override {
        STILE_TRY(const Json answer, ask("/v3/kv/range", {{"key", etcdKey(index)}}));
        const std::string value = textAt(answer, "/kvs/0/value");
        return value.empty() ? std::nullopt : links::fromBase64(value, links::Alphabet::Padded);
    }

    Answer<bool> create(const Index& index, ByteView box) override { return putIfAbsent(index, box, "0"); }

    Answer<bool> claim(const Index& index, std::chrono::seconds lifetime) override {
        STILE_TRY(const std::string lease, leaseFor(lifetime));
        return putIfAbsent(index, links::randomToken<links::Nonce>().bytes, lease);
    }

    /// Leaves the key with an empty value. A create that timed out on a stalled node may still arrive after its
    /// retry was answered, and would bring the record back if the key were gone.
    Answer<> remove(const Index& index) override {
        STILE_CHECK(ask("/v3/kv/put", {{"key", etcdKey(index)}}));
        return {};
    }

    Answer<> ready() override {
        STILE_CHECK(get({}));
        return {};
    }

private:
    Answer<bool> putIfAbsent(const Index& index, ByteView box, const std::string& lease) {
        const std::string key = etcdKey(index);
        const std::string value = etcdBytes(box);
        Json request;
        request["compare"][0] = {{"key", key}, {"target", "CREATE"}, {"result", "EQUAL"}, {"create_revision", "0"}};
        request["success"][0]["request_put"] = {{"key", key}, {"value", value}, {"lease", lease}};
        request["failure"][0]["request_range"]["key"] = key;
        STILE_TRY(const Json answer, ask("/v3/kv/txn", request));
        // Finding my own value means that an earlier try arrived although its answer did not.
        return (answer.contains("succeeded") && answer.at("succeeded") == true) ||
               textAt(answer, "/responses/0/response_range/kvs/0/value") == value;
    }

    Answer<std::string> leaseFor(std::chrono::seconds lifetime) {
        const Steady::time_point now = Steady::now();
        if (const std::scoped_lock lock(mutex_); !lease_.empty() && now + lifetime <= leaseEnds_) {
            return lease_;
        }
        STILE_TRY(const Json answer, ask("/v3/lease/grant", {{"TTL", (lifetime + leaseSharing).count()}}));
        const std::scoped_lock lock(mutex_);
        lease_ = textAt(answer, "/ID");
        leaseEnds_ = now + lifetime + leaseSharing;
        return lease_;
    }

    /// Tries each node, beginning with the one that answered last. Every request here is safe to repeat.
    Answer<Json> ask(const std::string& path, const Json& request) {
        links::Fetch fetch{.method = "POST",
                           .headers = {"Content-Type: application/json"},
                           .body = request.dump(),
                           .patience = patienceWithANode,
                           .longestAnswer = 4 << 20};
        std::string trouble;
        const std::size_t first = preferred_;
        for (std::size_t tried = 0; tried < endpoints_.size(); ++tried) {
            const std::size_t node = (first + tried) % endpoints_.size();
            fetch.url = endpoints_[node] + path;
            const auto fetched = clients_.use([&](links::HttpClient& client) { return client.send(fetch); }, trust_);
            Json answer = fetched ? Json::parse(fetched->body, nullptr, false) : Json();
            if (fetched && fetched->status == 200 && answer.contains("header")) {
                preferred_ = node;
                return answer;
            }
            trouble = fetched ? "status " + std::to_string(fetched->status) + ' ' + textAt(answer, "/error")
                              : fetched.error().detail;
        }
        return Refusal{Reason::Unavailable, "no etcd node answers (" + trouble + ')'};
    }

    std::vector<std::string> endpoints_;
    links::Trust trust_;
    Pool<links::HttpClient> clients_;
    std::atomic<std::size_t> preferred_ = 0;

    std::mutex mutex_;
    std::string lease_;
    Steady::time_point leaseEnds_;
};

} // namespace

std::unique_ptr<Store> openEtcdStore(std::vector<std::string> endpoints, const links::Trust& trust) {
    return std::make_unique<EtcdStore>(std::move(endpoints), trust);
}

} // namespace stile::gate
