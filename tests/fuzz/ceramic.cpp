// Sign-in messages, CACAOs in every form, and commits.

#include "cacao/commit.h"
#include "cacao/forms.h"
#include "fuzz/require.h"

using namespace stile;
using namespace stile::cacao;
using test::require;

namespace {

void readAsMessage(const QByteArray& file) {
    const auto message = parseMessage(file);
    if (message) {
        const auto again = parseMessage(textOf(*message));
        require(again && textOf(*again) == textOf(*message), "a message is read back from its own text");
        require(ambiguityIn(*message).isEmpty(), "a message that can be signed has one meaning");
    }
}

void readAsCacao(const QByteArray& file) {
    const auto held = readCacao(file);
    const auto cacao = held ? verify(held->block) : held.error();
    if (!cacao) {
        require(!describe(cacao.error()).isEmpty(), "a failure has a sentence");
        return;
    }
    require(readCacao(carOf(*cacao))->block == cacao->block(), "a permission survives export");
    // Every seed that is signed has this end, and the fuzzer has no key.
    require(cacao->end() == parseMoment("2024-03-08T10:00:00Z"), "no change moves or removes a signed end");
}

void readAsCommit(const QByteArray& file) {
    const auto commit = readCommit(file);
    if (commit && verify(*commit, {}, parseMoment("2024-03-02T12:00:00Z"))) {
        require(commit->linkedBlock.contains("Shopping list"), "only what the app signed is allowed");
        require(readCommit(carOf(*commit))->cid() == commit->cid(), "a commit survives export");
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray file = byteArray({data, size});
    readAsMessage(file);
    readAsCacao(file);
    readAsCommit(file);
    return 0;
}
