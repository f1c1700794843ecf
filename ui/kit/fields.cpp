#include "ui/kit/fields.h"

#include "ui/kit/painted_icon.h"
#include "ui/kit/widgets.h"

#include "words/dates.h"
#include "words/directory.h"

#include <QCalendarWidget>
#include <QLineEdit>
#include <QTextCharFormat>
#include <QToolButton>

namespace stile::ui {
namespace {

void setUp(QComboBox& box, const QString& name, const QString& title) {
    box.setObjectName(name);
    box.setAccessibleName(title);
    box.setAccessibleDescription(title);
    box.setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box.setMinimumContentsLength(8);
    box.setMinimumHeight(em(2.2));
}

void restyle(QCalendarWidget& calendar) {
    calendar.setWeekdayTextFormat(Qt::Saturday, {});
    calendar.setWeekdayTextFormat(Qt::Sunday, {});
    // Without an edge it would run into the text behind it.
    QWidget* popup = calendar.parentWidget();
    popup->layout()->setContentsMargins(1, 1, 1, 1);
    popup->setBackgroundRole(QPalette::PlaceholderText);
    popup->setAutoFillBackground(true);
    calendar.setBackgroundRole(QPalette::Base);
    for (QToolButton* button : calendar.findChildren<QToolButton*>()) {
        if (const bool next = button->objectName() == "qt_calendar_nextmonth";
            next || button->objectName() == "qt_calendar_prevmonth") {
            button->setIcon(arrowIcon(next, QIcon::Selected));
            button->setIconSize({em(1.6), em(1.6)});
            button->setAccessibleName(next ? Tr::tr("Next month") : Tr::tr("Previous month"));
        } else if (button->menu() != nullptr) {
            QPalette lit = button->palette();
            lit.setColor(QPalette::WindowText, lit.color(QPalette::HighlightedText));
            button->setPalette(lit);
        }
    }
}

} // namespace

FolderField::FolderField(const QString& name, const QString& placeholder) {
    setUp(*this, name, Tr::tr("Folder"));
    setEditable(true);
    lineEdit()->setAccessibleName(accessibleName());
    setInsertPolicy(NoInsert);
    // Folders differ by case, and a new one may well start like an old one.
    setCompleter(nullptr);
    lineEdit()->setPlaceholderText(placeholder);
}

void FolderField::setSpelling(Spelling spelling) {
    const auto before = folder();
    if (std::exchange(spelling_, spelling) != spelling && before && *before) {
        setFolder(**before);
    }
}

void FolderField::suggest(const std::vector<Path>& folders) {
    const QSignalBlocker quietly(this);
    const QString typed = currentText();
    clear();
    for (const Path& folder : folders) {
        addItem(folderText(folder, spelling_));
    }
    setEditText(typed);
}

Outcome<std::optional<Path>> FolderField::folder() const {
    STILE_TRY(const TypedFolder typed, readFolder(currentText(), spelling_));
    return typed.path;
}

QString FolderField::remark() const {
    const auto typed = readFolder(currentText(), spelling_);
    return typed ? typed->remark : QString();
}

QDateEdit* dateField(const QString& name, const QString& title, QDate day) {
    auto* edit = named(name, new QDateEdit(day));
    edit->setAccessibleName(title);
    edit->setDisplayFormat(dayFormat());
    edit->setCalendarPopup(true);
    restyle(*edit->calendarWidget());
    edit->setMinimumSize(em(15), em(2.2));
    return edit;
}

QComboBox* choice(const QString& name, const QString& title, const QStringList& items) {
    auto* box = new QComboBox;
    setUp(*box, name, title);
    box->addItems(items);
    return box;
}

QLayout* checkCodeBlock(const UserKey& key, const QString& caption) {
    QString code = checkCode(key);
    code[code.size() / 2] = '\n';
    QLabel* digits = unwrapped(named("checkCode", codeLabel(code, 1.15)));
    digits->setLayoutDirection(Qt::LeftToRight);
    return column({quiet(caption), row({symbol(avatarIcon(key), 2.8), {digits, 1}}, 0.8)}, 0.4);
}

} // namespace stile::ui
