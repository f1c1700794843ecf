#include "actions/spaces/known_places.h"
#include "audit/selection.h"
#include "ui/audit/pane.h"
#include "ui/audit/row_cells.h"
#include "ui/kit/fields.h"
#include "ui/kit/painted_icon.h"
#include "ui/workspace.h"

namespace stile::ui {
namespace {

/// Someone who reaches the whole spot by one chain, or a row that reaches part of it.
struct Line {
    UserKey who;
    /// `noRow` for the owner of a section in an open space.
    RowIndex row = noRow;
    bool view = true;
    bool edit = true;
    bool partly = false;
};

struct Answer {
    SharedView view;
    std::vector<Line> lines;
    qint64 viewers = 0;
    qint64 editors = 0;
    qint64 partly = 0;
    /// Listed, and counted nowhere else.
    std::set<UserKey> stopped;
    bool byTicket = false;
};

Answer answerFor(const SharedView& view, const Spot& spot) {
    Answer answer{view};
    for (const Reach& reach : whoCan(*view, spot)) {
        const auto honoured = [&](Mode mode) {
            return reach.ownSection || std::ranges::any_of(view->stepsOf(reach.who), [&](StepIndex index) {
                       const Grant& grant = view->steps()[index].grant;
                       return grant.mode == mode && covers(grant.area, spot) && !view->isStopped(view->rowOf(index));
                   });
        };
        const bool views = honoured(Mode::Read);
        const bool edits = honoured(Mode::Write);
        if (views != reach.can(Mode::Read) || edits != reach.can(Mode::Write)) {
            answer.stopped.insert(reach.who);
        }
        if (view->names().isTicket(reach.who)) {
            answer.byTicket = answer.byTicket || views || edits;
        } else {
            answer.viewers += views ? 1 : 0;
            answer.editors += edits ? 1 : 0;
        }
        const auto rowOf = [&](StepIndex step) { return step == noStep ? noRow : view->rowOf(step); };
        const RowIndex viewing = rowOf(reach.view);
        const RowIndex editing = rowOf(reach.edit);
        if (reach.ownSection || viewing == editing) {
            answer.lines.push_back({reach.who, reach.ownSection ? noRow : viewing});
            continue;
        }
        if (editing != noRow) {
            answer.lines.push_back({reach.who, editing, false, true});
        }
        if (viewing != noRow) {
            answer.lines.push_back({reach.who, viewing, true, false});
        }
    }
    std::ranges::stable_partition(answer.lines, &Line::edit);
    for (const RowIndex row : partlyReaching(*view, spot)) {
        answer.lines.push_back({.who = view->who(row), .row = row, .partly = true});
        if (view->isStopped(row)) {
            answer.stopped.insert(view->who(row));
        } else {
            ++answer.partly;
        }
    }
    return answer;
}

Cell cellOf(const SpaceView& view, const Line& line, int column) {
    if (column == 0) {
        return line.row == noRow ? Cell{view.names().label(line.who),
                                        view.names().isLink(line.who) ? icon("link") : avatarIcon(line.who)}
                                 : rowCell(view, line.row, 0);
    }
    if (column == 2) {
        if (line.row == noRow) {
            return {Tr::tr("It is their own section")};
        }
        const RowIndex giver = view.rows()[line.row].parent;
        return {giver == noRow ? view.narrowing(line.row) : view.chainText(giver), {}, giver == noRow};
    }
    QString can = Wording::modesCell(line.view, line.edit);
    if (line.partly) {
        const std::vector<Grant> grants = view.grants(line.row);
        can = Tr::tr("%1, in part: %2").arg(Wording::modesCell(grants), view.wording().placesCell(line.who, grants));
    }
    const bool stopped = line.row != noRow && view.isStopped(line.row);
    return {stopped ? Tr::tr("Ended in Stile. In other Willow apps: %1").arg(can) : can, {}, stopped};
}

class FolderPane : public Pane {
public:
    explicit FolderPane(Workspace& workspace) : workspace_(workspace) {
        const auto labelled = [](const QString& label, QWidget* widget) {
            return column({quiet(label), widget}, 0.15);
        };
        table_->setLines(2);
        table_->onChosen = [this](int index) {
            if (answer_.view == view_ && answer_.lines[index].row != noRow) {
                onChosen(answer_.lines[index].row);
            }
        };
        setLayout(column({row({{labelled(Tr::tr("Folder"), folder_), 1},
                               {labelled(Tr::tr("Section"), section_), 1},
                               labelled(Tr::tr("For items dated"), day_)}),
                          similar_,
                          summary_,
                          {table_, 1}}));
        connect(folder_, &QComboBox::currentTextChanged, this, &FolderPane::ask);
        connect(section_, &QComboBox::activated, this, &FolderPane::ask);
        connect(day_, &QDateEdit::dateChanged, this, &FolderPane::ask);
    }

