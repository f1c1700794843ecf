#pragma once

// Fields for Willow's values.

#include "words/problem.h"

#include <QComboBox>
#include <QDateEdit>

namespace stile::ui {

/// A folder's name, typed or picked from those that are known.
class FolderField : public QComboBox {
public:
    FolderField(const QString& name, const QString& placeholder);

    void suggest(const QStringList& folders);
    /// Empty where nothing is typed. A `%` that starts no escape stands for itself.
    [[nodiscard]] Outcome<std::optional<Path>> folder() const;
};

[[nodiscard]] QDateEdit* dateField(const QString& name, const QString& title, QDate day);
/// Does not grow with its longest item.
[[nodiscard]] QComboBox* choice(const QString& name, const QString& title, const QStringList& items = {});

/// A check code with its picture, in two lines that are easy to read aloud.
[[nodiscard]] QLayout* checkCodeBlock(const UserKey& key, const QString& caption);

} // namespace stile::ui
