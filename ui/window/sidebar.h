#pragma once

#include "ui/kit/table.h"
#include "ui/workspace.h"

namespace stile::ui {

/// Spaces, People and Me, with a mark on each space in which something ends soon, and the notice about backups.
class Sidebar : public QWidget {
public:
    enum class Page : std::uint8_t { NoSpaces, People, Me, Apps };
    using Place = std::variant<Page, NamespaceId>;

    Sidebar(Workspace& workspace, std::function<void(const Place&)> onChosen);

    void choose(const Place& place);
    /// Lists what the workspace knows now, and keeps the chosen place if it is still there.
    void list();

private:
    [[nodiscard]] Cell cellOf(const Place& place) const;
    void lookAhead();

    Workspace& workspace_;
    std::function<void(const Place&)> onChosen_;
    Table* table_;
    QWidget* backup_;
    QTimer* later_;
    SharedOverview known_;
    std::vector<Place> places_;
    std::optional<Place> chosen_;
    std::set<NamespaceId> endingSoon_;
    Latest looking_;
};

} // namespace stile::ui
