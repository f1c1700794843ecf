#include "ui/kit/dialog.h"

#include <QEvent>
#include <QScreen>
#include <QScrollArea>
#include <QTimer>

namespace stile::ui {

Dialog::Dialog(QWidget* parent, const QString& name, const QString& title, qreal widthInEms)
    : QDialog(parent->window()), heading_(heading(title, 1.4)), body_(scrolling()), footer_(column({&status()})),
      buttons_(row({stretch})) {
    setObjectName(name);
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setLayout(padded(column({heading_, {body_, 1}, footer_, buttons_}, 0.9), 1.4));
    body_->setMinimumHeight(em(2));
    status().installEventFilter(this);
    resize(std::min(em(widthInEms), screen()->availableSize().width()), em(10));
}

void Dialog::setHeading(const QString& title) {
    heading_->setText(title);
}

void Dialog::setBody(const std::vector<Part>& parts) {
    QBoxLayout* content = column(parts, 0.8);
    if (std::ranges::all_of(parts, [](const Part& part) { return part.weight == 0; })) {
        content->addStretch(1);
    }
    replaceContent(body_, content);
    body_->widget()->installEventFilter(this);
    QTimer::singleShot(0, this, &Dialog::fit);
}

void Dialog::setFooter(QWidget* footer) {
    footer_->insertWidget(0, footer);
}

QPushButton* Dialog::addButton(const Action& action) {
    return addButton(button(action));
}

QPushButton* Dialog::addButton(QPushButton* made) {
    buttons_->addWidget(made);
    return made;
}

QPushButton* Dialog::addMainButton(const Action& action) {
    QPushButton* made = emphasised(addButton(action));
    made->setDefault(true);
    return made;
}

QPushButton* Dialog::addCancelButton(const QString& label) {
    return addButton({"cancel", label, [this] { reject(); }});
}

void Dialog::refuse(const Problem& problem) {
    status().report(Tone::Bad, describe(problem));
}

void Dialog::reject() {
    if (!busy) {
        QDialog::reject();
    }
}

void Dialog::showEvent(QShowEvent* event) {
    fit();
    QDialog::showEvent(event);
    if (focusWidget() != nullptr && body_->isAncestorOf(focusWidget())) {
        return;
    }
    for (QWidget* widget : body_->findChildren<QWidget*>()) {
        if (widget->inherits("QLineEdit") && widget->isVisibleTo(this) && widget->isEnabled()) {
            widget->setFocus();
            return;
        }
    }
}

bool Dialog::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Show) {
        QTimer::singleShot(0, this, &Dialog::fit);
    }
    return QDialog::eventFilter(watched, event);
}

void Dialog::fit() {
    if (body_->widget() == nullptr) {
        return;
    }
    const QMargins margins = layout()->contentsMargins();
    const int inner = width() - margins.left() - margins.right();
    const QLayout* content = body_->widget()->layout();
    const int wanted =
        content->hasHeightForWidth() ? content->totalHeightForWidth(inner) : content->sizeHint().height();
    const int around = layout()->totalHeightForWidth(width()) - std::max(body_->sizeHint().height(), em(2));
    const int tallest = screen()->availableSize().height() - em(3);
    resize(width(), std::max(height(), std::min(around + wanted + 2, tallest)));
    if (const int below = frameGeometry().bottom() - screen()->availableGeometry().bottom(); isVisible() && below > 0) {
        move(x(), std::max(0, y() - below));
    }
}

} // namespace stile::ui
