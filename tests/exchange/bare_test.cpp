#include "disguises.h"
#include "reading.h"

namespace stile::test {
namespace {

using willow::Fault;

QByteArray rawChain(std::uint64_t seed, std::size_t delegations = 2) {
    return byteArray(encode(Dice(seed).chain(static_cast<Mode>(seed % 2), delegations).capability.chain()));
}

std::string line(int number, const QByteArray& raw) {
    return std::to_string(number) + ' ' + raw.toHex().toStdString();
}

bool mentionsIncomplete(const Words& words) {
    return words.size() == 1 && words[0].find("incomplete") != std::string::npos;
}

/// Nothing is offered, and nobody is blamed.
bool isPlainlyUnreadable(const QByteArray& file) {
    Reader reader;
    reader.add(Source::memory("file", file), {});
    const Found found = reader.finish().at(0);
    if (const auto* bulk = std::get_if<Bulk>(&found.what); bulk != nullptr && bulk->format == Bulk::Format::Lines) {
        Evidence item = openLines(bulk->source)->next({})->at(0);
        item.prepare();
        return item.problem && item.problem->unreadable();
    }
    const auto* problem = std::get_if<Problem>(&found.what);
    return problem != nullptr && problem->unreadable();
}

TEST(Capability, isReadRawAndInEverySpellingOfHex) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const QByteArray raw = rawChain(seed, seed % 5);
        const QByteArray hex = raw.toHex();
        int form = 0;
        for (const QByteArray& file :
             {raw, hex, hex.toUpper() + "\r\n", "0x" + hex, "0X" + hex, '"' + hex + "\",", "\ufeff" + hex + "\u200b",
              "> " + hex, raw.toHex(' '), wrapped(hex, 60), wrapped(hex, 75, "> ", "\r\n"), wrapped(hex, 132),
              encoded(hex, QStringConverter::Utf16LE, true), encoded(hex, QStringConverter::Utf16BE, false),
              encoded(wrapped(hex, 64), QStringConverter::Utf16LE, false)}) {
            ASSERT_EQ(readFile(file), Words{line(1, raw)}) << seed << ' ' << form;
            ++form;
        }
    }
}

TEST(Capability, isReadFromAmongOthersInOneFile) {
    const Words both{line(1, rawChain(1)), line(2, rawChain(2))};
    EXPECT_EQ(readFile(rawChain(1) + rawChain(2)), both);
    EXPECT_EQ(readFile(wrapped(rawChain(1).toHex(), 64) + '\n' + wrapped(rawChain(2).toHex(), 64)), both);
    EXPECT_EQ(readFile(rawChain(1).repeated(4000)).size(), 4000U);
}

TEST(Capability, isIncompleteWhereverItIsCut) {
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
        const QByteArray raw = rawChain(seed);
        // The first few bytes may happen to be letters.
        for (qsizetype length = 8; length < raw.size(); ++length) {
            ASSERT_TRUE(mentionsIncomplete(readFile(raw.left(length)))) << seed << ' ' << length;
        }
        for (qsizetype length = 1; length < raw.size() * 2; ++length) {
            const Words words = readFile(raw.toHex().left(length));
            ASSERT_TRUE(mentionsIncomplete(words) || length == 64) << seed << ' ' << length << ' ' << words.at(0);
        }
    }
    EXPECT_EQ(readFile(rawChain(1) + rawChain(2).chopped(1)), Words{said(Fault::Incomplete)});
    EXPECT_EQ(readFile(rawChain(1) + '\n'), Words{said(Fault::TrailingBytes)});
}

TEST(Capability, thatReachesTooFarIsRefusedAtItsStep) {
    const NamespaceId open = Dice(1).key(NamespaceKind::Communal).namespaceId();
    const Capability mine = *Capability::communal(Mode::Write, open, anna().userKey());
    QByteArray raw = byteArray(encode(mine.delegate(anna(), mine.grantedArea(), {})->chain()));
    raw[65] = static_cast<char>(raw[65] | 0x80);
    raw.insert(66, QByteArray(32, 'x'));
    EXPECT_EQ(readFile(raw), Words{said(Fault::WiderSubspace, 1)});
    EXPECT_EQ(readFile(raw.toHex()), Words{"1 " + said(Fault::WiderSubspace, 1)});
}

TEST(Batch, reportsEachBadLineByItsNumberAndKeepsTheRest) {
    const QByteArray hex = rawChain(1).toHex();
    const QByteArrayList lines{
        "# From Anna", hex, "", hex.chopped(2), "soup", hex + "00", QByteArray(2 << 20, 'a'), hex};
    const Words expected{line(2, rawChain(1)),
                         "4 " + said(Fault::Incomplete),
                         "5 " + said(Cause::NotHex),
                         "6 " + said(Fault::TrailingBytes),
                         "7 " + said(Cause::LineTooLong),
                         line(8, rawChain(1))};
    for (const char* ending : {"\n", "\r\n", "\r"}) {
        EXPECT_EQ(readFile(lines.join(ending)), expected);
        EXPECT_EQ(readFile(encoded(lines.join(ending) + ending, QStringConverter::Utf16LE, true)), expected);
    }
}

