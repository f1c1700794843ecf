#pragma once

// The mail, documents and archives in which things arrive. Tests and fuzzers share them.

#include "disguises.h"

#include <QtEndian>

namespace stile::test {

using NamedFiles = std::vector<std::pair<QByteArray, QByteArray>>;

inline QByteArray little(qsizetype value, qsizetype size = 4) {
    QByteArray bytes(8, 0);
    qToLittleEndian<qint64>(value, bytes.data());
    return bytes.left(size);
}

inline QByteArray base64Part(const QByteArray& file) {
    return "Content-Type: application/octet-stream;\r\n\tname=\"a\"\r\nContent-Transfer-Encoding: base64\r\n\r\n" +
           wrapped(file.toBase64(), 76, {}, "\r\n");
}

inline QByteArray quotedPart(const QByteArray& file) {
    return "Content-Transfer-Encoding: Quoted-Printable\r\nContent-Type: text/html\r\n\r\n" +
           wrapped(file.toPercentEncoding(" :<>/\"", {}, '='), 75, {}, "=\r\n");
}

inline QByteArray multipart(const QByteArrayList& parts) {
    const QByteArray boundary = "=_" + QByteArray::number(parts.join().size());
    const QByteArray line = "\r\n--" + boundary;
    return "From: anna@example.org\r\nContent-Type: multipart/mixed;\r\n boundary=\"" + boundary + "\"\r\n" + line +
           "\r\n" + parts.join(line + "\r\n") + line + "--\r\n";
}

/// Without checksums, which Stile leaves to what is inside.
inline QByteArray zipOf(const NamedFiles& files, bool deflate = true) {
    QByteArray body;
    QByteArray directory;
    for (const auto& [name, content] : files) {
        const QByteArray packed = deflate ? qCompress(content).mid(6).chopped(4) : content;
        const QByteArray fields = little(20) + little(deflate ? 8 : 0, 2) + little(0, 8) + little(packed.size()) +
                                  little(content.size()) + little(name.size());
        directory += "PK\1\2" + little(20, 2) + fields + QByteArray(10, 0) + little(body.size()) + name;
        body += "PK\3\4" + fields + name + packed;
    }
    return body + directory + "PK\5\6" + little(0) + little(std::ssize(files), 2).repeated(2) +
           little(directory.size()) + little(body.size()) + little(0, 2);
}

inline QByteArray docxOf(const QByteArray& paragraph, const QByteArray& target = "styles.xml", NamedFiles more = {}) {
    more.emplace_back("word/document.xml",
                      R"(<w:document xmlns:w="http://schemas.openxmlformats.org/w" xmlns:r="urn:r"><w:p>)" + paragraph +
                          "</w:p></w:document>");
    more.emplace_back("word/_rels/document.xml.rels",
                      R"(<Relationships xmlns="http://schemas.openxmlformats.org/r"><Relationship Id="r1" Target=")" +
                          target + R"("/></Relationships>)");
    return zipOf(more);
}

/// One stream, in small sectors if it is short.
inline QByteArray compoundOf(const QByteArray& stream) {
    constexpr qsizetype end = 0xfffffffe;
    const auto sectorsFor = [](qsizetype size, qsizetype each = 512) { return (size + each - 1) / each; };
    const auto padded = [&](const QByteArray& bytes) {
        return bytes.leftJustified(sectorsFor(bytes.size()) * 512, -1);
    };
    const auto chain = [&](qsizetype first, qsizetype count) {
        QByteArray table;
        for (qsizetype step = 1; step <= count; ++step) {
            table += little(step == count ? end : first + step);
        }
        return table;
    };
    const auto entry = [](char type, qsizetype start, qsizetype size) {
        return (QByteArray(66, 0) + type).leftJustified(116, 0) + little(start) + little(size, 8);
    };
    // The sectors are the directory, the table of small sectors, the stream, and the table.
    const bool small = stream.size() < 4096;
    const qsizetype length = sectorsFor(stream.size());
    const QByteArray table = padded(chain(0, 1) + chain(1, 1) + chain(2, length));
    QByteArray header = QByteArray::fromHex("d0cf11e0a1b11ae1").leftJustified(24, 0) +
                        QByteArray::fromHex("3e000300feff09000600").leftJustified(20, 0) + little(table.size() / 512) +
                        little(0, 8) + little(4096) + little(1) + little(1) + little(end) + little(0);
    for (qsizetype sector = 0; sector < table.size() / 512; ++sector) {
        header += little(2 + length + sector);
    }
    return padded(header) + padded(entry(5, small ? 2 : end, 0) + entry(2, small ? 0 : 2, stream.size())) +
           padded(chain(0, small ? sectorsFor(stream.size(), 64) : 1)) + padded(stream) + table;
}

inline QByteArray tnefOf(const QByteArray& attribute) {
    return QByteArray::fromHex("789f3e220100020f800600") + little(attribute.size()) + attribute + little(0, 2);
}

/// Takes `{\rtf1\ansi` from the dictionary, and spells out the rest.
inline QByteArray compressedRtfOf(const QByteArray& words) {
    const QByteArray rest = ' ' + words + '}';
    const QByteArray packed = QByteArray::fromHex("010009") + rest.left(7) + wrapped(rest.mid(7), 8, {1, 0}, {});
    return little(packed.size() + 12) + little(rest.size() + 11) + "LZFu" + little(0) + packed;
}

/// Ways to carry any file.
inline std::vector<Disguise> carriers() {
    using File = const QByteArray&;
    using Made = QByteArray;
    const QByteArray hello = "Content-Type: text/plain\r\n\r\nHello Ben,\r\n-- \r\nAnna";
    return {
        {"attached", [=](File f) -> Made { return multipart({hello, base64Part(f)}); }},
        {"attachedQuoted", [=](File f) -> Made { return multipart({quotedPart(f), hello}); }},
        {"forwarded",
         [=](File f) -> Made {
             return multipart(
                 {hello, "Content-Type: message/rfc822\r\n\r\n" + multipart({multipart({base64Part(f)})})});
         }},
        {"mailbox",
         [=](File f) -> Made { return "From a\n" + hello + "\n\nFrom b\n" + base64Part(f).replace('\r', ""); }},
        {"dataUri",
         [](File f) -> Made { return "<img src=\"data:image/png;base64," + wrapped(f.toBase64(), 70) + "\">"; }},
        {"zip", [](File f) -> Made { return zipOf({{"a.txt", "Hello"}, {"b", f}}); }},
        {"storedZip", [](File f) -> Made { return zipOf({{"b", f}}, false); }},
        {"docx", [](File f) -> Made { return docxOf("<w:t>Scan</w:t>", "media/1", {{"word/media/1", f}}); }},
        {"rtfPicture",
         [](File f) -> Made {
             return R"({\rtf1{\*\shppict{\pict{\*\blipuid 0a1b}\pngblip\picw9 )" + wrapped(f.toHex(), 127) + "}}}";
         }},
        {"rtfBinary",
         [](File f) -> Made { return R"({\rtf1{\pict\bin)" + QByteArray::number(f.size()) + ' ' + f + "}}"; }},
        {"outlookMessage", compoundOf},
        {"winmail", tnefOf},
    };
}

/// What word processors make of a text.
inline std::vector<Disguise> documents() {
    using Text = const QByteArray&;
    using Made = QByteArray;
    const auto each = [](Text text, const std::function<Made(char)>& spell) {
        QByteArray all;
        for (const char c : text) {
            all += spell(c);
        }
        return all;
    };
    const auto field = [](Made text, const char* between) { return "HYPERLINK \"" + text.replace('#', between) + '"'; };
    return {
        {"rtfRuns",
         [](Text t) -> Made {
             return R"({\rtf1{\fonttbl{\f0 Arial;}})" +
                    wrapped(t, 9, R"({\f0\fs24 )", "}\\-{\\*\\bkmkstart a}{\\deleted x}\r\n") + "}";
         }},
        {"rtfHex",
         [=](Text t) -> Made { return "{\\rtf1 " + each(t, [](char c) { return "\\'" + Made(1, c).toHex(); }) + '}'; }},
        {"rtfUnicode",
         [=](Text t) -> Made {
             return "{\\rtf1\\uc2 " + each(t, [](char c) -> Made { return "\\u" + Made::number(c) + "\\'41B"; }) + '}';
         }},
        {"rtfField",
         [=](Text t) -> Made {
             return R"({\rtf1{\field{\*\fldinst{)" + field(t, R"(" }{\\l ")") + R"(}}{\fldrslt Join}}})";
         }},
        {"docxRuns",
         [](Text t) -> Made {
             return docxOf(wrapped(t, 7, "<w:r><w:t>", "</w:t></w:r><w:del><w:delText>x</w:delText></w:del>")
                               .replace('-', "</w:t><w:noBreakHyphen/><w:t>"));
         }},
        {"docxHyperlink",
         [](Text t) -> Made {
             const QByteArrayList halves = t.split('#');
             return docxOf(R"(<w:hyperlink r:id="r1" w:anchor=")" + halves.value(1) +
                               R"("><w:t>Join</w:t></w:hyperlink>)",
                           halves.front());
         }},
        {"docxField",
         [=](Text t) -> Made {
             return docxOf(wrapped(field(t, R"(" \l ")"), 30, "<w:instrText>", "</w:instrText>") + "<w:t>Join</w:t>");
         }},
        {"odt",
         [](Text t) -> Made {
             return zipOf(
                 {{"content.xml", R"(<t:p xmlns:t="urn:oasis:names:tc:opendocument:xmlns:text:1.0">)" +
                                      wrapped(t, 20, "<t:span>", "</t:span><t:soft-page-break/>") + "</t:p>"}});
         }},
        {"outlookText", [](Text t) -> Made { return compoundOf(encoded(t, QStringConverter::Utf16LE, false)); }},
        {"outlookRichText",
         [](Text t) -> Made { return tnefOf(little(7) + compressedRtfOf(wrapped(t, 9, {}, "\\b0 "))); }},
    };
}

