// verify-chain HEX [NOTICE-FILE…]: says whether a Willow'25 capability is valid, whether one of the stop notices stops
// it, and what it grants.

#include <meadowcap/codec.h>
#include <meadowcap/stop_notice.h>

#include <fstream>
#include <iostream>
#include <iterator>

using namespace stile;

int main(int argc, char** argv) {
    const auto bytes = argc >= 2 ? willow::fromHex(argv[1]) : std::nullopt;
    if (!bytes) {
        std::cerr << "usage: verify-chain HEX [NOTICE-FILE...]\n";
        return 2;
    }
    const auto claimed = meadowcap::decodeCapability(*bytes);
    const auto capability = claimed ? meadowcap::verify(*claimed) : claimed.error();
    if (!capability) {
        std::cout << "not valid at step " << capability.error().step << '\n';
        return 1;
    }
    meadowcap::StopNotices notices;
    for (int i = 2; i < argc; ++i) {
        std::ifstream file(argv[i], std::ios::binary);
        const auto notice = meadowcap::decodeStopNotice(willow::Bytes(std::istreambuf_iterator<char>(file), {}));
        if (!notice) {
            std::cerr << argv[i] << " is no genuine stop notice\n";
            return 2;
        }
        notices.add(*notice);
    }
    if (notices.stops(capability->chain())) {
        std::cout << "stopped\n";
        return 1;
    }
    std::cout << capability->receiver().hex() << (capability->mode() == meadowcap::Mode::Read ? " reads " : " writes ")
              << toText(capability->grantedArea().path) << '\n';
}
