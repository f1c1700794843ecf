#include "ui/kit/dialog.h"

#include <QEvent>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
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
    installEventFilter(this);
    connect(body_->verticalScrollBar(), &QScrollBar::rangeChanged, this, &Dialog::fit, Qt::QueuedConnection);
    resize(std::min(em(widthInEms), screen()->availableSize().width()), em(10));
}

void Dialog::setHeading(const QString& title) {
    showText(heading_, title);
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
    if (event->type() == QEvent::LayoutRequest) {
        QTimer::singleShot(0, this, &Dialog::fit);
    }
    return QDialog::eventFilter(watched, event);
}

void Dialog::fit() {
    if (body_->widget() == nullptr) {
        return;
    }
    layout()->activate();

    const QLayout* content = body_->widget()->layout();
    const int wanted = std::max(content->totalMinimumSize().height(), content->hasHeightForWidth()
                                                                          ? content->totalHeightForWidth(body_->width())
                                                                          : content->totalSizeHint().height());
    const int around = height() - body_->height();
    const int hidden = isVisible() ? body_->widget()->height() - body_->viewport()->height() : 0;
    const int tallest = screen()->availableSize().height() - em(3);
    const int wide =
        std::min(width() - body_->width() + content->totalMinimumSize().width(), screen()->availableSize().width());
    resize(size().expandedTo({wide, std::min(std::max(around + wanted, height() + hidden), tallest)}));
    if (const int below = frameGeometry().bottom() - screen()->availableGeometry().bottom(); isVisible() && below > 0) {
        move(x(), std::max(0, y() - below));
    }
}

} // namespace stile::ui
