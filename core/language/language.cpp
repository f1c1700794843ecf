#include "language/language.h"

#include <QCoreApplication>
#include <QFile>
#include <QLibraryInfo>
#include <QTranslator>

namespace stile {

void speak(const QLocale& locale) {
    const auto install = [](const QString& file) {
        if (auto* translator = new QTranslator(QCoreApplication::instance()); translator->load(file)) {
            QCoreApplication::installTranslator(translator);
        }
    };
    // QTranslator's own search would pass over a first choice of English, for which there is no file.
    for (const QString& wanted : locale.uiLanguages()) {
        const QString language = wanted.section('-', 0, 0);
        if (language == "en") {
            return;
        }
        if (const QString ours = ":/translations/stile_" + language + ".qm"; QFile::exists(ours)) {
            install(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language + ".qm");
            install(ours);
            return;
        }
    }
}

} // namespace stile
