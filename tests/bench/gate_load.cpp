#include "gate_load.h"

#include "gate/data_folder.h"
#include "gate/stored_link.h"
#include "gate_kit/wire.h"

#include <fcntl.h>
#include <sqlite3.h>
#include <unistd.h>

namespace stile::bench {
namespace {

double secondsEach(int times, const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    for (int time = 0; time < times; ++time) {
        work();
    }
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() / times;
}

void insist(bool holds, const std::string& otherwise) {
    if (!holds) {
        throw std::runtime_error(otherwise);
    }
}

} // namespace

double requestRate(const test::GateProcess& gate, const test::Words& requests) {
    const auto client = [&](int first) {
        test::Wire wire(gate.port());
        for (std::size_t next = first; next < requests.size(); next += clients) {
            wire.send(requests[next]);
            const std::string response = wire.response();
            insist(response.starts_with("HTTP/1.1 200"), response);
        }
    };
    return static_cast<double>(requests.size()) / secondsEach(1, [&] { test::inParallel(clients, client); });
}

double timeSignatures() {
    const auto key = willow::SecretKey::generate();
    const willow::Bytes message(112);
    return secondsEach(1000, [&] {
        (void)key.sign(message);
        insist(isSignedBy(key.userKey(), message, key.sign(message)), "a signature is false");
    });
}

double timeDurableWrite(const std::string& folder) {
    const std::string path = folder + "/probe";
    const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    const std::array<char, 64> record{};
    // Room is made first, so that no write has to grow the file.
    const std::string room(1 << 16, '\0');
    insist(pwrite(file, room.data(), room.size(), 0) > 0 && fsync(file) == 0, "cannot write " + path);
    const double seconds = secondsEach(
        300, [&] { insist(write(file, record.data(), record.size()) > 0 && fdatasync(file) == 0, "cannot write"); });
    close(file);
    unlink(path.c_str());
    return seconds;
}

void fillStore(const test::GateProcess& gate, const links::Terms& terms, std::int64_t count) {
    const gate::DataFolder data(gate.data());
    const gate::MasterKey master = test::granted(data.masterKey());
    const std::string record = links::edn::write(gate::recordOfPlan(ednOf(terms)));
    sqlite3* database = nullptr;
    sqlite3_open(data.storeFile().c_str(), &database);
    sqlite3_exec(database, "PRAGMA journal_mode = OFF; PRAGMA cache_size = -500000; BEGIN", nullptr, nullptr, nullptr);
    sqlite3_stmt* insert = nullptr;
    sqlite3_prepare_v2(database, "INSERT INTO records VALUES (?, ?)", -1, &insert, nullptr);
    for (std::int64_t made = 0; made < count; ++made) {
        const gate::Place place = placeOf(master, links::randomToken<links::LinkId>(), "");
        const willow::Bytes sealed = sealRecord(place, record);
        sqlite3_bind_blob64(insert, 1, place.index.bytes.data(), place.index.bytes.size(), SQLITE_STATIC);
        sqlite3_bind_blob64(insert, 2, sealed.data(), sealed.size(), SQLITE_STATIC);
        insist(sqlite3_step(insert) == SQLITE_DONE, sqlite3_errmsg(database));
        sqlite3_reset(insert);
    }
    sqlite3_finalize(insert);
    insist(sqlite3_exec(database, "COMMIT", nullptr, nullptr, nullptr) == SQLITE_OK, sqlite3_errmsg(database));
    sqlite3_close(database);
}

} // namespace stile::bench
