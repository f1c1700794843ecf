#include "ui/spaces/settings_dialog.h"

#include "actions/spaces/spaces.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"

#include <QFormLayout>
#include <QLineEdit>

namespace stile::ui {

void openSpaceSettings(Workspace& workspace, QWidget* parent, const Space& space) {
    auto* dialog = new Dialog(parent, "spaceSettings", Tr::tr("Settings of this space"), 46);
    QLineEdit* name = field("name");
    name->setText(space.name);
    // In the order of the clocks' numbers.
    QComboBox* clock = choice("clock", {},
                              {Tr::tr("As in the Willow specification"), Tr::tr("As in older Willow apps"),
                               Tr::tr("As in today's Willow apps (usual)")});
    // Where each section has its own clock, the one to set is mine.
    const std::optional<UserKey> section = space.clocksDiffer() ? workspace.known()->me : std::nullopt;
    if (section && !space.clockOf(section)) {
        clock->setPlaceholderText(Tr::tr("Not known"));
    }
    const int before =
        clock->placeholderText().isEmpty() ? static_cast<int>(space.clockOf(section).value_or(space.clock())) : -1;
    clock->setCurrentIndex(before);
    dialog->setBody(
        {form({{Tr::tr("Name"), name}}), rule(), heading(Tr::tr("Advanced")),
         form({{section ? Tr::tr("My domain's clock") : Tr::tr("Clock"), clock}}),
         quiet(Tr::tr("Willow apps count time in slightly different ways. Change this only if an app's dates are a "
                      "day off. Access already given stays as it is; only the dates shown for it move.")),
         technicalDetails([space] {
             return Tr::tr("Namespace id: %1\nClock: %2").arg(idText(space.id), keywordFor(space.clock()));
         })});
    dialog->addCancelButton();
    dialog->addMainButton(
        {"ok", Tr::tr("Save"), [=, &workspace] {
             workspace.act(
                 dialog,
                 [id = space.id, typed = name->text(), section, chosen = willow::clockNumbered(clock->currentIndex())](
                     Session& session, const Task&) { return changeSpace(session, id, typed, chosen, section); },
                 [dialog] { dialog->accept(); });
         }});
    dialog->open();
}

} // namespace stile::ui
