#include "cacao/message.h"

#include <QRandomGenerator>
#include <QRegularExpression>

namespace stile::cacao {
namespace {

struct Layout {
    /// The standard leaves an empty line where the statement would be; Ceramic's library does not.
    bool gapForStatement = true;
    /// Ceramic's order until September 2022.
    bool chainLast = false;
    bool emptyResources = true;
};

QByteArray render(const Message& message, const QString& address, const Layout& layout) {
    QStringList lines{
        message.domain + " wants you to sign in with your " + message.account.chainName() + " account:", address, {}};
    const auto add = [&](bool present, const QString& line) {
        if (present) {
            lines << line;
        }
    };
    const QStringList resources = message.resources.value_or(QStringList());
    add(!message.statement.isEmpty(), message.statement);
    add(!message.statement.isEmpty() || layout.gapForStatement, {});
    lines << "URI: " + message.uri << "Version: " + message.version;
    add(!layout.chainLast, "Chain ID: " + message.account.network);
    lines << "Nonce: " + message.nonce << "Issued At: " + message.issuedAt;
    add(message.expires.has_value(), "Expiration Time: " + message.expires.value_or(QString()));
    add(message.notBefore.has_value(), "Not Before: " + message.notBefore.value_or(QString()));
    add(!message.requestId.isEmpty(), "Request ID: " + message.requestId);
    add(layout.chainLast, "Chain ID: " + message.account.network);
    add(!resources.isEmpty() || (message.resources && layout.emptyResources), "Resources:");
    for (const QString& resource : resources) {
        lines << "- " + resource;
    }
    return lines.join('\n').toUtf8();
}

bool isOneLine(const QString& text) {
    return std::ranges::none_of(text, [](QChar c) {
        return (c.category() == QChar::Other_Control && c != '\t') || c == QChar::LineSeparator ||
               c == QChar::ParagraphSeparator;
    });
}

bool isUri(const QString& text) {
    static const QRegularExpression uri(R"(\A[A-Za-z][A-Za-z0-9+.-]*:[-\w.~:/?#\[\]@!$&'()*+,;=%]*\z)");
    static const QRegularExpression badEscape("%(?![0-9a-fA-F]{2})");
    return uri.match(text).hasMatch() && !text.contains(badEscape);
}

Problem badSignIn(const QString& why) {
    return {Cause::BadSignIn, {why}};
}

/// Without what copying adds. Stile signs the text that it writes itself, so this hides nothing from the signer.
QStringList tidyLines(const QByteArray& text) {
    QStringList lines = QString::fromUtf8(text)
                            .replace(QChar::Nbsp, u' ')
                            .trimmed()
                            .replace("\r\n", "\n")
                            .replace('\r', '\n')
                            .split('\n');
    for (QString& line : lines) {
        line = line.trimmed();
    }
    return lines;
}

/// Hands out a message's lines in order.
class Lines {
public:
    explicit Lines(QStringList lines) : rest_(std::move(lines)) {}

    [[nodiscard]] QString next() const { return rest_.value(0); }
    [[nodiscard]] bool done() const { return rest_.isEmpty(); }
    QString take() { return done() ? QString() : rest_.takeFirst(); }

    std::optional<QString> field(const QString& label) {
        return next().startsWith(label) ? std::optional(take().mid(label.size())) : std::nullopt;
    }

