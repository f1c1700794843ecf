#include "home/postal.h"

namespace stile {
namespace {

Bytes bytesIn(const Query& row, int column) {
    const ByteView view = row.blob(column);
    return {view.begin(), view.end()};
}

} // namespace

PostalRecords loadPostalRecords(Database& database) {
    PostalRecords records;
    for (Query row = database.query("SELECT bytes FROM stop_notices"); row.step();) {
        auto notice = meadowcap::decodeStopNotice(row.blob(0));
        if (!notice) {
            throw StorageFailure(Cause::HomeDamaged);
        }
        records.notices.add(std::move(*notice));
    }
    for (Query row = database.query("SELECT namespace, since, host, folder, holder, sealed FROM post_boxes");
         row.step();) {
        records.boxes[row.fixed<NamespaceId>(0)] = {row.number(1), row.text(2), row.text(3), row.fixed<UserKey>(4),
                                                    bytesIn(row, 5)};
    }
    for (Query row = database.query("SELECT key FROM single_tickets"); row.step();) {
        records.singleTickets.insert(row.fixed<UserKey>(0));
    }
    for (Query row = database.query("SELECT key, namespace, holder, sealed FROM ticket_keys"); row.step();) {
        records.ticketKeys[row.fixed<UserKey>(0)] = {row.fixed<NamespaceId>(1), row.fixed<UserKey>(2), bytesIn(row, 3)};
    }
    records.lettersWaiting = database.number("SELECT count(*) FROM letters WHERE state = ?", Letter::State::Waiting);
    return records;
}

bool saveNotice(Database& database, const meadowcap::StopNotice& notice) {
    return database.run("INSERT OR IGNORE INTO stop_notices VALUES (?, ?, ?)", notice.id(), notice.terms().space,
                        ByteView(notice.bytes()));
}

void savePostBox(Database& database, const NamespaceId& space, const PostBoxRecord& box) {
    database.run("INSERT OR REPLACE INTO post_boxes VALUES (?, ?, coalesce(?, ''), coalesce(?, ''), ?, ?)", space,
                 box.since, box.host, box.folder, box.holder, ByteView(box.sealed));
}

void saveSingleTicket(Database& database, const NamespaceId& space, const UserKey& ticket) {
    database.run("INSERT OR IGNORE INTO single_tickets VALUES (?, ?)", ticket, space);
}

void saveTicketKey(Database& database, const UserKey& ticket, const TicketKey& key) {
    database.run("INSERT OR REPLACE INTO ticket_keys VALUES (?, ?, ?, ?)", ticket, key.space, key.holder,
                 ByteView(key.sealed));
}

void mergePostalRecords(Database& into, Database& from) {
    const PostalRecords ours = loadPostalRecords(into);
    const PostalRecords theirs = loadPostalRecords(from);
    for (const auto& [id, notice] : theirs.notices.all()) {
        saveNotice(into, notice);
    }
    for (const auto& [space, box] : theirs.boxes) {
        if (!ours.boxes.contains(space) || ours.boxes.at(space).since < box.since) {
            savePostBox(into, space, box);
        }
    }
    for (Query row = from.query("SELECT namespace, key FROM single_tickets"); row.step();) {
        saveSingleTicket(into, row.fixed<NamespaceId>(0), row.fixed<UserKey>(1));
    }
    for (const auto& [ticket, key] : theirs.ticketKeys) {
        if (!ours.ticketKeys.contains(ticket)) {
            saveTicketKey(into, ticket, key);
        }
    }
    for (const Letter& letter : loadLetters(from)) {
        saveLetter(into, letter);
    }
}

void erasePostalRecords(Database& database, const NamespaceId& space) {
    database.run("DELETE FROM stop_notices WHERE namespace = ?", space);
    database.run("DELETE FROM single_tickets WHERE namespace = ?", space);
    database.run("DELETE FROM ticket_keys WHERE namespace = ?", space);
    database.run("DELETE FROM post_boxes WHERE namespace = ?", space);
    database.run("DELETE FROM letters WHERE namespace = ?", space);
}

std::vector<Letter> loadLetters(Database& database) {
    std::vector<Letter> letters;
    for (Query row = database.query("SELECT hash, namespace, person, state, topic, bytes FROM letters ORDER BY rowid");
         row.step();) {
        letters.push_back({row.fixed<LetterId>(0), row.fixed<NamespaceId>(1), row.fixed<UserKey>(2),
                           static_cast<Letter::State>(row.number(3)), row.text(4), bytesIn(row, 5)});
    }
    return letters;
}

void saveLetter(Database& database, const Letter& letter) {
    database.run("INSERT OR IGNORE INTO letters VALUES (?, ?, ?, ?, coalesce(?, ''), ?)", letter.id, letter.space,
                 letter.person, letter.state, letter.topic, ByteView(letter.bytes));
}

void finishLetter(Database& database, const LetterId& id) {
    database.run("UPDATE letters SET state = ?, bytes = NULL WHERE hash = ?", Letter::State::Done, id);
}

} // namespace stile
