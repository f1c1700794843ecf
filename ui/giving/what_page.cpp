#include "ui/giving/page.h"
#include "ui/kit/notice.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QRadioButton>

namespace stile::ui {
namespace {

struct RoleText {
    Role role;
    QString name;
    QString title;
    QString explanation;
};

std::vector<RoleText> rolesFor(const NamespaceId& space) {
    const RoleText custom{Role::Custom, "custom", Tr::tr("Custom")};
    if (isOpen(space)) {
        return {{Role::Viewer, "viewer", Tr::tr("Viewer"),
                 Tr::tr("Views your section. Like anyone, they can edit their own.")},
                {Role::Editor, "editor", Tr::tr("Editor"), Tr::tr("Views, adds, changes and deletes in your section.")},
                custom};
    }
    return {
        {Role::Viewer, "viewer", Tr::tr("Viewer"), Tr::tr("Views everyone's items and changes nothing.")},
        {Role::Contributor, "contributor", Tr::tr("Contributor"),
         Tr::tr("Views everyone's items, and adds and edits their own.")},
        {Role::Editor, "editor", Tr::tr("Editor"), Tr::tr("Views, changes and deletes everyone's items.")},
        {Role::DropOff, "dropOff", Tr::tr("Drop-off"), Tr::tr("Adds and edits their own items, and views nothing.")},
        custom};
}

class WhatPage : public InvitePage {
public:
    explicit WhatPage(Draft& edited) : InvitePage(edited) {
        auto* grid = new QGridLayout;
        grid->setSpacing(em(0.9));
        grid->setColumnStretch(1, 1);
        QWidget* modes = customModes();
        std::vector<std::pair<Role, QRadioButton*>> valid;
        for (const RoleText& each : rolesFor(draft.view->space().id)) {
            auto* option = named(each.name, new QRadioButton(each.title));
            option->setFont(std::unique_ptr<QLabel>(heading({}))->font());
            const bool possible = each.role == Role::Custom || anywhere([&](Draft& other) { other.role = each.role; });
            const QString explanation = possible ? each.explanation : Tr::tr("More than you have yourself.");
            option->setEnabled(possible);
            option->setAccessibleDescription(explanation);
            const int line = grid->rowCount();
            grid->addWidget(option, line, 0);
            grid->addWidget(each.role == Role::Custom ? modes : quiet(explanation), line, 1);
            connect(option, &QRadioButton::toggled, this, [this, modes, role = each.role](bool on) {
                if (on) {
                    draft.role = role;
                    modes->setEnabled(role == Role::Custom);
                    changed();
                }
            });
            if (possible) {
                valid.emplace_back(each.role, option);
            }
        }
        setLayout(column(
            {grid, named("roleCaveat", new Notice(Tone::Plain, roleCaveat(Role::Contributor, draft.view->space().id))),
             ownLimits(*draft.view), stretch},
            1));
        const auto chosen = std::ranges::find(valid, draft.role, &std::pair<Role, QRadioButton*>::first);
        (chosen == valid.end() ? valid.front() : *chosen).second->setChecked(true);
    }

private:
    /// Whether the change gives something, in as wide a place as I have.
    [[nodiscard]] bool anywhere(const std::function<void(Draft&)>& change) const {
        return static_cast<bool>(draft.wouldGive([&](Draft& other) {
            other.where = other.editWhere = {};
            other.viewEverything = false;
            change(other);
        }));
    }

    QWidget* customModes() {
        QBoxLayout* layout = row({}, 1.2);
        for (const Mode mode : {Mode::Read, Mode::Write}) {
            const bool viewing = mode == Mode::Read;
            bool& wanted = viewing ? draft.customView : draft.customEdit;
            auto* box =
                named(viewing ? "customView" : "customEdit", new QCheckBox(viewing ? Tr::tr("View") : Tr::tr("Edit")));
            const bool possible = anywhere([&](Draft& other) {
                other.role = Role::Custom;
                other.customView = viewing;
                other.customEdit = !viewing;
            });
            wanted = possible && (wanted || (!viewing && !draft.customView));
            box->setEnabled(possible);
            box->setChecked(wanted);
            connect(box, &QCheckBox::toggled, this, [this, &wanted](bool on) {
                wanted = on;
                changed();
            });
            layout->addWidget(box);
        }
        layout->addStretch();
        return boxed(layout);
    }

    [[nodiscard]] std::optional<Problem> problem() const override {
        if (draft.role == Role::Custom && !draft.customView && !draft.customEdit) {
            return Cause::NoMode;
        }
        return {};
    }
};

} // namespace

InvitePage* whatPage(Draft& draft) {
    return new WhatPage(draft);
}

} // namespace stile::ui
