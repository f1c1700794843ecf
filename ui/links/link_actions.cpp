#include "ui/links/link_actions.h"

#include "actions/links/link_members.h"
#include "actions/links/link_upkeep.h"
#include "audit/link_words.h"
#include "ui/links/link_handout.h"

#include <QCheckBox>

namespace stile::ui {
namespace {

using EndingWork = std::function<Outcome<QString>(Session&, const Task&)>;

void endThroughGate(Workspace& workspace, Dialog* dialog, const EndingWork& work, const QString& done) {
    workspace.act(dialog, work, [=, &workspace](const QString& effect) {
        dialog->accept();
        workspace.announce(done + ' ' + effect);
    });
}

QWidget* closingPanel(Workspace& workspace, Dialog* dialog, const SpaceView& view, const SharedLink& link) {
    const bool open = link.state == LinkState::Open;
    auto* everyone = named("membersToo", new QCheckBox(Tr::tr("Also remove everyone who has joined")));
    everyone->setChecked(true);
    QLabel* effect = named("closeLinkEffect", text());
    const auto explain = [effect, forAll = linkEndingText(view, link, {})](bool all) {
        effect->setText(all ? forAll
                            : Tr::tr("Nobody new can join. Whoever has joined stays in until you remove them."));
    };
    explain(true);
    QObject::connect(everyone, &QCheckBox::toggled, effect, explain);
    const auto close = [=, &workspace, key = link.key] {
        endThroughGate(
            workspace, dialog,
            [key, all = everyone->isChecked()](Session& session, const Task& task) {
                return closeLink(session, key, all, task);
            },
            Tr::tr("The link is closed."));
    };
    const QString title = open ? Tr::tr("Close the link") : Tr::tr("Remove everyone who has joined");
    auto* panel =
        new Panel(column({heading(title, 1.1), everyone, effect, buttonRow({{"closeLink", title, close}})}, 0.5));
    everyone->setVisible(open);
    return panel;
}

QWidget* removalPanel(Workspace& workspace, Dialog* dialog, const SpaceView& view, const SharedLink& link,
                      const UserKey& who) {
    const auto remove = [=, &workspace, key = link.key, label = view.names().label(who)] {
        endThroughGate(
            workspace, dialog,
            [=](Session& session, const Task& task) { return removeMember(session, key, who, task); },
            Tr::tr("Removed: %1.").arg(label));
    };
    return new Panel(column({heading(Tr::tr("Remove them from %1").arg(view.names().label(link.key)), 1.1),
                             named("removeMemberEffect", text(linkEndingText(view, link, who))),
                             buttonRow({{"removeMember", Tr::tr("Remove this person"), remove}})},
                            0.5));
}

} // namespace

Action tendAction(Workspace& workspace, QWidget* parent, const SharedLink& link) {
    return {"tendLink", link.mine() ? Tr::tr("Check who joined") : Tr::tr("Renew now"),
            [=, &workspace, key = link.key] {
                workspace.act(
                    parent, [key](Session& session, const Task& task) { return tendLink(session, key, task); },
                    [&workspace](const QString& done) { workspace.announce(done); });
            }};
}

std::vector<Action> linkActionsFor(Workspace& workspace, QWidget* parent, const SharedView& view, RowIndex row) {
    const SharedLink* link = sharedLinkOf(*view, row);
    std::vector<Action> actions;
    if (link == nullptr) {
        return actions;
    }
    const bool myLink = link->mine() && link->key == view->who(row);
    if (myLink && link->state == LinkState::Open) {
        actions.push_back(
            {"showLink", Tr::tr("Show the link…"), [=, &workspace, key = link->key] {
                 workspace.act(
                     parent, [key](Session& session, const Task& task) { return showLink(session, key, task); },
                     [=, &workspace](const LinkHandout& shown) { handOverLink(workspace, parent, shown); });
             }});
    }
    if (myLink ? needsUpkeep(*link)
               : !link->mine() && link->state != LinkState::Joining && view->names().isMe(view->who(row))) {
        actions.push_back(tendAction(workspace, parent, *link));
    }
    return actions;
}

std::vector<Part> linkEndings(Workspace& workspace, Dialog* dialog, const SpaceView& view, const UserKey& who) {
    std::vector<Part> panels;
    if (const SharedLink* link = view.overview().sharing.find(who);
        link != nullptr && link->mine() && needsUpkeep(*link)) {
        panels.emplace_back(closingPanel(workspace, dialog, view, *link));
    }
    for (const SharedLink* link : linksServing(view, who)) {
        panels.emplace_back(removalPanel(workspace, dialog, view, *link, who));
    }
    return panels;
}

} // namespace stile::ui
