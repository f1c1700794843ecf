#include "actions/links/link_secrets.h"

namespace stile {
namespace {

links::BoxKey sealingKeyOf(const SecretKey& holder) {
    return {links::digestOf({willow::bytesOf("stile/linkseal/1"), holder.seed()})};
}

links::Answer<LinkSecrets> readSecrets(const std::string& text) {
    STILE_TRY(const links::edn::Value map, links::edn::read(text));
    links::Fields fields(map);
    LinkSecrets secrets;
    secrets.address = {{fields.text("origin")}, fields.token<links::LinkId>("id")};
    if (fields.has("pin")) {
        secrets.address.gate.pin = fields.token<links::Pin>("pin");
    }
    if (fields.has("terms")) {
        STILE_TRY(secrets.terms, links::readTerms(fields.any("terms")));
        secrets.admin = SecretKey::fromSeed(fields.token<links::Seed>("admin").bytes);
    }
    return fields.finish(std::move(secrets));
}

} // namespace

SealedText sealText(const SecretKey& holder, std::string_view text) {
    return {holder.userKey(), links::box(sealingKeyOf(holder), text)};
}

Outcome<std::string> unsealText(Session& session, const SealedText& sealed, const Task& task) {
    STILE_TRY(const SecretKey holder, session.secret(sealed.holder, task));
    auto text = links::unbox(sealingKeyOf(holder), sealed.box);
    return text ? Outcome<std::string>(std::move(*text)) : Cause::HomeDamaged;
}

SealedText sealSecrets(const SecretKey& holder, const LinkSecrets& secrets) {
    links::edn::Value map = links::edn::map(
        {{"origin", links::edn::string(secrets.address.gate.origin)}, {"id", links::ednOf(secrets.address.id.bytes)}});
    if (const auto& pin = secrets.address.gate.pin) {
        map.put("pin", links::ednOf(pin->bytes));
    }
    if (secrets.terms) {
        map.put("terms", ednOf(*secrets.terms));
        map.put("admin", links::ednOf(secrets.admin->seed()));
    }
    return sealText(holder, links::edn::write(map));
}

void resealSharing(Database& database, const SecretKey& old, const SecretKey& fresh) {
    const auto reseal = [&](SealedText& sealed) {
        const auto text = links::unbox(sealingKeyOf(old), sealed.box);
        sealed = text ? sealText(fresh, *text) : sealed;
        return text.has_value();
    };
    Sharing sharing = loadSharing(database);
    for (auto& [key, link] : sharing.links) {
        if (reseal(link.secrets)) {
            saveSharedLink(database, link);
        }
    }
    if (sharing.gate && reseal(sharing.gate->line)) {
        setGate(database, sharing.gate);
    }
}

Outcome<OpenedLink> openLink(Session& session, const UserKey& link, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    const SharedLink* record = known->sharing.find(link);
    if (record == nullptr) {
        return Cause::NotMyLink;
    }
    STILE_TRY(const std::string text, unsealText(session, record->secrets, task));
    auto secrets = readSecrets(text);
    return secrets ? Outcome<OpenedLink>(OpenedLink{*record, std::move(*secrets)}) : Cause::HomeDamaged;
}

Outcome<OpenedLink> openMyLink(Session& session, const UserKey& link, const Task& task) {
    STILE_TRY(OpenedLink opened, openLink(session, link, task));
    return opened.secrets.terms ? Outcome<OpenedLink>(std::move(opened)) : Cause::NotMyLink;
}

} // namespace stile
