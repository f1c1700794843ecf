// verify-chain HEX: says whether a Willow'25 capability is valid, and what it grants.

#include <meadowcap/codec.h>

#include <iostream>

using namespace stile;

int main(int argc, char** argv) {
    const auto bytes = argc == 2 ? willow::fromHex(argv[1]) : std::nullopt;
    if (!bytes) {
        std::cerr << "usage: verify-chain HEX\n";
        return 2;
    }
    const auto claimed = meadowcap::decodeCapability(*bytes);
    const auto capability = claimed ? meadowcap::verify(*claimed) : claimed.error();
    if (!capability) {
        std::cout << "not valid at step " << capability.error().step << '\n';
        return 1;
    }
    std::cout << capability->receiver().hex() << (capability->mode() == meadowcap::Mode::Read ? " reads " : " writes ")
              << toText(capability->grantedArea().path) << '\n';
}
