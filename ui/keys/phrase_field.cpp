#include "ui/keys/phrase_field.h"

#include "ui/kit/widgets.h"

#include <QKeyEvent>

namespace stile::ui {

PhraseField::PhraseField() {
    setObjectName("phrase");
    setPlaceholderText(Tr::tr("The twelve words, in order"));
    setAccessibleName(placeholderText());
    setTabChangesFocus(true);
    QFont larger = font();
    larger.setPointSizeF(larger.pointSizeF() * 1.15);
    setFont(larger);
    document()->setDocumentMargin(em(0.6));
    setFixedHeight((3 * fontMetrics().lineSpacing()) + em(1.8));
}

QString PhraseField::phrase() const {
    // `toPlainText` would turn a no-break space into an ordinary one.
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
}

void PhraseField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        event->ignore();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

} // namespace stile::ui
