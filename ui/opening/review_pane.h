#pragma once

#include "actions/opening/accept.h"
#include "ui/kit/widgets.h"

class QCheckBox;

namespace stile::ui {

/// The verdict on one thing that was opened, and the choices that go with accepting it.
class ReviewPane : public QWidget {
public:
    ReviewPane(Session& session, const Review& review);

    [[nodiscard]] Acceptance choices() const;
    /// What Accept is called for this kind of thing.
    [[nodiscard]] static QString acceptLabel(const Review& review);

private:
    [[nodiscard]] QWidget* senderBlock(const Review& review);
    [[nodiscard]] QWidget* folderBlock(const QString& spaceName);

    QString folder_;
    QLineEdit* name_ = nullptr;
    QLineEdit* password_ = nullptr;
    QCheckBox* compared_ = nullptr;
};

} // namespace stile::ui