    void present(const SharedSelection& selection, RowIndex /*chosen*/) override {
        if (std::exchange(view_, selection->sharedView()) == view_) {
            return;
        }
        const auto before = section();
        sections_ = knownSections(*view_);
        section_->clear();
        section_->addItem(Tr::tr("All sections"));
        for (const UserKey& key : sections_) {
            section_->addItem(sectionTitle(*view_, key));
            if (key == before) {
                section_->setCurrentIndex(section_->count() - 1);
            }
        }
        folder_->setSpelling(view_->names().spelling());
        folder_->suggest(knownFolders(*view_));
        ask();
    }

private:
    [[nodiscard]] std::optional<UserKey> section() const {
        return section_->currentIndex() > 0 ? std::optional(sections_[section_->currentIndex() - 1]) : std::nullopt;
    }

    void ask() {
        const auto folder = folder_->folder();
        if (!folder) {
            summary_->setText(describe(folder.error()));
            asking_.drop();
            table_->setRows(0, {});
            return;
        }
        similar_->say(Tone::Warning,
                      (folder_->remark() + ' ' + otherSpellingOf(*view_, folder->value_or(Path()))).trimmed());
        const Calendar calendar = view_->calendar().in(section());
        const Spot spot{section(), folder->value_or(Path()),
                        day_->date() == calendar.today()
                            ? calendar.present()
                            : calendar.at(day_->date().startOfDay(calendar.zone).addSecs(12 * 3600))};
        workspace_.load(
            asking_, [view = view_, spot](Session&, const Task&) { return Outcome<Answer>(answerFor(view, spot)); },
            [this](const Answer& answer) {
                answer_ = answer;
                QStringList counts{Tr::tr("%Ln (person|people) can edit all of it.", nullptr, answer.editors),
                                   Tr::tr("%Ln (person|people) can view all of it.", nullptr, answer.viewers)};
                if (answer.byTicket) {
                    counts << Tr::tr("Not counted: whoever holds a ticket listed here.");
                }
                if (answer.partly > 0) {
                    counts << Tr::tr("%Ln more (has|have) access to part of it.", nullptr, answer.partly);
                }
                if (!answer.stopped.empty()) {
                    counts << Tr::tr(
                        "Not counted: ended access of %Ln (person|people), which other Willow apps still honour.",
                        nullptr, std::ssize(answer.stopped));
                }
                summary_->setText(counts.join(' '));
                table_->setEmptyText(Tr::tr("Nobody is known to have access there on that day."));
                table_->setRows(answer.lines.size(), [this](int index, int place) {
                    return cellOf(*answer_.view, answer_.lines[index], place);
                });
            });
    }

    Workspace& workspace_;
    SharedView view_;
    std::vector<UserKey> sections_;
    FolderField* folder_ = new FolderField("askedFolder", Tr::tr("All folders"));
    QComboBox* section_ = choice("askedSection", Tr::tr("Section"));
    QDateEdit* day_ = dateField("askedDay", Tr::tr("For items dated"), workspace_.session().calendar().today());
    Notice* similar_ = new Notice;
    QLabel* summary_ = named("reachSummary", heading({}));
    Table* table_ = new Table("reach", Tr::tr("Who can reach this folder"),
                              {{Tr::tr("Who"), 28}, {Tr::tr("Can"), 36}, {Tr::tr("Who let them"), 36}});
    Answer answer_;
    Latest asking_;
};

} // namespace

Pane* folderPane(Workspace& workspace) {
    return new FolderPane(workspace);
}

} // namespace stile::ui
