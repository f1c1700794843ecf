#include "actions/keys/key_care.h"
#include "language/language.h"
#include "words/sentences.h"

#include <QCoreApplication>
#include <QTranslator>
#include <gtest/gtest.h>

namespace {

using namespace stile;

class Speaking : public testing::Test {
protected:
    static void use(const char* locale) {
        QLocale::setDefault(QLocale(locale));
        speak();
    }

    static std::string sentenceFor(PersonKind kind) {
        Directory names;
        names.add({.name = "Ben", .kind = kind});
        const Calendar calendar{.zone = QTimeZone::utc()};
        return Wording{names, calendar}
            .access({}, {{Mode::Read, {.times = {{}, calendar.endOf({2027, 3, 31})}}}})
            .plain()
            .toStdString();
    }

    void TearDown() override {
        qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
        QLocale::setDefault(QLocale("en_GB"));
    }
};

TEST_F(Speaking, germanAgreesWithItsSubjectAndWritesItsOwnDates) {
    use("de_AT");
    EXPECT_TRUE(sentenceFor(PersonKind::Other).starts_with("Ben kann "));
    EXPECT_TRUE(sentenceFor(PersonKind::Me).starts_with("Sie können "));
    EXPECT_NE(sentenceFor(PersonKind::Me).find("31. März 2027"), std::string::npos);
}

TEST_F(Speaking, spanishHasPluralsAndWritesItsOwnDates) {
    use("es_MX");
    EXPECT_NE(sentenceFor(PersonKind::Other).find("31 de marzo de 2027"), std::string::npos);
    EXPECT_EQ(Tr::tr("%Ln (match|matches).", nullptr, 1).toStdString(), "1 coincidencia.");
    EXPECT_EQ(Tr::tr("%Ln (match|matches).", nullptr, 2).toStdString(), "2 coincidencias.");
}

TEST_F(Speaking, namesTheVaultInTodaysLanguage) {
    const KeyRecord record{.store = KeyStore::Vault, .storeName = Vault::name()};
    use("de_DE");
    EXPECT_NE(whereKept(record).toStdString().find("Tresor"), std::string::npos);
}

TEST_F(Speaking, aLanguageThatStileLacksGetsEnglish) {
    use("fi_FI");
    EXPECT_TRUE(sentenceFor(PersonKind::Other).starts_with("Ben can view everything"));
}

} // namespace
