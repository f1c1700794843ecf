#include "cli/items.h"

#include "audit/report.h"
#include "willow/codec.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

QJsonObject capabilityItem(const UncheckedCapability& chain, const Wording& wording) {
    QJsonObject item = grantAsJson(grantOf(chain));
    QJsonArray keys;
    for (const UserKey& key : receiversOf(chain)) {
        keys << hexText(key.bytes);
    }
    item["space"] = idText(chain.namespaceId);
    item["receiver"] = hexText(chain.receiver().bytes);
    item["chain"] = keys;
    item["hex"] = hexText(encode(chain));
    item["dates"] =
        keywordFor(periodOf(chain.grantedArea().times, wording.calendar.in(chain.grantedArea().subspace).present()));
    return item;
}

} // namespace

QJsonObject itemFor(const Evidence& evidence, const Wording& wording) {
    QJsonObject item = evidence.chain ? capabilityItem(*evidence.chain, wording) : QJsonObject();
    if (const auto& written = evidence.written) {
        const willow::Entry& entry = written->entry;
        const QJsonObject capability = std::exchange(item, grantAsJson({Mode::Write, {entry.subspace, entry.path}}));
        item.remove("start");
        item.remove("end");
        item["space"] = idText(entry.namespaceId);
        item["timestamp"] = QString::number(entry.timestamp.micros);
        item["payload_length"] = QString::number(entry.payloadLength);
        item["digest"] = hexText(entry.payloadDigest.bytes);
        item["hex"] = hexText(encode(entry));
        item["signature"] = hexText(written->signature.bytes);
        item["capability"] = capability;
    }
    if (const auto section = UserKey::parse(item["section"].toString().toStdString());
        section && wording.names.spelling() == Spelling::Sneakerweb) {
        item["domain"] = domainOf(*section);
    }
    item["kind"] = evidence.written ? "entry" : "capability";
    item["number"] = qint64{evidence.number};
    item["valid"] = !evidence.problem;
    item["problem"] = evidence.problem ? describe(*evidence.problem) : QJsonValue();
    item["summary"] = describeItem(evidence, wording).plain();
    return item;
}

QList<QJsonObject> itemsFor(const std::vector<Parcel>& parcels, const Overview& known, const Calendar& calendar) {
    QList<QJsonObject> items;
    for (const Parcel& parcel : parcels) {
        for (const UncheckedCapability& chain : parcel.envelope.capabilities) {
            items << itemFor({items.size() + 1, chain}, known.wordingIn(chain.namespaceId, calendar));
        }
    }
    return items;
}

QJsonObject itemFor(const Review& review) {
    QJsonObject item{{"kind", review.verdict == Verdict::Address ? "address" : "unreadable"},
                     {"valid", !review.problem},
                     {"problem", review.problem ? describe(*review.problem) : QJsonValue()},
                     {"summary", review.sentence.plain()}};
    if (review.space) {
        item["space"] = idText(*review.space);
    }
    if (const auto& envelope = review.envelope) {
        const UserKey& key = envelope->keyToCompare();
        item["kind"] = keywordFor(envelope->kind);
        item["key"] = hexText(key.bytes);
        item["check_code"] = checkCode(key);
        item["name"] = envelope->senderName;
    } else if (const auto* link = std::get_if<links::LinkAddress>(&review.found.what)) {
        item["kind"] = "link";
        item["gate"] = QString::fromStdString(link->gate.name());
    } else if (review.verdict == Verdict::NotGenuine) {
        item["kind"] = "capability";
    }
    return item;
}

} // namespace stile::cli
