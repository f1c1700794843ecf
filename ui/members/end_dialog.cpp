#include "ui/members/end_dialog.h"

#include "actions/members/end_access.h"
#include "audit/members.h"
#include "ui/links/link_actions.h"
#include "ui/members/move_dialog.h"

namespace stile::ui {

void openEndAccess(Workspace& workspace, QWidget* parent, const SharedView& view, const UserKey& person) {
    auto* dialog = new Dialog(parent, "endDialog", Tr::tr("End access: %1").arg(memberName(*view, person)), 52);
    const Ending ending = endingFor(*view, person);
    const NamespaceId space = view->space().id;
    const auto option = [](const QString& title, const QString& effect, bool possible, const Action& action) {
        QPushButton* go = button(action);
        go->setEnabled(possible);
        return new Panel(
            column({heading(title, 1.1), named(action.name + "Effect", text(effect)), row({go, stretch})}, 0.5));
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
    // A gate can do sooner all that waiting would.
    std::vector<Part> body = linkEndings(workspace, dialog, *view, person);
    if (body.empty()) {
        const bool chosen = view->roster().standingOf(person) != Standing::Kept;
        const QString reminders =
            chosen ? Tr::tr("You have chosen this. Inviting or renewing them undoes it.")
                   : Tr::tr("Choosing this marks them in the list, and stops Stile's reminders to renew.");
        body = {text(Tr::tr("Access that was given cannot be taken back, but nothing renews by itself either. "
                            "This is what you can do.")),
                option(Tr::tr("Let it run out"),
                       ending.ifNotRenewed + (ending.runsOut ? "\n\n" + reminders : QString()),
                       ending.runsOut && !chosen, {"stopRenewing", Tr::tr("Do not renew"), letRunOut})};
    } else {
        body.insert(
            body.begin(),
            text(Tr::tr(
                "What the gate has handed out cannot be taken back, but you can stop it from handing out more.")));
    }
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
        body.emplace_back(option(Tr::tr("Let only this run out"), sentenceFor(*view, *role).plain(), true,
                                 {"stopRenewingOne", Tr::tr("Do not renew this"), endOne}));
    }
    body.emplace_back(option(Tr::tr("Move to a new space without them"), ending.ifMoved, ending.canMove,
                             {"move", Tr::tr("See who would move…"), move}));
    dialog->setBody(body);
    dialog->addCancelButton()->setFocus();
    dialog->open();
}

} // namespace stile::ui
