#include "window_kit/screen_text.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QStyle>
#include <QTabBar>
#include <QTableView>
#include <QTextDocument>
#include <QTreeView>

namespace stile::test {
namespace {

void addLines(const QAbstractItemView& view, const QModelIndex& parent, const QString& indent,
              std::vector<std::pair<QModelIndex, QString>>& lines) {
    const QAbstractItemModel& model = *view.model();
    for (int row = 0; row < model.rowCount(parent) && lines.size() < 700; ++row) {
        QStringList cells;
        for (int column = 0; column < model.columnCount(parent); ++column) {
            cells << model.index(row, column, parent).data().toString();
        }
        const QModelIndex index = model.index(row, 0, parent);
        lines.emplace_back(index, indent + cells.join(" | "));
        if (const auto* tree = qobject_cast<const QTreeView*>(&view); tree != nullptr && tree->isExpanded(index)) {
            addLines(view, index, indent + "  ", lines);
        }
    }
}

QList<QWidget*> shownIn(const QWidget& window) {
    QList<QWidget*> widgets = window.findChildren<QWidget*>();
    widgets.removeIf([&](const QWidget* each) { return !each->isVisible() || each->window() != &window; });
    return widgets;
}

/// The text of the first cell in view that has more lines than its row.
QString clippedCellIn(const QAbstractItemView& view) {
    for (const auto& [first, line] : linesOf(view)) {
        for (int column = 0; column < view.model()->columnCount(first.parent()); ++column) {
            const QModelIndex cell = first.siblingAtColumn(column);
            const QRect box = view.visualRect(cell);
            const int margin = view.style()->pixelMetric(QStyle::PM_FocusFrameHMargin);
            const int picture = cell.data(Qt::DecorationRole).isValid() ? view.iconSize().width() + (2 * margin) : 0;
            const QRect room = box.adjusted(margin + picture, 0, -margin, 0);
            if (view.viewport()->rect().intersects(box) &&
                view.fontMetrics().boundingRect(room, Qt::TextWordWrap, cell.data().toString()).height() >
                    box.height()) {
                return cell.data().toString();
            }
        }
    }
    return {};
}

} // namespace

QString wordsOf(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        if (label->textFormat() == Qt::PlainText) {
            return label->text();
        }
        QTextDocument document;
        Qt::mightBeRichText(label->text()) || label->textFormat() == Qt::RichText
            ? document.setHtml(label->text())
            : document.setPlainText(label->text());
        return document.toPlainText();
    }
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
        return button->text();
    }
    if (const auto* edit = qobject_cast<const QLineEdit*>(&widget)) {
        return edit->text().isEmpty() ? edit->placeholderText() : edit->text();
    }
    if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
        return box->currentText();
    }
    QStringList parts;
    if (const auto* tabs = qobject_cast<const QTabBar*>(&widget)) {
        for (int i = 0; i < tabs->count(); ++i) {
            parts << tabs->tabText(i);
        }
    } else if (widget.inherits("QTableView") || widget.inherits("QTreeView")) {
        for (const auto& [index, line] : linesOf(static_cast<const QAbstractItemView&>(widget))) {
            parts << line;
        }
    }
    return parts.join('\n');
}

QString wordsIn(const QWidget& window) {
    QStringList parts;
    for (const QWidget* widget : shownIn(window)) {
        // What the user pasted is their own business.
        if (widget->objectName() != "address") {
            parts << wordsOf(*widget);
        }
    }
    parts.removeAll(QString());
    return parts.join('\n');
}

std::vector<std::pair<QModelIndex, QString>> linesOf(const QAbstractItemView& view) {
    std::vector<std::pair<QModelIndex, QString>> lines;
    addLines(view, {}, {}, lines);
    return lines;
}

QString jargonIn(const QString& text) {
    static const QRegularExpression jargon(
        R"([0-9a-f]{12}|\b(capabilit|namespace|subspace|delegat|communal|public key|timestamp|ed25519|hex\b|prefix|payload))",
        QRegularExpression::CaseInsensitiveOption);
    return jargon.match(text).captured();
}

QString clippedIn(const QWidget& window) {
    for (const QWidget* widget : shownIn(window)) {
        if (widget->inherits("QTableView") || widget->inherits("QTreeView")) {
            if (QString cell = clippedCellIn(static_cast<const QAbstractItemView&>(*widget)); !cell.isEmpty()) {
                return cell;
            }
        }
        const auto* label = qobject_cast<const QLabel*>(widget);
        const bool wraps = label != nullptr && label->wordWrap();
        if (wraps ? label->heightForWidth(label->width()) > label->height()
                  : (label != nullptr || widget->inherits("QPushButton")) &&
                        widget->fontMetrics().size(0, wordsOf(*widget)).width() > widget->width()) {
            return wordsOf(*widget);
        }
    }
    return {};
}

QString unnamedIn(const QWidget& window) {
    for (QWidget* widget : shownIn(window)) {
        const bool control = (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr;
        // On Linux, Qt gives a combo box's present item as its name, which does not say what it is for.
        const QAccessibleInterface* spoken = QAccessible::queryAccessibleInterface(widget);
        if (control && widget->accessibleName().isEmpty() &&
            (widget->inherits("QComboBox") || spoken->text(QAccessible::Name).isEmpty())) {
            return widget->metaObject()->className() + (' ' + widget->objectName());
        }
    }
    return {};
}

} // namespace stile::test
