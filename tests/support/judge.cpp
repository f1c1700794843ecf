#include "support/judge.h"

#include "meadowcap/authorisation.h"
#include "meadowcap/codec.h"
#include "willow/clock.h"
#include "willow/codec.h"

#include <sstream>

namespace stile::test {
namespace {

using namespace willow;
using namespace meadowcap;

Bytes nextHex(std::istream& in) {
    std::string word;
    in >> word;
    return fromHex(word).value_or(Bytes());
}

std::string capability(std::istream& in) {
    const auto chain = decodeCapability(nextHex(in));
    if (!chain) {
        return "unreadable";
    }
    const Area area = chain->grantedArea();
    Bytes path;
    writePath(path, area.path);
    return (verify(*chain) ? "valid " : "invalid ") + toHex(encode(*chain)) + ' ' + chain->receiver().hex() + ' ' +
           (area.subspace ? area.subspace->hex() : "all") + ' ' + toHex(path) + ' ' +
           std::to_string(area.times.start.micros) + ' ' +
           (area.times.end ? std::to_string(area.times.end->micros) : "open");
}

std::string authorisation(std::istream& in) {
    const auto entry = decodeEntry(nextHex(in));
    const auto chain = decodeCapability(nextHex(in));
    const auto signature = Signature::from(nextHex(in));
    if (!entry || !signature) {
        return "unreadable";
    }
    const bool authorised = chain && checkAuthorised({*entry, *chain, *signature});
    return (authorised ? "authorised " : "refused ") + toHex(encode(*entry));
}

std::string digest(std::istream& in) {
    std::size_t seed = 0;
    std::size_t length = 0;
    in >> seed >> length;
    Bytes payload(length);
    for (std::size_t i = 0; i < length; ++i) {
        payload[i] = static_cast<std::uint8_t>(seed + (i * 7) + (i / 251));
    }
    return william3(payload).hex();
}

std::string timestamp(std::istream& in) {
    std::int64_t seconds = 0;
    in >> seconds;
    return std::to_string(toTimestamp(UnixTime(std::chrono::seconds(seconds)), defaultClock).micros);
}

} // namespace

std::string answer(const std::string& question) {
    std::istringstream in(question);
    std::string kind;
    in >> kind;
    if (kind == "capability") {
        return capability(in);
    }
    if (kind == "entry") {
        return authorisation(in);
    }
    return kind == "digest" ? digest(in) : timestamp(in);
}

} // namespace stile::test
