#include "ui/window/sidebar.h"

#include "actions/keys/backup.h"
#include "actions/members/renew.h"
#include "audit/findings.h"
#include "ui/keys/backup_dialog.h"

#include <QHeaderView>

namespace stile::ui {
namespace {

bool somethingEndsSoon(const SpaceView& view) {
    const std::vector<Finding> findings = findingsOf(view);
    return !renewalRound(view).due.empty() || std::ranges::any_of(findings, [&](const Finding& finding) {
        return finding.kind == FindingKind::EndingSoon && view.names().isMe(view.who(finding.row));
    });
}

} // namespace

Sidebar::Sidebar(Workspace& workspace, std::function<void(const Place&)> onChosen)
    : workspace_(workspace), onChosen_(std::move(onChosen)),
      table_(new Table("places", Tr::tr("Spaces, People and Me"), {{}})), later_(new QTimer(this)) {
    backup_ =
        named("backupNotice",
              new Panel(column({text(Tr::tr("Make a backup, in case this computer is lost.")),
                                button({"backUpNow", Tr::tr("Back up…"), [this] { openBackUp(workspace_, this); }})},
                               0.5)));
    table_->setLines(2);
    table_->setFrameShape(QFrame::NoFrame);
    table_->viewport()->setAutoFillBackground(false);
    table_->verticalHeader()->setDefaultSectionSize((2 * fontMetrics().lineSpacing()) + em(0.2));
    table_->onChosen = [this](int index) {
        chosen_ = places_[index];
        onChosen_(*chosen_);
    };
    setFixedWidth(em(14));
    setLayout(row({{padded(column({{table_, 1}, backup_}), 0.6), 1}, rule(Qt::Vertical)}, 0));
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    // Reading every space waits until the one on screen has loaded.
    later_->setSingleShot(true);
    later_->setInterval(std::chrono::seconds(1));
    later_->callOnTimeout(this, &Sidebar::lookAhead);
}

Cell Sidebar::cellOf(const Place& place) const {
    if (const auto* id = std::get_if<NamespaceId>(&place)) {
        const QString name = known_->label(*id);
        if (endingSoon_.contains(*id) && !known_->find(*id)->replacedBy) {
            return {name + '\n' + Tr::tr("Renewal due"), icon("clock", Tone::Warning)};
        }
        return {name, icon(isOpen(*id) ? "open-space" : "space"), known_->find(*id)->replacedBy.has_value()};
    }
    switch (std::get<Page>(place)) {
    case Page::NoSpaces: return {Tr::tr("Spaces"), icon("space")};
    case Page::People: return {Tr::tr("People"), icon("people")};
    case Page::Apps: return {Tr::tr("Apps"), icon("apps")};
    case Page::Me: break;
    }
    return {Tr::tr("Me"), icon("me")};
}

void Sidebar::list() {
    table_->setRows(0, {});
    known_ = workspace_.known();
    places_.clear();
    std::ranges::copy(known_->spacesInOrder(), std::back_inserter(places_));
    if (places_.empty()) {
        places_.emplace_back(Page::NoSpaces);
    }
    places_.insert(places_.end(), {Page::People, Page::Me});
    if (known_->hasApps) {
        places_.insert(places_.end() - 1, Page::Apps);
    }
    table_->setRows(places_.size(), [this](int index, int) { return cellOf(places_[index]); });
    backup_->setVisible(needsBackup(*known_) && !workspace_.isExample());
    choose(chosen_.value_or(places_.front()));
    later_->start();
}

void Sidebar::choose(const Place& place) {
    const auto found = std::ranges::find(places_, place);
    table_->chooseRow(found == places_.end() ? 0 : static_cast<int>(found - places_.begin()));
}

void Sidebar::lookAhead() {
    workspace_.load(
        looking_,
        [known = known_, &views = workspace_.views()](Session& session,
                                                      const Task& task) -> Outcome<std::set<NamespaceId>> {
            std::set<NamespaceId> ending;
            for (const Space& space : known->spaces) {
                if (!space.replacedBy && !task.cancelled()) {
                    STILE_TRY(const SharedView view, views.peek(session, space.id));
                    if (somethingEndsSoon(*view)) {
                        ending.insert(space.id);
                    }
                }
            }
            return ending;
        },
        [this](const std::set<NamespaceId>& ending) {
            endingSoon_ = ending;
            table_->viewport()->update();
        });
}

} // namespace stile::ui
