#include "ui/members/role_dialog.h"

#include "actions/members/renew.h"
#include "audit/members.h"
#include "ui/files/hand_over.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"

#include <QFormLayout>

namespace stile::ui {
namespace {

constexpr std::array rolesOffered{Role::Viewer, Role::Contributor, Role::Editor, Role::DropOff};

class RoleDialog : public Dialog {
public:
    RoleDialog(Workspace& workspace, QWidget* parent, SharedView view, std::vector<Membership> memberships)
        : Dialog(parent, "roleDialog", Tr::tr("Change the role of %1").arg(memberName(*view, memberships.front().key)),
                 46),
          workspace_(workspace), view_(std::move(view)), memberships_(std::move(memberships)) {
        for (const Membership& membership : memberships_) {
            const std::vector<Grant> grants = dueHere(*view_, membership, membership.key);
            which_->addItem(Wording::modesCell(grants) + " · " + view_->wording().placesCell(membership.key, grants));
        }
        which_->setEnabled(memberships_.size() > 1);
        folder_->setSpelling(view_->names().spelling());
        setBody({form({{Tr::tr("In place of"), which_}, {Tr::tr("New role"), role_}, {Tr::tr("Folder"), folder_}}),
                 new Panel(column({sentence_})), remark_});
        addCancelButton();
        go_ = addMainButton({"ok", Tr::tr("Change"), [this] { carryOut(); }});
        connect(which_, &QComboBox::currentIndexChanged, this, &RoleDialog::startFromMembership);
        connect(role_, &QComboBox::currentIndexChanged, this, &RoleDialog::summarise);
        connect(folder_, &QComboBox::editTextChanged, this, &RoleDialog::summarise);
        startFromMembership();
        role_->setFocus();
    }

private:
    [[nodiscard]] const Membership& chosen() const { return memberships_.at(which_->currentIndex()); }

    [[nodiscard]] Outcome<Renewal> planned() const {
        STILE_TRY(const std::optional<Path> folder, folder_->folder());
        STILE_TRY(const Offer offer,
                  offerFor(rolesOffered.at(role_->currentIndex()), view_->space().id, {.folder = folder}));
        return planChange(*view_, chosen(), offer);
    }

    void startFromMembership() {
        folder_->setFolder(chosen().terms.rights.back().folder);
        summarise();
    }

    void summarise() {
        const Outcome<Renewal> change = planned();
        showSentence(sentence_, change ? preview(*view_, change->invitee) : describe(change.error()));
        remark_->say(Tone::Warning, change ? change->remark : QString());
        go_->setEnabled(static_cast<bool>(change));
    }

    void carryOut() {
        workspace_.act(
            this,
            [view = view_, invitee = planned()->invitee](Session& session, const Task& task) {
                return invite(session, *view, {invitee}, {}, task, EventKind::RoleChanged);
            },
            [this](const std::vector<Parcel>& parcels) {
                accept();
                handOver(workspace_, parentWidget(), parcels);
            });
    }

    Workspace& workspace_;
    SharedView view_;
    std::vector<Membership> memberships_;
    QComboBox* which_ = choice("membership", {});
    QComboBox* role_ =
        choice("role", {}, {Tr::tr("Viewer"), Tr::tr("Contributor"), Tr::tr("Editor"), Tr::tr("Drop-off")});
    FolderField* folder_ = new FolderField("folder", Tr::tr("All folders"));
    QLabel* sentence_ = sentenceLabel({}, 1.1);
    Notice* remark_ = new Notice;
    QPushButton* go_ = nullptr;
};

} // namespace

void openChangeRole(Workspace& workspace, QWidget* parent, const SharedView& view,
                    const std::vector<Membership>& memberships) {
    (new RoleDialog(workspace, parent, view, memberships))->open();
}

} // namespace stile::ui
