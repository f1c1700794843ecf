#include "ui/apps/prompt.h"

#include "actions/apps/app_list.h"
#include "actions/apps/ceramic.h"
#include "actions/apps/ceramic_words.h"
#include "ui/apps/app_details.h"
#include "ui/apps/terms.h"
#include "ui/kit/fields.h"

namespace stile::ui {
namespace {

struct Applicant {
    QString title;
    QString who;
    /// What Stile knows of it, and what not.
    QString standing;
    QString why;
    std::optional<UserKey> key;
    QStringList warnings;
    QString technical;
};

class Prompt : public Dialog {
public:
    Prompt(QWidget* parent, const Applicant& app, Terms* terms)
        : Dialog(parent, "appPrompt", app.title, 60), terms_(terms) {
        QBoxLayout* words = column({named("applicant", heading(app.who, 1.15)), quiet(app.standing)}, 0.2);
        if (!app.why.isEmpty()) {
            words->addWidget(named("why", text(Tr::tr("It says: “%1”").arg(isolated(app.why)))));
        }
        QBoxLayout* top = row({column({symbol(icon("apps", Tone::Good), 2.4), stretch}), {words, 1}}, 0.9);
        if (app.key) {
            top->addLayout(column({checkCodeBlock(*app.key, Tr::tr("Its check code")), stretch}));
        }
        std::vector<Part> parts{top};
        for (const QString& warning : app.warnings) {
            parts.emplace_back(new Notice(Tone::Warning, warning));
        }
        parts.insert(parts.end(), {rule(), terms});
        if (!app.technical.isEmpty()) {
            parts.emplace_back(technicalDetails([details = app.technical] { return details; }));
        }
        setBody(parts);
        outcome_ = new Panel(column({sentence_, remarks_}, 0.3));
        setFooter(outcome_);
        refuse_ = addCancelButton(app.technical.isEmpty() ? Tr::tr("Cancel") : Tr::tr("Don't allow"));
        allow_ = addMainButton({"allow", Tr::tr("Allow"), [this] { terms_->allow(*this); }});
        // A link can open this prompt at any moment, and Enter must not answer it.
        allow_->setDefault(false);
        allow_->setAutoDefault(false);
        terms->onChanged = [this] { showOutcome(); };
        showOutcome();
    }

protected:
    void showEvent(QShowEvent* event) override {
        Dialog::showEvent(event);
        refuse_->setFocus();
    }

private:
    void showOutcome() {
        const auto preview = terms_->preview();
        allow_->setEnabled(static_cast<bool>(preview));
        outcome_->setTone(preview ? Tone::Good : Tone::Plain);
        showSentence(sentence_, preview ? preview->sentence : describe(preview.error()));
        const QString lasting = Tr::tr("This cannot be taken back before its end. The app never gets your own key.");
        showText(remarks_, preview ? (preview->remarks + QStringList{lasting}).join(' ') : QString());
    }

    Terms* terms_;
    QLabel* sentence_ = sentenceLabel({}, 1.1);
    QLabel* remarks_ = named("remarks", quiet());
    Panel* outcome_;
    QPushButton* refuse_;
    QPushButton* allow_;
};

void ask(QWidget* parent, const Applicant& app, Terms* terms) {
    (new Prompt(parent, app, terms))->open();
}

} // namespace

void openPrompt(Workspace& workspace, QWidget* parent, const Review& review) {
    Applicant app{.title = Tr::tr("Let this app act for you?"),
                  .warnings = review.warnings,
                  .technical = appTechnicalText(*review.app)};
    if (const auto& request = review.app->request) {
        const bool known = review.names.isSaved(request->key);
        app.who = review.names.subject(request->key);
        app.standing = known ? Tr::tr("You have allowed this app something before. That stays as it is.")
                             : Tr::tr("The app chose this name itself. Allow it only if you have just asked for this.");
        app.why = safeLine(request->why, 400);
        app.key = request->key;
        ask(parent, app,
            willowTerms(workspace, *request, Occasion::Asked,
                        known ? review.names.find(request->key)->name : request->name));
    } else {
        const cacao::Message& message = *review.app->signIn;
        app.who = Tr::tr("A Ceramic app that says it is from %1").arg(siteName(message));
        app.standing = std::exchange(app.warnings, {}).join(' ');
        app.why = safeLine(message.statement, 400);
        ask(parent, app, ceramicTerms(workspace, message, Occasion::Asked, {}));
    }
}

void openConnectApp(Workspace& workspace, QWidget* parent, const std::optional<NamespaceId>& space,
                    const std::vector<Grant>& like) {
    AppRequest request = blankRequest();
    request.space = space ? idText(*space) : QString();
    ask(parent,
        {Tr::tr("Connect an app"), Tr::tr("For a Willow app that cannot ask Stile itself"),
         Tr::tr("Stile makes a new key for the app, and saves it with the access you choose in one secret file.")},
        willowTerms(workspace, request, Occasion::Connecting, {}, like));
}

void openConnectCeramicApp(Workspace& workspace, QWidget* parent) {
    ask(parent,
        {Tr::tr("Connect a Ceramic app"), Tr::tr("For a Ceramic app that sent no sign-in message"),
         Tr::tr("If it did send one, use Open instead.")},
        ceramicTerms(workspace, blankMessage({}, {}, {"ceramic://*"}, workspace.session().calendar()),
                     Occasion::Connecting, {}));
}

void openRenewApp(Workspace& workspace, QWidget* parent, const AppEntry& entry) {
    const Applicant app{Tr::tr("Renew"), isolated(entry.name),
                        Tr::tr("You can narrow the new permission. The old one lasts until it expires.")};
    if (entry.cacao) {
        const cacao::Message again = messageAgain(entry.cacao->message(), workspace.session().calendar());
        ask(parent, app, ceramicTerms(workspace, again, Occasion::Renewing, entry.name));
        return;
    }
    workspace.act(
        parent,
        [permission = *entry.willow](Session& session, const Task&) -> Outcome<AppRequest> {
            STILE_TRY(const SharedView view, session.view(permission.space));
            return requestAgain(*view, permission);
        },
        [&workspace, parent, app, name = entry.name](const AppRequest& request) {
            ask(parent, app, willowTerms(workspace, request, Occasion::Renewing, name));
        });
}

} // namespace stile::ui
