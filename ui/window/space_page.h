#pragma once

#include "audit/selection.h"
#include "ui/audit/pane.h"
#include "ui/workspace.h"

class QStackedWidget;
class QTabBar;

namespace stile::ui {

class DetailsPane;
class FilterBar;
class FindingsPane;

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
    QLabel* title_;
    QLabel* subtitle_;
    Notice* notice_;
    QTabBar* tabs_;
    FilterBar* filters_;
    QStackedWidget* panes_;
    FindingsPane* findings_;
    DetailsPane* details_;
    QLabel* footer_;
    Latest loading_;
    Latest filtering_;
    Latest judging_;
};

} // namespace stile::ui
