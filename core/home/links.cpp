#include "home/links.h"

#include "willow/codec.h"

#include <QtEndian>
#include <sodium.h>

namespace stile {
namespace {

using EightBytes = willow::Fixed<struct EightBytesTag, 8>;

Area areaIn(ByteView bytes, const Area& outer) {
    willow::Reader in(bytes);
    auto area = in.finish(readAreaIn(in, outer));
    if (!area) {
        throw StorageFailure(Cause::HomeDamaged);
    }
    return std::move(*area);
}

LinkIndex indexOf(const std::vector<std::int64_t>& ids, std::int64_t id) {
    const auto found = std::ranges::lower_bound(ids, id);
    if (found == ids.end() || *found != id) {
        throw StorageFailure(Cause::HomeDamaged);
    }
    return static_cast<LinkIndex>(found - ids.begin());
}

Timestamp timestampIn(const Query& row, int column) {
    return {qFromBigEndian<quint64>(row.fixed<EightBytes>(column).bytes.data())};
}

} // namespace

Forest loadForest(Database& database, const NamespaceId& space) {
    const std::int64_t spaceRow = database.number("SELECT id FROM spaces WHERE namespace = ?", space);
    Forest forest;
    std::vector<std::int64_t> ids;
    forest.links.reserve(database.number("SELECT count(*) FROM links WHERE space = ?", spaceRow));
    for (Query row = database.query(
             "SELECT id, event, parent, origin, receiver, mode, area FROM links WHERE space = ? ORDER BY id", spaceRow);
         row.step();) {
        Link link{.id = row.number(0),
                  .event = row.number(1),
                  .origin = static_cast<Origin>(row.number(3)),
                  .receiver = row.fixed<UserKey>(4),
                  .grant = {row.number(5) == 0 ? Mode::Read : Mode::Write}};
        if (const std::int64_t parent = row.number(2); parent != 0) {
            link.parent = indexOf(ids, parent);
            link.depth = forest.links[link.parent].depth + 1;
            link.grant.area = areaIn(row.blob(6), forest.links[link.parent].grant.area);
        } else if (isOpen(space)) {
            link.grant.area.subspace = link.receiver;
        }
        ids.push_back(link.id);
        forest.links.push_back(std::move(link));
    }
    for (Query row = database.query("SELECT link, count(*), min(timestamp), max(timestamp) FROM uses "
                                    "CROSS JOIN links ON links.id = link WHERE space = ? GROUP BY link",
                                    spaceRow);
         row.step();) {
        forest.usage[indexOf(ids, row.number(0))] = {row.number(1), timestampIn(row, 2), timestampIn(row, 3)};
    }
    for (Query row = database.query("SELECT id, at FROM activity"); row.step();) {
        forest.eventTimes[row.number(0)] = row.number(1);
    }
    return forest;
}

UncheckedCapability loadChain(Database& database, std::int64_t link) {
    UncheckedCapability chain;
    Query row =
        database.query("WITH RECURSIVE up (id) AS (VALUES (?) UNION SELECT parent FROM links JOIN up USING (id)) "
                       "SELECT receiver, signature, area, mode, namespace FROM up JOIN links USING (id) "
                       "JOIN spaces ON spaces.id = space ORDER BY links.id",
                       link);
    if (!row.step()) {
        throw StorageFailure(Cause::HomeDamaged);
    }
    chain.firstUser = row.fixed<UserKey>(0);
    chain.initialAuthorisation = row.maybe<Signature>(1);
    chain.mode = row.number(3) == 0 ? Mode::Read : Mode::Write;
    chain.namespaceId = row.fixed<NamespaceId>(4);
    while (row.step()) {
        chain.delegations.push_back(
            {areaIn(row.blob(2), chain.grantedArea()), row.fixed<UserKey>(0), row.fixed<Signature>(1)});
    }
    return chain;
}

std::int64_t LinkWriter::add(const UncheckedCapability& chain, const std::vector<meadowcap::Fingerprint>& fingerprints,
                             Origin origin) {
    std::size_t step = fingerprints.size();
    std::optional<std::int64_t> parent;
    for (; step > 0; --step) {
        if (const auto known = ids_.find(fingerprints[step - 1]); known != ids_.end()) {
            parent = known->second;
            break;
        }
    }
    std::int64_t& space = spaces_[chain.namespaceId];
    if (space == 0) {
        const auto owner = isOpen(chain.namespaceId) ? std::nullopt : std::optional(chain.firstUser);
        space = noteSpace(database_, {.id = chain.namespaceId, .owner = owner});
    }
    for (Bytes area; step < fingerprints.size(); ++step) {
        area.clear();
        if (step > 0) {
            writeAreaIn(area, chain.delegations[step - 1].area, chain.areaAt(step - 1));
        }
        const auto signature = step > 0 ? chain.delegations[step - 1].signature : chain.initialAuthorisation;
        const bool isNew =
            database_.run("INSERT OR IGNORE INTO links VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)", space, parent,
                          chain.mode, chain.receiverAt(step), area, signature, fingerprints[step], origin, event_);
        added_ += isNew ? 1 : 0;
        parent = isNew ? database_.lastId()
                       : database_.number("SELECT id FROM links WHERE fingerprint = ?", fingerprints[step]);
        ids_.emplace(fingerprints[step], *parent);
    }
    return *parent;
}

std::int64_t LinkWriter::add(const Capability& capability, Origin origin) {
    return add(capability.chain(), fingerprints(capability.chain()), origin);
}

bool LinkWriter::addUse(std::int64_t link, const willow::Entry& entry) {
    // Big-endian bytes sort as unsigned numbers do; SQLite's own integers are signed.
    EightBytes timestamp;
    qToBigEndian<quint64>(entry.timestamp.micros, timestamp.bytes.data());
    const Bytes bytes = encode(entry);
    std::array<std::uint8_t, 16> hash{};
    crypto_generichash(hash.data(), hash.size(), bytes.data(), bytes.size(), nullptr, 0);
    return database_.run("INSERT OR IGNORE INTO uses VALUES (?, ?, ?)", link, timestamp, ByteView(hash));
}

} // namespace stile
