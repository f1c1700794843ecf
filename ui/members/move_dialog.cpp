#include "ui/members/move_dialog.h"

#include "actions/members/move_space.h"
#include "ui/files/hand_over.h"
#include "ui/kit/dialog.h"
#include "ui/kit/table.h"

namespace stile::ui {
namespace {

struct MovePlan {
    SharedView view;
    std::vector<MoveChoice> choices;
};

class MoveDialog : public Dialog {
public:
    MoveDialog(Workspace& workspace, QWidget* parent, MovePlan plan, const std::set<UserKey>& removed)
        : Dialog(parent, "moveDialog", Tr::tr("Move “%1” to a new space").arg(plan.view->title()), 70),
          workspace_(workspace), plan_(std::move(plan)) {
        // Those who are left out come first: they are what the owner must look at.
        std::ranges::stable_partition(plan_.choices, [](const MoveChoice& each) { return !each.keep; });
        auto* table = new Table("moving", Tr::tr("Who moves"),
                                {{Tr::tr("Who"), 2}, {Tr::tr("Access"), 5}, {Tr::tr("In the new space"), 3}});
        table->setLines(2);
        table->setMinimumHeight(em(22));
        table->setEmptyText(Tr::tr("Nobody else is known here. The new space starts with you alone."));
        table->setRows(plan_.choices.size(),
                       [this](int index, int place) { return cellOf(plan_.choices[index], place); });
        table->onToggled = [this](int index) { plan_.choices[index].keep = !plan_.choices[index].keep; };
        QStringList names;
        for (const UserKey& key : removed) {
            names << plan_.view->names().label(key);
        }
        const QString ticked = Tr::tr("Everyone ticked gets a new invitation, directly from you.");
        setBody(
            {text(names.isEmpty() ? ticked : Tr::tr("Left behind: %1.").arg(listText(names)) + ' ' + ticked),
             {table, 1},
             new Notice(Tone::Warning,
                        Tr::tr("The data does not move by itself. Your apps must save it again in the new space, "
                               "signed by its authors if it is to stay theirs. Anyone not known here is left out."))});
        addCancelButton()->setDefault(true);
        emphasised(addButton({"ok", Tr::tr("Move"), [this] { carryOut(); }}));
    }

private:
    [[nodiscard]] Cell cellOf(const MoveChoice& choice, int place) const {
        const SpaceView& view = *plan_.view;
        if (place == 0) {
            return {view.label(choice.row), {}, false, choice.keep};
        }
        if (place == 1) {
            return {view.sentence(choice.row).plain(), {}, !choice.keep};
        }
        if (choice.keep || choice.doubt == MoveChoice::Doubt::None) {
            return {choice.keep ? Tr::tr("Keeps it") : Tr::tr("Loses it"),
                    icon(choice.keep ? Tone::Good : Tone::Warning)};
        }
        return {Tr::tr("Loses it: %1").arg(doubtText(choice.doubt)), icon(Tone::Warning)};
    }

    void carryOut() {
        workspace_.act(
            this,
            [plan = plan_](Session& session, const Task& task) {
                return moveSpace(session, *plan.view, plan.choices, task);
            },
            [this](const Moved& moved) {
                accept();
                Q_EMIT workspace_.spaceWanted(moved.space, 0);
                QStringList next{Tr::tr("The new space is ready, but still empty: copy your things into it with the "
                                        "app that holds them. Then make a new backup.")};
                if (!moved.parcels.empty()) {
                    next << Tr::tr("Send everyone their invitation.");
                }
                workspace_.announce(next.join(' '));
                handOver(workspace_, parentWidget(), moved.parcels);
            });
    }

    Workspace& workspace_;
    MovePlan plan_;
};

} // namespace

void openMove(Workspace& workspace, QWidget* parent, const NamespaceId& space, const std::set<UserKey>& removed) {
    workspace.act(
        parent,
        [=](Session& session, const Task&) -> Outcome<MovePlan> {
            STILE_TRY(const SharedView view, session.view(space));
            STILE_TRY(auto choices, planMove(*view, removed));
            return MovePlan{view, std::move(choices)};
        },
        [=, &workspace](const MovePlan& plan) { (new MoveDialog(workspace, parent, plan, removed))->open(); });
}

} // namespace stile::ui
