// Writes the fuzzers' first inputs into a folder for each.

#include "box/batch.h"
#include "box/bundle.h"
#include "box/post.h"
#include "cacao/forms.h"
#include "exchange/app_request.h"
#include "exchange/evidence.h"
#include "exchange/packing.h"
#include "exchange/parts.h"
#include "exchange/samples.h"
#include "links/address.h"
#include "links/terms.h"
#include "meadowcap/reader_proof.h"
#include "members/space_records.h"
#include "support/ceramic.h"
#include "words/sneakerweb.h"

#include <QBuffer>
#include <QCborValue>
#include <filesystem>
#include <fstream>
#include <iostream>

using namespace stile;

namespace {

/// Each layer of a bundle, as its fuzzer reads it.
std::vector<QByteArray> bundleParts(test::Dice& dice) {
    const Task task;
    const test::Held writer = dice.chain(Mode::Write, 1);
    const NamespaceId space = writer.capability.chain().namespaceId;
    const Version version{writer.key.userKey(), test::path("a/b"), {7}, 4, {}, VersionNote{false, {VersionId()}}};
    const Bytes batch = encode(VersionBatch{
        {{WriteChain(writer.capability.chain())}, {{version, signVersion(version, space, writer.key)}}}, {SealedAt()}});

    QBuffer out;
    out.open(QIODevice::WriteOnly);
    BundleWriter bundle(out);
    PackWriter packs(bundle, SeriesId(), task);
    const BoxMessage message{space, writer.key.userKey(), 1, {test::anna().userKey()}, {batchItem(*packs.add(batch))}};
    std::ignore = packs.finish();
    const Bytes post = *sealPost({message}, writer.key);
    std::ignore = bundle.put(postName(SeriesId()), post, task);
    bundle.finish();

    Bytes plain;
    writeMessage(plain, message);
    const auto notice =
        meadowcap::StopNotice::sign({.space = space, .keys = {version.section}, .kept = {{}}}, writer.key);
    return {out.data(),       byteArray(post),  byteArray(post).chopped(32),
            byteArray(plain), byteArray(batch), byteArray(notice->bytes())};
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        std::cerr << "usage: seeds FOLDER\n";
        return 2;
    }
    int count = 0;
    const auto save = [&](const char* target, const QByteArray& bytes) {
        const auto folder = std::filesystem::path(argv[1]) / target;
        std::filesystem::create_directories(folder);
        std::ofstream(folder / std::to_string(++count), std::ios::binary).write(bytes.data(), bytes.size());
    };

    test::Dice dice(1);
    for (std::size_t i = 0; i < 24; ++i) {
        const QByteArray bytes = byteArray(encode(dice.chain(static_cast<Mode>(i % 2), i / 4).capability.chain()));
        save("capability", bytes);
        if (i % 5 == 0 && i < 15) {
            save("text", bytes);
            save("text", "# batch\r\n" + bytes.toHex() + "\r\n\"0x" + bytes.toHex() + "\",\n");
            save("text", test::wrapped(bytes.toHex(), 60));
        }
    }
    for (const std::size_t payload : {0, 5, 1030, 2100}) {
        save("drop", byteArray(test::sampleDrop(QByteArray(payload, 'x'))));
    }
    save("text", byteArray(test::sampleDrop("soup")));
    save("text", entryLine(test::sampleEntry("soup")));

    SpaceRecords records{.moves = {{}}, .chains = {dice.chain(Mode::Read, 1).capability.chain()}};
    records.space = records.chains.front().namespaceId;
    records.people = {{dice.key().userKey(), "Ben"}, {dice.key().userKey(), "Cleo", {}, PersonKind::Ticket}};
    const UserKey ben = records.people.front().key;
    records.decisions = {{.key = ben, .terms = {{{Mode::Write, ben}}, Timestamp{9}, 30}}};
    const DecisionId invited = idOf(encode(records.decisions.front()));
    records.decisions.push_back({.kind = DecisionKind::NotRenewed, .key = ben, .after = {invited}});
    records.decisions.push_back({DecisionKind::Renewed, ben, {}, invited, {{{}}, Timestamp{20}, 9}, {}, 0, {invited}});
    records.decisions.push_back({DecisionKind::KeyAdded, records.people.back().key, ben});
    save("records", byteArray(encode(records)));
    save("records", byteArray(encode(records.decisions.at(2))));

    for (const char* typed : {".\\Ba\u0308ume/%41/*", "Key\r\n\"a b\";;", "2027-03-31T18:00:00Z", "30d"}) {
        save("typed", typed);
    }
    save("typed", "Domain: " + domainOf(dice.key().userKey()).toLatin1());

