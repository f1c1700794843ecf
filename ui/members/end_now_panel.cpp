#include "ui/members/end_now_panel.h"

#include "actions/box/end_now.h"
#include "actions/box/set_box.h"
#include "actions/files/undo.h"
#include "audit/members.h"
#include "audit/memberships.h"
#include "ui/box/box_dialog.h"
#include "ui/files/hand_over.h"
#include "ui/files/routes.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/fields.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>
#include <QRadioButton>

namespace stile::ui {
namespace {

struct UndoOffer {
    QString period;
    Timestamp since;
    QString effect;
};

struct EndOffer {
    SharedView view;
    Outcome<StopPlan> plan;
    /// The shortest period first. Each undoes more than the one before.
    std::vector<UndoOffer> undos;
};

QString undoPreviewText(const Undone& undone) {
    QStringList sentences;
    if (undone.restored > 0) {
        sentences << Tr::tr("%Ln file(s) that they changed or deleted would come back.", nullptr, undone.restored);
    }
    if (undone.removed > 0) {
        sentences << Tr::tr("%Ln file(s) that they added would be removed.", nullptr, undone.removed);
    }
    if (const auto beyond = std::ssize(undone.lacking) + std::ssize(undone.notAllowed);
        beyond > 0 && !sentences.isEmpty()) {
        sentences << Tr::tr("%Ln file(s) cannot be brought back from this computer.", nullptr, beyond);
    }
    return sentences.join(' ');
}

std::vector<UndoOffer> undoOffers(Session& session, const SpaceView& view, const UserKey& person, const Task& task) {
    const Calendar& calendar = view.calendar();
    std::vector<UndoOffer> offers;
    for (UndoOffer offer : {UndoOffer{Tr::tr("of today"), calendar.startOf(calendar.today())},
                            UndoOffer{Tr::tr("of the last week"), calendar.startOf(calendar.today().addDays(-7))},
                            UndoOffer{Tr::tr("of the last month"), historyStart(calendar)}}) {
        const auto undone = previewUndoPerson(session, view.space().id, person, offer.since, task);
        offer.effect = undone ? undoPreviewText(*undone) : QString();
        if (!offer.effect.isEmpty() && (offers.empty() || offers.back().effect != offer.effect)) {
            offers.push_back(std::move(offer));
        }
    }
    return offers;
}

/// Posts those that the post box can carry.
std::vector<Parcel> leftToHandOver(Session& session, const std::vector<Parcel>& parcels) {
    const std::vector<Route> routes = routesOf(session, parcels);
    std::vector<Parcel> left;
    for (std::size_t i = 0; i < parcels.size(); ++i) {
        if (!routes[i].posted) {
            left.push_back(parcels[i]);
        }
    }
    return left;
}

/// Says what was done. Where nothing is left to do, that needs no dialog.
void showEnded(Workspace& workspace, QWidget* window, const SpaceView& view, const UserKey& person, bool wholly,
               const EndedNow& ended) {
    const NamespaceId space = view.space().id;
    const bool offersBox = wholly && view.overview().boxOf(space) != nullptr && canChangeBox(view);
    const QString whyBox = Tr::tr("They still know where the post box is, and could disturb it.");
    const auto changeBox = [&](QWidget* parent) {
        return Action{"changeBox", Tr::tr("Change the post box…"),
                      [=, &workspace] { openBoxDialog(workspace, parent, space); }};
    };
    if (ended.posted) {
        workspace.announce((ended.sentences + QStringList(offersBox ? 1 : 0, whyBox)).join(' '),
                           std::vector(offersBox ? 1 : 0, changeBox(window)));
        handOver(workspace, window, ended.stop.parcels);
        return;
    }
    auto* dialog = new Dialog(window, "endedDialog", Tr::tr("Ended: %1").arg(memberName(view, person)), 44);
    std::vector<Part> body;
    std::ranges::transform(ended.sentences, std::back_inserter(body), [](const QString& each) { return text(each); });
    if (offersBox) {
        body.emplace_back(new Panel(row({{text(whyBox), 1}, button(changeBox(dialog))})));
    }
    dialog->setBody(body);
    dialog->addCancelButton(Tr::tr("Done"));
    const auto save = [=, &workspace, notice = ended.stop.notice](const QString& path) {
        workspace.act(
            dialog, [=](Session&, const Task&) { return saveNoticeFile(notice, path); },
            [=] {
                dialog->status().report(Tone::Good, Tr::tr("Saved as %1. Send it to the other members, who open it in "
                                                           "their Stile.")
                                                        .arg(placeOfFile(path)));
            });
    };
    dialog->addMainButton({"saveNotice", Tr::tr("Save the notice as a file…"), [=] {
                               chooseNewFile(dialog, Tr::tr("Stop notice"), Tr::tr("Stop notice"),
                                             {Tr::tr("Stile file (*.stile)")}, save);
                           }});
    QObject::connect(dialog, &QDialog::finished, window,
                     [=, &workspace, parcels = ended.stop.parcels] { handOver(workspace, window, parcels); });
    dialog->open();
}

class EndNowPanel : public Panel {
public:
    EndNowPanel(Workspace& workspace, Dialog* dialog, SharedView view, const UserKey& person)
        : Panel(column({}, 0.5)), workspace_(workspace), dialog_(dialog), view_(std::move(view)), person_(person),
          go_(emphasised(button({"endNow", Tr::tr("End it now"), [this] { carryOut(); }}))) {
        undoing_ = boxed(column({row({undo_, period_, stretch}, 0.3), indented({undoEffect_})}, 0.1));
        period_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        add(static_cast<QBoxLayout*>(layout()), {heading(Tr::tr("End it now"), 1.1), effect_, roleChoice(), warnings_,
                                                 keeping_, undoing_, row({go_, stretch})});
        undoing_->hide();
        keeping_->hide();
        connect(period_, &QComboBox::currentIndexChanged, this,
                [this](int index) { undoEffect_->setText(index < 0 ? QString() : undos_[index].effect); });
        connect(period_, &QComboBox::activated, this, [this] { undo_->setChecked(true); });
        replan();
    }

private:
    QLayout* roleChoice() {
        QBoxLayout* choices = column({}, 0.3);
        std::vector<const Membership*> roles =
            presentMemberships(view_->roster(), person_, view_->calendar().present());
        std::erase_if(roles, [this](const Membership* role) { return isStopped(*view_, *role); });
        if (roles.size() < 2) {
            return choices;
        }
        auto* group = new QButtonGroup(this);
        const auto offer = [&](const QString& name, const QString& label, const std::optional<DecisionId>& role) {
            auto* radio = named(name, new QRadioButton(label));
            radio->setChecked(!role);
            group->addButton(radio);
            connect(radio, &QRadioButton::toggled, this, [=, this](bool on) {
                if (on) {
                    role_ = role;
                    replan();
                }
            });
            return radio;
        };
        choices->addWidget(offer("endAll", Tr::tr("All of their access"), {}));
        for (const Membership* role : roles) {
            const QString sentence = sentenceFor(*view_, *role).plain();
            QRadioButton* radio = offer("endRole", Tr::tr("Only this:"), role->id);
            radio->setAccessibleDescription(sentence);
            choices->addLayout(row({radio, {text(sentence), 1}}));
        }
        return choices;
    }

