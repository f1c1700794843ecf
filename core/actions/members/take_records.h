#pragma once

// Taking in what another owner, or my other computer, has decided.

#include "actions/session.h"
#include "exchange/envelope.h"

namespace stile {

struct TakenRecords {
    NamespaceId space;
    QString message;
};

/// Merges the decisions, and fills in names and chains that are missing here. It renames nobody, and changes no key of
/// anyone who is known here. Only an owner of every newest space of the line, or a computer of mine, is believed.
[[nodiscard]] Outcome<TakenRecords> takeRecords(Session& session, const Envelope& envelope, const Person& sender,
                                                const Task& task);

/// Whose standing differs between two views of a line, in sentences.
[[nodiscard]] QStringList changesBetween(const SpaceView& before, const SpaceView& after);

} // namespace stile
