#include "members/decision.h"

#include "willow/codec.h"

#include <sodium.h>

namespace stile {
namespace {

using willow::writeStandalone;

constexpr std::uint8_t decisionVersion = 1;

template <class FixedType>
void writeMaybe(Bytes& out, const std::optional<FixedType>& value) {
    out.push_back(value ? 1 : 0);
    willow::append(out, value ? ByteView(value->bytes) : ByteView());
}

template <class FixedType>
std::optional<FixedType> readMaybe(willow::Reader& in) {
    return in.byte() != 0 ? std::optional(in.fixed<FixedType>()) : std::nullopt;
}

bool isWhole(const Decision& decision) {
    using enum DecisionKind;
    const DecisionKind kind = decision.kind;
    const bool needsOther = kind == KeyReplaced || kind == KeyAdded || kind == RemovedFromLink || kind == ChoseSpace;
    return (decision.other || !needsOther) &&
           (decision.stops() || decision.membership.has_value() == (kind == Changed || kind == Renewed)) &&
           decision.terms.days <= longestTerm && decision.gives() != decision.terms.rights.empty();
}

} // namespace

Bytes encode(const Decision& decision) {
    Bytes out{decisionVersion, static_cast<std::uint8_t>(decision.kind)};
    out.reserve(256);
    willow::append(out, decision.space.bytes);
    writeStandalone(out, static_cast<std::uint64_t>(decision.at));
    writeStandalone(out, decision.after.size());
    for (const DecisionId& id : decision.after) {
        willow::append(out, id.bytes);
    }
    willow::append(out, decision.key.bytes);
    writeMaybe(out, decision.other);
    writeMaybe(out, decision.membership);
    // No range ends at 0.
    writeStandalone(out, decision.terms.until.value_or(Timestamp()).micros);
    writeStandalone(out, decision.terms.days);
    writeStandalone(out, decision.terms.rights.size());
    for (const Right& right : decision.terms.rights) {
        out.push_back(right.mode == Mode::Write ? 1 : 0);
        writeMaybe(out, right.whose);
        writePath(out, right.folder);
        writeStandalone(out, right.from.micros);
    }
    return out;
}

Outcome<Decision> decodeDecision(ByteView bytes) {
    willow::Reader in(bytes);
    const std::uint8_t version = in.byte();
    Decision decision{.kind = static_cast<DecisionKind>(in.byte())};
    if (version > decisionVersion || decision.kind > DecisionKind::ChoseSpace) {
        return Cause::NewerFormat;
    }
    decision.space = in.fixed<NamespaceId>();
    decision.at = static_cast<std::int64_t>(in.standalone());
    for (std::uint64_t count = in.standalone(); count > 0 && in.ok(); --count) {
        decision.after.push_back(in.fixed<DecisionId>());
    }
    decision.key = in.fixed<UserKey>();
    decision.other = readMaybe<UserKey>(in);
    decision.membership = readMaybe<DecisionId>(in);
    if (const std::uint64_t until = in.standalone(); until > 0) {
        decision.terms.until = {until};
    }
    decision.terms.days = static_cast<std::uint32_t>(in.standalone());
    for (std::uint64_t count = in.standalone(); count > 0 && in.ok(); --count) {
        decision.terms.rights.push_back(
            {in.byte() != 0 ? Mode::Write : Mode::Read, readMaybe<UserKey>(in), readPath(in), {in.standalone()}});
    }
    if (!isWhole(decision) || !std::ranges::equal(encode(decision), bytes)) {
        return Cause::Damaged;
    }
    return decision;
}

DecisionId idOf(ByteView encoded) {
    willow::needSodium();
    const ByteView label = willow::bytesOf("stile/decision/1");
    DecisionId id;
    crypto_generichash(id.bytes.data(), id.bytes.size(), encoded.data(), encoded.size(), label.data(), label.size());
    return id;
}

} // namespace stile
