#pragma once

#include "audit/selection.h"
#include "ui/kit/fields.h"

namespace stile::ui {

/// The search field and the filters.
class FilterBar : public QWidget {
public:
    explicit FilterBar(const std::function<void()>& onChanged);

    /// Offers this space's people and folders.
    void offer(const SpaceView& view);
    /// Does not call `onChanged`.
    void clear();
    void startSearch();
    [[nodiscard]] Filter filter() const;

private:
    QLineEdit* search_;
    QComboBox* person_;
    FolderField* folder_;
    QComboBox* mode_;
    QComboBox* period_;
    std::vector<UserKey> people_;
};

} // namespace stile::ui
