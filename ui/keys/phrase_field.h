#pragma once

#include <QPlainTextEdit>

namespace stile::ui {

/// Wraps, so that all twelve words stay in view. Enter presses the dialog's main button, as in a one-line field.
class PhraseField : public QPlainTextEdit {
public:
    PhraseField();

    /// Exactly as typed: the command line can make a backup under any passphrase.
    [[nodiscard]] QString phrase() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace stile::ui
