#include "ui/window/space_page.h"

#include "actions/files/export.h"
#include "actions/files/stores.h"
#include "actions/members/end_access.h"
#include "actions/members/move_space.h"
#include "actions/members/renew.h"
#include "audit/selection.h"
#include "ui/audit/activity_pane.h"
#include "ui/audit/details_pane.h"
#include "ui/audit/filter_bar.h"
#include "ui/audit/findings_pane.h"
#include "ui/box/box_dialog.h"
#include "ui/box/sync_keeper.h"
#include "ui/box/sync_line.h"
#include "ui/files/files_pane.h"
#include "ui/giving/card_and_receipt.h"
#include "ui/giving/invite_wizard.h"
#include "ui/giving/request_dialog.h"
#include "ui/kit/choose_file.h"
#include "ui/members/move_dialog.h"
#include "ui/members/renew_dialog.h"
#include "ui/people/forget_dialog.h"
#include "ui/spaces/settings_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace stile::ui {
namespace {

class FilesTab : public Pane {
public:
    explicit FilesTab(FilesPane* files) : files_(files) { setLayout(column({files})); }

    void present(const SharedSelection& selection, RowIndex /*chosen*/) override {
        files_->present(selection->sharedView());
    }
    [[nodiscard]] bool hasDetails() const override { return false; }

private:
    FilesPane* files_;
};

struct LoadedSpace {
    SharedSelection selection;
    bool hasFolder = false;
};

struct Judgement {
    std::vector<Finding> findings;
    std::vector<Renewable> toRenew;
};

QString standingIn(const SpaceView& view) {
    if (view.space().id == sneakerwebSpace()) {
        return Tr::tr("Each domain's owner decides about their own site.");
    }
    if (isOpen(view.space().id)) {
        return Tr::tr("Open space. Each person decides about their own section.");
    }
    if (view.ownedByMe()) {
        return Tr::tr("Managed space. You own it.");
    }
    return view.space().owner ? Tr::tr("Managed space, owned by %1.").arg(view.names().mention(*view.space().owner))
                              : Tr::tr("Managed space.");
}

} // namespace

SpacePage::SpacePage(Workspace& workspace)
    : workspace_(workspace), title_(named("spaceTitle", heading({}, 1.6))), subtitle_(quiet()),
      notice_(named("spaceNotice", new Notice)), syncLine_(new SyncLine(workspace)), tabs_(named("tabs", new QTabBar)),
      filters_(new FilterBar([this] { refilter(); })), panes_(new QStackedWidget), files_(new FilesPane(workspace)),
      findings_(new FindingsPane(workspace)), details_(new DetailsPane(workspace)),
      footer_(named("knownHere", quiet())) {
    const std::vector<std::pair<QString, Pane*>> all{{Tr::tr("Access"), treePane()},
                                                     {Tr::tr("Members"), membersPane(workspace)},
                                                     {Tr::tr("Picture"), picturePane(workspace)},
                                                     {Tr::tr("Timeline"), timelinePane(workspace)},
                                                     {Tr::tr("By folder"), folderPane(workspace)},
                                                     {Tr::tr("Findings"), findings_},
                                                     {Tr::tr("Activity"), new ActivityPane(workspace)},
                                                     {Tr::tr("Files"), new FilesTab(files_)}};
    for (const auto& [title, each] : all) {
        tabs_->setTabData(tabs_->addTab(title), panes_->addWidget(each));
        each->onChosen = [this](RowIndex row) { choose(row); };
    }
    tabs_->setDocumentMode(true);
    tabs_->setExpanding(false);
    tabs_->setAccessibleName(Tr::tr("Ways to look at this space"));
    connect(tabs_, &QTabBar::currentChanged, this, &SpacePage::turnTo);

    QPushButton* more = menuButton("spaceMenu", Tr::tr("More"), {});
    connect(more->menu(), &QMenu::aboutToShow, this, [this, more] { fillMenu(more->menu()); });
    auto* split = new QSplitter;
    split->setChildrenCollapsible(false);
    split->setHandleWidth(em(0.7));
    split->addWidget(panes_);
    split->addWidget(details_);
    split->setStretchFactor(0, 1);
    split->setSizes({em(40), em(21.5)});
    QLayout* top = row({{column({title_, subtitle_}, 0), 1},
                        button({"report", Tr::tr("Save a report…"), [this] { saveReportAs(); }}),
                        more});
    setLayout(column({top, notice_, syncLine_, tabs_, filters_, {split, 1}, footer_}, 0.6));
    layout()->setContentsMargins(em(1.2), em(0.9), em(1.2), em(0.7));
    connect(&workspace, &Workspace::changed, this, &SpacePage::reload);
    connect(&workspace, &Workspace::changed, files_, &FilesPane::refresh);

    files_->onInvite = [this](const NamespaceId& space, const Path& folder) {
        openInvite(workspace_, this, {.space = space, .folder = folder});
    };
    files_->onChanged = [this](const NamespaceId& space) { SyncKeeper::of(workspace_).syncNow(space); };
    SyncKeeper::of(workspace).watch(this, [this](const NamespaceId& space) {
        if (space_ && workspace_.known()->newestOf(*space_) == workspace_.known()->newestOf(space)) {
            files_->refresh();
        }
    });
}

