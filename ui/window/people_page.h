#pragma once

#include "actions/people/contacts.h"
#include "ui/kit/table.h"
#include "ui/workspace.h"

class QStackedLayout;

namespace stile::ui {

/// The people I know, and all that each of them holds in every space.
class PeoplePage : public QWidget {
public:
    explicit PeoplePage(Workspace& workspace);

    /// Works for someone who is only known from a chain, too.
    void choose(const UserKey& person);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void list();
    void describePerson(const UserKey& key, const std::vector<Holdings>& holdings);

    Workspace& workspace_;
    QStackedLayout* faces_;
    QLineEdit* search_;
    Table* table_;
    QScrollArea* details_;
    std::vector<UserKey> listed_;
    std::optional<UserKey> chosen_;
    Latest holdings_;
};

} // namespace stile::ui
