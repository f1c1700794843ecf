#include "links/http.h"

#include "links/address.h"

#include <curl/curl.h>

namespace stile::links {
namespace {

struct Download {
    const Fetch& fetch;
    std::string body;
    bool cut = false;
};

std::size_t onBytes(char* bytes, std::size_t /*one*/, std::size_t count, void* context) {
    auto& download = *static_cast<Download*>(context);
    download.cut = download.body.size() + count > download.fetch.longestAnswer;
    download.body.append(bytes, download.cut ? 0 : count);
    return download.cut ? 0 : count;
}

int onProgress(void* context, curl_off_t /*toGet*/, curl_off_t /*got*/, curl_off_t /*toSend*/, curl_off_t /*sent*/) {
    return static_cast<Download*>(context)->fetch.stop.stop_requested() ? 1 : 0;
}

CURL* newHandle() {
    static const bool started = curl_global_init(CURL_GLOBAL_DEFAULT) == CURLE_OK;
    CURL* handle = started ? curl_easy_init() : nullptr;
    if (handle == nullptr) {
        throw std::bad_alloc();
    }
    return handle;
}

/// False if this libcurl cannot pin, in which case nothing may be sent.
bool applyTrust(CURL* curl, const Trust& trust) {
    curl_easy_setopt(curl, CURLOPT_SSLVERSION, static_cast<long>(CURL_SSLVERSION_TLSv1_2));
    if (!trust.proxy) {
        curl_easy_setopt(curl, CURLOPT_PROXY, "");
    }
    if (!trust.authority.empty()) {
        curl_easy_setopt(curl, CURLOPT_CAINFO, trust.authority.c_str());
        curl_easy_setopt(curl, CURLOPT_CAPATH, nullptr);
    }
    if (!trust.certificate.empty()) {
        curl_easy_setopt(curl, CURLOPT_SSLCERT, trust.certificate.c_str());
        curl_easy_setopt(curl, CURLOPT_SSLKEY, trust.key.c_str());
    }
    if (!trust.pin) {
        return true;
    }
    // libcurl checks a pin even when it checks neither the chain nor the name.
    const std::string pin = "sha256//" + toBase64(trust.pin->bytes, Alphabet::Padded);
    curl_easy_setopt(curl, CURLOPT_SSL_VERIFYPEER, 0L);
    curl_easy_setopt(curl, CURLOPT_SSL_VERIFYHOST, 0L);
    return curl_easy_setopt(curl, CURLOPT_PINNEDPUBLICKEY, pin.c_str()) == CURLE_OK;
}

} // namespace

HttpClient::HttpClient(Trust trust) : trust_(std::move(trust)), handle_(newHandle(), curl_easy_cleanup) {}

Answer<Fetched> HttpClient::send(const Fetch& fetch) {
    CURL* curl = handle_.get();
    curl_easy_reset(curl);
    if (!applyTrust(curl, trust_)) {
        return Refusal{Reason::WrongCertificate, "this libcurl cannot check a pinned key"};
    }
    curl_slist* lines = curl_slist_append(nullptr, "Expect:");
    const std::unique_ptr<curl_slist, void (*)(curl_slist*)> owner(lines, curl_slist_free_all);
    for (const std::string& header : fetch.headers) {
        lines = curl_slist_append(lines, header.c_str());
    }
    Download download{fetch};
    curl_easy_setopt(curl, CURLOPT_URL, fetch.url.c_str());
    curl_easy_setopt(curl, CURLOPT_PROTOCOLS_STR, "http,https");
    curl_easy_setopt(curl, CURLOPT_HTTP_VERSION, static_cast<long>(CURL_HTTP_VERSION_1_1));
    curl_easy_setopt(curl, CURLOPT_HTTPHEADER, lines);
    curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(curl, CURLOPT_TIMEOUT_MS, static_cast<long>(fetch.patience.count()));
    // However long a large file may take, a minute of silence means that the other side is gone.
    curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, 60L);
    curl_easy_setopt(curl, CURLOPT_LOW_SPEED_LIMIT, 1L);
    curl_easy_setopt(curl, CURLOPT_LOW_SPEED_TIME, 60L);
    curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, onBytes);
    curl_easy_setopt(curl, CURLOPT_WRITEDATA, &download);
    curl_easy_setopt(curl, CURLOPT_XFERINFOFUNCTION, onProgress);
    curl_easy_setopt(curl, CURLOPT_XFERINFODATA, &download);
    curl_easy_setopt(curl, CURLOPT_NOPROGRESS, 0L);
    curl_easy_setopt(curl, CURLOPT_CUSTOMREQUEST, fetch.method.c_str());
    curl_easy_setopt(curl, CURLOPT_NOBODY, fetch.method == "HEAD" ? 1L : 0L);
    if (!fetch.body.empty() || fetch.method.starts_with('P')) {
        curl_easy_setopt(curl, CURLOPT_POSTFIELDSIZE, static_cast<long>(fetch.body.size()));
        curl_easy_setopt(curl, CURLOPT_POSTFIELDS, fetch.body.c_str());
    }

    const CURLcode code = curl_easy_perform(curl);
    if (code == CURLE_ABORTED_BY_CALLBACK) {
        return Refusal{Reason::Cancelled};
    }
    if (code != CURLE_OK && !download.cut) {
        const bool impostor = code == CURLE_SSL_PINNEDPUBKEYNOTMATCH || code == CURLE_PEER_FAILED_VERIFICATION;
        return Refusal{impostor ? Reason::WrongCertificate : Reason::Unreachable, curl_easy_strerror(code)};
    }
    long status = 0;
    curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &status);
    const char* location = nullptr;
    curl_easy_getinfo(curl, CURLINFO_REDIRECT_URL, &location);
    curl_off_t retryAfter = 0;
    curl_easy_getinfo(curl, CURLINFO_RETRY_AFTER, &retryAfter);
    return Fetched{static_cast<int>(status), std::move(download.body), location == nullptr ? "" : location,
                   std::chrono::seconds(std::clamp<curl_off_t>(retryAfter, 0, 86'400))};
}

std::optional<std::string> destinationOf(const std::string& url) {
    const std::unique_ptr<CURLU, void (*)(CURLU*)> parsed(curl_url(), curl_url_cleanup);
    if (url.find('\0') != std::string::npos ||
        curl_url_set(parsed.get(), CURLUPART_URL, url.c_str(), CURLU_DISALLOW_USER) != CURLUE_OK) {
        return std::nullopt;
    }
    const auto part = [&](CURLUPart which) {
        char* text = nullptr;
        curl_url_get(parsed.get(), which, &text, CURLU_DEFAULT_PORT);
        std::string copy = text == nullptr ? "" : text;
        curl_free(text);
        return copy;
    };
    const auto origin = parseOrigin(part(CURLUPART_SCHEME) + "://" + part(CURLUPART_HOST) + ':' + part(CURLUPART_PORT));
    return origin ? std::optional(Gate{*origin}.name()) : std::nullopt;
}

} // namespace stile::links