TEST(Batch, mayStartWithABadLine) {
    const QByteArray hex = rawChain(1).toHex();
    EXPECT_EQ(readFile("capability\n" + hex), (Words{"1 " + said(Cause::NotHex), line(2, rawChain(1))}));
    EXPECT_EQ(readFile(hex.left(200) + '\n' + hex), (Words{"1 " + said(Fault::Incomplete), line(2, rawChain(1))}));
}

TEST(Batch, isFoundInOneColumnOfASpreadsheet) {
    const QByteArray hex = rawChain(1).toHex();
    const QByteArray longName = "\"Cleo Whitfield, treasurer\"";
    for (const char separator : {',', ';', '\t'}) {
        const QByteArrayList rows{longName + separator + hex + separator + "2027", hex + separator + longName,
                                  longName + separator + hex.chopped(2), hex + separator + hex};
        const Words read = readFile(rows.join("\r\n"));
        ASSERT_EQ(read.size(), 4) << separator;
        EXPECT_EQ(Words(read.begin(), read.end() - 1),
                  (Words{line(1, rawChain(1)), line(2, rawChain(1)), "3 " + said(Fault::Incomplete)}));
        EXPECT_EQ(read[3], "4 " + (separator == '\t' ? said(Fault::TrailingBytes) : said(Cause::NotHex)));
    }
}

TEST(Batch, takesEnvelopesAndSignedEntriesAmongItsLines) {
    const QByteArray inReceipt = byteArray(encode(sampleEnvelope(EnvelopeKind::Receipt).capabilities.at(0)));
    const meadowcap::SignedEntry entry = sampleEntry("soup");
    EXPECT_EQ(readFile("# All\n" + textOf(sealedSamples().at(4)) + '\n' + rawChain(1).toHex() + '\n' +
                       entryLine(entry) + "willow-entry-2 00\n"),
              (Words{line(2, inReceipt), line(3, rawChain(1)), "4 entry " + willow::toHex(encode(entry.capability)),
                     "5 " + said(Cause::NewerFormat)}));
}

TEST(Drop, isReadAsADropWhateverItsPayloadsHold) {
    const std::string chain = willow::toHex(encode(sampleEntry("").capability));
    for (const QByteArray& payload : {QByteArray("soup"), '\n' + rawChain(1).toHex() + '\n',
                                      textOf(sealedSamples().front()), QByteArray(3 << 20, 'x')}) {
        EXPECT_EQ(readFile(byteArray(sampleDrop(payload))), (Words{"1 entry " + chain, "2 entry " + chain}));
    }
}

TEST(Foreign, filesGetTheirOwnCause) {
    const QByteArray tar = QByteArray("recipes.txt").leftJustified(100, 0) + "0000644" + QByteArray(917, 0);
    const std::vector<std::pair<QByteArray, Problem>> table{
        {"", Cause::Empty},
        {"\ufeff \r\n", Cause::Empty},
        {"Dear Ben,\nsee you soon.", Cause::Foreign},
        {"{\"capability\": null}", Cause::Foreign},
        {"name,age\r\nBen,7\r\n", Cause::Foreign},
        {QByteArray::fromStdString(anna().userKey().hex()), Cause::BareKey},
        {"PK\x03\x04 and so on", Cause::ContainerDamaged},
        {"\x1f\x8b\x08", {Cause::ForeignKind, {"This is an archive of another kind than zip."}}},
        {"\177ELF\2\1\1", {Cause::ForeignKind, {"This is a program."}}},
        {QByteArray("Stile backup\n\0\1", 15), Cause::IsABackup},
        {tar, Cause::ForeignOrCut},
        {QByteArray("recipes.txt").leftJustified(1024, 0), Cause::ForeignOrCut},
        {QByteArray(650, 0), Cause::ForeignOrCut},
    };
    for (const auto& [file, problem] : table) {
        EXPECT_EQ(readFile(file), Words{said(problem)}) << file.toStdString();
    }
}

TEST(Foreign, randomBytesAreNeverCalledAForgery) {
    Dice dice(1);
    for (int round = 0; round < 5000; ++round) {
        const QByteArray raw = byteArray(dice.bytes(130 + dice.upTo(3000)));
        ASSERT_TRUE(isPlainlyUnreadable(raw)) << round;
        ASSERT_TRUE(isPlainlyUnreadable(raw.toHex())) << round;
    }
}

TEST(Source, saysWhyAFileCannotBeRead) {
    EXPECT_EQ(Source::file(STILE_SOURCE_DIR).error().cause, Cause::CannotRead);
    EXPECT_EQ(Source::file(STILE_SOURCE_DIR "/absent.stile").error().cause, Cause::CannotRead);
}

} // namespace
} // namespace stile::test