    test::Dice boxDice(2);
    for (const QByteArray& part : bundleParts(boxDice)) {
        save("bundle", part);
    }
    for (const char* place : {"https://me:pw@cloud.invalid/index.php/s/Token1", "http://[::1]:8080/dav/", "/mnt/box",
                              "../con.Ba\u0308ume. ", "caf%c3%a9%9"}) {
        save("places", place);
    }
    save("places",
         R"(<d:multistatus xmlns:d="DAV:"><d:response><d:href>/box/ab-0</d:href><d:propstat><d:prop><d:resourcetype/>)"
         R"(<d:getcontentlength>5</d:getcontentlength></d:prop><d:status>HTTP/1.1 200 OK</d:status></d:propstat>)"
         R"(</d:response></d:multistatus>)");

    const links::Terms terms{.offer = {.backing = {{dice.chain(Mode::Write, 1).capability.chain()}}}};
    save("edn", QByteArray::fromStdString(links::edn::write(ednOf(terms))));
    save("edn", R"([{:type :succeed :name "\u00e9\n"} #{{:type :delay :amount 5}}] ; a plan)");
    save("edn", R"((nil true -1.5e3 2N 3.0M \a \newline a/b #_ gone #inst "2026-01-01T00:00:00Z"))");
    save("edn", R"({:version 1 :action :lease :time 1 :wants [{:mode :read :area "YAA"}]})");
    for (const char* target : {"edn", "text"}) {
        save(target, QByteArray::fromStdString(links::LinkAddress{{"https://gate.invalid:1", links::Pin()}}.text()));
    }

    for (const test::Ceramic& sample : {test::Ceramic(), test::Ceramic(2, cacao::Chain::Solana, cacao::Curve::P256)}) {
        const cacao::Cacao given = sample.permission();
        for (const QByteArray& file : {textOf(sample.message), given.block(), given.block().toHex(), jsonText(given),
                                       carOf(given), carText(given).toLatin1(), sessionText(given, sample.appSecret),
                                       jsonText(sample.commit()), carOf(sample.commit())}) {
            save("ceramic", file);
        }
        save("text", "Here: " + carText(given).toLatin1());
    }
    const test::Held reader = dice.chain(Mode::Read, 2);
    const AppRequest request{
        reader.key.userKey(), "Box", "To cook", "Family", {{Mode::Write, {}, {}, test::path("a/b")}}, {}, 30};
    const meadowcap::Challenge challenge{{}, "files.example"};
    save("app", requestJson(request));
    save("app", byteArray(encode(challenge)));
    save("app", byteArray(encode(*answerChallenge(challenge, reader.capability, reader.key))));

    const std::vector<Bytes> envelopes = test::sealedSamples();
    for (const Bytes& bytes : envelopes) {
        save("envelope", byteArray(bytes));
        save("envelope", QCborValue::fromCbor(byteArray(bytes))[1].toByteArray());
    }
    for (const test::Disguise& disguise : test::disguises()) {
        save("text", disguise.apply(spell({Form::Envelope, dice.bytes(40)}).toLatin1()));
    }
    const auto link = QByteArray::fromStdString(links::LinkAddress{{"https://gate.invalid", {}}}.text());
    for (const test::Disguise& filter : test::filters()) {
        save("text", filter.apply(link));
    }
    for (const auto& kinds : {test::carriers(), test::documents()}) {
        for (const test::Disguise& kind : kinds) {
            save("container", kind.apply(link));
        }
    }
    save("container", R"(<w:hyperlink r:id="r1" w:anchor="a"><w:instrText>b</w:instrText><w:del/></w:hyperlink>)");
    save("container", test::tnefOf(QByteArray::fromHex("00ffd8ffe000064a464946ffdaffd9") + test::little(40) +
                                   test::little(21).repeated(2) + test::little(0x10001) + QByteArray(120, 0)));
    save("picture", "/URI(a\\043b) /URI<6162> /ObjStm stream\n" + qCompress("/URI(c)").mid(4));
    for (char format = 0; format < 6; ++format) {
        save("picture", format + QByteArray("\1\2\3"));
    }
    save("text", entryLine(test::sampleEntry("")) + spell({Form::Envelope, envelopes.at(1)}).toLatin1());
    save("text", codeTexts(dice.bytes(oneCodeSize + 1))->join('\n').toLatin1());
    const QByteArray host =
        QByteArray::fromStdString(toText(test::kitchen().namespaceId()) + '.' + test::anna().userKey().hex());
    save("text", "See willow://" + host + "/a/../b%20c/?area&from=1&to=20#x, or <willow://" + host + "/caf%C3%A9>.");
}
