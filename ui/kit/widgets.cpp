#include "ui/kit/widgets.h"

#include "ui/kit/notice.h"

#include <QApplication>
#include <QFontDatabase>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QToolButton>

namespace stile::ui {
namespace {

class Picture : public QWidget {
public:
    explicit Picture(QIcon icon) : icon_(std::move(icon)) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        icon_.paint(&painter, rect());
    }

private:
    QIcon icon_;
};

class RoomyButton : public QPushButton {
public:
    using QPushButton::QPushButton;

    [[nodiscard]] QSize sizeHint() const override {
        return (QPushButton::sizeHint() + QSize(em(1), 0)).expandedTo({0, em(2.3)});
    }
};

/// A label wraps only between words, so a domain would run over its edge.
QString breakable(QString words) {
    static const QRegularExpression domain("([a-z2-7]{13})([a-z2-7]{13})([a-z2-7]{13})([a-z2-7]{13})");
    return words.replace(domain, "\\1\u200b\\2\u200b\\3\u200b\\4");
}

QLabel* scaled(QLabel* label, QFont font, qreal scale) {
    font.setPointSizeF(QApplication::font().pointSizeF() * scale);
    label->setFont(font);
    return label;
}

} // namespace

QLabel* text(const QString& plain) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    // A name in another script still stands at the side where lines begin.
    label->setAlignment(Qt::AlignAbsolute | Qt::AlignVCenter |
                        (QApplication::isRightToLeft() ? Qt::AlignRight : Qt::AlignLeft));
    // Without this, one long word would push the window wider.
    label->setMinimumWidth(1);
    label->setText(breakable(plain));
    return label;
}

