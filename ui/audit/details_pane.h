#pragma once

#include "ui/workspace.h"

namespace stile::ui {

/// The chosen row in a sentence, the chain that led to it, and its actions.
class DetailsPane : public Panel {
public:
    explicit DetailsPane(Workspace& workspace);

    void present(const SharedView& view, RowIndex row);

private:
    Workspace& workspace_;
    QScrollArea* content_;
    QWidget* actions_;
};

} // namespace stile::ui
