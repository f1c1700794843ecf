#include "ui/members/renew_dialog.h"

#include "audit/members.h"
#include "ui/files/hand_over.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"
#include "ui/kit/table.h"

#include <QRadioButton>

namespace stile::ui {
namespace {

class RenewDialog : public Dialog {
public:
    RenewDialog(Workspace& workspace, QWidget* parent, SharedView view, std::vector<Renewable> memberships)
        : Dialog(parent, "renewDialog", Tr::tr("Renew"), 54), workspace_(workspace), view_(std::move(view)),
          wanted_(std::move(memberships)), ticked_(wanted_.size(), true),
          day_(dateField("until", Tr::tr("Last day"), view_->calendar().today().addMonths(6))) {
        auto* same = new QRadioButton(Tr::tr("For as long again"));
        same->setChecked(true);
        day_->setMinimumDate(view_->calendar().today());
        table_->setLines(4);
        table_->setMinimumHeight(em(2.5 + (6.0 * static_cast<qreal>(std::min<std::size_t>(wanted_.size(), 3)))));
        table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
        table_->onToggled = [this](int index) {
            ticked_[index] = !ticked_[index];
            go_->setEnabled(!invitees().empty());
        };
        setBody(
            {text(view_->overview().boxOf(view_->space().id) != nullptr
                      ? Tr::tr("Whoever has joined gets it through the post box, and need do nothing. For the others "
                               "you get an invitation to send.")
                      : Tr::tr("Each gets a new invitation, which they have to accept. The old one stays as it is.")),
             row({same, dated_, day_, stretch}, 1),
             {table_, 1}});
        addCancelButton();
        go_ = addMainButton({"ok", Tr::tr("Renew"), [this] { renew(); }});
        connect(dated_, &QRadioButton::toggled, this, &RenewDialog::replan);
        connect(day_, &QDateEdit::dateChanged, this, &RenewDialog::replan);
        replan();
    }

private:
    void replan() {
        day_->setEnabled(dated_->isChecked());
        go_->setEnabled(false);
        const auto until = dated_->isChecked() ? std::optional(view_->calendar().endOf(day_->date())) : std::nullopt;
        using Plans = std::vector<Outcome<Renewal>>;
        workspace_.load(
            planning_,
            [view = view_, memberships = wanted_, until](Session&, const Task&) -> Outcome<Plans> {
                Plans plans;
                std::ranges::transform(memberships, std::back_inserter(plans),
                                       [&](const Renewable& each) { return planRenewal(*view, each, until); });
                return plans;
            },
            [this](const Plans& plans) {
                plans_ = plans;
                table_->setRows(plans.size(), [this](int index, int place) { return cellOf(index, place); });
                go_->setEnabled(!invitees().empty());
            });
    }

    [[nodiscard]] Cell cellOf(int index, int place) const {
        const Outcome<Renewal>& plan = plans_[index];
        if (place == 0) {
            return {memberName(*view_, wanted_[index].membership.key), {}, !plan, plan && ticked_[index]};
        }
        if (!plan) {
            return {describe(plan.error()), icon(Tone::Bad)};
        }
        return {(preview(*view_, plan->invitee).plain() + ' ' + plan->remark).trimmed(),
                plan->remark.isEmpty() ? QIcon() : icon(Tone::Warning)};
    }

    [[nodiscard]] std::vector<Invitee> invitees() const {
        std::vector<Invitee> all;
        for (std::size_t i = 0; i < plans_.size(); ++i) {
            if (plans_[i] && ticked_[i]) {
                all.push_back(plans_[i]->invitee);
            }
        }
        return all;
    }

    void renew() {
        workspace_.act(
            this,
            [view = view_, all = invitees()](Session& session, const Task& task) {
                return invite(session, *view, all, {}, task, EventKind::Renewed);
            },
            [this](const std::vector<Parcel>& parcels) {
                accept();
                Q_EMIT workspace_.spaceWanted(view_->space().id, newestStep);
                handOver(workspace_, parentWidget(), parcels);
            });
    }

    Workspace& workspace_;
    SharedView view_;
    std::vector<Renewable> wanted_;
    std::vector<bool> ticked_;
    std::vector<Outcome<Renewal>> plans_;
    QRadioButton* dated_ = named("untilDay", new QRadioButton(Tr::tr("Until the end of")));
    QDateEdit* day_;
    Table* table_ = new Table("renewals", Tr::tr("Whom to renew"), {{Tr::tr("Who"), 1}, {Tr::tr("After renewal"), 3}});
    QPushButton* go_;
    Latest planning_;
};

} // namespace

void openRenew(Workspace& workspace, QWidget* parent, const SharedView& view,
               const std::vector<Renewable>& memberships) {
    (new RenewDialog(workspace, parent, view, memberships))->open();
}

} // namespace stile::ui
