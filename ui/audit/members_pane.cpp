#include "actions/members/end_access.h"
#include "actions/members/owners.h"
#include "actions/members/renew.h"
#include "audit/members.h"
#include "ui/audit/pane.h"
#include "ui/giving/invite_wizard.h"
#include "ui/kit/notice.h"
#include "ui/kit/painted_icon.h"
#include "ui/kit/table.h"
#include "ui/members/end_dialog.h"
#include "ui/members/owner_dialog.h"
#include "ui/members/renew_dialog.h"
#include "ui/members/role_dialog.h"

#include <QMenu>

namespace stile::ui {
namespace {

Cell memberCell(const SpaceView& view, const UserKey& person, int place) {
    const MemberState state = stateOf(view, person);
    const bool gone = view.hasEnded(person) || ((state == MemberState::Ended || state == MemberState::LeftBehind) &&
                                                view.rowsOf(person).empty());
    if (place == 0) {
        return {memberName(view, person), view.names().isTicket(person) ? icon("ticket") : avatarIcon(person), gone};
    }
    if (place == 1) {
        return {view.isOwner(person) && state != MemberState::LeftBehind ? Tr::tr("Owner") : stateText(state),
                state == MemberState::LeftBehind ? icon(Tone::Warning) : QIcon(), gone};
    }
    return {
        view.rowsOf(person).empty() ? remarksOn(view, person).join(' ') : holdingsText(view, person).plain(), {}, gone};
}

/// Each person once, and what can be done about the chosen one.
class MembersPane : public Pane {
public:
    explicit MembersPane(Workspace& workspace) : workspace_(workspace) {
        table_->setLines(2);
        table_->setEmptyText(Tr::tr("Nobody is known here yet."));
        table_->onChosen = [this](int index) { describePerson(people_[index]); };
        setLayout(column({{table_, 1}, chosenPanel_}));
    }

    [[nodiscard]] bool hasDetails() const override { return false; }

    void present(const SharedSelection& selection, RowIndex /*chosen*/) override {
        if (std::exchange(wanted_, selection->sharedView()) == wanted_) {
            return;
        }
        workspace_.load(
            loading_,
            [view = wanted_](Session&, const Task&) { return Outcome<std::vector<UserKey>>(membersOf(*view)); },
            [this, view = wanted_](const std::vector<UserKey>& people) {
                const auto before = std::ranges::find(people, view->persons().present(chosen_));
                table_->setRows(0, {});
                view_ = view;
                people_ = people;
                chosenPanel_->hide();
                table_->setRows(people.size(),
                                [this](int index, int place) { return memberCell(*view_, people_[index], place); });
                table_->chooseRow(before == people.end() ? 0 : static_cast<int>(before - people.begin()));
            });
    }

private:
    std::vector<Action> actionsOn(const UserKey& person) {
        const SharedView view = view_;
        const NamespaceId space = view->space().id;
        std::vector<Membership> mine = membershipsMeant(*view, person);
        std::erase_if(mine, [&](const Membership& membership) {
            return !canRenew(*view, membership) || isStopped(*view, membership);
        });
        std::vector<Renewable> renewable;
        for (const Membership& membership : mine) {
            if (const bool follows = awaitsNewKey(*view, membership); membership.terms.until || follows) {
                renewable.push_back({membership, !follows});
            }
        }
        const bool left = view->roster().leftBehind(person) != nullptr;
        const bool other = !view->names().isMe(person) && view->names().isPerson(person);
        std::vector<Action> actions;
        const auto offer = [&](bool applies, const Action& action) {
            actions.insert(actions.end(), applies ? 1 : 0, action);
        };
        offer(!renewable.empty(),
              {"renewMember", Tr::tr("Renew…"), [=, this] { openRenew(workspace_, this, view, renewable); }});
        offer(!mine.empty(),
              {"changeRole", Tr::tr("Change role…"), [=, this] { openChangeRole(workspace_, this, view, mine); }});
        offer(
            (left || view->hasEnded(person)) && other && canInvite(*view),
            {"inviteBack", Tr::tr("Invite them back…"), [=, this] { openInvite(workspace_, this, {space, person}); }});
        offer(
            std::ranges::count(fellowsIn(*view), person) > 0,
            {"sendRecords", Tr::tr("Send my decisions…"), [=, this] { sendRecords(workspace_, this, space, person); }});
        offer(canEnd(*view, person) && (!mine.empty() || (view->ownedByMe() && !view->rowsOf(person).empty())),
              {"endMember", Tr::tr("End access…"), [=, this] { openEndAccess(workspace_, this, view, person); }});
        offer(other && !left,
              {"lostKey", Tr::tr("They lost their key…"), [=, this] { openLostKey(workspace_, this, person); }});
        offer(
            !left && !view->isOwner(person) && canAddOwner(*view, person),
            {"makeOwner", Tr::tr("Make them an owner…"), [=, this] { openAddOwner(workspace_, this, view, person); }});
        return actions;
    }

    void describePerson(const UserKey& person) {
        constexpr std::size_t inView = 3;
        chosen_ = person;
        std::vector<Action> actions = actionsOn(person);
        const std::vector<Action> rest(actions.begin() + static_cast<std::ptrdiff_t>(std::min(inView, actions.size())),
                                       actions.end());
        actions.resize(actions.size() - rest.size());
        QBoxLayout* buttons = buttonRow(actions);
        if (!rest.empty()) {
            buttons->insertWidget(static_cast<int>(actions.size()), menuButton("memberMenu", Tr::tr("More"), rest));
        }
        QLabel* remarks = named("remarks", text());
        showText(remarks, remarksOn(*view_, person).join(' '));
        QWidget* old =
            std::exchange(content_, boxed(column({heading(memberName(*view_, person), 1.1), remarks, buttons}, 0.5)));
        delete chosenPanel_->layout()->replaceWidget(old, content_);
        old->hide();
        old->deleteLater();
        chosenPanel_->setVisible(!actions.empty() || !remarks->text().isEmpty());
    }

    Workspace& workspace_;
    SharedView wanted_;
    SharedView view_;
    std::vector<UserKey> people_;
    UserKey chosen_;
    Table* table_ =
        new Table("members", Tr::tr("Members"), {{Tr::tr("Who"), 3}, {Tr::tr("State"), 2}, {Tr::tr("Access"), 7}});
    QWidget* content_ = new QWidget;
    Panel* chosenPanel_ = new Panel(column({content_}));
    Latest loading_;
};

} // namespace

Pane* membersPane(Workspace& workspace) {
    return new MembersPane(workspace);
}

} // namespace stile::ui
