#include "words/basics.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <limits>

namespace stile {

std::vector<UserKey> receiversOf(const UncheckedCapability& chain) {
    std::vector<UserKey> keys{chain.firstUser};
    std::ranges::transform(chain.delegations, std::back_inserter(keys), &meadowcap::Delegation::receiver);
    return keys;
}

willow::Result<std::vector<Capability>> verifyAll(std::span<const UncheckedCapability> chains) {
    std::vector<Capability> all;
    for (const UncheckedCapability& chain : chains) {
        STILE_TRY(Capability checked, verify(chain));
        all.push_back(std::move(checked));
    }
    return all;
}

std::vector<UncheckedCapability> chainsOf(std::span<const Capability> capabilities) {
    std::vector<UncheckedCapability> chains;
    std::ranges::transform(capabilities, std::back_inserter(chains), &Capability::chain);
    return chains;
}

QString Tr::tr(const char* text, const char* comment, qint64 count) {
    const int n = static_cast<int>(std::min<qint64>(count, std::numeric_limits<int>::max()));
    QString translated = QCoreApplication::translate("Tr", text, comment, n);
    if (count >= 0) {
        static const QRegularExpression choice(R"(\(([^()|]*)\|([^()|]*)\))");
        translated.replace("(s)", count == 1 ? "" : "s").replace(choice, count == 1 ? "\\1" : "\\2");
    }
    return translated;
}

} // namespace stile
