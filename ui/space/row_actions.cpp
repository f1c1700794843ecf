#include "ui/space/row_actions.h"

#include "actions/app_list.h"
#include "actions/end_access.h"
#include "actions/invite.h"
#include "actions/link_upkeep.h"
#include "audit/link_words.h"
#include "ui/apps/prompt.h"
#include "ui/ending/end_dialog.h"
#include "ui/ending/renew_dialog.h"
#include "ui/invite/invite_wizard.h"
#include "ui/links/extend_dialog.h"
#include "ui/links/link_actions.h"
#include "ui/people/name_dialog.h"
#include "ui/sharing/hand_over.h"
#include "ui/sharing/request_dialog.h"
#include "ui/sharing/sharing.h"

namespace stile::ui {

Action remedyFor(Workspace& workspace, QWidget* parent, const SharedView& view, RowIndex row, Remedy remedy) {
    const NamespaceId space = view->space().id;
    if (remedy == Remedy::Renew && view->names().isApp(view->who(row))) {
        return {"showApp", Tr::tr("Show under Apps"),
                [=, &workspace] { Q_EMIT workspace.appWanted(AppEntry::idOf(view->who(row), space)); }};
    }
    switch (remedy) {
    case Remedy::EndAccess:
        return {"endAccess", Tr::tr("End access…"),
                [=, &workspace] { openEndAccess(workspace, parent, view, view->who(row)); }};
    case Remedy::Renew:
        return {"renew", Tr::tr("Renew…"), [=, &workspace] {
                    view->names().isLink(view->who(row)) ? openExtendLink(workspace, parent, view, view->who(row))
                                                         : openRenew(workspace, parent, view, {row});
                }};
    case Remedy::AskToRenew:
        return {"askToRenew", Tr::tr("Ask to renew…"),
                [=, &workspace] { openRequest(workspace, parent, space, view->grants(row)); }};
    case Remedy::NamePerson:
        return {"namePerson", Tr::tr("Name them…"),
                [=, &workspace] { openNamePerson(workspace, parent, personFor(view->overview(), view->who(row))); }};
    case Remedy::ShowRow: break;
    }
    return {"showRow", Tr::tr("Show"),
            [=, &workspace] { Q_EMIT workspace.spaceWanted(space, view->firstLink(row).id); }};
}

std::vector<Action> actionsFor(Workspace& workspace, QWidget* parent, const SharedView& view, RowIndex row) {
    const NamespaceId space = view->space().id;
    const UserKey who = view->who(row);
    const bool mine = view->names().isMe(who);
    const bool person = view->names().isPerson(who);
    const SharedLink* link = view->overview().sharing.find(who);
    const bool deadLink = view->names().isLink(who) && (link == nullptr || !needsUpkeep(*link));
    const bool root = view->rows()[row].parent == noRow;
    const bool past = view->period(row) == Period::Past;
    const bool ends = view->times(row).end.has_value();
    std::vector<Action> actions = linkActionsFor(workspace, parent, view, row);
    const auto offer = [&](bool applies, const Action& action) {
        if (applies) {
            actions.push_back(action);
        }
    };
    const auto remedy = [&](Remedy which) { return remedyFor(workspace, parent, view, row, which); };
    if (view->names().isApp(who) && view->givenByMe(row)) {
        return {remedy(Remedy::Renew), remedy(Remedy::EndAccess)};
    }
    offer(mine && !past, {"passOn", root ? Tr::tr("Invite someone…") : Tr::tr("Pass on…"),
                          [=, &workspace] { openInvite(workspace, parent, {space}); }});
    offer(mine && !past, {"useInApp", Tr::tr("Use in an app…"), [=, &workspace] {
                              openConnectApp(workspace, parent, space, root ? std::vector<Grant>() : view->grants(row));
                          }});
    offer(mine && ends && !view->givenByMe(row) && (!renewsItself(*view, row) || endsSoon(*view, row) || past),
          remedy(Remedy::AskToRenew));
    offer(!mine && !view->names().isTicket(who) && !deadLink && ends &&
              (view->givenByMe(row) || cameByMyTicket(*view, row)),
          remedy(Remedy::Renew));
    offer(!mine && view->givenByMe(row) && person && !past,
          {"sendAgain", Tr::tr("Send again…"), [=, &workspace] {
               workspace.act(
                   parent, [=](Session& session, const Task& task) { return sendAgain(session, *view, row, task); },
                   [=, &workspace](const Parcel& parcel) { handOver(workspace, parent, {parcel}); });
           }});
    offer(!mine && !root &&
              (view->ownedByMe() ||
               std::ranges::any_of(view->chainTo(row), [&](RowIndex step) { return view->givenByMe(step); })),
          remedy(Remedy::EndAccess));
    offer(!root && !view->ownedByMe() && (mine || view->givenByMe(row)),
          {"receipt", Tr::tr("Send a receipt…"),
           [=, &workspace] { showReceipt(workspace, parent, space, view->firstLink(row).id); }});
    offer(!mine && person && !view->names().isSaved(who), remedy(Remedy::NamePerson));
    offer(!mine && person,
          {"showPerson", Tr::tr("All their access"), [=, &workspace] { Q_EMIT workspace.personWanted(who); }});
    return actions;
}

} // namespace stile::ui
