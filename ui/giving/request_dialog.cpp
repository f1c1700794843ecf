#include "ui/giving/request_dialog.h"

#include "actions/giving/post.h"
#include "actions/giving/request.h"
#include "ui/box/sync_keeper.h"
#include "ui/files/hand_over.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace stile::ui {

void openRequest(Workspace& workspace, QWidget* parent, const std::optional<NamespaceId>& space,
                 const std::vector<Grant>& like) {
    auto* dialog = new Dialog(parent, "request", Tr::tr("Ask for access"), 42);
    QLineEdit* name = field("space", Tr::tr("What they call it, if you know"));
    if (const Space* known = space ? workspace.known()->find(*space) : nullptr) {
        name->setText(known->name);
        name->setEnabled(false);
    }
    QComboBox* what = choice("modes", {}, {Tr::tr("View"), Tr::tr("View and edit"), Tr::tr("Edit, without viewing")});
    auto* folder = new FolderField("folder", Tr::tr("Everything"));
    folder->setSpelling(spellingOf(space.value_or(NamespaceId())));
    auto* remark = new Notice;
    QObject::connect(folder, &QComboBox::currentTextChanged, remark,
                     [=] { remark->say(Tone::Warning, folder->remark()); });
    if (!like.empty()) {
        const auto edits = std::ranges::count(like, Mode::Write, &Grant::mode);
        const int editing = edits == std::ssize(like) ? 2 : 1;
        what->setCurrentIndex(edits == 0 ? 0 : editing);
        folder->setFolder(like.back().area.path);
    }
    auto* dated = named("dated", new QCheckBox(Tr::tr("Until a certain day")));
    const QDate today = workspace.session().calendar().today();
    QDateEdit* until = dateField("until", Tr::tr("Last day"), defaultLastDay(today));
    until->setMinimumDate(today);
    until->setEnabled(false);
    QObject::connect(dated, &QCheckBox::toggled, until, &QWidget::setEnabled);
    QLineEdit* why = field("why", Tr::tr("Optional"));
    dialog->setBody(
        {quiet(Tr::tr("This makes a contact card that says what you would like. They decide what to give.")),
         form({{Tr::tr("Space"), name},
               {Tr::tr("I would like to"), what},
               {Tr::tr("Folder"), folder},
               {Tr::tr("Because"), why}}),
         remark, row({dated, until, stretch})});
    dialog->addCancelButton();
    dialog->addMainButton(
        {"ok", Tr::tr("Make the request"), [=, &workspace] {
             const auto path = folder->folder();
             if (!path) {
                 dialog->refuse(path.error());
                 return;
             }
             const Wish wish{space, what->currentIndex() != 2, what->currentIndex() != 0, path->value_or(Path()),
                             dated->isChecked() ? until->date() : QDate()};
             workspace.act(
                 dialog,
                 [wish, called = name->text(),
                  reason = why->text()](Session& session, const Task& task) -> Outcome<std::pair<Parcel, QString>> {
                     STILE_TRY(const Parcel request, makeRequest(session, called, wish, reason, task));
                     return std::pair(request, wish.space ? postParcels(session, *wish.space, {request}) : QString());
                 },
                 [dialog, space, &workspace](const std::pair<Parcel, QString>& made) {
                     const auto& [request, posted] = made;
                     dialog->accept();
                     if (!posted.isEmpty()) {
                         workspace.announce(posted);
                         SyncKeeper::of(workspace).syncNow(*space);
                     }
                     handOver(workspace, dialog->parentWidget(), {request});
                 });
         }});
    dialog->open();
}

} // namespace stile::ui
