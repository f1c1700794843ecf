#pragma once

// The kinds of container that `unpack` takes apart. Each is read in the file of its name.

#include "exchange/containers/pieces.h"

namespace stile {

/// Compound files [MS-CFB]: the messages that Outlook saves, and the older documents of Word.
[[nodiscard]] bool isCompoundFile(const QByteArray& head);

/// Every stream, whatever folder it is in.
void splitCompoundFile(const QByteArray& file, Pieces& pieces);

/// Saved mail (MIME). It is read line by line and not as a tree, so that nested parts, forwarded messages, mailboxes
/// and a pasted fragment of any of them are all the same case.
[[nodiscard]] bool isMail(const QByteArray& head);

/// Headers and decoded bodies, in their order.
void splitMail(const QByteArray& file, Pieces& pieces);

/// Rich Text Format.
[[nodiscard]] bool isRtf(const QByteArray& head);

/// Its pictures and objects, the words that a reader sees, and then those behind them, such as the targets of links.
void splitRtf(const QByteArray& file, Pieces& pieces);

/// The winmail.dat in which Outlook wraps a message and its attachments [MS-OXTNEF].
[[nodiscard]] bool isTnef(const QByteArray& head);

/// The data of every attribute. An attached file is one of them.
void splitTnef(const QByteArray& file, Pieces& pieces);

/// Zip archives, which Word and OpenDocument files are too.
[[nodiscard]] bool isZip(const QByteArray& head);

/// Each file in it. The XML parts of an office document come as their words.
void splitZip(const QByteArray& file, Pieces& pieces);

} // namespace stile
