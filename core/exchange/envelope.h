#pragma once

// The one signed container for everything that travels between people. docs/formats.md has the layout.

#include "meadowcap/stop_notice.h"
#include "words/directory.h"
#include "words/problem.h"

#include <QDateTime>

namespace stile {

inline constexpr std::size_t maxEnvelopeSize = 16 << 20;

/// The numbers are sent.
enum class EnvelopeKind : std::uint8_t {
    Card = 1,
    Invitation = 2,
    Ticket = 3,
    Request = 4,
    Receipt = 5,
    KeyNotice = 6,
    Records = 7,
};

/// What a request asks for.
struct Wish {
    /// Empty where the asker knows the space by name alone.
    std::optional<NamespaceId> space;
    bool view = true;
    bool edit = false;
    Path folder;
    /// Invalid where the asker leaves it to the owner.
    QDate until;
};

struct Envelope {
    /// The owner of `old` says that the space of these capabilities takes its place.
    struct Replaces {
        NamespaceId old;
        UserKey signer;
        Signature proof;
    };
    /// The key that takes the sender's place, and its signature to that effect.
    struct NewKey {
        UserKey key;
        Signature proof;
    };

    /// A space's records, which only `recipient` can read.
    struct Box {
        UserKey recipient;
        Bytes sealed;
    };

    /// Where the space's files travel.
    struct PostBox {
        /// When an owner chose it, in Unix milliseconds.
        std::int64_t since = 0;
        /// Empty for a shared folder.
        QString host;
        /// A server's address, sealed to the receiver of the first capability.
        Bytes sealed;
    };

    EnvelopeKind kind = EnvelopeKind::Card;
    UserKey sender;
    QString senderName;
    QString note;
    QDateTime sentAt;
    /// All of one space.
    std::vector<UncheckedCapability> capabilities;
    QString spaceName;
    std::optional<Clock> clock;
    /// What others in the chains call themselves, and which keys are tickets.
    std::vector<Person> others;
    /// A ticket's seed, or the same locked with a password.
    Bytes ticketKey;
    std::optional<Wish> wish;
    std::optional<Replaces> replaces;
    std::optional<NewKey> newKey;
    /// In a move: those whom the receiver let in, and the owner took along.
    std::vector<UserKey> movedAlong;
    /// With capabilities, it makes the recipient an owner.
    std::optional<Box> box;
    std::optional<PostBox> postBox;
    /// For someone who is invited again: what lifts the notices that ended their access.
    std::vector<meadowcap::StopNotice> notices;

    /// The key whose check code people compare: the sender's, or the one that takes its place.
    [[nodiscard]] const UserKey& keyToCompare() const { return newKey ? newKey->key : sender; }
};

/// `envelope.sender` is taken from `sender`. Fails past the size limit.
[[nodiscard]] Outcome<Bytes> seal(const Envelope& envelope, const SecretKey& sender);

struct OpenedEnvelope {
    /// Its names and note are safe text.
    Envelope content;
    /// Set if a signature of the envelope's own is false. The capabilities are not checked here.
    std::optional<Problem> forged;
};

[[nodiscard]] Outcome<OpenedEnvelope> openEnvelope(ByteView bytes);

/// Who signed the last step.
[[nodiscard]] const UserKey& giverOf(const UncheckedCapability& chain);

/// "This is an invitation."
[[nodiscard]] QString whatItIs(EnvelopeKind kind);
/// "invitation": English, for scripts and for the first line of a file.
[[nodiscard]] QString keywordFor(EnvelopeKind kind);

} // namespace stile
