#include "actions/keys/forget.h"
#include "actions/keys/replace_key.h"
#include "keeping.h"

using namespace stile;
using namespace stile::test;

namespace {

using Sheet = Keeping;

} // namespace

TEST_F(Sheet, bringsBackTheOwnersVeryCapabilitiesFromItsCodes) {
    for (const char* name : {"Work", "Garden", "Choir"}) {
        anna.create(name);
    }
    const QString file = anna.folder.filePath("sheet.pdf");
    must(saveRecoverySheet(anna.session, file, {}));
    EXPECT_EQ(anna.open(contentOf(file)).at(0).problem->cause, Cause::IsARecoverySheet);
    must(restore(fresh, must(identify(contentOf(file))).value(), {}));
    const SharedView view = must(fresh.view(family));
    EXPECT_EQ(view->overview().keys.size(), 5U);
    EXPECT_EQ(view->title(), "Family");
    EXPECT_EQ(must(fresh.capability(view->steps().at(1))).chain(),
              must(anna.session.capability(anna.view(family)->steps().at(1))).chain());
}

TEST_F(Sheet, refusesACodeWhoseCborClaimsMoreThanItHas) {
    EXPECT_TRUE(fails(readSheetCode(Bytes{0x82, 0x5a, 0x7f, 0xff, 0xff, 0xff}), Cause::Incomplete));
    EXPECT_TRUE(fails(readSheetCode(Bytes(2000, 0x81)), Cause::Damaged));
}

TEST_F(Sheet, isReadHoweverItsLinesAreTyped) {
    const QStringList lines = sheetLines(must(sheetKeys(anna.session, {})));
    QStringList bare;
    std::ranges::transform(lines, std::back_inserter(bare), [](const QString& line) { return line.mid(5); });
    for (const QString& typed :
         {lines.join('\n'), lines.join("\r\n\r\n").toLower(), bare.join('\n'), bare.join('\n').remove(' '),
          bare.join('\n').replace(' ', '-'), bare.join('\n').replace('0', 'O').replace('1', 'l'), bare.join(' '),
          lines.join('\n').replace(' ', QChar(0xa0)), lines.join('\n').remove('.'), lines.join(" (checked twice)\n"),
          "My Stile recovery sheet\n\n" + lines.join('\n') + "\nKeep this safe!\n"}) {
        const auto keys = identify(typed.toUtf8());
        ASSERT_TRUE(keys && *keys) << typed.toStdString();
        ASSERT_EQ((*keys)->size(), 2U);
        EXPECT_EQ((*keys)->back().key.namespaceId(), family);
    }
    must(restore(fresh, must(readSheetLines(lines.join('\n'))), {}));
    EXPECT_TRUE(must(fresh.view(family))->ownedByMe());
}

TEST_F(Sheet, stillRestoresASpaceWhoseOwnersKeyWasForgotten) {
    const UserKey newKey = must(replaceKey(anna.session, {})).key;
    must(forget(anna.session, anna.key));
    must(restore(fresh, must(sheetKeys(anna.session, {})), {}));
    EXPECT_EQ(must(fresh.view(family))->me(), newKey);
}

TEST_F(Sheet, locatesTypingErrors) {
    Dice dice(3);
    const QStringList lines = sheetLines({{dice.key()}, {dice.key()}});
    for (qsizetype line = 0; line < lines.size(); ++line) {
        for (int group = 0; group < 8; ++group) {
            QStringList typed = lines;
            QChar& character = typed[line][5 + (group * 5) + (group % 4)];
            character = QChar(character == '7' ? '8' : '7');
            EXPECT_TRUE(fails(identify(typed.join('\n').toUtf8()), Cause::SheetTypo,
                              QString("line %1 (group %2) of").arg(line + 1).arg(group + 1)));
        }
        QStringList shorter = lines;
        shorter[line].chop(1);
        EXPECT_TRUE(fails(readSheetLines(shorter.join('\n')), Cause::SheetTypo, QString("line %1 of").arg(line + 1)));
        shorter.removeAt(line);
        EXPECT_TRUE(fails(readSheetLines(shorter.join('\n')), Cause::SheetTypo, QString("line %1 of").arg(line + 1)));
    }
}
