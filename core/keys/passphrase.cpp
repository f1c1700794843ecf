#include "keys/passphrase.h"

#include "words/text_encoding.h"
#include "words/typed.h"

#include <functional>

namespace stile {
namespace {

/// Vaults, backups and tickets of the first release are sealed under this, hidden characters and all.
QString literalFirstLine(QString text) {
    return text.replace('\r', '\n').trimmed().section('\n', 0, 0);
}

} // namespace

Passphrase::Passphrase(const QString& text) {
    const QString meant = valueLines(text).value(0);
    for (const QString& spelling :
         {meant, literalFirstLine(text), literalFirstLine(misreadAsLatin1(text)), cellText(meant)}) {
        QByteArray bytes = spelling.trimmed().normalized(QString::NormalizationForm_C).toUtf8();
        if (!bytes.isEmpty()) {
            add(Secret(viewOf(bytes)));
        }
        wipe(bytes);
    }
    if (spellings_.empty()) {
        add(Secret(0));
    }
}

Passphrase Passphrase::orElse(const Passphrase& other) const {
    Passphrase both = *this;
    std::ranges::for_each(other.spellings_, std::bind_front(&Passphrase::add, &both));
    return both;
}

void Passphrase::add(const Secret& spelling) {
    if (std::ranges::none_of(spellings_,
                             [&](const Secret& known) { return std::ranges::equal(known.view(), spelling.view()); })) {
        spellings_.push_back(spelling);
    }
}

} // namespace stile
