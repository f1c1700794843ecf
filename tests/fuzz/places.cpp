// The names of files, the addresses of post boxes, and what a server lists. Nothing here contacts anyone.

#include "box/address.h"
#include "box/webdav.h"
#include "folder/names.h"
#include "fuzz/require.h"

#include <QUrl>

using namespace stile;
using test::require;

namespace {

void checkName(const NameRules& rules, const std::string& name) {
    require(!name.empty() && name.size() <= 255 && !name.starts_with('.'), "a name fits, and is not hidden");
    require(name.find_first_of(std::string_view("/\\\0\n", 4)) == std::string::npos, "a name is one name");
    require(QByteArray::fromStdString(name).isValidUtf8(), "a name is text");
    require(!rules.strict || (!name.ends_with('.') && !name.ends_with(' ')), "a name has an end that Windows keeps");
    require(rules.canonical(name) == name, "a harmless name stays as it is");
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes = byteArray({data, size});
    const std::string text = bytes.toStdString();
    for (const NameRules& rules : {NameRules{false, false}, {true, true}, {true, false, Spelling::Sneakerweb}}) {
        const std::string name = rules.local(text);
        checkName(rules, name);
        checkName(rules, rules.withRemark(name, QString::fromUtf8(bytes)));
        std::ignore = rules.folded(rules.shared(text));
    }

    if (const auto addresses = readBoxAddress(QString::fromUtf8(bytes))) {
        require(!addresses->empty(), "an address that is read stands for something");
        for (const BoxAddress& address : *addresses) {
            const QString host = QUrl(address.place).host();
            const bool loopback = host == "localhost" || host == "::1" || host.startsWith("127.");
            require(!address.place.startsWith("http:") || loopback, "plain HTTP is for loopback alone");
        }
    }

    if (const auto listing = readMultistatus(bytes)) {
        for (const auto& [name, length] : *listing) {
            require(isBoxName(name), "a server's listing has only the names of a box");
        }
    }
    return 0;
}
