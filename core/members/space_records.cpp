#include "members/space_records.h"

#include "meadowcap/codec.h"
#include "willow/codec.h"
#include "words/safe_text.h"

namespace stile {
namespace {

constexpr std::uint8_t recordsVersion = 1;

void writeSized(Bytes& out, ByteView bytes) {
    willow::writeStandalone(out, bytes.size());
    willow::append(out, bytes);
}

ByteView readSized(willow::Reader& in) {
    return in.take(in.standalone());
}

QString readName(willow::Reader& in) {
    return safeLine(QString::fromUtf8(byteArray(readSized(in))));
}

Person readPerson(willow::Reader& in) {
    Person person{in.fixed<UserKey>(), readName(in), readName(in)};
    using enum PersonKind;
    // Which keys are mine is never someone else's to say.
    const auto kind = static_cast<PersonKind>(in.byte());
    person.kind = kind == Ticket || kind == Link || kind == App ? kind : Other;
    person.replacedBy = UserKey::from(readSized(in));
    return person;
}

} // namespace

Bytes encode(const SpaceRecords& records) {
    Bytes out{recordsVersion};
    willow::append(out, records.space.bytes);
    willow::writeStandalone(out, records.moves.size());
    for (const SpaceRecords::Move& move : records.moves) {
        willow::append(out, move.space.bytes);
        willow::append(out, move.old.bytes);
        willow::append(out, move.signer.bytes);
        willow::append(out, move.proof.bytes);
    }
    willow::writeStandalone(out, records.people.size());
    for (const Person& person : records.people) {
        willow::append(out, person.key.bytes);
        writeSized(out, viewOf(person.name.toUtf8()));
        writeSized(out, viewOf(person.claimed.toUtf8()));
        out.push_back(static_cast<std::uint8_t>(person.kind));
        writeSized(out, person.replacedBy ? ByteView(person.replacedBy->bytes) : ByteView());
    }
    willow::writeStandalone(out, records.decisions.size());
    for (const Decision& decision : records.decisions) {
        writeSized(out, encode(decision));
    }
    willow::writeStandalone(out, records.chains.size());
    for (const UncheckedCapability& chain : records.chains) {
        writeSized(out, meadowcap::encode(chain));
    }
    return out;
}

Outcome<SpaceRecords> decodeRecords(ByteView bytes) {
    willow::Reader in(bytes);
    if (in.byte() > recordsVersion) {
        return Cause::NewerFormat;
    }
    SpaceRecords records{in.fixed<NamespaceId>()};
    for (std::uint64_t count = in.standalone(); count > 0 && in.ok(); --count) {
        records.moves.push_back(
            {in.fixed<NamespaceId>(), in.fixed<NamespaceId>(), in.fixed<UserKey>(), in.fixed<Signature>()});
    }
    for (std::uint64_t count = in.standalone(); count > 0 && in.ok(); --count) {
        records.people.push_back(readPerson(in));
    }
    for (std::uint64_t count = in.standalone(); count > 0 && in.ok(); --count) {
        STILE_TRY(Decision decision, decodeDecision(readSized(in)));
        records.decisions.push_back(std::move(decision));
    }
    for (std::uint64_t count = in.standalone(); count > 0 && in.ok(); --count) {
        STILE_TRY(UncheckedCapability chain, meadowcap::decodeCapability(readSized(in)));
        if (chain.namespaceId != records.space) {
            return Cause::Damaged;
        }
        records.chains.push_back(std::move(chain));
    }
    return in.ok() && in.remaining() == 0 ? Outcome<SpaceRecords>(std::move(records)) : Cause::Damaged;
}

} // namespace stile