    Outcome<QString> needed(const QString& name) {
        if (const auto value = field(name + ": ")) {
            return *value;
        }
        return badSignIn(Tr::tr("the line “%1” is missing or out of order").arg(name));
    }

private:
    QStringList rest_;
};

} // namespace

QByteArray textOf(const Message& message) {
    return render(message, message.account.address, {.emptyResources = false});
}

QByteArrayList spellingsOf(const Message& message) {
    const bool early = parseMoment(message.issuedAt) <= QDate(2022, 9, 20).startOfDay(Qt::UTC);
    QByteArrayList texts;
    for (const QString& address : {message.account.address, message.account.standardAddress()}) {
        for (const Layout& layout : {Layout{true, false, false}, Layout{false, false, false}, Layout{true, false, true},
                                     Layout{false, true, true}}) {
            if (const QByteArray text = render(message, address, layout);
                (early || !layout.chainLast) && !texts.contains(text)) {
                texts << text;
            }
        }
    }
    return texts;
}

QString ambiguityIn(const Message& message) {
    const QStringList resources = message.resources.value_or(QStringList());
    const QStringList needed{message.domain, message.uri, message.nonce};
    if (!std::ranges::all_of(needed + QStringList{message.statement, message.requestId} + resources, isOneLine)) {
        return Tr::tr("a field has a line break or a control character, which could hide its end date");
    }
    if (needed.contains(QString()) || resources.contains(QString())) {
        return Tr::tr("a field is empty");
    }
    if (message.version != "1") {
        return Tr::tr("its version is not 1");
    }
    if (resources.size() > maxResources) {
        return Tr::tr("it names more than 1,000 resources, which is Stile's limit");
    }
    if (message.expires && !parseMoment(*message.expires).isValid()) {
        return Tr::tr("its end date is not a date");
    }
    if (!parseMoment(message.issuedAt).isValid() || (message.notBefore && !parseMoment(*message.notBefore).isValid())) {
        return Tr::tr("its starting date is not a date");
    }
    return {};
}

Outcome<> checkStandard(const Message& message) {
    static const QRegularExpression authority(R"(\A([A-Za-z][A-Za-z0-9+.-]*://)?([-\w.~!$&'()*+,;=:%]*@)?)"
                                              R"((\[[0-9A-Fa-f:.]+\]|[-\w.~!$&'()*+,;=%]+)(:[0-9]*)?\z)");
    static const QRegularExpression nonce(R"(\A[A-Za-z0-9]{8,}\z)");
    static const QRegularExpression requestId(R"(\A[-\w.~!$&'()*+,;=:@%]*\z)");
    if (!authority.match(message.domain).hasMatch()) {
        return badSignIn(Tr::tr("“%1” is not the name of a site, such as notes.example.org").arg(message.domain));
    }
    if (!Account::fromDid(message.account.did())) {
        return badSignIn(Tr::tr("the account's address or chain id is not one"));
    }
    if (message.account.address != message.account.standardAddress()) {
        return badSignIn(message.account.isInOneCase()
                             ? Tr::tr("the account's address is all in lower case or all in capitals, but a signed "
                                      "message must have its checksum's mix of the two")
                             : Tr::tr("the capital letters in the account's address do not match its checksum"));
    }
    if (const QString why = ambiguityIn(message); !why.isEmpty()) {
        return badSignIn(why);
    }
    for (const QString& uri : QStringList{message.uri} + message.resources.value_or(QStringList())) {
        if (!isUri(uri)) {
            return badSignIn(Tr::tr("“%1” is not a URI").arg(uri));
        }
    }
    if (!nonce.match(message.nonce).hasMatch()) {
        return badSignIn(Tr::tr("its nonce is not eight or more letters and digits"));
    }
    return requestId.match(message.requestId).hasMatch()
               ? Outcome<>()
               : badSignIn(Tr::tr("its request id has characters that the standard does not allow"));
}

bool looksLikeMessage(const QByteArray& text) {
    constexpr qsizetype longestOpening = 1024;
    return tidyLines(text.trimmed().left(longestOpening)).front().contains("wants you to sign in with your ");
}

Outcome<Message> parseMessage(const QByteArray& text) {
    static const QRegularExpression opening(R"(\A(.*?) ?wants you to sign in with your (.*) account:\z)");
    if (text.size() > 128 << 10 || !text.isValidUtf8()) {
        return badSignIn(Tr::tr("it is not UTF-8 text of up to 128 KiB"));
    }
    Lines lines(tidyLines(text));
    const auto first = opening.match(lines.take());
    const auto chain =
        lookUp<std::optional<Chain>>(first.captured(2), {{"Ethereum", Chain::Ethereum}, {"Solana", Chain::Solana}});
    if (!chain) {
        return badSignIn(Tr::tr("its first line does not ask for an Ethereum or Solana account"));
    }
    Message message{first.captured(1), {*chain, {}, lines.take()}};
    if (!lines.take().isEmpty()) {
        return badSignIn(Tr::tr("an empty line must follow the address"));
    }
    Lines ahead = lines;
    ahead.take();
    if (ahead.next().isEmpty() || !lines.next().startsWith("URI: ")) {
        message.statement = lines.take();
        if (!message.statement.isEmpty() && !lines.take().isEmpty()) {
            return badSignIn(Tr::tr("its statement must be one line, with an empty line after it"));
        }
    }
    STILE_TRY(message.uri, lines.needed("URI"));
    STILE_TRY(message.version, lines.needed("Version"));
    STILE_TRY(message.account.network, lines.needed("Chain ID"));
    STILE_TRY(message.nonce, lines.needed("Nonce"));
    STILE_TRY(message.issuedAt, lines.needed("Issued At"));
    message.expires = lines.field("Expiration Time: ");
    message.notBefore = lines.field("Not Before: ");
    message.requestId = lines.field("Request ID: ").value_or(QString());
    if (lines.next() == "Resources:") {
        lines.take();
        message.resources.emplace();
        while (const auto resource = lines.field("- ")) {
            *message.resources << *resource;
        }
    }
    if (!lines.done()) {
        return badSignIn(Tr::tr("the line “%1” is unknown or out of order").arg(lines.next().left(80)));
    }
    STILE_CHECK(checkStandard(message));
    return message;
}

Outcome<Message> parseUnsignedMessage(const QByteArray& text) {
    QStringList lines = tidyLines(text);
    const auto account = Account::parse(lines.value(1));
    if (!account || !text.isValidUtf8()) {
        return parseMessage(text);
    }
    lines[1] = account->address;
    return parseMessage(lines.join('\n').toUtf8());
}

QDateTime parseMoment(const QString& text) {
    static const QRegularExpression form(R"(\A(\d{4})-(\d\d)-(\d\d)[Tt](\d\d):(\d\d):([0-5]\d|60)(?:\.(\d+))?)"
                                         R"((?:[Zz]|([+-])([01]\d|2[0-3]):([0-5]\d))\z)");
    const auto parts = form.match(text);
    const auto number = [&](int part) { return parts.captured(part).toInt(); };
    const QDate day(number(1), number(2), number(3));
    const QTime minute(number(4), number(5));
    if (!day.isValid() || !minute.isValid()) {
        return {};
    }
    const int offset = (parts.captured(8) == "-" ? -60 : 60) * ((number(9) * 60) + number(10));
    return QDateTime(day, minute, Qt::UTC)
        .addSecs(number(6) - offset)
        .addMSecs(parts.captured(7).leftJustified(3, '0', true).toInt());
}

QString momentField(const QDateTime& moment) {
    return moment.toUTC().toString(Qt::ISODateWithMs);
}

QString newNonce() {
    constexpr int digits = 13;
    return QString::number(QRandomGenerator::system()->generate64(), 36).rightJustified(digits, '0');
}

} // namespace stile::cacao
