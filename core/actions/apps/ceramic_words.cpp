#include "actions/apps/ceramic_words.h"

#include "actions/apps/accounts.h"
#include "cacao/resources.h"
#include "words/sentences.h"

namespace stile {
namespace {

QString everythingText() {
    return Tr::tr("change everything that the account has on Ceramic");
}

QString powersOf(const QStringList& resources) {
    using Kind = cacao::Resource::Kind;
    std::map<Kind, qint64> counts;
    for (const QString& uri : QSet(resources.begin(), resources.end())) {
        ++counts[cacao::Resource::parse(uri).kind];
    }
    QStringList powers;
    const auto add = [&](Kind kind, const QString& words) {
        if (counts[kind] > 0 && (counts[Kind::Everything] == 0 || kind == Kind::Everything || kind == Kind::Other)) {
            powers << Sentence::strong(words);
        }
    };
    add(Kind::Everything, everythingText());
    add(Kind::Model, Tr::tr("write %n kind(s) of document", nullptr, counts[Kind::Model]));
    add(Kind::Stream, Tr::tr("change %n document(s)", nullptr, counts[Kind::Stream]));
    add(Kind::OneChange, Tr::tr("make %n particular change(s)", nullptr, counts[Kind::OneChange]));
    add(Kind::Other, Tr::tr("use %n other (address|addresses)", nullptr, counts[Kind::Other]));
    return powers.isEmpty() ? Sentence::strong(Tr::tr("sign in, and change nothing on Ceramic")) : listText(powers);
}

} // namespace

QString shortId(const QString& id) {
    constexpr qsizetype kept = 8;
    return isolated(id.size() > kept ? "…" + safeLine(id.right(kept)) : safeLine(id));
}

QString siteName(const cacao::Message& message) {
    // A little over the longest host name, so that the end of one is never hidden.
    constexpr qsizetype longest = 260;
    return isolated(safeLine(message.domain, longest));
}

QString accountMention(const Overview& known, const cacao::Account& account) {
    const KeptAccount* kept = keptAccount(known, account);
    return kept != nullptr ? Tr::tr("your account “%1”").arg(isolated(kept->name))
                           : Tr::tr("the %1 account %2").arg(account.chainName(), account.shortAddress());
}

QString resourceText(const QString& uri) {
    const auto resource = cacao::Resource::parse(uri);
    switch (resource.kind) {
    case cacao::Resource::Kind::Everything: return everythingText();
    case cacao::Resource::Kind::Model: return Tr::tr("write documents of the kind %1").arg(shortId(resource.id));
    case cacao::Resource::Kind::Stream: return Tr::tr("change the document %1").arg(shortId(resource.id));
    case cacao::Resource::Kind::OneChange:
        return Tr::tr("make one particular change to the document %1").arg(shortId(resource.id));
    case cacao::Resource::Kind::Other: break;
    }
    return Tr::tr("use the address %1").arg(isolated(safeLine(uri, 60)));
}

QString ceramicEndText(const QDateTime& end, const Calendar& calendar) {
    const QDateTime here = end.toTimeZone(calendar.zone);
    return here == here.date().startOfDay(calendar.zone) ? dayText(here.date().addDays(-1)) : momentText(here);
}

Sentence describeMessage(const Overview& known, const cacao::Message& message, const Calendar& calendar) {
    const QString account = accountMention(known, message.account);
    const QString site = siteName(message);
    const QString powers = powersOf(message.resources.value_or(QStringList()));
    const QString end =
        message.expires ? Sentence::strong(ceramicEndText(cacao::parseMoment(*message.expires), calendar)) : QString();
    if (!message.notBefore) {
        return capitalised(message.expires
                               ? Tr::tr("Until %4, %1 lets the app at %2 do this: %3.").arg(account, site, powers, end)
                               : Tr::tr("%1 lets the app at %2 do this, with no end: %3.").arg(account, site, powers));
    }
    const QString start = momentText(cacao::parseMoment(*message.notBefore).toTimeZone(calendar.zone));
    return capitalised(
        message.expires
            ? Tr::tr("From %4 until %5, %1 lets the app at %2 do this: %3.").arg(account, site, powers, start, end)
            : Tr::tr("From %4, %1 lets the app at %2 do this, with no end: %3.").arg(account, site, powers, start));
}

QString signInWarning(const cacao::Message& message) {
    return Tr::tr(
               "Anyone can put a site's name into a request. Whoever gets your answer can also sign in to %1 as you, "
               "so go on only if that site sent you this.")
        .arg(siteName(message));
}

QString sessionWarning() {
    return Tr::tr("This is a saved session: it contains the app's secret key. Whoever has it can do all that the app "
                  "can, so do not pass it around. Stile does not keep the key.");
}

} // namespace stile
