#include "actions/apps/app_access.h"
#include "actions/apps/app_list.h"
#include "actions/spaces/known_places.h"
#include "actions/spaces/spaces.h"
#include "ui/apps/app_hand_over.h"
#include "ui/apps/terms.h"
#include "ui/kit/fields.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>

namespace stile::ui {
namespace {

class WillowTerms : public Terms {
public:
    WillowTerms(Workspace& workspace, AppRequest request, Occasion occasion, const QString& name)
        : workspace_(workspace), request_(std::move(request)), occasion_(occasion) {
        const QDate today = workspace.session().calendar().today();
        const QDate last = request_.lastDay(today);
        until_ = dateField("until", Tr::tr("Last day"), last);
        until_->setMinimumDate(std::min(today, last));
        if (occasion == Occasion::Asked) {
            until_->setMaximumDate(last);
        }
        name_->setText(name);
        name_->setAccessibleName(Tr::tr("What to call the app"));

        grid_->setContentsMargins({});
        grid_->setSpacing(em(0.6));
        grid_->setColumnStretch(1, 1);
        grid_->setColumnStretch(3, 1);
        addLine(label(Tr::tr("Space")), space_, Tr::tr("Until"), until_);
        for (const AppArea& area : request_.areas) {
            addArea(area);
        }
        addLine(label(Tr::tr("Call it")), name_, {}, nullptr);
        connect(until_, &QDateEdit::dateChanged, this, [this] { onChanged(); });
        connect(name_, &QLineEdit::textChanged, this, [this] { onChanged(); });
        listSpaces();
    }

    /// Sections are left wide, since the app gets only the part that I hold.
    void startLike(const std::vector<Grant>& grants) {
        for (std::size_t i = 0; i < areas_.size(); ++i) {
            const auto grant = std::ranges::find(grants, request_.areas[i].mode, &Grant::mode);
            areas_[i].wanted->setChecked(grant != grants.end());
            if (grant != grants.end()) {
                areas_[i].folder->setFolder(grant->area.path);
                areas_[i].section->setCurrentIndex(0);
            }
        }
        likeEnd_ = grants.front().area.times.end;
    }

    [[nodiscard]] Outcome<Preview> preview() const override {
        if (view_ == nullptr) {
            return whyNoSpace();
        }
        STILE_TRY(const AppChoices chosen, choices());
        STILE_TRY(const AppPlan plan, planApp(*view_, request_, chosen, longest()));
        QStringList remarks;
        for (const AreaFields& fields : areas_) {
            remarks << (fields.wanted->isChecked() ? fields.folder->remark() : QString());
        }
        remarks.removeAll(QString());
        return Preview{plan.sentence, remarks + plan.remarks};
    }

    void allow(Dialog& prompt) override {
        const auto chosen = choices();
        if (!chosen || view_ == nullptr) {
            return;
        }
        workspace_.act(
            &prompt,
            [view = view_, request = request_, all = *chosen, end = longest(),
             fresh = occasion_ == Occasion::Connecting](Session& session, const Task& task) {
                return fresh ? connectApp(session, *view, all, task)
                             : allowApp(session, *view, request, all, end, task);
            },
            [this, &prompt](const AppAnswer& answer) {
                prompt.accept();
                Q_EMIT workspace_.appWanted(AppEntry::idOf(answer.app, answer.space));
                handOverToApp(workspace_, prompt.parentWidget(), answer);
            });
    }

private:
    struct AreaFields {
        QCheckBox* wanted;
        FolderField* folder;
        QComboBox* section;
    };

    static QLabel* label(const QString& words) { return unwrapped(text(words)); }

    void addLine(QWidget* first, QWidget* second, const QString& between, QWidget* last) {
        const int line = lines_++;
        grid_->addWidget(first, line, 0);
        grid_->addWidget(second, line, 1);
        if (last != nullptr) {
            grid_->addWidget(label(between), line, 2, Qt::AlignRight);
            grid_->addWidget(last, line, 3);
        }
    }

    void addArea(const AppArea& area) {
        const QString number = QString::number(areas_.size() + 1);
        const bool edits = area.mode == Mode::Write;
        using enum AppArea::Section;
        const QString title =
            lookUp(area.section, {{Mine, Tr::tr("My section")},
                                  {All, Tr::tr("All sections")},
                                  {Apps, Tr::tr("A section of its own")},
                                  {One, Tr::tr("Section of %1").arg(workspace_.known()->names.mention(area.owner))}});
        const AreaFields fields{named("area" + number, new QCheckBox(edits ? Tr::tr("Edit") : Tr::tr("View"))),
                                new FolderField("folder" + number, Tr::tr("All folders")),
                                choice("section" + number, Tr::tr("Section"), {title})};
        if (area.section == AppArea::Section::All) {
            fields.section->addItem(Tr::tr("My section only"));
            fields.section->setCurrentIndex(occasion_ == Occasion::Connecting && edits ? 1 : 0);
        }
        fields.folder->setFolder(area.folder);
        const auto changed = [this, fields] {
            fields.folder->setEnabled(fields.wanted->isChecked());
            fields.section->setEnabled(fields.wanted->isChecked());
            onChanged();
        };
        fields.wanted->setChecked(occasion_ != Occasion::Connecting || !edits);
        connect(fields.wanted, &QCheckBox::toggled, this, changed);
        connect(fields.folder, &QComboBox::editTextChanged, this, changed);
        connect(fields.section, &QComboBox::currentIndexChanged, this, changed);
        addLine(fields.wanted, fields.folder, Tr::tr("Section"), fields.section);
        areas_.push_back(fields);
        changed();
    }