    /// What is known here comes at once. A sync may then find more people and changes, but nobody has to wait for it.
    void replan(bool afterSync = false) {
        go_->setEnabled(afterSync);
        const auto work = [afterSync, space = view_->space().id, person = person_,
                           role = role_](Session& session, const Task& task) -> Outcome<EndOffer> {
            auto plan = afterSync ? prepareEnd(session, space, person, role, task) : Cause::Cancelled;
            STILE_TRY(const SharedView view, session.view(space));
            if (!plan) {
                plan = planStop(session, *view, person, role);
            }
            return EndOffer{view, std::move(plan), undoOffers(session, *view, person, task)};
        };
        workspace_.load(planning_, work, [this, afterSync](const EndOffer& offer) {
            present(offer);
            if (!afterSync && offer.plan) {
                go_->setDefault(true);
                if (!std::exchange(focused_, true)) {
                    go_->setFocus();
                }
                replan(true);
            }
        });
    }

    void present(const EndOffer& offer) {
        view_ = offer.view;
        go_->setEnabled(static_cast<bool>(offer.plan));
        effect_->setText(offer.plan ? offer.plan->effect : describe(offer.plan.error()));
        warnings_->say(Tone::Warning, offer.plan ? offer.plan->warnings.join(' ') : QString());
        if (const auto through = offer.plan ? offer.plan->through : std::vector<UserKey>(); through != through_) {
            through_ = through;
            listThrough();
        }
        const QString chosen = period_->currentText();
        period_->clear();
        undos_ = offer.undos;
        for (const UndoOffer& each : undos_) {
            period_->addItem(each.period);
        }
        period_->setCurrentText(chosen);
        undoing_->setVisible(!undos_.empty());
    }

