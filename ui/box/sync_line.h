#pragma once

#include "ui/workspace.h"

#include <QWidget>

namespace stile::ui {

struct SyncStatus;

/// Says whether a space is up to date or why not, and which letters wait. Hidden for a space with neither a folder nor
/// a post box.
class SyncLine : public QWidget {
public:
    explicit SyncLine(Workspace& workspace);

    void present(const SharedView& view);

private:
    void showStatus();
    void showLetters();
    [[nodiscard]] std::vector<Action> actionsFor(const SyncStatus& status);

    Workspace& workspace_;
    SharedView view_;
    /// For when nothing needs the user.
    QWidget* calm_ = nullptr;
    QLabel* symbol_;
    QLabel* words_;
    QPushButton* box_;
    Notice* notice_;
    Notice* letters_;
    /// What `notice_` was last told, so that its buttons stay under the pointer.
    QString said_;
    Latest loadingLetters_;
};

} // namespace stile::ui