int SpacePage::tabOf(const QWidget* shown) const {
    int tab = tabs_->count() - 1;
    while (tab > 0 && panes_->widget(tabs_->tabData(tab).toInt()) != shown) {
        --tab;
    }
    return tab;
}

void SpacePage::showAccess() {
    tabs_->setCurrentIndex(tabOf(panes_->widget(0)));
}

void SpacePage::arrangeTabs(bool hasFolder) {
    const int before = tabOf(files_->parentWidget());
    const int place = hasFolder ? 0 : tabs_->count() - 1;
    tabs_->moveTab(before, place);
    const bool gained = std::exchange(withoutFolder_, hasFolder ? std::nullopt : space_) == space_ && hasFolder;
    if (!std::exchange(arriving_, false) && !gained) {
        return;
    }
    if (hasFolder) {
        tabs_->setCurrentIndex(place);
    } else if (tabs_->currentIndex() == place) {
        showAccess();
    }
}

Pane& SpacePage::pane() const {
    return *static_cast<Pane*>(panes_->currentWidget());
}

void SpacePage::showSpace(const NamespaceId& space, std::int64_t step) {
    const bool other = std::exchange(space_, space) != space;
    if (other || step != 0) {
        chosenStep_ = step;
        filters_->clear();
        arriving_ = step == 0;
        if (step != 0) {
            showAccess();
        }
        if (other) {
            // Until the new space has loaded, nothing here may act on the old one.
            setEnabled(false);
            title_->setText(workspace_.known()->label(space));
        }
        reload();
    }
}

void SpacePage::startSearch() {
    if (files_->startSearch()) {
        return;
    }
    if (!pane().isFiltered()) {
        showAccess();
    }
    filters_->startSearch();
}

void SpacePage::reload() {
    if (!space_ || workspace_.known()->find(*space_) == nullptr) {
        space_.reset();
        loading_.drop();
        return;
    }
    workspace_.load(
        loading_,
        [id = *space_, filter = filters_->filter(), &views = workspace_.views()](Session& session,
                                                                                 const Task&) -> Outcome<LoadedSpace> {
            STILE_TRY(const SharedView view, views.view(session, id));
            return LoadedSpace{std::make_shared<const Selection>(view, filter), !folderOf(session, id).isEmpty()};
        },
        [this, filter = filters_->filter()](const LoadedSpace& loaded) {
            const SharedView view = loaded.selection->sharedView();
            filtering_.drop();
            setEnabled(true);
            filters_->offer(*view);
            findings_->setFindings({}, {});
            take(loaded.selection);
            arrangeTabs(loaded.hasFolder);
            showHeader();
            // The filter may have changed meanwhile.
            if (!filter.empty() || !filters_->filter().empty()) {
                refilter();
            }
            workspace_.load(
                judging_,
                [view](Session&, const Task&) {
                    Judgement judged{findingsOf(*view)};
                    judged.toRenew = renewalRound(*view).due;
                    return Outcome<Judgement>(std::move(judged));
                },
                [this, view](const Judgement& judged) {
                    tabs_->setTabText(tabOf(findings_), judged.findings.empty()
                                                            ? Tr::tr("Findings")
                                                            : Tr::tr("Findings (%L1)").arg(judged.findings.size()));
                    findings_->setFindings(view, judged.findings);
                    if (!judged.toRenew.empty()) {
                        const qint64 ending = std::ranges::count(judged.toRenew, true, &Renewable::longer);
                        notice_->say(Tone::Warning,
                                     ending > 0
                                         ? Tr::tr("%Ln invitation(s) that you gave (ends|end) soon.", nullptr, ending)
                                         : Tr::tr("Someone has a new key, which has nothing from you yet."),
                                     {{"renewAll", Tr::tr("Renew…"), [this, view, due = judged.toRenew] {
                                           openRenew(workspace_, this, view, due);
                                       }}});
                    }
                });
        });
}

void SpacePage::refilter() {
    if (selection_) {
        workspace_.load(
            filtering_,
            [view = selection_->sharedView(), filter = filters_->filter()](Session&, const Task&) {
                return Outcome<SharedSelection>(std::make_shared<const Selection>(view, filter));
            },
            [this](const SharedSelection& selection) { take(selection); });
    }
}

