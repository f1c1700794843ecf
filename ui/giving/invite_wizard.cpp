#include "ui/giving/invite_wizard.h"

#include "actions/giving/request.h"
#include "ui/box/sync_keeper.h"
#include "ui/files/hand_over.h"
#include "ui/giving/page.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"
#include "ui/links/link_handout.h"
#include "ui/spaces/space_dialogs.h"

#include <QAbstractButton>
#include <QFormLayout>
#include <QScreen>

namespace stile::ui {
namespace {

enum WizardPage : std::uint8_t { Who, What, Where, When, Check };

struct FilesToOffer {
    std::shared_ptr<const FileListing> listing;
    std::vector<Path> folders;
};

/// Inviting works without them, so a failure gives none.
FilesToOffer filesToOffer(Session& session, const NamespaceId& space, const Task& task) {
    constexpr std::size_t mostOffered = 300;
    auto listing = listFiles(session, space, task);
    if (!listing) {
        return {};
    }
    std::vector<Path> folders;
    for (const auto& [folder, count] : listing->folders()) {
        if (!folder.empty()) {
            folders.push_back(folder);
        }
    }
    std::ranges::stable_sort(folders, {}, &Path::size);
    folders.resize(std::min(folders.size(), mostOffered));
    return {std::make_shared<const FileListing>(std::move(*listing)), std::move(folders)};
}

class InviteWizard : public Dialog {
public:
    InviteWizard(Workspace& workspace, QWidget* parent, const InviteStart& start, std::vector<NamespaceId> spaces)
        : Dialog(parent, "invite", Tr::tr("Invite"), 54), workspace_(workspace), spaces_(std::move(spaces)),
          space_(start.space.value_or(spaces_.front())) {
        setFooter(summary_);
        addCancelButton();
        back_ = addButton({"back", Tr::tr("Back"), [this] { turnTo(step_ - 1); }});
        next_ = addMainButton({"next", Tr::tr("Next"), [this] { step_ == Check ? create() : turnTo(step_ + 1); }});
        next_->setEnabled(false);
        resize(width(), std::min(em(41), screen()->availableSize().height() - em(3)));
        draft_.role = usualRole(space_);
        if (!start.folder.empty()) {
            draft_.where.folder = start.folder;
        }
        if (start.person) {
            draft_.people = {*start.person};
        }
        if (start.wish) {
            draft_.role = roleFor(*start.wish, space_);
            draft_.where.folder = start.wish->folder.empty() ? std::nullopt : std::optional(start.wish->folder);
            if (start.wish->until >= workspace.session().calendar().today()) {
                draft_.lastDay = start.wish->until;
            }
            // A request goes straight to review, unless it has to be narrowed or its space is a guess.
            straightToReview_ = start.space.has_value() || spaces_.size() == 1;
        }
        connect(&workspace, &Workspace::changed, this, &InviteWizard::loadView);
        SyncKeeper::of(workspace).watch(this, [this](const NamespaceId& synced) {
            if (synced == space_) {
                loadFiles();
            }
        });
        loadView();
    }

private:
    void loadFiles() {
        workspace_.load(
            loadingFiles_,
            [id = space_](Session& session, const Task& task) {
                return Outcome<FilesToOffer>(filesToOffer(session, id, task));
            },
            [this](const FilesToOffer& offered) {
                draft_.files = offered.listing;
                draft_.realFolders = offered.folders;
                if (page_ != nullptr) {
                    page_->filesChanged();
                    summarise();
                }
            });
    }

    void loadView() {
        loadFiles();
        workspace_.load(
            loading_, [id = space_](Session& session, const Task&) { return session.view(id); },
            [this](const SharedView& view) {
                const bool first = !std::exchange(draft_.view, view);
                if (first) {
                    turnTo(std::exchange(straightToReview_, false) && draft_.invitees() ? Check : Who);
                } else {
                    summarise();
                }
            });
    }

    QLayout* spaceChoice() {
        QComboBox* box = choice("space", {});
        for (const NamespaceId& id : spaces_) {
            box->addItem(workspace_.known()->label(id));
        }
        box->setCurrentIndex(static_cast<int>(std::ranges::find(spaces_, space_) - spaces_.begin()));
        connect(box, &QComboBox::currentIndexChanged, this, [this](int index) {
            if (draft_.role == usualRole(std::exchange(space_, spaces_[index]))) {
                draft_.role = usualRole(space_);
            }
            next_->setEnabled(false);
            draft_.files.reset();
            loadView();
        });
        return form({{Tr::tr("To the space"), box}});
    }

    [[nodiscard]] QLayout* trail() const {
        const QStringList titles{Tr::tr("Who"),  Tr::tr("What"),   Tr::tr("Where"),
                                 Tr::tr("When"), Tr::tr("Review"), Tr::tr("Hand over")};
        QBoxLayout* layout = row({}, 0.35);
        for (int step = 0; step < titles.size(); ++step) {
            QLabel* label = unwrapped(step == step_ ? heading(titles[step]) : quiet(titles[step]));
            if (step == step_) {
                label->setForegroundRole(QPalette::Link);
            }
            if (step > 0) {
                layout->addWidget(symbol(arrowIcon(), 0.9));
            }
            layout->addWidget(label);
        }
        layout->addStretch();
        return layout;
    }

