#include "ui/keys/computer_dialog.h"

#include "actions/keys/other_computer.h"
#include "ui/files/hand_over.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"
#include "ui/people/name_dialog.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace stile::ui {
namespace {

void confirmComputer(Workspace& workspace, QWidget* parent, const Person& card) {
    auto* dialog = new Dialog(parent, "confirmComputer", Tr::tr("Is this your other computer?"), 42);
    QLineEdit* name = field("name", Tr::tr("For example: Laptop"));
    auto* same = named("compared", new QCheckBox(Tr::tr("The other computer shows this code under Me")));
    dialog->setBody({checkCodeBlock(card.key, Tr::tr("Its check code")), same, form({{Tr::tr("Call it"), name}})});
    dialog->addCancelButton();
    QPushButton* go = dialog->addMainButton(
        {"ok", Tr::tr("Give it my access"), [=, &workspace] {
             const Person computer{card.key, name->text(), card.claimed, PersonKind::MyComputer, true};
             workspace.act(
                 dialog,
                 [computer](Session& session, const Task& task) { return addMyComputer(session, computer, task); },
                 [dialog, &workspace](const std::vector<Parcel>& parcels) {
                     dialog->accept();
                     workspace.announce(Tr::tr("Stile now treats that computer as yours."));
                     handOver(workspace, dialog->parentWidget(), parcels);
                 });
         }});
    go->setEnabled(false);
    QObject::connect(same, &QCheckBox::toggled, go, &QWidget::setEnabled);
    dialog->open();
}

} // namespace

void openAddComputer(Workspace& workspace, QWidget* parent) {
    auto* dialog = new Dialog(parent, "addComputerDialog", Tr::tr("Add my other computer"), 44);
    dialog->setBody(
        {text(Tr::tr("Start Stile on the other computer and give your name there. Under Me, save its contact "
                     "card and bring it here. You then get invitations to open there.")),
         new Notice(Tone::Plain, otherComputerCaveats())});
    const auto take = [dialog, &workspace](const Person& card) {
        dialog->accept();
        confirmComputer(workspace, dialog->parentWidget(), card);
    };
    dialog->addCancelButton();
    dialog->addButton({"pasteCard", Tr::tr("Paste its card"), [=, &workspace] { pasteCard(workspace, dialog, take); }});
    dialog->addMainButton(
        {"chooseCard", Tr::tr("Choose its card…"), [=, &workspace] { chooseCard(workspace, dialog, take); }});
    dialog->open();
}

} // namespace stile::ui
