#include "both_stores.h"
#include "gate/data_folder.h"

#include <fstream>
#include <sodium.h>
#include <sqlite3.h>

using namespace stile;
using namespace stile::test;
namespace fs = std::filesystem;

namespace {

/// The first column of the first row.
std::string askStore(const GateProcess& gate, const std::string& sql) {
    sqlite3* database = nullptr;
    sqlite3_open((gate.data() + "/store.sqlite").c_str(), &database);
    std::string answer;
    const auto keep = [](void* into, int, char** values, char**) {
        *static_cast<std::string*>(into) = values[0];
        return 1;
    };
    sqlite3_exec(database, sql.c_str(), keep, &answer, nullptr);
    sqlite3_close(database);
    return answer;
}

std::string whyItWillNotStart(GateProcess& gate) {
    EXPECT_THROW(gate.start(), std::runtime_error);
    EXPECT_EQ(gate.stop(), 1);
    return gate.log();
}

} // namespace

TEST(Program, keepsWhatItAcknowledgedThroughACrash) {
    GateProcess gate;
    const std::string kept = gate.store("{:type :succeed}");
    const std::string revoked = gate.store("{:type :succeed}");
    EXPECT_EQ(gate.send("DELETE", revoked).status, 204);
    gate.stop(SIGKILL);
    gate.start();
    EXPECT_EQ(gate.send("GET", kept).status, 200);
    EXPECT_EQ(gate.send("GET", revoked).status, 404);
    EXPECT_EQ(gate.stop(SIGINT), 0);
    EXPECT_PRED2(mentions, gate.log(), "stopped");
}

TEST(Program, keepsItsFilesPrivate) {
    const GateProcess gate({"--self-signed"});
    for (const auto& entry : fs::directory_iterator(gate.data())) {
        EXPECT_EQ(entry.status().permissions() & ~fs::perms::owner_all, fs::perms::none) << entry;
    }
}

TEST(Program, linksNoToolkit) {
    const std::string libraries = runToEnd({"ldd", gateProgram}).output;
    EXPECT_PRED2(mentions, libraries, "libsodium");
    EXPECT_FALSE(mentions(libraries, "Qt") || mentions(libraries, "libX") || mentions(libraries, "libGL")) << libraries;
}

TEST(Program, leavesNothingInTheClearInItsStoreOrItsLog) {
    const GateProcess gate;
    const Words secrets = secretsOfABusyDay(gate);
    const std::string stored =
        fileContent(gate.data() + "/store.sqlite") + fileContent(gate.data() + "/store.sqlite-wal");
    EXPECT_GE(std::stoi(askStore(gate, "SELECT count(*) FROM records")), 7);
    EXPECT_PRED2(mentions, gate.log(), "POST capability 201");
    for (const std::string& secret : secrets) {
        EXPECT_FALSE(mentions(stored + gate.log(), secret)) << secret;
    }
}

TEST(Program, storesAPlanAsTheManualSays) {
    const GateProcess gate;
    const std::string path = gate.store("{:type :succeed}");
    const gate::MasterKey master = granted(gate::DataFolder(gate.data()).masterKey());
    willow::Bytes message(master.salt.bytes.begin(), master.salt.bytes.end());
    willow::append(message, *links::fromBase64(path.substr(path.rfind('/') + 1)));
    std::array<std::uint8_t, 64> hash{};
    crypto_generichash(hash.data(), 64, message.data(), message.size(), master.key.bytes.data(), 32);

    const std::string index = willow::toHex(std::span(hash).last(32));
    const auto box = *willow::fromHex(askStore(gate, "SELECT hex(box) FROM records WHERE place = x'" + index + "'"));
    ASSERT_GT(box.size(), 41);
    willow::Bytes plain(box.size() - 41);
    ASSERT_EQ(crypto_secretbox_open_easy(plain.data(), &box[25], box.size() - 25, &box[1], hash.data()), 0);
    EXPECT_EQ(willow::textOf(plain), "{:plan {:type :succeed}}");

    askStore(gate, "UPDATE records SET box = zeroblob(80) WHERE place = x'" + index + "'");
    EXPECT_EQ(gate.send("GET", path).status, 503);
}

TEST(Program, willNotStartOnAStoreThatItCannotRead) {
    GateProcess gate;
    gate.stop();
    const std::string keyFile = gate.data() + "/master-key";
    fs::remove(keyFile);
    EXPECT_PRED2(mentions, whyItWillNotStart(gate), "restore it");
    fs::copy(GateProcess().data() + "/master-key", keyFile);
    EXPECT_PRED2(mentions, whyItWillNotStart(gate), "another master key");
    askStore(gate, "PRAGMA user_version = 2");
    EXPECT_PRED2(mentions, whyItWillNotStart(gate), "newer stile-gate");
    std::ofstream(keyFile) << "stile-gate-key/1 cut";
    EXPECT_PRED2(mentions, whyItWillNotStart(gate), "damaged");
}

TEST(Program, namesWhatIsWrongWithACall) {
    const ScratchFolder folder;
    const GateProcess first;
    const std::tuple<Words, int, std::string> cases[] = {
        {{}, 2, "--listen is needed"},
        {{"--listen", "8080"}, 2, "--listen takes HOST:PORT"},
        {{"--listen", "127.0.0.1:0", "--cert", "x"}, 2, "go together"},
        {{"--listen", "127.0.0.1:0", "--etcd", "nonsense"}, 2, "--etcd takes"},
        {{"--colour"}, 2, "--colour is not an option"},
        {{"--line"}, 1, "has the gate been started"},
        {{"--listen", "127.0.0.1:0", "--cert", folder / "none", "--key", folder / "none"}, 1, "no certificate"},
        {{"--listen", first.line().gate.name()}, 1, "cannot listen on"},
    };
    for (auto [command, status, message] : cases) {
        command.insert(command.begin(), {gateProgram, "--data", folder / "data"});
        const Finished finished = runToEnd(command);
        EXPECT_EQ(finished.status, status);
        EXPECT_PRED2(mentions, finished.output, message);
    }
}