    void listThrough() {
        constexpr int across = 2;
        std::erase_if(keep_, [this](const UserKey& key) { return std::ranges::count(through_, key) == 0; });
        auto* ticks = new QGridLayout;
        for (int i = 0; i < std::ssize(through_); ++i) {
            const UserKey key = through_[i];
            auto* tick = named("keep", new QCheckBox(literal(memberName(*view_, key))));
            tick->setChecked(keep_.contains(key));
            connect(tick, &QCheckBox::toggled, this, [this, key](bool on) {
                if (on) {
                    keep_.insert(key);
                } else {
                    keep_.erase(key);
                }
            });
            ticks->addWidget(tick, i / across, i % across);
        }
        QWidget* old = std::exchange(
            keeping_, boxed(column({text(Tr::tr("Whoever came through them loses access too. Tick those who should "
                                                "stay, and you invite them yourself:")),
                                    ticks},
                                   0.3)));
        delete layout()->replaceWidget(old, keeping_);
        delete old;
        keeping_->setVisible(!through_.empty());
    }

    void carryOut() {
        if (dialog_->busy) {
            return;
        }
        planning_.drop();
        const bool undoes = undo_->isChecked() && !undos_.empty();
        const EndChoices choices{role_, keep_,
                                 undoes ? std::optional(undos_[period_->currentIndex()].since) : std::nullopt};
        const NamespaceId space = view_->space().id;
        workspace_.act(
            this,
            [space, choices, person = person_](Session& session, const Task& task) -> Outcome<EndedNow> {
                STILE_TRY(EndedNow ended, endAccessNow(session, space, person, choices, task));
                ended.stop.parcels = leftToHandOver(session, ended.stop.parcels);
                return ended;
            },
            [this, wholly = !role_](const EndedNow& ended) {
                dialog_->accept();
                showEnded(workspace_, dialog_->parentWidget(), *view_, person_, wholly, ended);
            });
    }

    Workspace& workspace_;
    Dialog* dialog_;
    SharedView view_;
    UserKey person_;
    std::optional<DecisionId> role_;
    std::vector<UserKey> through_;
    std::set<UserKey> keep_;
    std::vector<UndoOffer> undos_;
    bool focused_ = false;
    QLabel* effect_ = named("endNowEffect", text());
    Notice* warnings_ = named("endWarnings", new Notice);
    QWidget* keeping_ = new QWidget;
    QWidget* undoing_ = nullptr;
    QCheckBox* undo_ = named("undoChanges", new QCheckBox(Tr::tr("Undo their changes")));
    QComboBox* period_ = choice("undoPeriod", Tr::tr("Which changes to undo"));
    QLabel* undoEffect_ = named("undoEffect", quiet());
    QPushButton* go_;
    Latest planning_;
};

} // namespace

QWidget* endNowPanel(Workspace& workspace, Dialog* dialog, const SharedView& view, const UserKey& person) {
    return new EndNowPanel(workspace, dialog, view, person);
}

} // namespace stile::ui
