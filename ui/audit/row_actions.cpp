#include "ui/audit/row_actions.h"

#include "actions/apps/app_list.h"
#include "actions/giving/invite.h"
#include "actions/giving/receipt.h"
#include "actions/links/link_upkeep.h"
#include "actions/members/end_access.h"
#include "actions/members/renew.h"
#include "audit/link_words.h"
#include "ui/apps/prompt.h"
#include "ui/files/hand_over.h"
#include "ui/giving/card_and_receipt.h"
#include "ui/giving/invite_wizard.h"
#include "ui/giving/request_dialog.h"
#include "ui/links/extend_dialog.h"
#include "ui/links/link_actions.h"
#include "ui/members/end_dialog.h"
#include "ui/members/renew_dialog.h"
#include "ui/people/name_dialog.h"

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
                    view->names().isLink(view->who(row))
                        ? openExtendLink(workspace, parent, view, view->who(row))
                        : openRenew(workspace, parent, view, {{membershipAt(*view, row)}});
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
            [=, &workspace] { Q_EMIT workspace.spaceWanted(space, view->firstStep(row).id); }};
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
    offer(mine && ends && !view->isStopped(row) && !view->givenByMe(row) &&
              (!renewsItself(*view, row) || endsSoon(*view, row) || past),
          remedy(Remedy::AskToRenew));
    offer(!deadLink && !view->isStopped(row) && ends && canRenew(*view, membershipAt(*view, row)),
          remedy(Remedy::Renew));
    offer(static_cast<bool>(canSendAgain(*view, row)),
          {"sendAgain", Tr::tr("Send again…"), [=, &workspace] {
               workspace.act(
                   parent, [=](Session& session, const Task& task) { return sendAgain(session, *view, row, task); },
                   [=, &workspace](const Parcel& parcel) { handOver(workspace, parent, {parcel}); });
           }});
    offer(!root && canEnd(*view, who) &&
              (view->ownedByMe() ||
               std::ranges::any_of(view->chainTo(row), [&](RowIndex step) { return view->givenByMe(step); })),
          remedy(Remedy::EndAccess));
    offer(!view->ownedByMe() && canReport(*view, row),
          {"receipt", Tr::tr("Send a receipt…"),
           [=, &workspace] { showReceipt(workspace, parent, space, view->firstStep(row).id); }});
    offer(!mine && person && !view->names().isSaved(who), remedy(Remedy::NamePerson));
    offer(!mine && person,
          {"showPerson", Tr::tr("All their access"), [=, &workspace] { Q_EMIT workspace.personWanted(who); }});
    return actions;
}

} // namespace stile::ui
