#include "ui/giving/page.h"
#include "ui/ideas.h"
#include "ui/kit/notice.h"
#include "ui/links/link_fields.h"

#include <QFormLayout>
#include <QLineEdit>

namespace stile::ui {
namespace {

QString whoCanUseTicket(const Draft& draft) {
    if (draft.ticketIsForOne()) {
        return draft.ticketPassword.isEmpty() ? Tr::tr("The ticket is closed once their joining reaches you. Until "
                                                       "then, anyone who holds it can use it.")
                                              : Tr::tr("The ticket is closed once their joining reaches you. Until "
                                                       "then, anyone with it and its password can use it.");
    }
    return draft.ticketPassword.isEmpty()
               ? Tr::tr("Anyone who holds the ticket can use it, any number of times.")
               : Tr::tr("Anyone with the ticket and its password can use it, any number of times.");
}

class ReviewPage : public InvitePage {
public:
    explicit ReviewPage(Draft& edited) : InvitePage(edited) {
        const auto offer = draft.offer();
        const bool edits = offer && offer->edit;
        QStringList facts{draft.noEnd ? Tr::tr("It can never be taken back.")
                                      : Tr::tr("It cannot be taken back before its end.")};
        if (draft.files) {
            facts = {Tr::tr("You can end it at any time. They keep the files that they have by then.")};
        }
        if (!draft.noEnd || draft.byLink) {
            facts << (edits
                          ? Tr::tr("After its end they keep their access to older items, which includes erasing them.")
                          : Tr::tr("After its end they can still view the older items."));
        }
        if (const auto planned = draft.linkPlan(); draft.byLink && planned) {
            facts = linkFacts(draft.view->overview().sharing, draft.link, *planned) + facts.mid(1);
        } else if (draft.byTicket) {
            if (!draft.ticketLabels.isEmpty()) {
                facts.prepend(
                    Tr::tr("Meant for: %1.").arg(isolated(safeLine(listText(draft.ticketLabels), maxNoteLength))));
            }
            facts << whoCanUseTicket(draft);
        } else if (draft.people.size() > 1) {
            QStringList names;
            for (const UserKey& key : draft.people) {
                names << draft.view->names().label(key);
            }
            facts.prepend(Tr::tr("Each gets an invitation of their own: %1.").arg(listText(names)));
        }
        QBoxLayout* content = column({}, 0.7);
        for (const UserKey& key : draft.needsPeople() ? draft.people : std::vector<UserKey>()) {
            if (const QString left = leftBehindText(*draft.view, key); !left.isEmpty()) {
                content->addWidget(new Notice(Tone::Warning, left + ' ' + Tr::tr("This brings them back.")));
            }
        }
        for (const QString& fact : facts) {
            content->addLayout(row({column({symbol(icon("info"), 1.3), stretch}), {text(fact), 1}}));
        }
        QLineEdit* note = field("note", Tr::tr("Optional"));
        note->setText(draft.note);
        connect(note, &QLineEdit::textChanged, this, [this](const QString& typed) {
            draft.note = typed;
            changed();
        });
        setLayout(column({content, new Notice(Tone::Warning, draft.noEnd && edits ? noEndWarning() : QString()),
                          form({{Tr::tr("A note for them"), note}}), stretch, explanationOf(Idea::PassingOn)},
                         1.2));
    }

    [[nodiscard]] std::optional<Problem> problem() const override {
        return draft.note.size() > maxNoteLength ? std::optional(Cause::NoteTooLong) : std::nullopt;
    }
};

} // namespace

InvitePage* reviewPage(Draft& draft) {
    return new ReviewPage(draft);
}

} // namespace stile::ui
