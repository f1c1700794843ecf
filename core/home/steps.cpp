#include "home/steps.h"

#include "willow/codec.h"

#include <QtEndian>
#include <future>
#include <set>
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

/// `ids` ascend from 1 or more.
StepIndex indexOf(std::span<const std::int64_t> ids, std::int64_t id) {
    if (ids.empty() || id < ids.front() || id > ids.back()) {
        throw StorageFailure(Cause::HomeDamaged);
    }
    // The distance from either end bounds the place. Ids mostly run without gaps, which leaves nothing to search.
    const std::int64_t last = std::ssize(ids) - 1;
    const auto found = std::lower_bound(ids.begin() + std::max<std::int64_t>(0, last - (ids.back() - id)),
                                        ids.begin() + std::min(last, id - ids.front()), id);
    if (*found != id) {
        throw StorageFailure(Cause::HomeDamaged);
    }
    return static_cast<StepIndex>(found - ids.begin());
}

/// The stored areas of a run of steps, each relative to its parent's.
struct StoredAreas {
    Bytes bytes;
    std::vector<std::size_t> ends;

    /// Completes the steps at the end of `steps`. All before them are complete.
    void resolve(std::span<Step> steps) const {
        const std::span run = steps.last(ends.size());
        for (std::size_t i = 0, start = 0; i < run.size(); start = ends[i++]) {
            if (Step& step = run[i]; step.parent != noStep) {
                const Step& parent = steps[step.parent];
                step.depth = parent.depth + 1;
                step.grant.area = areaIn(ByteView(bytes).subspan(start, ends[i] - start), parent.grant.area);
            }
        }
    }
};

/// A space that fills much of its stretch of the table is read straight through, which beats a search for each step.
Query stepRows(Database& database, std::int64_t space, std::int64_t count) {
    const std::int64_t first = database.number("SELECT min(id) FROM links WHERE space = ?", space);
    const std::int64_t last = database.number("SELECT max(id) FROM links WHERE space = ?", space);
    if (first < 0) {
        throw StorageFailure(Cause::HomeDamaged);
    }
    if (last - first < 2 * count) {
        return database.query("SELECT id, event, parent, origin, receiver, mode, area FROM links "
                              "WHERE id BETWEEN ? AND ? AND +space = ? ORDER BY id",
                              first, last, space);
    }
    return database.query(
        "SELECT id, event, parent, origin, receiver, mode, area FROM links WHERE space = ? ORDER BY id", space);
}

/// Returns the steps' ids. While this thread reads a run of steps, another decodes the areas of the run before.
std::vector<std::int64_t> loadSteps(Database& database, std::int64_t space, bool open, std::vector<Step>& steps) {
    constexpr std::size_t runLength = 4096;
    const std::int64_t count = database.number("SELECT count(*) FROM links WHERE space = ?", space);
    std::vector<std::int64_t> ids;
    ids.reserve(count);
    steps.reserve(count);
    StoredAreas areas;
    std::future<void> decoding;
    for (Query row = stepRows(database, space, count); row.step();) {
        const std::int64_t id = row.number(0);
        // The other thread relies on `steps` never moving, and `indexOf` on the order.
        if (std::ssize(steps) == count || id <= (ids.empty() ? 0 : ids.back())) {
            throw StorageFailure(Cause::HomeDamaged);
        }
        const std::int64_t parent = row.number(2);
        steps.push_back({.id = id,
                         .event = row.number(1),
                         .parent = parent == 0 ? noStep : indexOf(ids, parent),
                         .origin = static_cast<Origin>(row.number(3)),
                         .receiver = row.fixed<UserKey>(4),
                         .grant = {row.number(5) == 0 ? Mode::Read : Mode::Write}});
        if (parent == 0 && open) {
            steps.back().grant.area.subspace = steps.back().receiver;
        }
        ids.push_back(id);
        willow::append(areas.bytes, row.blob(6));
        areas.ends.push_back(areas.bytes.size());
        if (areas.ends.size() == runLength) {
            if (decoding.valid()) {
                decoding.get();
            }
            decoding =
                std::async(std::launch::async, &StoredAreas::resolve, std::exchange(areas, {}), std::span(steps));
        }
    }
    if (decoding.valid()) {
        decoding.get();
    }
    areas.resolve(steps);
    return ids;
}

std::optional<Path> pathIn(ByteView bytes) {
    willow::Reader in(bytes);
    const auto path = in.finish(readPath(in));
    return path ? std::optional(*path) : std::nullopt;
}

Timestamp timestampIn(const Query& row, int column) {
    return {qFromBigEndian<quint64>(row.fixed<EightBytes>(column).bytes.data())};
}

} // namespace

