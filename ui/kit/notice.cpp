#include "ui/kit/notice.h"

#include <QAccessible>
#include <QPainter>
#include <QProgressBar>
#include <QToolButton>

namespace stile::ui {

Panel::Panel(QLayout* content, Tone tone) : tone_(tone) {
    setLayout(padded(content, 0.8));
}

void Panel::setTone(Tone tone) {
    tone_ = tone;
    update();
}

void Panel::paintEvent(QPaintEvent* /*event*/) {
    const QColor base = palette().color(QPalette::Active, QPalette::Base);
    const QColor ink = inkOf(tone_, palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(tone_ == Tone::Plain ? palette().color(QPalette::Mid) : mixed(base, ink, 0.4F));
    painter.setBrush(tone_ == Tone::Plain ? base : mixed(base, ink, 0.09F));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), em(0.45), em(0.45));
}

Notice::Notice() : Panel(row()), symbol_(new QLabel), label_(text()), bar_(new QProgressBar), buttons_(row()) {
    bar_->setTextVisible(false);
    bar_->setFixedSize(em(9), em(0.9));
    bar_->setAccessibleName(Tr::tr("Progress"));
    add(static_cast<QBoxLayout*>(layout()), {symbol_, {label_, 1}, bar_, buttons_});
    layout()->setContentsMargins(em(0.8), em(0.5), em(0.6), em(0.5));
    hide();
}

Notice::Notice(Tone tone, const QString& message) : Notice() {
    say(tone, message);
}

void Notice::say(Tone tone, const QString& message, const std::vector<Action>& actions) {
    while (const std::unique_ptr<QLayoutItem> old{buttons_->takeAt(0)}) {
        old->widget()->hide();
        old->widget()->deleteLater();
    }
    for (const Action& action : actions) {
        buttons_->addWidget(button(action));
    }
    setTone(tone);
    symbol_->setPixmap(icon(tone).pixmap({em(1.5), em(1.5)}, devicePixelRatio()));
    label_->setText(message);
    bar_->hide();
    // Showing a widget that has no parent yet would make a window of it.
    if (parentWidget() != nullptr || message.isEmpty()) {
        setHidden(message.isEmpty());
    } else {
        setAttribute(Qt::WA_WState_ExplicitShowHide, false);
    }
}

void Notice::report(Tone tone, const QString& message, const std::vector<Action>& actions) {
    say(tone, message, actions);
    auto* close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setAccessibleName(Tr::tr("Hide this message"));
    connect(close, &QToolButton::clicked, this, [this] { say(Tone::Plain, {}); });
    buttons_->addWidget(close);
    QAccessibleEvent alert(label_, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Notice::showProgress(const QString& doing, double fraction, const std::function<void()>& cancel) {
    if (bar_->isHidden() || isHidden()) {
        say(Tone::Plain, doing, {{"stop", Tr::tr("Stop"), cancel}});
        bar_->show();
    }
    constexpr int steps = 1000;
    label_->setText(doing);
    bar_->setMaximum(fraction < 0 ? 0 : steps);
    bar_->setValue(qRound(std::max(fraction, 0.0) * steps));
}

StatusWindow& StatusWindow::around(QWidget* widget) {
    return dynamic_cast<StatusWindow&>(*widget->window());
}

} // namespace stile::ui