    void listSpaces() {
        const Overview& known = *workspace_.known();
        for (const Space& space : known.spaces) {
            if (!space.replacedBy) {
                spaces_.push_back(space.id);
                space_->addItem(known.label(space.id));
            }
        }
        // Where the app names a space that is not here, no other is chosen on its behalf.
        const auto asked = findSpace(known, request_.space);
        const auto place = asked ? std::ranges::find(spaces_, known.newestOf(asked->id)) : spaces_.end();
        const int obvious = request_.space.isEmpty() && spaces_.size() == 1 ? 0 : -1;
        space_->setPlaceholderText(Tr::tr("Choose a space"));
        space_->setCurrentIndex(place != spaces_.end() ? static_cast<int>(place - spaces_.begin()) : obvious);
        space_->setEnabled(occasion_ != Occasion::Renewing);
        connect(space_, &QComboBox::currentIndexChanged, this, &WillowTerms::loadSpace);
        loadSpace();
    }

    void loadSpace() {
        view_.reset();
        onChanged();
        if (space_->currentIndex() < 0) {
            return;
        }
        workspace_.load(
            loading_,
            [id = spaces_[space_->currentIndex()]](Session& session, const Task&) { return session.view(id); },
            [this](const SharedView& view) {
                view_ = view;
                if (const auto end = std::exchange(likeEnd_, std::nullopt)) {
                    until_->setDate(view->calendar().lastDay(*end));
                }
                for (std::size_t i = 0; i < areas_.size(); ++i) {
                    std::vector<Path> inside = knownFolders(*view);
                    std::erase_if(inside,
                                  [&](const Path& folder) { return !request_.areas[i].folder.isPrefixOf(folder); });
                    areas_[i].folder->setSpelling(view->names().spelling());
                    areas_[i].folder->suggest(inside);
                }
                onChanged();
            });
    }

    [[nodiscard]] Cause whyNoSpace() const {
        if (spaces_.empty()) {
            return Cause::NoSpaceForApp;
        }
        if (space_->currentIndex() >= 0) {
            return Cause::StillLoading;
        }
        return request_.space.isEmpty() ? Cause::NoSpaceChosen : Cause::AppsSpaceUnknown;
    }

    [[nodiscard]] std::optional<Timestamp> longest() const {
        return occasion_ == Occasion::Asked ? std::optional(view_->calendar().endOf(until_->maximumDate()))
                                            : std::nullopt;
    }

    [[nodiscard]] Outcome<AppChoices> choices() const {
        AppChoices chosen{name_->text(), {}, view_ != nullptr ? view_->calendar().endOf(until_->date()) : Timestamp{}};
        for (std::size_t i = 0; i < areas_.size(); ++i) {
            if (areas_[i].wanted->isChecked()) {
                AppArea area = request_.areas[i];
                STILE_TRY(const auto folder, areas_[i].folder->folder());
                area.folder = folder.value_or(Path());
                area.section = areas_[i].section->currentIndex() == 1 ? AppArea::Section::Mine : area.section;
                chosen.areas.push_back(area);
            }
        }
        return chosen;
    }

    Workspace& workspace_;
    AppRequest request_;
    Occasion occasion_;
    QGridLayout* grid_ = new QGridLayout(this);
    int lines_ = 0;
    QComboBox* space_ = choice("space", Tr::tr("Space"));
    QLineEdit* name_ = field("appName", Tr::tr("The app's name"));
    QDateEdit* until_;
    std::vector<AreaFields> areas_;
    std::vector<NamespaceId> spaces_;
    SharedView view_;
    /// Becomes a day once the space's clock is known.
    std::optional<Timestamp> likeEnd_;
    Latest loading_;
};

} // namespace

Terms* willowTerms(Workspace& workspace, const AppRequest& request, Occasion occasion, const QString& name,
                   const std::vector<Grant>& like) {
    auto* terms = new WillowTerms(workspace, request, occasion, name);
    if (!like.empty()) {
        terms->startLike(like);
    }
    return terms;
}

} // namespace stile::ui
