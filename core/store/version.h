#pragma once

// One version of a file: a Willow entry, the note beside it, and the chain that it was written with.

#include "meadowcap/authorisation.h"
#include "meadowcap/stop_notice.h"
#include "willow/wire.h"
#include "words/problem.h"

namespace stile {

/// The hash of an entry without its space, so that a version stays the same one when it is carried in a move.
using VersionId = willow::Fixed<struct VersionIdTag, 32>;
/// Tells apart one version with different notes or chains.
using VersionKey = willow::Fixed<struct VersionKeyTag, 16>;
/// A place in `Versions::all`.
using VersionIndex = std::uint32_t;
inline constexpr VersionIndex noVersion = ~VersionIndex{0};

inline constexpr std::size_t mostFiles = 2'000'000;
inline constexpr std::uint64_t largestFile = 250'000'000'000;

/// What the entry's writer adds to it. Entries from other apps have none.
struct VersionNote {
    bool deletion = false;
    std::vector<VersionId> replaces;
    bool operator==(const VersionNote&) const = default;
};

struct Version {
    UserKey section;
    Path path;
    Timestamp time;
    std::uint64_t size = 0;
    willow::Digest digest;
    std::optional<VersionNote> note;
    /// A place in the chains that it comes with.
    std::uint32_t chain = 0;
    /// It was dated ahead when its space was retired, and so never counts.
    bool dropped = false;
    /// Both are set by `identify`.
    VersionId id;
    VersionKey key;

    [[nodiscard]] willow::Entry entryIn(const NamespaceId& space) const {
        return {space, section, path, time, size, digest};
    }
    [[nodiscard]] bool isDeletion() const { return note ? note->deletion : size == 0; }
    /// Whether it stands for a folder, which has an empty name at the end of its path.
    [[nodiscard]] bool isFolder() const;
    [[nodiscard]] bool isIn(const Area& area) const { return area.includes(section, path, time); }
    [[nodiscard]] bool isInAny(const std::vector<Area>& areas) const {
        return std::ranges::any_of(areas, [this](const Area& area) { return isIn(area); });
    }
};

struct VersionSignatures {
    Signature entry;
    /// Zeros where there is no note.
    Signature note;
};

struct SignedVersion {
    Version version;
    VersionSignatures signatures;
};

struct WriteChain {
    explicit WriteChain(UncheckedCapability capability);
    UncheckedCapability chain;
    meadowcap::Fingerprint fingerprint;
};

/// All that is known of a line's files. It only ever grows.
struct Versions {
    std::vector<WriteChain> chains;
    std::vector<Version> all;

    [[nodiscard]] const UncheckedCapability& chainOf(const Version& version) const {
        return chains[version.chain].chain;
    }
    [[nodiscard]] const UserKey& writerOf(const Version& version) const { return chainOf(version).receiver(); }
};

[[nodiscard]] Version versionOf(const willow::Entry& entry);
void identify(Version& version, const WriteChain& chain);
/// How a stop notice lists it. The note is part of that, or its writer could change the note afterwards.
[[nodiscard]] meadowcap::EntryMark markOf(const Version& version, const NamespaceId& space);

/// The entry and the note, without space, chain or signatures.
void writeVersion(Bytes& out, const Version& version);
[[nodiscard]] Version readVersion(willow::Reader& in);

[[nodiscard]] VersionSignatures signVersion(const Version& version, const NamespaceId& space, const SecretKey& writer);
/// For a chain that has been verified.
[[nodiscard]] Outcome<> checkVersion(const SignedVersion& claim, const UncheckedCapability& chain);

} // namespace stile
