#include "support/ceramic.h"

#include "cacao/resources.h"

#include <QJsonArray>

namespace stile::test {

Ceramic::Ceramic(std::uint64_t seed, cacao::Chain chain, cacao::Curve curve)
    : dice(seed), accountSecret(dice.key()), appSecret(dice.key()),
      genesis(cacao::Cid::of(byteArray(dice.bytes(8)), cacao::Codec::DagJose)),
      stream(cacao::streamText("\xce\x01\x03" + genesis.bytes)),
      modelBytes("\xce\x01\x02" + cacao::Cid::of(byteArray(dice.bytes(8)), cacao::Codec::DagJose).bytes),
      model(cacao::streamText(modelBytes)), message{.domain = "notes.example.org",
                                                    .account = *cacao::Account::of(chain, accountSecret),
                                                    .statement = "Edit my notes",
                                                    .uri = cacao::AppKey::of(curve, appSecret)->did(),
                                                    .nonce = "k3Jd92mQx7",
                                                    .issuedAt = "2024-03-01T10:00:00Z",
                                                    .expires = "2024-03-08T10:00:00Z",
                                                    .resources = QStringList{"ceramic://" + stream}} {}

QString Ceramic::signatureOn(const QByteArray& text) const {
    const cacao::Chain chain = message.account.chain;
    return signatureText(chain, signAs(chain, accountSecret, text));
}

QJsonObject Ceramic::signedOver(const QByteArray& text) const {
    return jsonFor(message, signatureOn(text));
}

QJsonObject Ceramic::change(const QString& title) const {
    return {{"id", jsonLink(genesis)},
            {"prev", jsonLink(genesis)},
            {"data", QJsonArray{QJsonObject{{"op", "add"}, {"path", "/title"}, {"value", title}}}}};
}

} // namespace stile::test