void SpacePage::take(const SharedSelection& selection) {
    const bool sameView = selection_ && selection_->sharedView() == selection->sharedView();
    selection_ = selection;
    const SpaceView& view = selection->view();
    RowIndex wanted = view.rowWithId(chosenStep_);
    if (chosenStep_ == newestStep && !view.steps().empty()) {
        wanted = view.rowOf(static_cast<StepIndex>(view.steps().size() - 1));
    } else if (wanted == noRow && !view.rows().empty()) {
        wanted = view.mySteps().empty() ? 0 : view.rowOf(view.mySteps().front());
    }
    if (pane().isFiltered() && wanted != noRow && !selection->matches(wanted)) {
        wanted = noRow;
        for (RowIndex row = noRow; wanted == noRow && !selection->childrenOf(row).empty();) {
            row = selection->childrenOf(row).front();
            wanted = selection->matches(row) ? row : noRow;
        }
    }
    const QString matches = Tr::tr("%Ln (match|matches).", nullptr, static_cast<qint64>(selection->matchCount()));
    footer_->setText(selection->filtered() ? matches + ' ' + knownHereNotice() : knownHereNotice());
    if (!sameView || wanted != chosen_) {
        chosen_ = wanted;
        chosenStep_ = wanted == noRow ? 0 : view.firstStep(wanted).id;
        details_->present(selection->sharedView(), wanted);
    }
    pane().present(selection_, chosen_);
}

void SpacePage::choose(RowIndex row) {
    if (std::exchange(chosen_, row) != row) {
        chosenStep_ = selection_->view().firstStep(row).id;
        details_->present(selection_->sharedView(), row);
        pane().present(selection_, row);
    }
}

void SpacePage::turnTo(int tab) {
    panes_->setCurrentIndex(tabs_->tabData(tab).toInt());
    filters_->setVisible(pane().isFiltered());
    details_->setVisible(pane().hasDetails());
    if (selection_) {
        pane().present(selection_, chosen_);
    }
}

void SpacePage::showHeader() {
    const SpaceView& view = selection_->view();
    title_->setText(view.title());
    subtitle_->setText(standingIn(view));
    syncLine_->present(selection_->sharedView());
    notice_->say(Tone::Plain, {});
    if (const auto successor = view.space().replacedBy) {
        notice_->say(Tone::Warning,
                     Tr::tr("This space is retired: “%1” replaces it. What was given here still works here.")
                         .arg(view.overview().label(*successor)),
                     {{"goToNew", Tr::tr("Show the new one"), [this, successor] {
                           Q_EMIT workspace_.spaceWanted(workspace_.known()->newestOf(*successor), 0);
                       }}});
    } else if (const auto current = checkCurrent(view); !current) {
        notice_->say(Tone::Warning, describe(current.error()),
                     {{"chooseSpace", Tr::tr("Go on with this one"), [this, id = view.space().id] {
                           workspace_.act(
                               this, [id](Session& session, const Task&) { return chooseSpace(session, id); },
                               [this] { workspace_.announce(chosenText()); });
                       }}});
    }
}

void SpacePage::fillMenu(QMenu* menu) {
    const SharedView view = selection_->sharedView();
    const NamespaceId id = view->space().id;
    menu->clear();
    if (isOpen(id)) {
        addTo(menu, {"copyAddress", Tr::tr("Copy the address"), [this, id] {
                         QGuiApplication::clipboard()->setText(idText(id));
                         workspace_.announce(
                             Tr::tr("Copied. Whoever has it can choose New space, then “Join an open space”."));
                     }});
    }
    if (!view->ownedByMe()) {
        addTo(menu, {"askForMore", Tr::tr("Ask for access…"), [this, id] { openRequest(workspace_, this, id); }});
        addTo(menu, {"fullReceipt", Tr::tr("Send a receipt for all I hold and gave…"),
                     [this, id] { showReceipt(workspace_, this, id); }});
    } else if (canMove(*view)) {
        addTo(menu, {"moveSpace", Tr::tr("Move to a new space…"), [this, id] { openMove(workspace_, this, id, {}); }});
    }
    if (!view->space().replacedBy) {
        addTo(menu, {"postBox", Tr::tr("Post box…"), [this, id] { openBoxDialog(workspace_, this, id); }});
    }
    addTo(menu, {"settings", Tr::tr("Name and settings…"),
                 [this, view] { openSpaceSettings(workspace_, this, view->space()); }});
    menu->addSeparator();
    addTo(menu, {"forgetSpace", Tr::tr("Forget this space…"), [this, id] { openForget(workspace_, this, id); }});
}

void SpacePage::saveReportAs() {
    const SharedSelection wanted =
        pane().isFiltered() ? selection_ : std::make_shared<const Selection>(selection_->sharedView());
    chooseNewFile(this, Tr::tr("Save a report"), Tr::tr("Access to %1").arg(wanted->view().title()),
                  {Tr::tr("PDF (*.pdf)"), Tr::tr("Web page (*.html)"), Tr::tr("Spreadsheet (*.csv)"),
                   Tr::tr("For programs (*.json)")},
                  [this, wanted](const QString& path) {
                      workspace_.act(
                          this, [wanted, path](Session&, const Task& task) { return saveReport(wanted, path, task); },
                          [this, wanted] {
                              workspace_.announce(
                                  wanted->filtered()
                                      ? Tr::tr("The report is saved, with only what matches the filters.")
                                      : Tr::tr("The report is saved."));
                          });
                  });
}

} // namespace stile::ui
