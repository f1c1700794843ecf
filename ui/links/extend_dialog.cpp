#include "ui/links/extend_dialog.h"

#include "actions/links/link_extend.h"
#include "actions/links/link_share.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"

#include <QFormLayout>

namespace stile::ui {

void openExtendLink(Workspace& workspace, QWidget* parent, const SharedView& view, const UserKey& link) {
    auto* dialog = new Dialog(parent, "extendDialog", Tr::tr("Renew %1").arg(view->names().label(link)), 46);
    const Calendar& calendar = view->calendar();
    const auto usual = planExtension(*view, link, {});
    const Timestamp suggested = usual ? *usual->pieces.back().grant.area.times.end : calendar.defaultEnd();
    QDateEdit* day = dateField("until", Tr::tr("Last day"), calendar.lastDay(suggested));
    day->setMinimumDate(calendar.today());
    // My own access may end in the middle of that day.
    const auto planned = [=] {
        return planExtension(*view, link,
                             day->date() == view->calendar().lastDay(suggested) ? suggested
                                                                                : view->calendar().endOf(day->date()));
    };
    QLabel* sentence = sentenceLabel({}, 1.1);
    auto* summary = new Panel(column({sentence}));
    dialog->setBody({text(Tr::tr("The link's address stays the same. Whoever has joined gets the later dates too, and "
                                 "has nothing to accept.")),
                     form({{Tr::tr("Until the end of"), day}}), summary});
    dialog->addCancelButton();
    QPushButton* go = dialog->addMainButton(
        {"ok", Tr::tr("Renew"), [=, &workspace] {
             workspace.act(
                 dialog,
                 [=, plan = *planned()](Session& session, const Task& task) {
                     return extendLink(session, *view, link, plan, task);
                 },
                 [=, &workspace] {
                     dialog->accept();
                     Q_EMIT workspace.spaceWanted(view->space().id, newestStep);
                     workspace.announce(Tr::tr("The link is renewed until %1.").arg(dayText(day->date())));
                 });
         }});
    const auto replan = [=] {
        const auto plan = planned();
        showSentence(sentence, plan ? preview(*view, *plan, {}) : describe(plan.error()));
        summary->setTone(plan ? Tone::Good : Tone::Bad);
        go->setEnabled(static_cast<bool>(plan));
    };
    QObject::connect(day, &QDateEdit::dateChanged, dialog, replan);
    replan();
    dialog->open();
}

} // namespace stile::ui