Forest loadForest(Database& database, const NamespaceId& space) {
    const std::int64_t spaceRow = database.number("SELECT id FROM spaces WHERE namespace = ?", space);
    Forest forest;
    // Each page is read once. Keeping them all would cost more in fresh memory than the reading does.
    const std::string usualCache =
        "PRAGMA cache_size = " + std::to_string(database.number("SELECT * FROM pragma_cache_size"));
    database.script("PRAGMA cache_size = 64");
    const std::vector<std::int64_t> ids = loadSteps(database, spaceRow, isOpen(space), forest.steps);
    database.script(usualCache.c_str());
    for (Query row = database.query(
             "SELECT link, count(*), min(timestamp), max(timestamp), "
             "(SELECT path FROM uses AS own WHERE own.link = uses.link ORDER BY timestamp DESC LIMIT 1) FROM uses "
             "CROSS JOIN links ON links.id = link WHERE space = ? GROUP BY link",
             spaceRow);
         row.step();) {
        forest.usage[indexOf(ids, row.number(0))] = {row.number(1), timestampIn(row, 2), timestampIn(row, 3),
                                                     pathIn(row.blob(4))};
    }
    for (Query row = database.query("SELECT id, at FROM activity"); row.step();) {
        forest.eventTimes[row.number(0)] = row.number(1);
    }
    return forest;
}

void markStopped(Database& database, const NamespaceId& space, const meadowcap::StopNotices& notices, Forest& forest) {
    std::set<UserKey> namedKeys;
    std::set<meadowcap::Fingerprint> namedSteps;
    for (const auto& [id, notice] : notices.all()) {
        if (const meadowcap::StopTerms& terms = notice.terms(); terms.space == space) {
            namedKeys.insert(terms.keys.begin(), terms.keys.end());
            namedSteps.insert(terms.steps.begin(), terms.steps.end());
        }
    }
    if (namedKeys.empty() && namedSteps.empty()) {
        return;
    }
    std::vector<meadowcap::Fingerprint> all;
    for (Query row = database.query(
             "SELECT fingerprint FROM links WHERE space = (SELECT id FROM spaces WHERE namespace = ?) ORDER BY id",
             space);
         row.step();) {
        all.push_back(row.fixed<meadowcap::Fingerprint>(0));
    }
    std::vector<bool> belowNamed(forest.steps.size());
    for (StepIndex index = 0; index < forest.steps.size(); ++index) {
        Step& step = forest.steps[index];
        belowNamed[index] = namedKeys.contains(step.receiver) || namedSteps.contains(all.at(index)) ||
                            (step.parent != noStep && belowNamed[step.parent]);
        std::vector<UserKey> receivers;
        std::vector<meadowcap::Fingerprint> steps;
        for (StepIndex up = belowNamed[index] ? index : noStep; up != noStep; up = forest.steps[up].parent) {
            receivers.insert(receivers.begin(), forest.steps[up].receiver);
            steps.insert(steps.begin(), all[up]);
        }
        step.stopped = belowNamed[index] && !notices.deciding(space, receivers, steps).empty();
    }
}

bool isStored(Database& database, const UncheckedCapability& chain) {
    return database.number("SELECT 1 FROM links WHERE fingerprint = ?", fingerprints(chain).back()) != 0;
}

UncheckedCapability loadChain(Database& database, std::int64_t step) {
    UncheckedCapability chain;
    Query row =
        database.query("WITH RECURSIVE up (id) AS (VALUES (?) UNION SELECT parent FROM links JOIN up USING (id)) "
                       "SELECT receiver, signature, area, mode, namespace FROM up JOIN links USING (id) "
                       "JOIN spaces ON spaces.id = space ORDER BY links.id",
                       step);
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

std::int64_t StepWriter::add(const UncheckedCapability& chain, const std::vector<meadowcap::Fingerprint>& fingerprints,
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

std::int64_t StepWriter::add(const Capability& capability, Origin origin) {
    return add(capability.chain(), fingerprints(capability.chain()), origin);
}

std::int64_t StepWriter::add(std::span<const Capability> chains, Origin origin) {
    std::int64_t last = 0;
    for (const Capability& chain : chains) {
        last = add(chain, origin);
    }
    return last;
}

bool StepWriter::addUse(std::int64_t step, const willow::Entry& entry) {
    // Big-endian bytes sort as unsigned numbers do; SQLite's own integers are signed.
    EightBytes timestamp;
    qToBigEndian<quint64>(entry.timestamp.micros, timestamp.bytes.data());
    const Bytes bytes = encode(entry);
    std::array<std::uint8_t, 16> hash{};
    crypto_generichash(hash.data(), hash.size(), bytes.data(), bytes.size(), nullptr, 0);
    Bytes path;
    // A site is public. What other files are called stays out of the home.
    if (entry.namespaceId == sneakerwebSpace()) {
        writePath(path, entry.path);
    }
    return database_.run("INSERT OR IGNORE INTO uses VALUES (?, ?, ?, ?)", step, timestamp, ByteView(hash), path);
}

} // namespace stile
