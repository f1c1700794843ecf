#pragma once

// A change to a Ceramic document: a DAG-JWS by the app's key, which points at the change and at the CACAO.

#include "cacao/app_key.h"
#include "cacao/cacao.h"

namespace stile::cacao {

/// What a commit claims. Only `verify` says whether any of it holds.
struct Commit {
    QByteArray header;
    Cid payload;
    QByteArray signature;
    QByteArray linkedBlock;
    QByteArray cacaoBlock;

    /// The id of the signed envelope.
    [[nodiscard]] Cid cid() const;
};

/// What a Ceramic node knows about the document, and a commit by itself does not prove. Any may be empty.
struct Document {
    QString controller;
    QString stream;
    QString model;
};

struct AllowedCommit {
    Cacao cacao;
    /// The app's `did:key`.
    QString signer;
    /// The one that covers the change.
    QString resource;
    /// Whether the commit creates its document.
    bool creates = false;
    /// False if nothing said whose the document is: then the change is allowed only if it is the account's.
    bool controllerChecked = false;
};

/// JSON with `jws`, `linkedBlock` and `cacaoBlock`, or a CAR file.
[[nodiscard]] Outcome<Commit> readCommit(const QByteArray& file);
[[nodiscard]] QByteArray jsonText(const Commit& commit);
[[nodiscard]] QByteArray carOf(const Commit& commit);

[[nodiscard]] Outcome<AllowedCommit> verify(const Commit& commit, const Document& document, const QDateTime& at);

/// `change` is DAG-JSON. Fails unless `appSecret` is the key that the CACAO is made out to.
[[nodiscard]] Outcome<Commit> signCommit(const QJsonObject& change, const Cacao& cacao, const SecretKey& appSecret);

} // namespace stile::cacao
