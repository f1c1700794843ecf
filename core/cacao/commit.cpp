#include "cacao/commit.h"

#include "cacao/bases.h"
#include "cacao/forms.h"
#include "cacao/resources.h"

#include <QCborArray>
#include <QJsonArray>
#include <QJsonDocument>

namespace stile::cacao {
namespace {

const QString capStart = "ipfs://";

Problem badCommit(const QString& why) {
    return {Cause::BadCommit, {why}};
}

Problem refused(const QString& why) {
    return {Cause::CommitRefused, {why}};
}

QByteArray signedBytes(const Commit& commit) {
    return toBase64Url(commit.header) + '.' + toBase64Url(commit.payload.bytes);
}

QByteArray envelopeBlock(const Commit& commit) {
    const QJsonObject signature{{"protected", jsonBytes(commit.header)}, {"signature", jsonBytes(commit.signature)}};
    return encodeBlock(
        QJsonObject{{"payload", jsonBytes(commit.payload.bytes)}, {"signatures", QJsonArray{signature}}});
}

/// A `did:key` has one key, which is named after itself.
QString keyIdOf(const QString& did) {
    return did + '#' + did.section(':', 2);
}

std::optional<Cid> capIn(const QByteArray& header) {
    const QString cap = QJsonDocument::fromJson(header)["cap"].toString();
    return cap.startsWith(capStart) ? Cid::parse(cap.mid(capStart.size())) : std::nullopt;
}

Outcome<Commit> commitInCar(const QByteArray& bytes) {
    STILE_TRY(const Car car, decodeCar(bytes));
    STILE_TRY(const QCborValue envelope, decodeBlock(car.find(car.root)));
    const QCborValue signature = envelope["signatures"][0];
    Commit commit{signature["protected"].toByteArray(), Cid::from(envelope["payload"].toByteArray()).value_or(Cid{}),
                  signature["signature"].toByteArray()};
    if (commit.payload.bytes.isEmpty() || commit.cid() != car.root) {
        return badCommit(Tr::tr("its root is not an envelope with one signature"));
    }
    commit.linkedBlock = car.find(commit.payload);
    commit.cacaoBlock = car.find(capIn(commit.header).value_or(Cid{}));
    return commit;
}

Outcome<Commit> commitInJson(const QByteArray& text) {
    STILE_TRY(const QJsonObject object, parseJson(text));
    const QJsonValue jws = object.contains("jws") ? object["jws"] : object;
    const auto decoded = [](const QJsonValue& value) { return fromBase64(value.toString().toLatin1()); };
    const auto block = [&](const char* inBase64, const char* inHex) {
        return object.contains(inHex) ? fromHexDigits(object[inHex].toString().toLatin1()) : decoded(object[inBase64]);
    };
    const auto header = decoded(jws["signatures"][0]["protected"]);
    const auto signature = decoded(jws["signatures"][0]["signature"]);
    const auto payload = Cid::from(decoded(jws["payload"]).value_or(QByteArray()));
    const auto linked = block("linkedBlock", "linked_block_hex");
    const auto cacao = block("cacaoBlock", "cacao_hex");
    if (jws["signatures"].toArray().size() != 1) {
        return badCommit(Tr::tr("it must have exactly one signature"));
    }
    if (!header || !signature || !payload || !linked || !cacao) {
        return badCommit(Tr::tr("one of its parts is damaged"));
    }
    if (const QJsonValue link = jws["link"];
        !link.isUndefined() && link.toString(link["/"].toString()) != payload->text()) {
        return refused(Tr::tr("it points at other content than the app signed"));
    }
    return Commit{*header, *payload, *signature, *linked, *cacao};
}

/// The signer's DID.
Outcome<QString> checkAppSignature(const Commit& commit) {
    const QJsonObject header = QJsonDocument::fromJson(commit.header).object();
    const QString kid = header["kid"].toString();
    const QString did = kid.section('#', 0, 0);
    const auto key = AppKey::fromDid(did);
    if (!key || (kid != did && kid != keyIdOf(did))) {
        return badCommit(Tr::tr("it does not name an app's key of a kind that Stile checks"));
    }
    if (header.contains("crit") || header.contains("b64")) {
        return badCommit(Tr::tr("its signature has options that Stile does not know"));
    }
    if (header["alg"] != key->algorithm() || !key->hasSigned(signedBytes(commit), commit.signature)) {
        return refused(Tr::tr("it was not signed by the app that it names, or was changed afterwards"));
    }
    return did;
}

Outcome<Cacao> permissionOf(const Commit& commit, const QString& signer, const QDateTime& at) {
    if (!capIn(commit.header)) {
        return refused(Tr::tr("it names no permission"));
    }
    if (commit.cacaoBlock.isEmpty()) {
        return badCommit(Tr::tr("the permission that it names is not included"));
    }
    if (capIn(commit.header) != Cid::of(commit.cacaoBlock)) {
        return refused(Tr::tr("it was signed under another permission than the one that came with it"));
    }
    STILE_TRY(Cacao cacao, verify(commit.cacaoBlock));
    if (cacao.message().uri != signer) {
        return refused(Tr::tr("the permission is made out to another app"));
    }
    STILE_CHECK(cacao.checkTimes(at));
    return cacao;
}

bool isController(const QString& did, const Cacao& cacao) {
    const auto account = Account::fromDid(did);
    return account && account->is(cacao.message().account);
}

bool covers(const Resource& resource, const Document& document, const Cid& genesis, const Cid& payload) {
    const bool sameStream =
        document.stream.isEmpty() ? genesisOf(resource.id) == genesis : resource.id == document.stream;
    switch (resource.kind) {
    case Resource::Kind::Everything: return true;
    case Resource::Kind::Model: return resource.id == document.model;
    case Resource::Kind::Stream: return sameStream;
    case Resource::Kind::OneChange: return sameStream && resource.payload == payload.text();
    case Resource::Kind::Other: break;
    }
    return false;
}

Outcome<QString> coveringResource(const Cacao& cacao, const Document& document, const Cid& genesis,
                                  const Cid& payload) {
    bool byModel = false;
    for (const QString& uri : cacao.claim().resources()) {
        const Resource resource = Resource::parse(uri);
        if (covers(resource, document, genesis, payload)) {
            return uri;
        }
        byModel = byModel || resource.kind == Resource::Kind::Model;
    }
    if (byModel && document.model.isEmpty()) {
        return badCommit(Tr::tr("its permission is for a kind of document, and the change does not say which kind its "
                                "document is. stile-cli commit verify takes that as --model"));
    }
    return refused(Tr::tr("the permission does not cover this document"));
}

} // namespace

Cid Commit::cid() const {
    return Cid::of(envelopeBlock(*this), Codec::DagJose);
}

Outcome<Commit> readCommit(const QByteArray& file) {
    const QByteArray bytes = unwrapped(file);
    if (contentOf(file) != Content::Commit) {
        return badCommit(Tr::tr("it holds some other kind of data"));
    }
    return looksLikeCar(bytes) ? commitInCar(bytes) : commitInJson(bytes);
}

QByteArray jsonText(const Commit& commit) {
    const auto url = [](const QByteArray& bytes) { return QString::fromLatin1(toBase64Url(bytes)); };
    const QJsonObject signature{{"protected", url(commit.header)}, {"signature", url(commit.signature)}};
    const QJsonObject jws{
        {"payload", url(commit.payload.bytes)}, {"signatures", QJsonArray{signature}}, {"link", commit.payload.text()}};
    return QJsonDocument(QJsonObject{{"jws", jws},
                                     {"linkedBlock", QString::fromLatin1(commit.linkedBlock.toBase64())},
                                     {"cacaoBlock", QString::fromLatin1(commit.cacaoBlock.toBase64())}})
        .toJson();
}

QByteArray carOf(const Commit& commit) {
    return encodeCar({commit.cid(),
                      {{commit.cid(), envelopeBlock(commit)},
                       {commit.payload, commit.linkedBlock},
                       {Cid::of(commit.cacaoBlock), commit.cacaoBlock}}});
}

Outcome<AllowedCommit> verify(const Commit& commit, const Document& document, const QDateTime& at) {
    STILE_TRY(const QString signer, checkAppSignature(commit));
    if (Cid::of(commit.linkedBlock) != commit.payload) {
        return commit.linkedBlock.isEmpty() ? badCommit(Tr::tr("its content is not included"))
                                            : refused(Tr::tr("its content is not the content that the app signed"));
    }
    STILE_TRY(const QCborValue change, decodeBlock(commit.linkedBlock));
    STILE_TRY(const Cacao cacao, permissionOf(commit, signer, at));

    // A later commit names its document's first. The first names the controller and the model, and is the document.
    const bool creates = change["id"].isUndefined();
    const auto genesis = creates ? commit.cid() : linkIn(change["id"]);
    Document known = document;
    QStringList controllers;
    if (!document.controller.isEmpty()) {
        const auto typed = Account::parse(document.controller);
        controllers << (typed ? typed->did() : document.controller);
    }
    if (creates) {
        known.model = streamText(change["header"]["model"].toByteArray());
        for (const auto controller : change["header"]["controllers"].toArray()) {
            controllers << controller.toString();
        }
    }
    if (!genesis || (!document.stream.isEmpty() && genesisOf(document.stream) != genesis) ||
        (!document.model.isEmpty() && document.model != known.model)) {
        return refused(Tr::tr("it is a change to another document"));
    }
    if (!std::ranges::all_of(controllers, [&](const QString& did) { return isController(did, cacao); })) {
        return refused(Tr::tr("the document belongs to another account than the one that gave the permission"));
    }
    STILE_TRY(const QString resource, coveringResource(cacao, known, *genesis, commit.payload));
    return AllowedCommit{cacao, signer, resource, creates, !controllers.isEmpty()};
}

Outcome<Commit> signCommit(const QJsonObject& change, const Cacao& cacao, const SecretKey& appSecret) {
    const QString did = cacao.message().uri;
    const auto named = AppKey::fromDid(did);
    const Problem otherApp = refused(Tr::tr("the permission is made out to another app"));
    if (!named || !AppKey::of(named->curve, appSecret)) {
        return otherApp;
    }
    const QJsonObject header{
        {"alg", named->algorithm()}, {"cap", capStart + cacao.claim().cid().text()}, {"kid", keyIdOf(did)}};
    const QByteArray block = encodeBlock(change);
    STILE_CHECK(decodeBlock(block));
    Commit commit{QJsonDocument(header).toJson(QJsonDocument::Compact), Cid::of(block), {}, block, cacao.block()};
    commit.signature = signAs(named->curve, appSecret, signedBytes(commit));
    return checkAppSignature(commit) ? Outcome<Commit>(commit) : otherApp;
}

} // namespace stile::cacao
