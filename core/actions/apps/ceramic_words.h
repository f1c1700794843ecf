#pragma once

// A Ceramic permission, in words.

#include "cacao/message.h"
#include "home/records.h"
#include "words/dates.h"
#include "words/safe_text.h"

namespace stile {

/// "your account “Notes”", or "the Ethereum account 0xdFc794…E4cd03".
[[nodiscard]] QString accountMention(const Overview& known, const cacao::Account& account);
/// "change the document …r5djhi", to follow "lets the app".
[[nodiscard]] QString resourceText(const QString& uri);
/// "The Ethereum account 0xdFc794…E4cd03 lets the app at notes.example.org change one document, until 8 March 2024."
[[nodiscard]] Sentence describeMessage(const Overview& known, const cacao::Message& message, const Calendar& calendar);

/// The last day if the end is at midnight here, or else the moment.
[[nodiscard]] QString ceramicEndText(const QDateTime& end, const Calendar& calendar);
/// The end of a `did:key` or another address, by which two can be told apart.
[[nodiscard]] QString shortId(const QString& id);

/// The site that the message names, for a sentence.
[[nodiscard]] QString siteName(const cacao::Message& message);

/// What signing means, to be read first.
[[nodiscard]] QString signInWarning(const cacao::Message& message);
[[nodiscard]] QString sessionWarning();

} // namespace stile
