#include "support/site.h"

#include "words/base32.h"
#include "words/folder_text.h"

namespace stile::test {

QString Site::domain() const {
    return domainOf(key.userKey());
}

QByteArray Site::printed() const {
    return ("Domain: " + domain() + "\nSecret: " + toLowerBase32(byteArray(key.seed())) + '\n').toUtf8();
}

void Site::add(const QString& name, const QByteArray& content, const QDateTime& when, bool withContent) {
    const willow::Entry entry{
        sneakerwebSpace(),        key.userKey(),          readFolder(name, Spelling::Sneakerweb)->path.value_or(Path()),
        Calendar{clock}.at(when), viewOf(content).size(), willow::william3(viewOf(content))};
    const auto claim = *signEntry(entry, *Capability::communal(Mode::Write, sneakerwebSpace(), key.userKey()), key);
    withContent ? drop.add(claim, viewOf(content)) : drop.add(claim);
}

} // namespace stile::test
