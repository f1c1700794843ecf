#include "actions/apps/ceramic_commit.h"

#include "cacao/forms.h"
#include "words/text_encoding.h"

namespace stile {

Outcome<cacao::Commit> signChange(const Source& change, const AppDocument& permission,
                                  const std::optional<SecretKey>& appSecret, const QDateTime& now) {
    STILE_TRY(const QByteArray file, change.readAll(maxAppDocumentMiB));
    STILE_TRY(const QJsonObject object, cacao::parseJson(narrowed(file)));
    STILE_TRY(const cacao::HeldCacao held, cacao::readCacao(permission.content));
    STILE_TRY(const cacao::Cacao checked, cacao::verify(held.block));
    STILE_CHECK(checked.checkTimes(now));
    if (!appSecret && !held.appSecret) {
        return Cause::NeedsAppSecret;
    }
    return signCommit(object, checked, appSecret ? *appSecret : *held.appSecret);
}

} // namespace stile
