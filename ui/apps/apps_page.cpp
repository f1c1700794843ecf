#include "ui/apps/apps_page.h"

#include "actions/apps/app_list.h"
#include "actions/apps/ceramic.h"
#include "ui/apps/app_details.h"
#include "ui/apps/app_hand_over.h"
#include "ui/apps/prompt.h"
#include "ui/kit/dialog.h"

#include <QScrollArea>

namespace stile::ui {
namespace {

QIcon stateIcon(AppEntry::State state) {
    if (state == AppEntry::State::Waiting || state == AppEntry::State::Unsaved) {
        return icon(Tone::Warning);
    }
    return state == AppEntry::State::Active ? icon(Tone::Good) : icon("clock");
}

Cell appCell(const AppEntry& entry, int place) {
    const std::array texts{isolated(entry.name), entry.where, entry.endText, entry.stateText()};
    const std::array icons{icon("apps"), QIcon(), QIcon(), stateIcon(entry.state)};
    return {texts.at(place), icons.at(place), entry.state == AppEntry::State::Ended};
}

} // namespace

AppsPage::AppsPage(Workspace& workspace)
    : workspace_(workspace),
      table_(new Table("apps", Tr::tr("Apps"),
                       {{Tr::tr("App"), 4}, {Tr::tr("Where"), 3}, {Tr::tr("Until"), 4}, {Tr::tr("State"), 4}})),
      details_(named("appDetails", scrolling())) {
    QPushButton* more =
        menuButton("connectApp", Tr::tr("Connect an app"),
                   {{"connectWillow", Tr::tr("A Willow app…"), [this] { openConnectApp(workspace_, this, {}); }},
                    {"connectCeramic", Tr::tr("A Ceramic app…"), [this] { openConnectCeramicApp(workspace_, this); }}});
    table_->setEmptyText(Tr::tr("No app has a permission. When one asks, open its request."));
    setLayout(padded(column({row({{heading(Tr::tr("Apps"), 1.6), 1}, more}),
                             quiet(Tr::tr("These apps act for you, each with a key of its own.")),
                             {table_, 2},
                             {details_, 3}},
                            0.7),
                     1.2));
    connect(&workspace, &Workspace::changed, this, [this] {
        if (isVisible()) {
            list();
        }
    });
}

void AppsPage::choose(const QString& id) {
    chosen_ = id;
    list();
}

void AppsPage::showEvent(QShowEvent* /*event*/) {
    list();
}

void AppsPage::list() {
    workspace_.load(
        listing_, [](Session& session, const Task&) { return listApps(session); },
        [this](const std::vector<AppEntry>& found) {
            const auto entries = std::make_shared<const std::vector<AppEntry>>(found);
            const auto place = std::ranges::find(found, chosen_, &AppEntry::id);
            replaceContent(details_, column());
            table_->setRows(found.size(), [entries](int index, int at) { return appCell(entries->at(index), at); });
            table_->onChosen = [this, entries](int index) { describeApp(entries->at(index)); };
            table_->chooseRow(place == found.end() ? 0 : static_cast<int>(place - found.begin()));
        });
}

void AppsPage::describeApp(const AppEntry& entry) {
    chosen_ = entry.id;
    QBoxLayout* words = column({heading(isolated(entry.name), 1.2), sentenceLabel(entry.sentence, 1.1)}, 0.4);
    for (const QString& remark : entry.remarks) {
        words->addWidget(quiet(remark));
    }
    replaceContent(details_, column({new Panel(column({words, buttonRow(stepsFor(entry))}, 0.9)),
                                     technicalDetails([entry] { return appTechnicalText(entry); }), stretch}));
}

std::vector<Action> AppsPage::stepsFor(const AppEntry& entry) {
    const bool ended = entry.state == AppEntry::State::Ended;
    std::vector<Action> steps;
    if (entry.owed) {
        steps.push_back(
            {"supplyApp", Tr::tr("Pass it on now"), [this, space = entry.willow->space] {
                 workspace_.act(
                     this, [space](Session& session, const Task& task) { return supplyApps(session, space, task); },
                     [this] { workspace_.announce(Tr::tr("Your renewed access is passed on.")); });
             }});
    } else if (!ended && entry.mine) {
        steps.push_back({"handOverAgain", Tr::tr("Give it to the app…"), [this, entry] { handOverAgain(entry); }});
    }
    if (entry.mine) {
        steps.push_back({"renewApp", Tr::tr("Renew…"), [this, entry] { openRenewApp(workspace_, this, entry); }});
    }
    if (entry.mine && !ended && entry.state != AppEntry::State::Stopped) {
        steps.push_back({"endApp", Tr::tr("End access…"), [this, entry] { confirmEnd(entry); }});
    }
    if (entry.willow) {
        steps.push_back({"showInTree", Tr::tr("Show in the tree"),
                         [this, entry] { Q_EMIT workspace_.spaceWanted(entry.willow->space, entry.step); }});
    } else if (ended || !entry.mine) {
        steps.push_back({"dropApp", Tr::tr("Take it off the list"), [this, entry] {
                             workspace_.act(
                                 this, [entry](Session& session, const Task&) { return dropCacao(session, entry); },
                                 [] {});
                         }});
    }
    return steps;
}

void AppsPage::handOverAgain(const AppEntry& entry) {
    if (entry.cacao) {
        handOverToApp(workspace_, this, *entry.cacao);
        return;
    }
    workspace_.act(
        this,
        [given = *entry.willow](Session& session, const Task&) { return answerFor(session, given.space, given.app); },
        [this](const AppAnswer& answer) { handOverToApp(workspace_, this, answer); });
}

void AppsPage::confirmEnd(const AppEntry& entry) {
    auto* dialog = new Dialog(this, "endAppDialog", Tr::tr("End the access of “%1”?").arg(isolated(entry.name)), 44);
    dialog->setBody({named("consequence", text(entry.ifEnded))});
    dialog->addCancelButton();
    dialog->addMainButton({"ok", Tr::tr("Let it run out"), [=, this] {
                               workspace_.act(
                                   dialog, [entry](Session& session, const Task&) { return endApp(session, entry); },
                                   [=, this] {
                                       dialog->accept();
                                       workspace_.announce(
                                           Tr::tr("“%1” is not renewed any more. What it has lasts until "
                                                  "it expires.")
                                               .arg(isolated(entry.name)));
                                   });
                           }});
    dialog->open();
}

} // namespace stile::ui