/// What mail filters and search pages make of an address.
inline std::vector<Disguise> filters() {
    using Text = const QByteArray&;
    using Made = QByteArray;
    return {
        {"safeLinks", [](Text t) -> Made { return "https://s.example/?url=" + t.toPercentEncoding() + "&data=05%7C"; }},
        {"google", [](Text t) -> Made { return "https://g.example/url?q=" + t.toPercentEncoding(":/") + "&sa=D"; }},
        {"inThePath", [](Text t) -> Made { return "https://c.example/1aB-c/" + t.toPercentEncoding(); }},
        {"base64",
         [](Text t) -> Made { return "https://b.example/?u=" + t.toBase64(Made::Base64UrlEncoding) + "&i=1"; }},
        {"proofpoint2",
         [](Text t) -> Made {
             return "https://p.example/v2/url?u=" + t.toPercentEncoding("/", "-_").replace('%', '-').replace('/', '_') +
                    "&d=DwMF";
         }},
        {"proofpoint3",
         [](Text t) -> Made {
             QByteArray target;
             QByteArray signs;
             for (const char c : t) {
                 const bool hidden = QByteArray("#%*;").contains(c);
                 signs += QByteArray(hidden ? 1 : 0, c);
                 target += hidden ? '*' : c;
             }
             return "https://p.example/v3/__" + target.replace("**", "**A") + "__;" +
                    signs.toBase64(Made::Base64UrlEncoding | Made::OmitTrailingEquals) + "!!Ab!cd$";
         }},
    };
}

} // namespace stile::test
