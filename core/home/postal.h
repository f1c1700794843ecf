#pragma once

// What the home keeps for sharing files: stop notices, post boxes, the keys of accepted tickets, and letters.

#include "home/database.h"
#include "meadowcap/stop_notice.h"

#include <set>

namespace stile {

struct PostBoxRecord {
    /// When an owner chose it, in Unix milliseconds. The later one counts.
    std::int64_t since = 0;
    /// Empty for a folder.
    QString host;
    /// Where that folder is on this computer, once the user has said.
    QString folder;
    /// A server's address, sealed to a key of mine.
    UserKey holder;
    Bytes sealed;
};

/// Files for a ticket's holder are sealed to the ticket until their own key is known.
struct TicketKey {
    NamespaceId space;
    UserKey holder;
    Bytes sealed;
};

struct PostalRecords {
    meadowcap::StopNotices notices;
    std::map<NamespaceId, PostBoxRecord> boxes;
    /// Those that I made for one person.
    std::set<UserKey> singleTickets;
    std::map<UserKey, TicketKey> ticketKeys;
    std::int64_t lettersWaiting = 0;
};

[[nodiscard]] PostalRecords loadPostalRecords(Database& database);
/// Returns whether it is new.
bool saveNotice(Database& database, const meadowcap::StopNotice& notice);
void savePostBox(Database& database, const NamespaceId& space, const PostBoxRecord& box);
void saveSingleTicket(Database& database, const NamespaceId& space, const UserKey& ticket);
void saveTicketKey(Database& database, const UserKey& ticket, const TicketKey& key);
/// Takes the union, and of two post boxes the later.
void mergePostalRecords(Database& into, Database& from);
void erasePostalRecords(Database& database, const NamespaceId& space);

using LetterId = willow::Fixed<struct LetterIdTag, 32>;

struct Letter {
    /// The numbers are stored.
    enum class State : std::uint8_t { Outgoing = 0, Waiting = 1, Done = 2 };
    LetterId id;
    NamespaceId space;
    /// Who it is for, or who it came from.
    UserKey person;
    State state = State::Outgoing;
    /// An outgoing letter is made once for each person and topic.
    QString topic;
    /// An envelope. It is let go once the letter is done.
    Bytes bytes;
};

/// Oldest first.
[[nodiscard]] std::vector<Letter> loadLetters(Database& database);
/// Does nothing if it is there.
void saveLetter(Database& database, const Letter& letter);
void finishLetter(Database& database, const LetterId& id);

} // namespace stile
