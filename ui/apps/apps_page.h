#pragma once

#include "ui/kit/table.h"
#include "ui/workspace.h"

namespace stile {
struct AppEntry;
}

namespace stile::ui {

/// Every app's permission, with its end, Renew and End access. The sidebar lists it once there is one.
class AppsPage : public QWidget {
public:
    explicit AppsPage(Workspace& workspace);

    /// By `AppEntry::id`.
    void choose(const QString& id);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void list();
    void describeApp(const AppEntry& entry);
    [[nodiscard]] std::vector<Action> stepsFor(const AppEntry& entry);
    void handOverAgain(const AppEntry& entry);
    void confirmEnd(const AppEntry& entry);

    Workspace& workspace_;
    Table* table_;
    QScrollArea* details_;
    QString chosen_;
    Latest listing_;
};

} // namespace stile::ui
