#include "ui/keys/backup_dialog.h"

#include "actions/keys/backup.h"
#include "actions/keys/key_care.h"
#include "keys/recovery_phrase.h"
#include "ui/keys/phrase_field.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"

#include <QGridLayout>

namespace stile::ui {
namespace {

class BackupDialog : public Dialog {
public:
    BackupDialog(Workspace& workspace, QWidget* parent)
        : Dialog(parent, "backupDialog", Tr::tr("Back up"), 48), workspace_(workspace),
          back_(addButton({"back", Tr::tr("Show the words again"), [this] { showWords(); }})) {
        addCancelButton();
        written_ = addMainButton({"written", Tr::tr("I have written them down"), [this] { askForWords(); }});
        save_ = addMainButton({"save", Tr::tr("Save the backup…"), [this] { check(); }});
        showWords();
    }

private:
    void turnTo(bool typing, const QString& title) {
        setHeading(title);
        status().say(Tone::Plain, {});
        back_->setVisible(typing);
        save_->setVisible(typing);
        written_->setHidden(typing);
        (typing ? save_ : written_)->setDefault(true);
    }

    void showWords() {
        constexpr int perLine = 4;
        auto* grid = new QGridLayout;
        grid->setSpacing(em(0.8));
        for (int i = 0; i < words_.size(); ++i) {
            QLabel* number = quiet(QString::number(i + 1));
            number->setFixedWidth(em(1.5));
            number->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
            grid->addLayout(row({number, {named("word", heading(words_[i], 1.15)), 1}}), i / perLine, i % perLine);
            grid->setColumnStretch(i % perLine, 1);
        }
        turnTo(false, Tr::tr("Write down these twelve words"));
        setBody(
            {text(Tr::tr("A backup is one file with your keys, spaces and people. These words, its recovery phrase, "
                         "are the only way to open it. Keep them on paper, away from the file.")),
             new Panel(grid),
             new Notice(Tone::Plain,
                        Tr::tr("A backup holds no files. Back up your shared folders as you do your other documents.")),
             new Notice(Tone::Warning, putAwayWarning(*workspace_.known()))});
    }

    void askForWords() {
        turnTo(true, Tr::tr("Now type them back"));
        typed_ = new PhraseField;
        setBody({text(Tr::tr("This makes sure that what you wrote down will work on the day you need it.")), typed_});
        typed_->setFocus();
    }

    void check() {
        const auto phrase = readRecoveryPhrase(typed_->phrase());
        if (!phrase) {
            refuse(phrase.error());
            return;
        }
        const QStringList typed = QString::fromUtf8(byteArray(phrase->forSealing().view())).split(' ');
        if (const auto wrong = std::ranges::mismatch(typed, words_).in1; wrong != typed.end()) {
            status().report(Tone::Bad,
                            Tr::tr("Word %1 is not the one that was shown. Look at the words again, and mend "
                                   "your paper.")
                                .arg(wrong - typed.begin() + 1));
            return;
        }
        const QString name = Tr::tr("Stile backup %1").arg(QDate::currentDate().toString(Qt::ISODate));
        chooseNewFile(this, Tr::tr("Save the backup"), name, {Tr::tr("Stile backup (*.stile-backup)")},
                      [this, secret = *phrase](const QString& path) { save(path, secret); });
    }

    void save(const QString& path, const Passphrase& phrase) {
        workspace_.act(
            this, [=](Session& session, const Task& task) { return backUp(session, path, phrase, task); },
            [this, path] {
                accept();
                workspace_.announce(Tr::tr("The backup is saved as %1, and was restored once as a test. Put a copy on "
                                           "a memory stick or another computer.")
                                        .arg(placeOfFile(path)));
            });
    }

    Workspace& workspace_;
    QStringList words_ = newRecoveryPhrase();
    QPushButton* back_;
    QPushButton* written_;
    QPushButton* save_;
    PhraseField* typed_ = nullptr;
};

} // namespace

void openBackUp(Workspace& workspace, QWidget* parent) {
    (new BackupDialog(workspace, parent))->open();
}

} // namespace stile::ui
