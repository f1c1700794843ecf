#pragma once

// Fields for Willow's values.

#include "words/folder_text.h"

#include <QComboBox>
#include <QDateEdit>

namespace stile::ui {

/// A folder's name, typed or picked from those that are known.
class FolderField : public QComboBox {
public:
    FolderField(const QString& name, const QString& placeholder);

    /// For a space whose apps write names in their own way. What is typed goes on meaning the same folder.
    void setSpelling(Spelling spelling);
    void setFolder(const Path& folder) { setEditText(folderText(folder, spelling_)); }
    void suggest(const std::vector<Path>& folders);
    /// Empty where nothing is typed.
    [[nodiscard]] Outcome<std::optional<Path>> folder() const;
    /// How what is typed is read, unless that is to the letter.
    [[nodiscard]] QString remark() const;

private:
    Spelling spelling_ = Spelling::Plain;
};

[[nodiscard]] QDateEdit* dateField(const QString& name, const QString& title, QDate day);
/// Does not grow with its longest item.
[[nodiscard]] QComboBox* choice(const QString& name, const QString& title, const QStringList& items = {});

/// A check code with its picture, in two lines that are easy to read aloud.
[[nodiscard]] QLayout* checkCodeBlock(const UserKey& key, const QString& caption);

} // namespace stile::ui
