#pragma once

#include "audit/selection.h"
#include "ui/audit/pane.h"
#include "ui/workspace.h"

class QStackedWidget;
class QTabBar;

namespace stile::ui {

class DetailsPane;
class FilesPane;
class FilterBar;
class FindingsPane;
class SyncLine;

/// One space: its panes, and beside them the row that is chosen in all of them.
class SpacePage : public QWidget {
public:
    explicit SpacePage(Workspace& workspace);

    /// `step` is the id of the step to choose, `newestStep`, or 0 to leave the choice as it is.
    void showSpace(const NamespaceId& space, std::int64_t step);
    void startSearch();

private:
    void reload();
    void refilter();
    void take(const SharedSelection& selection);
    void choose(RowIndex row);
    void turnTo(int tab);
    /// Files is the first tab of a space with a folder, and the last of one without.
    void arrangeTabs(bool hasFolder);
    [[nodiscard]] int tabOf(const QWidget* shown) const;
    void showAccess();
    void showHeader();
    void fillMenu(QMenu* menu);
    void saveReportAs();
    [[nodiscard]] Pane& pane() const;

    Workspace& workspace_;
    std::optional<NamespaceId> space_;
    SharedSelection selection_;
    RowIndex chosen_ = noRow;
    /// Outlasts the view, as `chosen_` does not.
    std::int64_t chosenStep_ = 0;
    /// Set from when another space is wanted until it has loaded, unless one of its rows is wanted.
    bool arriving_ = false;
    /// The space as last loaded, if it had no folder then.
    std::optional<NamespaceId> withoutFolder_;
    QLabel* title_;
    QLabel* subtitle_;
    Notice* notice_;
    SyncLine* syncLine_;
    QTabBar* tabs_;
    FilterBar* filters_;
    QStackedWidget* panes_;
    FilesPane* files_;
    FindingsPane* findings_;
    DetailsPane* details_;
    QLabel* footer_;
    Latest loading_;
    Latest filtering_;
    Latest judging_;
};

} // namespace stile::ui
