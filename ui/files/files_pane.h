#pragma once

#include "ui/files/file_rows.h"
#include "ui/workspace.h"

class QLineEdit;
class QScrollArea;
class QStackedWidget;

namespace stile::ui {

/// The Files tab: one folder at a time, or what a search finds in all of them.
class FilesPane : public QWidget {
public:
    explicit FilesPane(Workspace& workspace);

    void present(const SharedView& view);
    /// Reads the files again, now or when it is next presented.
    void refresh();
    /// False where there are too few files to have a search.
    bool startSearch();

    /// An empty `folder` is everything.
    std::function<void(const NamespaceId& space, const Path& folder)> onInvite;
    /// After something was done here that the others should get.
    std::function<void(const NamespaceId& space)> onChanged;

protected:
    bool event(QEvent* event) override;

private:
    using SharedIndex = std::shared_ptr<const FileIndex>;

    [[nodiscard]] QWidget* browser();
    void reload();
    void showInstead(QWidget* page);
    void showWithoutFolder();
    void showPaused();
    void list();
    void showRows(std::vector<FileRow> rows);
    void showAttention();
    void showButtons();
    void goTo(const QString& folder);
    void openChosen();
    [[nodiscard]] const FileRow* chosen() const;
    /// The chosen folder, else the one that the chosen file lies in, else the one that is shown.
    [[nodiscard]] QString chosenFolder() const;
    [[nodiscard]] std::optional<Path> folderToInviteTo() const;
    [[nodiscard]] bool showsOneFolder() const;
    [[nodiscard]] std::function<void()> afterChange();

    Workspace& workspace_;
    SharedView view_;
    bool stale_ = true;
    SharedIndex index_;
    std::vector<FileRow> rows_;
    QString folder_;
    QString chosenName_;
    bool attentionOnly_ = false;
    bool mayInvite_ = false;
    QStackedWidget* pages_;
    QScrollArea* instead_;
    Table* table_;
    QLabel* place_;
    QLineEdit* search_;
    Notice* attention_;
    QPushButton* up_ = nullptr;
    QPushButton* send_ = nullptr;
    QPushButton* open_ = nullptr;
    QPushButton* history_ = nullptr;
    QPushButton* invite_ = nullptr;
    Latest loading_;
    Latest listing_;
};

} // namespace stile::ui
