#include "ui/members/end_dialog.h"

#include "actions/members/end_access.h"
#include "actions/members/stop.h"
#include "audit/members.h"
#include "ui/links/link_actions.h"
#include "ui/members/end_now_panel.h"
#include "ui/members/move_dialog.h"

namespace stile::ui {

void openEndAccess(Workspace& workspace, QWidget* parent, const SharedView& view, const UserKey& person) {
    auto* dialog = new Dialog(parent, "endDialog", Tr::tr("End access: %1").arg(memberName(*view, person)), 66);
    const Ending ending = endingFor(*view, person);
    const NamespaceId space = view->space().id;
    const auto option = [](const QString& title, const QString& effect, bool possible, const Action& action) {
        QPushButton* go = button(action);
        go->setEnabled(possible);
        return new Panel(
            column({heading(title), named(action.name + "Effect", quiet(effect)), stretch, row({go, stretch})}, 0.4));
    };
    const auto letRunOut = [=, &workspace] {
        workspace.act(
            dialog, [=](Session& session, const Task&) { return stopRenewing(session, space, person); },
            [=, &workspace] {
                dialog->accept();
                Q_EMIT workspace.announced(
                    Tone::Plain, Tr::tr("Stile will not offer to renew them. %1").arg(ending.ifNotRenewed), {});
            });
    };
    const auto move = [=, &workspace] {
        dialog->accept();
        openMove(workspace, dialog->parentWidget(), space, {person});
    };
    std::vector<Part> body;
    // A link is ended by closing it.
    if (!view->names().isLink(person)) {
        const Outcome<> possible = canStop(*view, person);
        body.emplace_back(possible ? endNowPanel(workspace, dialog, view, person)
                                   : new Notice(Tone::Plain, describe(possible.error())));
    }
    QBoxLayout* slower = row();
    // A gate can do sooner all that waiting would.
    if (const std::vector<Part> atGate = linkEndings(workspace, dialog, *view, person); atGate.empty()) {
        const bool chosen = view->roster().standingOf(person) != Standing::Kept;
        const QString reminders =
            chosen ? Tr::tr("You have chosen this. Inviting or renewing them undoes it.")
                   : Tr::tr("Choosing this marks them in the list, and stops Stile's reminders to renew.");
        if (!view->hasEnded(person)) {
            slower->addWidget(option(Tr::tr("Let it run out"),
                                     ending.ifNotRenewed + (ending.runsOut ? ' ' + reminders : QString()),
                                     ending.runsOut && !chosen, {"stopRenewing", Tr::tr("Do not renew"), letRunOut}),
                              1);
        }
    } else {
        body.emplace_back(text(
            Tr::tr("What the gate has handed out cannot be taken back, but you can stop it from handing out more.")));
        body.insert(body.end(), atGate.begin(), atGate.end());
    }
    slower->addWidget(option(Tr::tr("Move to a new space without them"), ending.ifMoved, ending.canMove,
                             {"move", Tr::tr("See who would move…"), move}),
                      1);
    body.emplace_back(slower);
    std::vector<const Membership*> roles = presentMemberships(view->roster(), person, view->calendar().present());
    std::erase_if(roles, [](const Membership* role) { return role->standing != Standing::Kept || !role->terms.until; });
    for (const Membership* role : roles.size() > 1 ? roles : std::vector<const Membership*>()) {
        const auto endOne = [=, &workspace] {
            workspace.act(
                dialog,
                [=, id = role->id](Session& session, const Task&) { return stopRenewing(session, space, person, id); },
                [=, &workspace] {
                    dialog->accept();
                    workspace.announce(oneEndedText(*view, *role));
                });
        };
        body.emplace_back(row({{quiet(sentenceFor(*view, *role).plain()), 1},
                               button({"stopRenewingOne", Tr::tr("Let only this run out"), endOne})}));
    }
    dialog->setBody(body);
    dialog->addCancelButton()->setFocus();
    dialog->open();
}

} // namespace stile::ui
