#include "store/version.h"

#include "keys/statement.h"
#include "willow/codec.h"
#include "willow/lists.h"

namespace stile {
namespace {

enum NoteKind : std::uint8_t { NoNote = 0, FileNote = 1, DeletionNote = 2 };

void writeVersionEntry(Bytes& out, const Version& version) {
    willow::append(out, version.section.bytes);
    writePath(out, version.path);
    willow::writeStandalone(out, version.time.micros);
    willow::writeStandalone(out, version.size);
    willow::append(out, version.digest.bytes);
}

void writeNote(Bytes& out, const std::optional<VersionNote>& note) {
    if (!note) {
        out.push_back(NoNote);
        return;
    }
    out.push_back(note->deletion ? DeletionNote : FileNote);
    willow::writeList(out, note->replaces);
}

Statement noteStatement(ByteView entry, const Version& version) {
    Bytes note;
    writeNote(note, version.note);
    return Statement::note(entry, note);
}

} // namespace

bool Version::isFolder() const {
    return size == 0 && !isDeletion() && !path.empty() && path.components().back().empty();
}

WriteChain::WriteChain(UncheckedCapability capability)
    : chain(std::move(capability)), fingerprint(fingerprints(chain).back()) {}

Version versionOf(const willow::Entry& entry) {
    return {entry.subspace, entry.path, entry.timestamp, entry.payloadLength, entry.payloadDigest};
}

void identify(Version& version, const WriteChain& chain) {
    Bytes bytes;
    bytes.reserve(256);
    writeVersionEntry(bytes, version);
    version.id = {hashOf(bytes)};
    bytes.assign(version.id.bytes.begin(), version.id.bytes.end());
    writeNote(bytes, version.note);
    willow::append(bytes, chain.fingerprint.bytes);
    const auto hash = hashOf(bytes);
    version.key = *VersionKey::from(ByteView(hash).first(VersionKey::size));
}

meadowcap::EntryMark markOf(const Version& version, const NamespaceId& space) {
    if (!version.note) {
        return meadowcap::markOf(version.entryIn(space));
    }
    Bytes bytes = encode(version.entryIn(space));
    writeNote(bytes, version.note);
    return {hashOf(bytes)};
}

void writeVersion(Bytes& out, const Version& version) {
    writeVersionEntry(out, version);
    writeNote(out, version.note);
}

Version readVersion(willow::Reader& in) {
    Version version{in.fixed<UserKey>(), readPath(in), {in.standalone()}, in.standalone(), in.fixed<willow::Digest>()};
    const std::uint8_t kind = in.byte();
    if (kind != NoNote) {
        version.note = {kind == DeletionNote, willow::readList<VersionId>(in)};
    }
    if (kind > DeletionNote || (kind == DeletionNote && version.size > 0)) {
        in.fail(willow::Fault::MalformedDrop);
    }
    return version;
}

VersionSignatures signVersion(const Version& version, const NamespaceId& space, const SecretKey& writer) {
    const Bytes entry = encode(version.entryIn(space));
    return {writer.sign(entry), version.note ? noteStatement(entry, version).signedBy(writer) : Signature()};
}

Outcome<> checkVersion(const SignedVersion& claim, const UncheckedCapability& chain) {
    static const willow::Digest nothing = willow::william3({});
    const Version& version = claim.version;
    const willow::Entry entry = version.entryIn(chain.namespaceId);
    STILE_CHECK(meadowcap::checkAuthorisedByValidChain({entry, chain, claim.signatures.entry}));
    if (version.note && !noteStatement(encode(entry), version).holds(chain.receiver(), claim.signatures.note)) {
        return willow::Error{willow::Fault::BadEntrySignature};
    }
    if ((version.size == 0) != (version.digest == nothing)) {
        return willow::Error{willow::Fault::WrongPayload};
    }
    return version.size > largestFile ? Cause::PastFileLimits : Outcome<>();
}

} // namespace stile
