#pragma once

#include "actions/links/gates.h"
#include "ui/workspace.h"

#include <QDeadlineTimer>

namespace stile::ui {

/// While the window is open, renews leases, learns who joined, and runs this computer's gate if that is switched on.
/// A home without links and without a gate causes no traffic.
class LinkKeeper : public QObject {
public:
    LinkKeeper(Workspace& workspace, QWidget* window);

private:
    struct Tended {
        SharedLink link;
        std::optional<Problem> problem;
    };

    void look();
    void serve();
    void tend(std::vector<SharedLink> due);
    void report(const Tended& tended);

    Workspace& workspace_;
    QWidget* window_;

    /// The address that `gate_` serves, is starting on, or failed to start on.
    QString address_;
    LocalGate gate_;
    bool starting_ = false;
    Latest start_;

    bool tending_ = false;
    Latest tend_;
    struct Pause {
        std::optional<Cause> cause;
        QDeadlineTimer end;
    };
    std::map<UserKey, Pause> pauses_;
    std::set<std::pair<UserKey, Cause>> reported_;
};

} // namespace stile::ui
