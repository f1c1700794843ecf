#include "ui/members/move_dialog.h"

#include "actions/files/stores.h"
#include "actions/links/link_move.h"
#include "audit/members.h"
#include "ui/files/hand_over.h"
#include "ui/kit/dialog.h"
#include "ui/kit/table.h"

namespace stile::ui {
namespace {

class MoveDialog : public Dialog {
public:
    MoveDialog(Workspace& workspace, QWidget* parent, PreparedMove move, bool hasFolder)
        : Dialog(parent, "moveDialog", Tr::tr("Move “%1” to a new space").arg(move.view->title()), 70),
          workspace_(workspace), move_(std::move(move)), hasFolder_(hasFolder) {
        MovePlan& plan = move_.plan;
        // Those who are left out come first: they are what the owner must look at.
        std::ranges::stable_partition(plan.choices, [](const MoveChoice& each) { return !each.keep; });
        auto* table = new Table("moving", Tr::tr("Who moves"),
                                {{Tr::tr("Who"), 2}, {Tr::tr("Access"), 5}, {Tr::tr("In the new space"), 3}});
        QLabel* summary = named("moveSummary", heading(plan.summary(), 1.15));
        table->setLines(2);
        table->setMinimumHeight(em(19));
        table->setEmptyText(Tr::tr("Nobody else is known here. The new space starts with you alone."));
        table->setRows(plan.choices.size(),
                       [this](int index, int place) { return cellOf(move_.plan.choices[index], place); });
        table->onToggled = [=, this](int index) {
            move_.plan.setKept(*move_.view, index, !move_.plan.choices[index].keep);
            summary->setText(move_.plan.summary());
            table->viewport()->update();
        };

        QStringList names;
        for (const UserKey& key : plan.removed) {
            names << memberName(*move_.view, key);
        }
        const QString ticked = Tr::tr("Everyone ticked gets a new invitation, directly from you.");
        setBody(
            {summary,
             text(names.isEmpty() ? ticked : Tr::tr("Left behind: %1.").arg(listText(names)) + ' ' + ticked),
             {table, 1},
             new Notice(Tone::Plain, move_.remarks.join(' ')),
             new Notice(
                 hasFolder ? Tone::Plain : Tone::Warning,
                 hasFolder
                     ? Tr::tr("The files move too, and everyone keeps their folder. Whoever is left behind "
                              "keeps what they have, and gets nothing new. Anyone not known here is left out.")
                     : Tr::tr("The data does not move by itself. Your apps must save it again in the new space, "
                              "signed by its authors if it is to stay theirs. Anyone not known here is left out."))});
        addCancelButton()->setDefault(true);
        emphasised(addButton({"ok", Tr::tr("Move"), [this] { carryOut(); }}));
    }

private:
    [[nodiscard]] Cell cellOf(const MoveChoice& choice, int place) const {
        const SpaceView& view = *move_.view;
        if (place == 0) {
            return {memberName(view, choice.who), {}, false, choice.keep};
        }
        if (place == 1) {
            return {sentenceFor(view, choice).plain(), {}, !choice.keep};
        }
        if (choice.keep) {
            return {view.names().isTicket(choice.who) ? Tr::tr("Gets a new ticket") : Tr::tr("Keeps it"),
                    icon(Tone::Good)};
        }
        return {choice.doubt == MoveChoice::Doubt::None ? Tr::tr("Loses it")
                                                        : Tr::tr("Loses it: %1").arg(doubtText(choice.doubt)),
                icon(Tone::Warning)};
    }

    void carryOut() {
        workspace_.act(
            this,
            [move = move_](Session& session, const Task& task) {
                return moveWithLinks(session, *move.view, move.plan, task);
            },
            [this](const Moved& moved) {
                accept();
                Q_EMIT workspace_.spaceWanted(moved.space, 0);
                QStringList next{
                    hasFolder_ ? Tr::tr("The new space is ready, with the same folder and files. Make a new backup.")
                               : Tr::tr("The new space is ready, but still empty: copy your things into it with the "
                                        "app that holds them. Then make a new backup.")};
                if (!moved.parcels.empty() && workspace_.known()->boxOf(moved.space) == nullptr) {
                    next << Tr::tr("Send everyone their invitation.");
                }
                workspace_.announce((next + moved.remarks).join(' '));
                handOver(workspace_, parentWidget(), moved.parcels);
            });
    }

    Workspace& workspace_;
    PreparedMove move_;
    bool hasFolder_;
};

} // namespace

void openMove(Workspace& workspace, QWidget* parent, const NamespaceId& space, const std::set<UserKey>& removed) {
    workspace.act(
        parent,
        [=](Session& session, const Task& task) -> Outcome<std::pair<PreparedMove, bool>> {
            STILE_TRY(PreparedMove move, prepareMove(session, space, removed, task));
            return std::pair(std::move(move), !folderOf(session, space).isEmpty());
        },
        [=, &workspace](const std::pair<PreparedMove, bool>& ready) {
            (new MoveDialog(workspace, parent, ready.first, ready.second))->open();
        });
}

} // namespace stile::ui
