#include "ui/people/forget_dialog.h"

#include "ui/kit/dialog.h"

#include <QCheckBox>

namespace stile::ui {
namespace {

void confirm(Workspace& workspace, QWidget* parent, const Forgettable& what, const Forgetting& plan) {
    auto* dialog = new Dialog(parent, "forgetDialog", Tr::tr("Forget “%1”?").arg(plan.label), 42);
    dialog->addCancelButton()->setDefault(true);
    QPushButton* go =
        dialog->addButton({"ok", Tr::tr("Forget"), [=, &workspace] {
                               workspace.act(
                                   dialog, [what](Session& session, const Task&) { return forget(session, what); },
                                   [=, &workspace] {
                                       dialog->accept();
                                       Q_EMIT workspace.forgot(plan.label, what);
                                   });
                           }});
    std::vector<Part> body;
    for (const QString& consequence : plan.consequences) {
        body.emplace_back(text(consequence));
    }
    body.emplace_back(quiet(Tr::tr("You can undo this from the Edit menu until you close Stile.")));
    if (plan.losesKey) {
        auto* understood = named("understood", new QCheckBox(Tr::tr("I understand that this key is in no backup")));
        QObject::connect(understood, &QCheckBox::toggled, go, &QWidget::setEnabled);
        go->setEnabled(false);
        body.emplace_back(new Panel(column({understood}), Tone::Warning));
    }
    dialog->setBody(body);
    dialog->open();
}

} // namespace

void openForget(Workspace& workspace, QWidget* parent, const Forgettable& what) {
    workspace.act(
        parent, [what](Session& session, const Task&) { return planForget(session, what); },
        [=, &workspace](const Forgetting& plan) { confirm(workspace, parent, what, plan); });
}

} // namespace stile::ui
