#include "gate/records.h"

#include "willow/keys.h"

#include <sodium.h>

namespace stile::gate {
namespace {

constexpr std::uint8_t recordVersion = 1;

std::optional<std::string> openRecord(const Place& place, ByteView sealed) {
    return !sealed.empty() && sealed.front() == recordVersion ? unbox(place.key, sealed.subspan(1)) : std::nullopt;
}

} // namespace

Place placeOf(const MasterKey& master, const LinkId& id, std::string_view label) {
    willow::needSodium();
    std::array<std::uint8_t, 64> both{};
    crypto_generichash_state state;
    crypto_generichash_init(&state, master.key.bytes.data(), master.key.bytes.size(), both.size());
    for (const ByteView part : {ByteView(master.salt.bytes), ByteView(id.bytes), willow::bytesOf(label)}) {
        crypto_generichash_update(&state, part.data(), part.size());
    }
    crypto_generichash_final(&state, both.data(), both.size());
    return {*links::BoxKey::from(ByteView(both).first(32)), *Index::from(ByteView(both).last(32))};
}

Bytes sealRecord(const Place& place, std::string_view text) {
    Bytes sealed = box(place.key, text);
    sealed.insert(sealed.begin(), recordVersion);
    return sealed;
}

Answer<std::optional<edn::Value>> Records::get(const LinkId& id, std::string_view label) {
    STILE_CHECK(requireFit());
    const Place place = placeOf(master_, id, label);
    STILE_TRY(const auto sealed, store_->get(place.index));
    if (!sealed) {
        return std::optional<edn::Value>();
    }
    auto content = edn::read(openRecord(place, *sealed).value_or(""));
    if (!content) {
        return Refusal{Reason::Unavailable, "a record is damaged, or was written by a newer stile-gate"};
    }
    return std::optional(std::move(*content));
}

Answer<bool> Records::create(const LinkId& id, std::string_view label, const edn::Value& content) {
    STILE_CHECK(requireFit());
    const Place place = placeOf(master_, id, label);
    return store_->create(place.index, sealRecord(place, edn::write(content)));
}

Answer<bool> Records::claim(const LinkId& id, std::string_view label, std::chrono::seconds lifetime) {
    return store_->claim(placeOf(master_, id, label).index, lifetime);
}

Answer<> Records::remove(const LinkId& id, std::string_view label) {
    return store_->remove(placeOf(master_, id, label).index);
}

LinkId Records::derivedId(const LinkId& id, std::string_view label) const {
    return {placeOf(master_, id, label).key.bytes};
}

Answer<bool> Records::keyFitsStore() {
    if (!fits_) {
        // The one record at a fixed index: whoever comes first leaves it, and it opens only under their key.
        const Place mark{placeOf(master_, {}, "mark").key, {}};
        STILE_CHECK(store_->create(mark.index, sealRecord(mark, "nil")));
        STILE_TRY(const auto found, store_->get(mark.index));
        fits_ = found && openRecord(mark, *found);
    }
    return fits_.load();
}

Answer<> Records::requireFit() {
    STILE_TRY(const bool fits, keyFitsStore());
    return fits ? Answer<>() : Refusal{Reason::Unavailable, "the store was filled under another master key"};
}

Answer<> Records::ready() {
    STILE_CHECK(requireFit());
    return store_->ready();
}

} // namespace stile::gate
