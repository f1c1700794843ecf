#include "actions/people/contacts.h"
#include "actions/spaces/known_places.h"
#include "audit/queries.h"
#include "ui/giving/page.h"
#include "ui/ideas.h"
#include "ui/kit/fields.h"
#include "ui/kit/notice.h"
#include "words/folder_text.h"

#include <QCheckBox>
#include <QFormLayout>

#include <map>

namespace stile::ui {
namespace {

class WherePage : public InvitePage {
public:
    explicit WherePage(Draft& edited) : InvitePage(edited) {
        QBoxLayout* content = column({}, 0.8);
        setLayout(content);
        if (draft.role == Role::Custom && draft.customView && draft.customEdit) {
            add(content, {row({{column({heading(Tr::tr("View")), scopeFields(&Draft::where, {})}), 1},
                               {column({heading(Tr::tr("Edit")), scopeFields(&Draft::editWhere, "Edit")}), 1}},
                              1.6)});
        } else {
            content->addLayout(scopeFields(&Draft::where, {}));
        }
        content->addWidget(hint_);
        offerFolders();
        const bool both = draft.role == Role::Contributor || draft.role == Role::Editor;
        if (both && draft.wouldGive([](Draft& other) {
                other.where = {};
                other.viewEverything = true;
            })) {
            auto* rest =
                named("viewEverything", new QCheckBox(Tr::tr("Also let them view what is outside this folder")));
            rest->setChecked(draft.viewEverything);
            connect(rest, &QCheckBox::toggled, this, [this](bool on) {
                draft.viewEverything = on;
                changed();
            });
            narrowed_ = [this, rest] { rest->setEnabled(draft.where.folder.has_value()); };
            narrowed_();
            content->addWidget(rest);
        }
        add(content, {ownLimits(*draft.view), stretch, explanationOf(Idea::Section)});
    }

    [[nodiscard]] std::optional<Problem> problem() const override {
        for (const auto& [field, scope] : folders_) {
            if (const auto folder = field->folder(); !folder) {
                return folder.error();
            }
        }
        return {};
    }

    void filesChanged() override { offerFolders(); }

private:
    void offerFolders() {
        hint_->setText(
            draft.files ? Tr::tr("Pick a folder from the list. Its files, and the folders in it, are included.")
                        : Tr::tr("Type a folder as your app calls it, capitals included: recipes, or recipes/soups."));
        const Spelling spelling = draft.view->names().spelling();
        std::map<QString, Path> byName;
        for (const Path& path : draft.realFolders.empty() ? knownFolders(*draft.view) : draft.realFolders) {
            byName.emplace(folderText(path, spelling), path);
        }
        for (const auto& each : folders_) {
            std::vector<Path> suggestions;
            for (const auto& entry : byName) {
                if (draft.wouldGive([&](Draft& other) {
                        other.where = other.editWhere = {};
                        (other.*each.second).folder = entry.second;
                    })) {
                    suggestions.push_back(entry.second);
                }
            }
            each.first->suggest(suggestions);
        }
    }

    /// The choices of section that would give something.
    [[nodiscard]] std::vector<std::pair<QString, Scope>> sectionsFor(Scope Draft::* scope) const {
        const SpaceView& view = *draft.view;
        const auto possible = [&](const Scope& choice) {
            return static_cast<bool>(draft.wouldGive([&](Draft& other) {
                other.where = other.editWhere = {};
                other.*scope = choice;
            }));
        };
        if (draft.role == Role::DropOff) {
            return {{Tr::tr("Their own section"), {}}};
        }
        std::vector<std::pair<QString, Scope>> choices{
            {possible({Sections::All}) ? Tr::tr("All sections") : Tr::tr("All that I can give"), {}}};
        if (draft.role == Role::Custom && possible({Sections::Theirs})) {
            choices.emplace_back(Tr::tr("Their own section"), Scope{Sections::Theirs});
        }
        for (const UserKey& key : knownSections(view)) {
            if (const Scope one{Sections::One, key}; possible(one)) {
                choices.emplace_back(sectionTitle(view, key), one);
            }
        }
        return choices;
    }

    QLayout* scopeFields(Scope Draft::* scope, const QString& suffix) {
        const bool whole = std::ranges::any_of(
            draft.view->mySteps(), [&](StepIndex step) { return draft.view->steps()[step].grant.area.path.empty(); });
        auto* folder =
            new FolderField("folder" + suffix, whole || draft.view->mySteps().empty() ? Tr::tr("All folders")
                                                                                      : Tr::tr("All that I can give"));
        folder->setSpelling(draft.view->names().spelling());
        const Scope before = draft.*scope;
        folder->setFolder(before.folder.value_or(Path()));
        folders_.emplace_back(folder, scope);

        const auto choices = sectionsFor(scope);
        QComboBox* section = choice("section" + suffix, {});
        for (const auto& [title, each] : choices) {
            section->addItem(title);
            if (each.sections == before.sections && each.section == before.section) {
                section->setCurrentIndex(section->count() - 1);
            }
        }
        section->setEnabled(choices.size() > 1);
        auto* similar = named("folderRemark" + suffix, new Notice);
        const auto store = [=, this] {
            const auto path = folder->folder();
            const QString other = path && *path ? otherSpellingOf(*draft.view, **path) : QString();
            similar->say(Tone::Warning, (folder->remark() + ' ' + other).trimmed());
            draft.*scope = choices[section->currentIndex()].second;
            (draft.*scope).folder = path ? *path : std::nullopt;
            narrowed_();
            changed();
        };
        connect(folder, &QComboBox::currentTextChanged, this, store);
        connect(section, &QComboBox::currentIndexChanged, this, store);
        store();
        return column({form({{Tr::tr("Folder"), folder}, {Tr::tr("Section"), section}}), similar});
    }

    std::vector<std::pair<FolderField*, Scope Draft::*>> folders_;
    QLabel* hint_ = quiet();
    std::function<void()> narrowed_ = [] {};
};

} // namespace

InvitePage* wherePage(Draft& draft) {
    return new WherePage(draft);
}

QWidget* ownLimits(const SpaceView& view) {
    const std::vector<Grant> mine = view.me() ? accessOf(view, *view.me()) : std::vector<Grant>();
    const auto whole = std::ranges::count(mine, Area(), &Grant::area);
    const bool ownSectionOnly =
        view.me() && std::ranges::count(mine, Area{view.me()}, &Grant::area) == std::ssize(mine);
    if (mine.empty() || whole == 2 || (ownSectionOnly && isOpen(view.space().id))) {
        return new Notice;
    }
    return named("ownLimits", new Notice(Tone::Plain, Tr::tr("You can pass on only what you have. %1")
                                                          .arg(view.wording().access(*view.me(), mine).plain())));
}

} // namespace stile::ui
