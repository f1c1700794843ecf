#include "ui/keys/restore_dialog.h"

#include "actions/keys/restore.h"
#include "keys/recovery_phrase.h"
#include "ui/keys/phrase_field.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"

#include <QFileInfo>
#include <QPlainTextEdit>

namespace stile::ui {
namespace {

class RestoreDialog : public Dialog {
public:
    RestoreDialog(Workspace& workspace, QWidget* parent, VaultFate fate)
        : Dialog(parent, "restoreDialog", Tr::tr("Restore"), 46), workspace_(workspace), fate_(fate),
          back_(addButton({"back", Tr::tr("Back"), [this] { showWays(); }})) {
        addCancelButton();
        go_ = addMainButton({"ok", Tr::tr("Restore"), [this] { next_(); }});
        showWays();
    }

    void showWays() {
        const QString effect =
            fate_ == VaultFate::SetAside
                ? Tr::tr("A backup or a recovery sheet brings your keys back without the passphrase. You then choose a "
                         "new one; the old locked file is set aside, not deleted.")
                : Tr::tr("What you restore is added to what is here. Nothing is overwritten.");
        const auto option = [](const QString& title, const QString& explanation, const std::vector<Action>& actions) {
            return new Panel(column({heading(title), quiet(explanation), buttonRow(actions)}, 0.5));
        };
        const auto choose = [this] {
            chooseFile(this, Tr::tr("Choose what to restore"), [this](const QString& path) { identify(path); });
        };
        setBody({text(effect),
                 option(Tr::tr("From a backup file and its twelve words"),
                        Tr::tr("Brings back your keys, spaces and people."),
                        {{"chooseBackup", Tr::tr("Choose the file…"), choose}}),
                 option(Tr::tr("From a recovery sheet, if you printed one"),
                        Tr::tr("Brings back your keys and the spaces that you own, but not whom you invited."),
                        {{"chooseSheet", Tr::tr("Choose a photo of it…"), choose},
                         {"typeSheet", Tr::tr("Type it in…"), [this] { askForLines(); }}})});
        status().say(Tone::Plain, {});
        back_->hide();
        go_->hide();
    }

    void identify(const QString& path) {
        workspace_.act(
            this,
            [path](Session&, const Task& task) -> Outcome<std::optional<std::vector<SheetKey>>> {
                STILE_TRY(const Source source, Source::file(path));
                return identifyForRestore(source, task);
            },
            [this, path](const std::optional<std::vector<SheetKey>>& sheet) {
                if (sheet) {
                    bringBack(*sheet);
                } else {
                    askForPhrase(path);
                }
            });
    }

private:
    void ask(const QString& question, QWidget* answer, std::function<void()> next) {
        status().say(Tone::Plain, {});
        answer->setAccessibleName(question);
        setBody({text(question), {answer, answer->minimumHeight() == answer->maximumHeight() ? 0 : 1}});
        answer->setFocus();
        next_ = std::move(next);
        back_->show();
        go_->show();
    }

    void askForPhrase(const QString& path) {
        auto* typed = new PhraseField;
        ask(Tr::tr("Type the twelve words that you wrote down for “%1”.").arg(safeLine(QFileInfo(path).fileName())),
            typed, [=, this] {
                workspace_.act(
                    this,
                    [path, words = typed->phrase()](Session&, const Task& task) -> Outcome<OpenedBackup> {
                        STILE_TRY(const Source source, Source::file(path));
                        auto opened = openBackup(source, backupPassphraseIn(words), task);
                        return opened ? opened : explainedByPhrase(opened.error(), words);
                    },
                    [this](const OpenedBackup& backup) { bringBack(backup); });
            });
    }

    void askForLines() {
        QPlainTextEdit* typed = codeField("lines", {});
        ask(Tr::tr("Type the numbered lines from the bottom of the sheet, each with its number."), typed, [=, this] {
            if (const auto keys = readSheetLines(typed->toPlainText())) {
                bringBack(*keys);
            } else if (resemblesRecoveryPhrase(typed->toPlainText())) {
                showWays();
                status().report(
                    Tone::Warning,
                    Tr::tr("These are the words of a backup. Choose its file first; then Stile asks for them."));
            } else {
                refuse(keys.error());
            }
        });
    }

    template <class Saved>
    void bringBack(const Saved& saved) {
        if (std::exchange(fate_, VaultFate::Keep) == VaultFate::SetAside) {
            workspace_.session().vault().setAside();
        }
        workspace_.act(
            this, [saved](Session& session, const Task& task) { return restore(session, saved, task); },
            [this](const QString& message) {
                accept();
                workspace_.announce(message);
            });
    }

    Workspace& workspace_;
    VaultFate fate_;
    QPushButton* back_;
    QPushButton* go_;
    std::function<void()> next_;
};

} // namespace

void openRestore(Workspace& workspace, QWidget* parent, VaultFate fate, const QString& path) {
    auto* dialog = new RestoreDialog(workspace, parent, fate);
    dialog->open();
    if (!path.isEmpty()) {
        dialog->identify(path);
    }
}

} // namespace stile::ui
