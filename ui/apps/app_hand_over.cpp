#include "ui/apps/app_hand_over.h"

#include "actions/apps/ceramic.h"
#include "actions/apps/ceramic_words.h"
#include "ui/files/code_view.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

namespace stile::ui {
namespace {

class AppHandOver : public Dialog {
public:
    using Save = std::function<Outcome<>(Session&, const QString& path)>;

    AppHandOver(Workspace& workspace, QWidget* parent, bool secret, qreal ems)
        : Dialog(parent, "appHandOver", Tr::tr("Give it to the app"), ems), workspace_(workspace), atRisk_(secret) {}

    [[nodiscard]] Action saving(const QString& name, const QString& title, const QString& file, const QString& kind,
                                const Save& save) {
        return {name, title, [=, this] {
                    chooseNewFile(this, windowTitle(), file, {kind}, [=, this](const QString& path) {
                        workspace_.act(
                            this, [=](Session& session, const Task&) { return save(session, path); },
                            [=, this] {
                                atRisk_ = false;
                                status().report(Tone::Good, Tr::tr("Saved as “%1”. Now open it in the app.")
                                                                .arg(safeLine(QFileInfo(path).fileName())));
                            });
                    });
                }};
    }

    void copy(const QByteArray& content) {
        QGuiApplication::clipboard()->setText(QString::fromLatin1(content).trimmed());
        status().report(Tone::Good, Tr::tr("Copied. Paste it into the app."));
    }

    void reject() override {
        if (std::exchange(atRisk_, false)) {
            status().report(Tone::Warning, Tr::tr("The app's key was not saved, and cannot be shown again. To go "
                                                  "without it, press Done once more."));
        } else {
            Dialog::reject();
        }
    }

private:
    Workspace& workspace_;
    bool atRisk_;
};

} // namespace

void handOverToApp(Workspace& workspace, QWidget* parent, const AppAnswer& answer) {
    if (!answer.savedIn.isEmpty()) {
        workspace.announce(Tr::tr("%1 Its file “%2” is up to date.")
                               .arg(answer.sentence.plain(), safeLine(QFileInfo(answer.savedIn).fileName())));
        return;
    }
    auto* dialog = new AppHandOver(workspace, parent, answer.secret.has_value(), 48);
    const auto saving = [&](const QString& name, const QString& title, const QString& kind, AnswerFormat format) {
        return dialog->saving(
            name, title, Tr::tr("Access for %1").arg(safeLine(answer.label)), kind,
            [=](Session& session, const QString& path) { return saveAnswer(session, answer, path, format); });
    };
    const auto copy = [=, &workspace] {
        workspace.act(
            dialog, [=](Session& session, const Task&) { return markHandedOver(session, answer); },
            [=] { dialog->copy(render(answer, AnswerFormat::Hex)); });
    };
    QBoxLayout* ways = row();
    if (answer.secret) {
        add(ways, {emphasised(button(saving("saveFile", Tr::tr("Save the secret file…"), Tr::tr("App key (*.json)"),
                                            AnswerFormat::KeyFile))),
                   stretch});
    } else {
        add(ways, {emphasised(button(saving("saveFile", Tr::tr("Save for the app…"), Tr::tr("Willow bytes (*.bin)"),
                                            AnswerFormat::Raw))),
                   button(saving("saveText", Tr::tr("Save as text…"), Tr::tr("Text (*.txt)"), AnswerFormat::Hex)),
                   button({"copyText", Tr::tr("Copy as text"), copy}), stretch});
    }
    dialog->setBody(
        {sentenceLabel(answer.sentence, 1.15),
         answer.secret ? new Notice(Tone::Warning, appKeyWarning())
                       : new Notice(Tone::Plain, Tr::tr("This works for that app alone, so it is no secret.")),
         ways,
         quiet(Tr::tr("Save it where the app looks for it. Stile keeps that file up to date when the access "
                      "is renewed."))});
    dialog->addCancelButton(Tr::tr("Done"));
    dialog->open();
}

void handOverToApp(Workspace& workspace, QWidget* parent, const cacao::Cacao& given,
                   const std::optional<SecretKey>& appSecret) {
    auto* dialog = new AppHandOver(workspace, parent, appSecret.has_value(), appSecret ? 48 : 66);
    const auto saving = [&](const QString& name, const QString& title, const QString& kind, CacaoFormat format) {
        return button(
            dialog->saving(name, title, Tr::tr("Ceramic permission"), kind,
                           [=](Session&, const QString& path) { return saveCacao(given, path, format, appSecret); }));
    };
    QLabel* sentence =
        sentenceLabel(describeMessage(*workspace.known(), given.message(), workspace.session().calendar()), 1.15);
    if (appSecret) {
        dialog->setBody({sentence, new Notice(Tone::Warning, sessionWarning()),
                         row({emphasised(saving("saveFile", Tr::tr("Save the secret file…"), Tr::tr("Session (*.txt)"),
                                                CacaoFormat::Session)),
                              stretch})});
    } else {
        const QByteArray inText = *render(given, CacaoFormat::Text);
        const QString inCode = codeTextOf(given);
        auto* code = new CodeView;
        code->setCodes(inCode.isEmpty() ? QStringList() : QStringList{inCode}, describe(Cause::TooLongForCodes));
        QLayout* ways = column(
            {row({emphasised(
                      saving("saveFile", Tr::tr("Save as a CAR file…"), Tr::tr("CAR file (*.car)"), CacaoFormat::Car)),
                  button({"copyText", Tr::tr("Copy as text"), [=] { dialog->copy(inText); }})}),
             row({saving("saveBlock", Tr::tr("Save as a block…"), Tr::tr("Block (*.cbor)"), CacaoFormat::Block),
                  saving("savePicture", Tr::tr("Save the picture…"), Tr::tr("Picture (*.png)"), CacaoFormat::Png)})},
            0.5);
        auto* advice = new Notice(Tone::Plain, Tr::tr("Give this to the app alone. Only the app can change anything "
                                                      "with it, but its site may take it as a sign-in from you."));
        dialog->setBody(
            {{row({{code, 1}, {column({sentence, advice, ways, &dialog->status(), stretch}, 1), 1}}, 1.6), 1}});
    }
    dialog->addCancelButton(Tr::tr("Done"));
    dialog->open();
}

} // namespace stile::ui
