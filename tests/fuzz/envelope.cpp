#include "exchange/samples.h"
#include "fuzz/require.h"
#include "words/safe_text.h"

using namespace stile;
using test::require;

namespace {

void requireSafe(const QString& text, qsizetype longest) {
    require(text.size() <= longest, "names and notes are bounded");
    require(text.isValidUtf16(), "names and notes are whole characters");
    for (const char32_t c : text.toUcs4()) {
        require(QChar::category(c) != QChar::Other_Control && (c < 0x2028 || c > 0x202e) && (c < 0x2066 || c > 0x2069),
                "names and notes hold no control or direction characters");
    }
}

void requireSound(const Envelope& envelope) {
    requireSafe(envelope.senderName, maxNameLength);
    requireSafe(envelope.spaceName, maxNameLength);
    requireSafe(envelope.note, maxNoteLength);
    for (const Person& person : envelope.others) {
        requireSafe(person.claimed, maxNameLength);
    }
    for (const UncheckedCapability& chain : envelope.capabilities) {
        require(chain.namespaceId == envelope.capabilities.front().namespaceId, "all is of one space");
    }
    const auto is = [&](EnvelopeKind kind) { return envelope.kind == kind; };
    require(envelope.wish.has_value() == is(EnvelopeKind::Request), "exactly the requests have a wish");
    require(envelope.newKey.has_value() == is(EnvelopeKind::KeyNotice), "exactly the notices have a new key");
    require(envelope.ticketKey.empty() != is(EnvelopeKind::Ticket), "exactly the tickets have a key");
    require(envelope.box.has_value() == is(EnvelopeKind::Records), "exactly the records have a box");
    require(is(EnvelopeKind::Records) ||
                envelope.capabilities.empty() ==
                    (is(EnvelopeKind::Card) || is(EnvelopeKind::Request) || is(EnvelopeKind::KeyNotice)),
            "only invitations, tickets and receipts have capabilities");
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const std::vector<Bytes> everSigned = test::sealedSamples();
    if (const auto opened = openEnvelope({data, size})) {
        requireSound(opened->content);
        require(opened->forged || std::ranges::count(everSigned, Bytes(data, data + size)) > 0,
                "only the very bytes that were sealed are genuine");
    } else {
        require(!describe(opened.error()).isEmpty(), "a failure has a sentence");
    }

    // Anyone can sign anything, so the input is also taken as the body of a well-signed envelope.
    if (const auto opened = openEnvelope(test::signedBody(byteArray({data, size})))) {
        requireSound(opened->content);
        if (!opened->forged) {
            require(opened->content.sender == test::anna().userKey(), "the sender is the signer");
            const auto again = openEnvelope(*seal(opened->content, test::anna()));
            require(again && !again->forged && again->content.capabilities == opened->content.capabilities,
                    "what was read can be sealed and read again");
        }
    }
    return 0;
}