QLabel* quiet(const QString& plain) {
    QLabel* label = text(plain);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* heading(const QString& plain, qreal scale) {
    QFont font;
    font.setBold(true);
    return scaled(text(plain), font, scale);
}

QLabel* sentenceLabel(const Sentence& sentence, qreal scale) {
    QLabel* label = named("sentence", scaled(text(), {}, scale));
    label->setTextFormat(Qt::RichText);
    showSentence(label, sentence);
    return label;
}

QLabel* unwrapped(QLabel* label) {
    label->setWordWrap(false);
    return label;
}

QLabel* codeLabel(const QString& plain, qreal scale) {
    QLabel* label = scaled(text(), QFontDatabase::systemFont(QFontDatabase::FixedFont), scale);
    label->setText(plain); // As it is, since it may be copied.
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QWidget* symbol(const QIcon& icon, qreal ems) {
    auto* widget = new Picture(icon);
    widget->setFixedSize(em(ems), em(ems));
    return widget;
}

void showSentence(QLabel* label, const Sentence& sentence) {
    label->setText(breakable(sentence.html()));
}

void showText(QLabel* label, const QString& plain) {
    label->setText(breakable(plain));
    // Showing a label that has no parent yet would make a window of it.
    if (plain.isEmpty() || label->parentWidget() != nullptr) {
        label->setHidden(plain.isEmpty());
    }
}

QString tooltip(const QString& plain) {
    return plain.isEmpty() ? plain : "<p>" + plain.toHtmlEscaped() + "</p>";
}

QString literal(QString plain) {
    return plain.replace('&', "&&");
}

QPushButton* button(const Action& action) {
    auto* made = named(action.name, new RoomyButton(action.text));
    made->setAutoDefault(false);

    if (action.run) {
        QObject::connect(made, &QPushButton::clicked, made, [made, run = action.run] {
            // Actions wait their turn, so a double click would otherwise do the same thing twice.
            auto* window = dynamic_cast<StatusWindow*>(made->window());
            if (window == nullptr || std::exchange(window->lastClicked, made) != made || !window->busy) {
                run();
            }
        });
    }
    return made;
}

QPushButton* emphasised(QPushButton* button) {
    QPalette palette;
    for (const auto group : {QPalette::Active, QPalette::Inactive}) {
        palette.setColor(group, QPalette::Button, palette.color(QPalette::Active, QPalette::Highlight).darker(125));
        palette.setColor(group, QPalette::ButtonText, palette.color(QPalette::Active, QPalette::HighlightedText));
    }
    button->setPalette(palette);
    return button;
}

QPushButton* menuButton(const QString& name, const QString& title, const std::vector<Action>& actions) {
    QPushButton* made = button({name, title});
    made->setMenu(new QMenu(made));

    for (const Action& action : actions) {
        addTo(made->menu(), action);
    }
    return made;
}

QAction* addTo(QMenu* menu, const Action& action) {
    return named(action.name, menu->addAction(action.text, menu, action.run));
}

QLineEdit* field(const QString& name, const QString& placeholder) {
    auto* edit = named(name, new QLineEdit);
    edit->setPlaceholderText(placeholder);
    edit->setAccessibleName(placeholder);
    edit->setMinimumHeight(em(2.2));
    return edit;
}

QLineEdit* passwordField(const QString& name) {
    QLineEdit* edit = field(name);
    edit->setEchoMode(QLineEdit::Password);
    QAction* reveal = edit->addAction(icon("eye"), QLineEdit::TrailingPosition);
    reveal->setText(Tr::tr("Show or hide what is typed"));
    QObject::connect(reveal, &QAction::triggered, edit, [edit] {
        edit->setEchoMode(edit->echoMode() == QLineEdit::Normal ? QLineEdit::Password : QLineEdit::Normal);
    });
    return edit;
}

QPlainTextEdit* codeField(const QString& name, const QString& title) {
    auto* edit = named(name, new QPlainTextEdit);
    edit->setAccessibleName(title);
    edit->setTabChangesFocus(true);
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QApplication::font().pointSizeF() * 0.9);
    edit->setFont(font);
    return edit;
}

QBoxLayout* buttonRow(const std::vector<Action>& actions) {
    QBoxLayout* layout = row();
    for (const Action& action : actions) {
        layout->addWidget(button(action));
    }
    layout->addStretch();
    return layout;
}

QWidget* rule(Qt::Orientation direction) {
    auto* line = new QWidget;
    line->setBackgroundRole(QPalette::Mid);
    line->setAutoFillBackground(true);
    direction == Qt::Horizontal ? line->setFixedHeight(1) : line->setFixedWidth(1);
    return line;
}

QWidget* technicalDetails(std::function<QString()> content) {
    auto* toggle = named("technical", new QToolButton);
    toggle->setText(Tr::tr("Technical details"));
    toggle->setIcon(arrowIcon());
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggle->setAutoRaise(true);
    QPlainTextEdit* details = codeField("technicalText", toggle->text());
    details->setReadOnly(true);
    details->setFixedHeight(em(14));
    details->hide();
    QObject::connect(toggle, &QToolButton::clicked, details, [toggle, details, content = std::move(content)] {
        const bool unfold = details->isHidden();
        details->setPlainText(unfold ? content() : QString());
        details->setVisible(unfold);
        toggle->setIcon(unfold ? icon("opened") : arrowIcon());
    });
    return boxed(column({row({toggle, stretch}), details}, 0.3));
}

QWidget* emptyState(const QIcon& icon, const QString& title, const QString& explanation,
                    const std::vector<Action>& steps) {
    QLabel* top = heading(title, 1.4);
    QLabel* why = quiet(explanation);
    top->setAlignment(Qt::AlignCenter);
    why->setAlignment(Qt::AlignCenter);
    QBoxLayout* buttons = row({stretch});
    for (const Action& step : steps) {
        buttons->addWidget(&step == steps.data() ? emphasised(button(step)) : button(step));
    }
    buttons->addStretch(1);
    QLayout* middle = column({stretch, row({stretch, symbol(icon, 3.6), stretch}), top, why, buttons, stretch}, 1);
    return boxed(padded(row({stretch, {middle, 4}, stretch}), 1));
}

} // namespace stile::ui
