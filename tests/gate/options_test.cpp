#include "gate_kit/expect.h"
#include "gate_kit/gate_process.h"

using namespace stile::test;

TEST(Options, nameTheWordThatIsWrong) {
    const std::pair<Words, std::string> cases[] = {
        {{"-help"}, "-help is not an option"},
        {{"--self-signed", "-listen", "127.0.0.1:0"}, "-listen is not an option"},
        {{"--rate", "5", "-h"}, "-h is not an option"},
        {{"serve", "--self-signed"}, "serve is not an option"},
        {{"--self-signed", "--data"}, "--data needs a value"},
    };
    for (auto [command, message] : cases) {
        command.insert(command.begin(), gateProgram);
        const Finished finished = runToEnd(command);
        EXPECT_EQ(finished.status, 2);
        EXPECT_EQ(finished.output, "stile-gate: " + message + "; see stile-gate --help\n");
    }
}
