#include "actions/people/contacts.h"
#include "ui/giving/page.h"
#include "ui/kit/painted_icon.h"
#include "ui/kit/table.h"
#include "ui/links/link_fields.h"
#include "ui/people/name_dialog.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRadioButton>

namespace stile::ui {
namespace {

class WhoPage : public InvitePage {
public:
    WhoPage(Draft& edited, Workspace& workspace) : InvitePage(edited), workspace_(workspace) {
        auto* byCard =
            named("byCard", new QRadioButton(Tr::tr("People who have Stile and sent me their contact card")));
        auto* byTicket =
            named("byTicket", new QRadioButton(Tr::tr("Someone without Stile or without a card: make a ticket")));
        auto* byLink = named(
            "byLink", new QRadioButton(Tr::tr("As a link that I can close again (needs a computer that stays on)")));
        QWidget* cards = cardPart([byTicket] { byTicket->click(); });
        QWidget* tickets = ticketPart();
        QWidget* link = linkFields(workspace, draft.link, [=, this] {
            // A page that has been left may still hear of a change.
            if (onChanged) {
                cards->setHidden(!draft.needsPeople());
                changed();
            }
        });
        QBoxLayout* content = column({byCard, byTicket, byLink, link, {cards, 1}, {tickets, 1}}, 0.6);
        content->addStretch();
        setLayout(content);
        const auto turn = [=, this] {
            draft.byTicket = byTicket->isChecked();
            draft.byLink = byLink->isChecked();
            cards->setHidden(!draft.needsPeople());
            tickets->setHidden(!draft.byTicket);
            link->setHidden(!draft.byLink);
            changed();
        };
        QRadioButton* direct = draft.byTicket ? byTicket : byCard;
        (draft.byLink ? byLink : direct)->setChecked(true);
        connect(byTicket, &QRadioButton::toggled, this, turn);
        connect(byTicket, &QRadioButton::clicked, this, [tickets] { tickets->findChild<QLineEdit*>()->setFocus(); });
        connect(byLink, &QRadioButton::toggled, this, turn);
        turn();
    }

    [[nodiscard]] std::optional<Problem> problem() const override {
        if (draft.byLink && !workspace_.known()->sharing.gate) {
            return Cause::NoGate;
        }
        const auto tooLong = [](const QString& label) { return !checkedName(label); };
        return draft.byTicket && std::ranges::any_of(draft.ticketLabels, tooLong) ? std::optional(Cause::BadName)
                                                                                  : std::nullopt;
    }

private:
    QWidget* cardPart(const std::function<void()>& useTicket) {
        constexpr std::size_t fewPeople = 6;
        table_->setEmptyText(
            Tr::tr("No cards yet. Ask them to open Stile and send you their contact card, or make a ticket."));
        table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
        table_->setMinimumHeight(em(7));
        table_->onToggled = [this](int index) {
            if (std::erase(draft.people, listed_[index]) == 0) {
                draft.people.push_back(listed_[index]);
            }
            changed();
        };
        connect(search_, &QLineEdit::textChanged, this, &WhoPage::list);
        list();
        const auto save = [this](const Person& card) {
            openNamePerson(workspace_, this, card, [this, key = card.key] {
                std::erase(draft.people, key);
                draft.people.push_back(key);
                list();
                changed();
            });
        };
        std::vector<Action> ways{
            {"addCard", Tr::tr("Add a card from a file…"), [=, this] { chooseCard(workspace_, this, save); }},
            {"pasteCard",
             draft.view->space().id == sneakerwebSpace() ? Tr::tr("Paste a card or a domain") : Tr::tr("Paste a card"),
             [=, this] { pasteCard(workspace_, this, save); }}};
        if (listed_.empty()) {
            ways.push_back({"noCard", Tr::tr("I have no card from them"), useTicket});
        }
        QWidget* part = boxed(column({search_, {table_, 1}, buttonRow(ways)}, 0.5));
        search_->setVisible(listed_.size() > fewPeople);
        return part;
    }

    QWidget* ticketPart() {
        QLineEdit* labels = field("ticketLabel", Tr::tr("A name, or several with commas for one ticket each"));
        labels->setText(draft.ticketLabels.join(", "));
        auto* several = named("ticketForSeveral", new QCheckBox(Tr::tr("Several people may use the same ticket")));
        several->setChecked(draft.ticketForSeveral);
        auto* warning = new Notice;
        const auto explain = [=, this] {
            several->setEnabled(!draft.ticketLabels.isEmpty());
            warning->say(Tone::Warning,
                         draft.ticketIsForOne()
                             ? Tr::tr("A ticket works even for someone who has no Stile yet. It is closed once their "
                                      "joining reaches you. Until then, anyone who holds it can use it.")
                             : Tr::tr("A ticket works even for someone who has no Stile yet. But anyone "
                                      "who holds it can use it, any number of times."));
        };
        explain();
        connect(several, &QCheckBox::toggled, this, [=, this](bool on) {
            draft.ticketForSeveral = on;
            explain();
            changed();
        });
        connect(labels, &QLineEdit::textChanged, this, [=, this](const QString& typed) {
            draft.ticketLabels.clear();
            for (const QString& label : typed.split(',')) {
                if (!label.trimmed().isEmpty()) {
                    draft.ticketLabels << label.trimmed();
                }
            }
            explain();
            changed();
        });
        QLineEdit* password = passwordField("ticketPassword");
        password->setPlaceholderText(Tr::tr("Optional. Tell it to them another way, such as by phone"));
        password->setText(draft.ticketPassword);
        connect(password, &QLineEdit::textChanged, this,
                [this](const QString& typed) { draft.ticketPassword = typed; });
        return boxed(column(
            {warning, form({{Tr::tr("It is meant for"), labels}, {Tr::tr("Password"), password}}), several, stretch}));
    }

    void list() {
        const SharedOverview known = workspace_.known();
        listed_ = contacts(known->names);
        std::erase_if(listed_, [&](const UserKey& key) {
            return !known->names.label(key).contains(search_->text(), Qt::CaseInsensitive);
        });
        std::ranges::stable_partition(listed_,
                                      [this](const UserKey& key) { return std::ranges::count(draft.people, key) > 0; });
        table_->setRows(listed_.size(), [this, known](int index, int) {
            const UserKey& key = listed_[index];
            const QString label = known->names.label(key);
            const bool left = draft.view->roster().leftBehind(key) != nullptr;
            return Cell{left ? Tr::tr("%1 (left behind)").arg(label) : label, avatarIcon(key), false,
                        std::ranges::count(draft.people, key) > 0};
        });
    }

    Workspace& workspace_;
    QLineEdit* search_ = field("contactSearch", Tr::tr("Search"));
    Table* table_ = new Table("contacts", Tr::tr("People to invite"), {{}});
    std::vector<UserKey> listed_;
};

} // namespace

InvitePage* whoPage(Draft& draft, Workspace& workspace) {
    return new WhoPage(draft, workspace);
}

} // namespace stile::ui
