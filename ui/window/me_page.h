#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// My contact card, my backups and my keys.
class MePage : public QWidget {
public:
    explicit MePage(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void build();
    [[nodiscard]] QLayout* cardSection(const UserKey& me);
    [[nodiscard]] QLayout* backupSection();
    [[nodiscard]] QLayout* keySection();
    [[nodiscard]] QLayout* keyRow(const KeyRecord& record);

    Workspace& workspace_;
    QScrollArea* content_;
};

} // namespace stile::ui
