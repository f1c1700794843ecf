#include "ui/giving/page.h"
#include "ui/ideas.h"
#include "ui/kit/fields.h"
#include "ui/kit/notice.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QRadioButton>

namespace stile::ui {
namespace {

class WhenPage : public InvitePage {
public:
    explicit WhenPage(Draft& edited) : InvitePage(edited) {
        const Calendar& calendar = draft.view->calendar();
        const auto myEnd = draft.myEnd();
        const auto myStart = draft.myStart();
        const QDate earliest = myStart ? calendar.timeOf(*myStart).toTimeZone(calendar.zone).date() : QDate();

        auto* dated = named("untilDay", new QRadioButton(Tr::tr("Until the end of")));
        auto* noEnd = named("noEnd", new QRadioButton(Tr::tr("No end")));
        const QDate usual = defaultLastDay(std::max(calendar.today(), earliest));
        QDateEdit* last = dateField("until", Tr::tr("Last day"), draft.lastDay.value_or(usual));
        last->setMinimumDate(std::max(calendar.today(), earliest));
        auto* bounded = named("fromDay", new QCheckBox(Tr::tr("Leave out items dated before")));
        QDateEdit* first = dateField("from", Tr::tr("First day"), draft.firstDay.value_or(calendar.today()));
        QStringList limits;
        if (myStart) {
            first->setMinimumDate(earliest);
            limits << Tr::tr("Your own access starts on %1, so theirs cannot start sooner.")
                          .arg(calendar.startText(*myStart));
        }
        if (myEnd) {
            last->setMaximumDate(calendar.lastDay(*myEnd));
            noEnd->setEnabled(false);
            limits << Tr::tr("Your own access lasts until %1, so theirs cannot last longer.")
                          .arg(calendar.endText(*myEnd));
        }
        (draft.noEnd && !myEnd ? noEnd : dated)->setChecked(true);
        bounded->setChecked(draft.firstDay.has_value());

        auto* warning = named("noEndWarning", new Notice);
        auto* grid = new QGridLayout;
        grid->setSpacing(em(0.7));
        grid->addWidget(dated, 0, 0);
        grid->addWidget(last, 0, 1);
        grid->addWidget(noEnd, 1, 0);
        grid->setRowMinimumHeight(2, em(0.4));
        grid->addWidget(bounded, 3, 0);
        grid->addWidget(first, 3, 1);
        grid->setColumnStretch(2, 1);
        setLayout(column({grid, named("ownLimits", new Notice(Tone::Plain, limits.join(' '))), warning, stretch,
                          explanationOf(Idea::NoTakingBack)},
                         1));

        const auto store = [=, this] {
            draft.noEnd = noEnd->isChecked();
            draft.lastDay = last->date();
            draft.firstDay = bounded->isChecked() ? std::optional(first->date()) : std::nullopt;
            last->setEnabled(!draft.noEnd);
            first->setEnabled(bounded->isChecked());
            const auto offer = draft.offer();
            const QString risk =
                draft.noEnd ? noEndWarning()
                            : Tr::tr("After that day they cannot touch newer items. They can still erase older ones.");
            warning->say(draft.noEnd ? Tone::Warning : Tone::Plain, offer && offer->edit ? risk : QString());
            changed();
        };
        connect(noEnd, &QRadioButton::toggled, this, store);
        connect(bounded, &QCheckBox::toggled, this, store);
        connect(last, &QDateEdit::dateChanged, this, store);
        connect(first, &QDateEdit::dateChanged, this, store);
        store();
    }
};

} // namespace

InvitePage* whenPage(Draft& draft) {
    return new WhenPage(draft);
}

} // namespace stile::ui
