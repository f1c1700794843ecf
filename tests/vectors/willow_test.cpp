#include "meadowcap/authorisation.h"
#include "meadowcap/codec.h"
#include "published.h"
#include "support/dice.h"
#include "willow/codec.h"

#include <QJsonArray>
#include <QJsonObject>
#include <gtest/gtest.h>

using namespace stile::willow;
using namespace stile::meadowcap;

namespace {

QVariantList cases(const char* name) {
    return stile::test::published("willow.json", name).toArray().toVariantList();
}

Bytes bytes(const QVariant& hex) {
    return fromHex(hex.toString().toStdString()).value();
}

Path pathOf(const QVariant& components) {
    Path path;
    for (const QVariant& component : components.toList()) {
        path = *path.appended(textOf(bytes(component)));
    }
    return path;
}

Area areaOf(const QVariant& value) {
    const QVariantMap map = value.toMap();
    Area area{UserKey::from(bytes(map["subspace"])), pathOf(map["path_hex"]), {{map["start"].toULongLong()}}};
    if (!map["end"].isNull()) {
        area.times.end = Timestamp{map["end"].toULongLong()};
    }
    return area;
}

} // namespace

TEST(Vectors, capabilitiesAreReproduced) {
    for (const QVariant& item : cases("capabilities")) {
        const QVariantMap map = item.toMap();
        SCOPED_TRACE(map["name"].toString().toStdString());
        const auto chain = decodeCapability(bytes(map["hex"]));
        ASSERT_TRUE(chain);
        EXPECT_EQ(static_cast<bool>(verify(*chain)), map["valid"].toBool());
        EXPECT_EQ(encode(*chain), bytes(map.value("canonical_hex", map["hex"])));
        if (map.contains("area")) {
            EXPECT_EQ(chain->mode == Mode::Read, map["mode"] == "read");
            EXPECT_EQ(chain->namespaceId, NamespaceId::from(bytes(map["namespace"])));
            EXPECT_EQ(chain->receiver(), UserKey::from(bytes(map["receiver"])));
            EXPECT_EQ(chain->grantedArea(), areaOf(map["area"]));
        }
    }
}

TEST(Vectors, theTokenAuthorisesItsEntry) {
    const QVariantMap map = stile::test::published("willow.json", "token").toObject().toVariantMap();
    const Entry entry = *decodeEntry(bytes(map["entry_hex"]));
    EXPECT_EQ(entry.path, stile::test::path(map["path"].toString().toStdString()));
    EXPECT_EQ(entry.timestamp.micros, map["timestamp"].toULongLong());
    EXPECT_EQ(entry.payloadDigest, william3(bytesOf(map["payload_text"].toString().toStdString())));
    EXPECT_TRUE(checkAuthorised({entry, *decodeCapability(bytes(map["capability_hex"])),
                                 Signature::from(bytes(map["signature_hex"])).value()}));
}

TEST(Vectors, areasAreReproduced) {
    for (const QVariant& item : cases("areas")) {
        const QVariantMap map = item.toMap();
        Bytes written;
        writeAreaIn(written, areaOf(map["inner"]), areaOf(map["outer"]));
        EXPECT_EQ(written, bytes(map["hex"]));
        Reader in(written);
        EXPECT_EQ(*in.finish(readAreaIn(in, areaOf(map["outer"]))), areaOf(map["inner"]));
    }
}

TEST(Vectors, entriesAreReproduced) {
    for (const QVariant& item : cases("entries")) {
        const QVariantMap map = item.toMap();
        // JSON numbers past 2^63 arrive as doubles; the only such value is the highest.
        const auto number = [&](const char* name) {
            return map[name].toDouble() > 1.8e19 ? ~0ULL : map[name].toULongLong();
        };
        const Entry entry{NamespaceId::from(bytes(map["namespace_id_hex"])).value(),
                          UserKey::from(bytes(map["subspace_id_hex"])).value(),
                          pathOf(map["path_components_hex"]),
                          {number("timestamp")},
                          number("payload_length"),
                          Digest::from(bytes(map["payload_digest_hex"])).value()};
        EXPECT_EQ(encode(entry), bytes(map["encoded_hex"])) << map["name"].toString().toStdString();
        EXPECT_EQ(*decodeEntry(bytes(map["encoded_hex"])), entry);
    }
}

TEST(Vectors, digestsAreReproduced) {
    for (const QVariant& item : cases("william3")) {
        EXPECT_EQ(william3(bytes(item.toMap()["input_hex"])), Digest::from(bytes(item.toMap()["digest_hex"])));
    }
}
