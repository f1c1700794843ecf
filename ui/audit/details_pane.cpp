#include "ui/audit/details_pane.h"

#include "audit/link_words.h"
#include "audit/memberships.h"
#include "ui/audit/row_actions.h"
#include "ui/audit/row_cells.h"
#include "ui/technical.h"

#include <QGridLayout>
#include <QScrollArea>

namespace stile::ui {
namespace {

QLayout* state(const SpaceView& view, RowIndex row) {
    auto [tone, words] = std::pair(Tone::Good, Tr::tr("Current"));
    if (view.isStopped(row)) {
        tone = Tone::Plain;
        words = Tr::tr("Ended in Stile");
    } else if (view.period(row) != Period::Current) {
        tone = Tone::Plain;
        words = view.period(row) == Period::Past ? Tr::tr("Ended") : Tr::tr("Starts later");
    } else if (const auto standing = linkStandingOf(view, row); standing && !(standing->alive && endsSoon(view, row))) {
        tone = standing->alive ? Tone::Good : Tone::Plain;
        words = standing->state;
    } else if (isLeftToRunOut(view, row)) {
        tone = Tone::Plain;
        words = Tr::tr("Left to run out");
    } else if (endsSoon(view, row)) {
        tone = Tone::Warning;
        words = Tr::tr("Ends soon");
    }
    return ui::row({symbol(icon(tone), 1.1), {named("state", quiet(words)), 1}}, 0.3);
}

QLayout* meaning(const SpaceView& view, RowIndex row) {
    QBoxLayout* layout = column({sentenceLabel(view.sentence(row))});
    if (const auto standing = linkStandingOf(view, row)) {
        layout->addWidget(named("linkStanding", quiet(standing->explanation)));
    }
    return layout;
}

QLayout* chain(const SpaceView& view, RowIndex last) {
    constexpr std::size_t atEachEnd = 5;
    const std::vector<RowIndex> steps = view.chainTo(last);
    QBoxLayout* layout = column({}, 0.6);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (i == atEachEnd && steps.size() > (2 * atEachEnd) + 1) {
            layout->addWidget(quiet(Tr::tr("… %n more step(s) …", nullptr, std::ssize(steps) - (2 * atEachEnd))));
            i = steps.size() - atEachEnd;
        }
        layout->addLayout(
            row({column({symbol(faceOf(view, steps[i]), 1.4), stretch}),
                 {column({named("step", text(view.label(steps[i]))), quiet(view.narrowing(steps[i]))}, 0), 1}}));
    }
    return layout;
}

} // namespace

DetailsPane::DetailsPane(Workspace& workspace)
    : Panel(column()), workspace_(workspace), content_(scrolling()), actions_(new QWidget) {
    setObjectName("details");
    setMinimumWidth(em(19));
    content_->viewport()->setAutoFillBackground(false);
    content_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    add(static_cast<QBoxLayout*>(layout()), {{content_, 1}, actions_});
}

void DetailsPane::present(const SharedView& view, RowIndex chosen) {
    auto* buttons = new QGridLayout;
    buttons->setContentsMargins({});
    buttons->setSpacing(em(0.4));
    if (chosen == noRow) {
        replaceContent(content_,
                       column({quiet(Tr::tr("Choose someone to see what they can do, and who let them.")), stretch}));
    } else {
        replaceContent(content_,
                       column({row({symbol(faceOf(*view, chosen), 2.6),
                                    {column({heading(view->label(chosen), 1.15), state(*view, chosen)}, 0.1), 1}}),
                               meaning(*view, chosen), rule(), heading(Tr::tr("How it was passed on")),
                               chain(*view, chosen), rule(), named("history", quiet(view->history(chosen))),
                               technicalDetails([view, chosen] { return technicalText(*view, chosen); }), stretch},
                              0.7));
        std::vector<QPushButton*> made;
        std::ranges::transform(actionsFor(workspace_, this, view, chosen), std::back_inserter(made), button);
        const bool narrow = std::ranges::any_of(
            made, [this](QPushButton* each) { return each->sizeHint().width() - em(1) > (width() - em(2)) / 2; });
        const int across = narrow ? 1 : 2;
        for (int i = 0; i < std::ssize(made); ++i) {
            made[i]->setMinimumWidth(1);
            buttons->addWidget(made[i], i / across, i % across, 1,
                               i + 1 == std::ssize(made) && i % across == 0 ? across : 1);
        }
    }
    content_->widget()->setAutoFillBackground(false);
    QWidget* old = std::exchange(actions_, boxed(buttons));
    delete layout()->replaceWidget(old, actions_);
    old->hide();
    old->deleteLater();
}

} // namespace stile::ui
