#include "disguises.h"

#include <QStringEncoder>

namespace stile::test {
namespace {

QByteArray replaced(QByteArray text, const char* from, const char* to) {
    return text.replace(from, to);
}

QByteArray quotedPrintable(const QByteArray& text) {
    return "From: Anna <anna@example.org>\r\nSubject: Stile: come in\r\n"
           "Content-Transfer-Encoding: quoted-printable\r\n\r\n" +
           wrapped(text.toPercentEncoding(" :<>/\"&;#", {}, '='), 75, {}, "=\r\n");
}

QByteArray base64Mail(const QByteArray& content, const QByteArray& header = "Content-Transfer-Encoding: base64") {
    return "Content-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\n\r\nHello\r\n--b\r\n" + header +
           "\r\nContent-Disposition: attachment\r\n\r\n" + wrapped(content.toBase64(), 76, {}, "\r\n") + "--b--\r\n";
}

QByteArray html(const QByteArray& text) {
    return "<html><body><p>1 &lt; 2, and</p><div>" + wrapped(text, 11, "<span class=\"a\">", "</span><wbr>&shy;") +
           "</div></body></html>";
}

QByteArray redirect(const QByteArray& text) {
    return "https://links.example.org/?url=" + text.toPercentEncoding() + "&data=05%7C01&reserved=0";
}

QString letter(const QByteArray& text) {
    return "Grüße, Ben!\r\n«" + QString::fromLatin1(wrapped(text, 64, {}, "\r\n")) + "»\r\nÀ bientôt";
}

} // namespace

QByteArray wrapped(const QByteArray& text, qsizetype width, const QByteArray& before, const QByteArray& after) {
    QByteArray lines;
    for (qsizetype at = 0; at < text.size();) {
        QByteArray line = text.mid(at, width);
        // A quoted-printable escape is never split.
        if (const qsizetype escape = line.lastIndexOf('='); after.startsWith('=') && escape >= width - 2) {
            line.truncate(escape);
        }
        lines += before + line + after;
        at += line.size();
    }
    return lines;
}

QByteArray encoded(const QString& text, QStringConverter::Encoding encoding, bool withMark) {
    return QStringEncoder(encoding, withMark ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)
        .encode(text);
}

std::vector<Disguise> disguises() {
    using Text = const QByteArray&;
    using Made = QByteArray;
    using Encoding = QStringConverter::Encoding;
    return {
        {"alone", [](Text t) -> Made { return t; }},
        {"prose", [](Text t) -> Made { return "Hi Ben, open this in Stile: " + t + " and tell me at 9: ok?"; }},
        {"wrapped", [](Text t) -> Made { return wrapped("Here you are " + t, 72, {}, "\r\n") + "-- \r\nAnna"; }},
        {"wrappedInThePrefix", [](Text t) -> Made { return wrapped(t, 3); }},
        {"quoted", [](Text t) -> Made { return "Anna <a@example.org> wrote:\n" + wrapped(t, 60, "> > ") + "Yes"; }},
        {"quotedAfterLessThan", [](Text t) -> Made { return "I <3 soup\n" + wrapped(t, 60, "> "); }},
        {"quotedPrintable", [](Text t) -> Made { return quotedPrintable("Grüße\u00a0" + wrapped(t, 9, "\u200b")); }},
        {"quotedPrintableHtml", [](Text t) -> Made { return quotedPrintable(html(t)); }},
        {"base64Part", [](Text t) -> Made { return base64Mail("Here: " + t); }},
        {"base64Html", [](Text t) -> Made { return base64Mail(html(t), "content-transfer-encoding:\tBASE64"); }},
        {"base64Utf16", [](Text t) -> Made { return base64Mail(encoded(letter(t), Encoding::Utf16LE, true)); }},
        {"secondMessageOfAMailbox",
         [](Text t) -> Made {
             const QByteArray head = "From anna\nContent-Transfer-Encoding: base64\n\n";
             return head + "SGk=\n\n" + head + wrapped(t.toBase64(), 76);
         }},
        {"html", html},
        {"htmlLink", [](Text t) -> Made { return "<p>Use Stile:</p><a href=\"" + t + "\">Open</a> <b>now</b>"; }},
        {"htmlLinkShortened", [](Text t) -> Made { return "<a href='" + t + "'>" + t.left(17) + "…</a> Thanks"; }},
        {"htmlEntities", [](Text t) -> Made { return wrapped(replaced(t, ":", "&#x3A;"), 40, {}, "&#8203;<br/>"); }},
        {"markdown", [](Text t) -> Made { return "**Join** [" + t.left(18) + "...](" + t + ") or `" + t + "`"; }},
        {"markdownEscaped", [](Text t) -> Made { return "```\n" + replaced(t, ":", "\\:") + "\n```"; }},
        {"json", [](Text t) -> Made { return "{\"text\":\"Hi\\n" + wrapped(t, 30, {}, "\\u200b\\r\\n") + "\"}"; }},
        {"redirect", redirect},
        {"redirectTwice", [](Text t) -> Made { return redirect(redirect(wrapped(t, 50))); }},
        {"lowerCase", [](Text t) -> Made { return t.toLower(); }},
        {"upperCase", [](Text t) -> Made { return t.toUpper(); }},
        {"capitalised", [](Text t) -> Made { return t.left(1).toUpper() + t.mid(1).toLower(); }},
        {"lettersForDigits", [](Text t) -> Made { return replaced(replaced(t, "0", "O"), "1", "l"); }},
        {"invisible", [](Text t) -> Made { return wrapped(t, 4, "\u200e\u00ad", "\u200b\u2060\ufeff"); }},
        {"slashes", [](Text t) -> Made { return replaced(t, ":", "://") + '/'; }},
        {"punctuation", [](Text t) -> Made { return "(“" + t + "”)!?."; }},
        {"angleBrackets", [](Text t) -> Made { return "In Stile: <" + t + ">"; }},
        {"tracking", [](Text t) -> Made { return t + "?utm_source=chat&fbclid=AB12#top"; }},
        {"trackingLine", [](Text t) -> Made { return "Hello\n" + QByteArray(140, 'e') + '\n' + redirect(t); }},
        {"utf8", [](Text t) -> Made { return letter(t).toUtf8(); }},
        {"utf8WithMark", [](Text t) -> Made { return "\xef\xbb\xbf" + t; }},
        {"utf16Little", [](Text t) -> Made { return encoded(letter(t), Encoding::Utf16LE, false); }},
        {"utf16LittleWithMark", [](Text t) -> Made { return encoded(letter(t), Encoding::Utf16LE, true); }},
        {"utf16Big", [](Text t) -> Made { return encoded(letter(t), Encoding::Utf16BE, false); }},
        {"utf16BigWithMark", [](Text t) -> Made { return encoded(letter(t), Encoding::Utf16BE, true); }},
        {"utf16AfterChinese",
         [](Text t) -> Made { return encoded(QString(2100, u'好') + letter(t), Encoding::Utf16LE, false); }},
        {"utf32WithMark", [](Text t) -> Made { return encoded(letter(t), Encoding::Utf32LE, true); }},
        {"windows1252", [](Text t) -> Made { return letter(t).toLatin1() + "\x93\x80\x94"; }},
        {"shiftJis", [](Text t) -> Made { return "\x83\x58\x83\x5e\x83\x43\x83\x8b\x81\x75" + t + "\x81\x76"; }},
    };
}

} // namespace stile::test
