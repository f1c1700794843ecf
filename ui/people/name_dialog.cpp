#include "ui/people/name_dialog.h"

#include "actions/people/contacts.h"
#include "ui/kit/arrival.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"

#include <QCheckBox>
#include <QClipboard>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLineEdit>

namespace stile::ui {
namespace {

void readCardFrom(Workspace& workspace, QWidget* parent, const Arrival& arrival,
                  const std::function<void(const Person&)>& then) {
    workspace.act(
        parent,
        [arrival](Session& session, const Task& task) -> Outcome<Person> {
            STILE_TRY(const Source source, arrival.source());
            STILE_TRY(const Person person, readCard(source, task));
            STILE_TRY(const SharedOverview known, session.overview());
            STILE_CHECK(checkSomeoneElses(known->names, person.key));
            return person;
        },
        then);
}

} // namespace

Person personFor(const Overview& known, const UserKey& key) {
    const Person* person = known.names.find(key);
    return person != nullptr ? *person : Person{key};
}

void openNamePerson(Workspace& workspace, QWidget* parent, const Person& person, const std::function<void()>& then) {
    const Person known = personFor(*workspace.known(), person.key);
    const bool other = known.kind == PersonKind::Other;
    auto* dialog = new Dialog(parent, "namePerson",
                              known.name.isEmpty() ? Tr::tr("Add to your people") : Tr::tr("Change the name"), 38);
    QLineEdit* name = field("name");
    auto* lookAlike = named("lookAlike", new Notice);
    auto* compared = named("compared", new QCheckBox(Tr::tr("They read me the same code, by phone or in person")));
    compared->setChecked(known.checked);
    QLabel* claim = text();
    showText(claim, person.claimed.isEmpty() || !other ? QString()
                                                       : Tr::tr("They call themself “%1”. The name that you give them "
                                                                "stays on this computer.")
                                                             .arg(isolated(person.claimed)));
    std::vector<Part> body{claim, form({{Tr::tr("Name"), name}}), lookAlike};
    if (other) {
        body.insert(body.end(),
                    {checkCodeBlock(person.key, Tr::tr("Their check code. They see it under Me.")), compared});
    } else {
        compared->setParent(dialog);
        compared->hide();
    }
    dialog->setBody(body);
    QObject::connect(name, &QLineEdit::textChanged, dialog, [=, &workspace](const QString& typed) {
        const bool renames = other && !known.name.isEmpty() && safeLine(typed) != known.name;
        const QString was =
            renames ? Tr::tr("You know this key as “%1”. Saving renames them.").arg(isolated(known.name)) : QString();
        lookAlike->say(Tone::Warning,
                       (was + ' ' + lookAlikeWarning(workspace.known()->names, typed, person.key)).trimmed());
    });
    name->setText(known.name.isEmpty() ? person.claimed : known.name);
    name->selectAll();

    dialog->addCancelButton();
    dialog->addMainButton(
        {"ok", Tr::tr("Save"), [=, &workspace] {
             const Person wanted{person.key, name->text(), person.claimed, known.kind, compared->isChecked()};
             workspace.act(
                 dialog, [wanted](Session& session, const Task&) { return namePerson(session, wanted); },
                 [=] {
                     dialog->accept();
                     if (then) {
                         then();
                     }
                 });
         }});
    dialog->open();
}

void chooseCard(Workspace& workspace, QWidget* parent, const std::function<void(const Person&)>& then) {
    chooseFile(parent, Tr::tr("Choose the contact card, or a picture of it"),
               [=, &workspace](const QString& path) { readCardFrom(workspace, parent, Arrival::file(path), then); });
}

void pasteCard(Workspace& workspace, QWidget* parent, const std::function<void(const Person&)>& then) {
    const std::vector<Arrival> pasted = arrivalsIn(QGuiApplication::clipboard()->mimeData());
    if (pasted.empty()) {
        StatusWindow::around(parent).status().report(Tone::Bad, nothingToPaste());
    } else {
        readCardFrom(workspace, parent, pasted.front(), then);
    }
}

} // namespace stile::ui