    void turnTo(int step) {
        if (busy) {
            return;
        }
        step_ = step;
        const QString title = draft_.view->title();
        setHeading(std::array{Tr::tr("Whom do you want to invite?"), Tr::tr("What may they do in “%1”?").arg(title),
                              Tr::tr("Where in “%1”?").arg(title), Tr::tr("Until when?"),
                              Tr::tr("Is this right for “%1”?").arg(title)}
                       .at(step));
        if (page_ != nullptr) {
            page_->onChanged = {};
        }
        page_ = step == Who ? whoPage(draft_, workspace_)
                            : std::array{whatPage, wherePage, whenPage, reviewPage}.at(step - 1)(draft_);
        page_->onChanged = [this] { summarise(); };
        std::vector<Part> body{trail(), rule(), {page_, 1}};
        if (step == Who) {
            body.insert(body.end() - 1, spaceChoice());
        }
        setBody(body);
        status().say(Tone::Plain, {});
        back_->setEnabled(step != Who);
        const QString parcel = draft_.byTicket ? Tr::tr("Make the ticket") : Tr::tr("Make the invitation");
        const QString make = draft_.byLink ? Tr::tr("Make the link") : parcel;
        next_->setText(step == Check ? make : Tr::tr("Next"));
        summarise();
        for (QWidget* widget : page_->findChildren<QWidget*>()) {
            const auto* option = qobject_cast<QAbstractButton*>(widget);
            if (widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                (option == nullptr || option->isChecked())) {
                widget->setFocus();
                break;
            }
        }
    }

    void summarise() {
        const auto typed = page_->problem();
        // Choices that later pages have yet to check must not block this one.
        Draft soFar = draft_;
        if (step_ < When && !soFar.invitees()) {
            soFar.firstDay = soFar.lastDay = std::nullopt;
            soFar.noEnd = false;
        }
        if (step_ < Where && !soFar.invitees()) {
            soFar.where = soFar.editWhere = {};
            soFar.viewEverything = false;
        }
        for (const Role role : {Role::Viewer, Role::DropOff, Role::Custom}) {
            if (step_ < What && !soFar.invitees()) {
                soFar.role = role;
                soFar.customEdit = !(soFar.customView = role != Role::Custom || soFar.wouldGive([](Draft& other) {
                    other.customView = true;
                    other.customEdit = false;
                }));
            }
        }
        const Outcome<Sentence> sentence = typed ? Outcome<Sentence>(*typed) : soFar.sentence();
        const bool ready = sentence && draft_.hasRecipient();
        if (!sentence) {
            showSentence(sentence_, describe(sentence.error()));
        } else if (!ready) {
            showSentence(sentence_, Tr::tr("Tick at least one person, or make a ticket."));
        } else if (step_ == Who) {
            showSentence(sentence_, Tr::tr("Unless you change it in the next steps: %1").arg(sentence->marked()));
        } else {
            showSentence(sentence_, *sentence);
        }
        showText(fileCount_, ready ? soFar.filesText() : QString());
        const Tone sound = ready ? Tone::Good : Tone::Plain;
        summary_->setTone(sentence ? sound : Tone::Bad);
        next_->setEnabled(ready && draft_.view->space().id == space_);
    }

    void makeLink() {
        LinkChoices choices = draft_.link;
        choices.people = draft_.needsPeople() ? draft_.people : std::vector<UserKey>();
        workspace_.act(
            this,
            [view = draft_.view, plan = *draft_.linkPlan(), choices, note = draft_.note](
                Session& session, const Task& task) { return createLink(session, *view, plan, choices, note, task); },
            [this](const LinkHandout& link) {
                accept();
                Q_EMIT workspace_.spaceWanted(space_, newestStep);
                handOverLink(workspace_, parentWidget(), link);
            });
    }

    void create() {
        const auto invitees = draft_.invitees();
        if (!invitees) {
            refuse(invitees.error());
            return;
        }
        if (draft_.byLink) {
            makeLink();
            return;
        }
        workspace_.act(
            this,
            [view = draft_.view, all = *invitees, note = draft_.note](Session& session, const Task& task) {
                return invite(session, *view, all, note, task);
            },
            [this](const std::vector<Parcel>& parcels) {
                accept();
                Q_EMIT workspace_.spaceWanted(space_, newestStep);
                handOver(workspace_, parentWidget(), parcels,
                         [&workspace = workspace_, space = space_] { SyncKeeper::of(workspace).syncNow(space); });
            });
    }

    Workspace& workspace_;
    std::vector<NamespaceId> spaces_;
    NamespaceId space_;
    Draft draft_;
    Latest loading_;
    Latest loadingFiles_;
    bool straightToReview_ = false;
    int step_ = Who;
    InvitePage* page_ = nullptr;
    QLabel* sentence_ = sentenceLabel({}, 1.1);
    QLabel* fileCount_ = named("fileCount", quiet());
    Panel* summary_ = new Panel(column({sentence_, fileCount_}, 0.2));
    QPushButton* back_;
    QPushButton* next_;
};

} // namespace

void openInvite(Workspace& workspace, QWidget* parent, const InviteStart& start) {
    std::vector<NamespaceId> spaces;
    for (const Space& space : workspace.known()->spaces) {
        if (!space.replacedBy || space.id == start.space) {
            spaces.push_back(space.id);
        }
    }
    if (spaces.empty()) {
        Q_EMIT workspace.announced(Tone::Plain, Tr::tr("You invite people to a space, and you have none yet."),
                                   {{"createFirst", Tr::tr("Create a space…"),
                                     [&workspace, window = parent->window()] { openNewSpace(workspace, window); }}});
        return;
    }
    (new InviteWizard(workspace, parent, start, std::move(spaces)))->open();
}

} // namespace stile::ui
