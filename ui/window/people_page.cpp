#include "ui/window/people_page.h"

#include "ui/giving/card_and_receipt.h"
#include "ui/giving/invite_wizard.h"
#include "ui/kit/fields.h"
#include "ui/kit/painted_icon.h"
#include "ui/members/owner_dialog.h"
#include "ui/people/forget_dialog.h"
#include "ui/people/name_dialog.h"
#include "words/sentences.h"

#include <QLineEdit>
#include <QScrollArea>
#include <QStackedLayout>

namespace stile::ui {
namespace {

QString standing(const Person& person) {
    if (person.replacedBy) {
        return Tr::tr("This key has been replaced by a newer one.");
    }
    if (person.kind != PersonKind::Other) {
        return {};
    }
    return person.checked ? Tr::tr("You have compared check codes.")
                          : Tr::tr("You have not compared check codes yet. Have them read theirs to you, to be sure "
                                   "that this is really them.");
}

} // namespace

PeoplePage::PeoplePage(Workspace& workspace)
    : workspace_(workspace), faces_(new QStackedLayout(this)), search_(field("peopleSearch", Tr::tr("Search"))),
      table_(new Table("people", Tr::tr("People"), {{}})), details_(named("personDetails", scrolling())) {
    const auto addPerson = [this] {
        chooseCard(workspace_, this, [this](const Person& card) {
            openNamePerson(workspace_, this, card, [this, key = card.key] { choose(key); });
        });
    };
    faces_->addWidget(
        emptyState(icon("people", Tone::Good), Tr::tr("Nobody here yet"),
                   Tr::tr("To invite someone by name, you need their contact card. They find it in their "
                          "Stile under Me, and can send it as a file, a picture or a text."),
                   {{"addFirstPerson", Tr::tr("Add a contact card…"), addPerson},
                    {"showCard", Tr::tr("Send my own card…"), [this] { showMyCard(workspace_, this); }}}));
    QLayout* top =
        row({{heading(Tr::tr("People"), 1.6), 1}, button({"addPerson", Tr::tr("Add a contact card…"), addPerson})});
    faces_->addWidget(
        boxed(padded(column({top, {row({{column({search_, table_}, 0.5), 2}, {details_, 4}}, 1.4), 1}}, 1), 1.2)));

    table_->setEmptyText(Tr::tr("Nobody matches."));
    table_->onChosen = [this](int index) {
        chosen_ = listed_[index];
        workspace_.load(
            holdings_, [key = *chosen_](Session& session, const Task&) { return holdingsOf(session, key); },
            [this, key = *chosen_](const std::vector<Holdings>& all) { describePerson(key, all); });
    };
    connect(search_, &QLineEdit::textChanged, this, &PeoplePage::list);
    connect(&workspace, &Workspace::changed, this, [this] {
        if (chosen_ && !workspace_.known()->names.isSaved(*chosen_)) {
            chosen_.reset();
        }
        if (isVisible()) {
            list();
        }
    });
}

void PeoplePage::choose(const UserKey& person) {
    chosen_ = person;
    search_->clear();
    list();
}

void PeoplePage::showEvent(QShowEvent* /*event*/) {
    list();
}

void PeoplePage::list() {
    const SharedOverview known = workspace_.known();
    listed_ = contacts(known->names);

    if (chosen_ && std::ranges::count(listed_, *chosen_) == 0) {
        listed_.insert(listed_.begin(), *chosen_);
    }
    faces_->setCurrentIndex(listed_.empty() ? 0 : 1);
    std::erase_if(listed_, [&](const UserKey& key) {
        return !known->names.label(key).contains(search_->text(), Qt::CaseInsensitive);
    });
    table_->setRows(listed_.size(), [known, keys = listed_](int index, int) {
        return Cell{known->names.label(keys[index]), avatarIcon(keys[index])};
    });
    const auto place = std::ranges::find(listed_, chosen_);
    table_->chooseRow(place == listed_.end() ? 0 : static_cast<int>(place - listed_.begin()));
}

void PeoplePage::describePerson(const UserKey& key, const std::vector<Holdings>& holdings) {
    const Directory& names = workspace_.known()->names;
    const Person person = personFor(*workspace_.known(), key);
    std::vector<Action> actions;
    if (person.kind == PersonKind::Other && names.isSaved(key) && !person.replacedBy) {
        actions.push_back(
            {"invitePerson", Tr::tr("Invite…"), [this, key] { openInvite(workspace_, this, {.person = key}); }});
    }
    actions.push_back({"renamePerson",
                       names.isSaved(key) ? Tr::tr("Name and check code…") : Tr::tr("Give them a name…"),
                       [this, person] { openNamePerson(workspace_, this, person); }});
    if (person.kind == PersonKind::Other && names.isSaved(key) && !person.replacedBy) {
        actions.push_back(
            {"personLostKey", Tr::tr("They lost their key…"), [this, key] { openLostKey(workspace_, this, key); }});
    }
    if (names.isSaved(key) && !names.isMe(key)) {
        actions.push_back({"forgetPerson", Tr::tr("Forget…"), [this, key] { openForget(workspace_, this, key); }});
    }
    QLabel* state = text();
    showText(state, standing(person));
    QBoxLayout* content =
        column({heading(names.label(key), 1.4), new Notice(Tone::Warning, lookAlikeWarning(names, person.name, key)),
                checkCodeBlock(key, Tr::tr("Check code")), state, buttonRow(actions), rule(),
                heading(Tr::tr("All their access"))},
               0.9);
    for (const Holdings& held : holdings) {
        QPushButton* go =
            button({"showSpace", Tr::tr("Show"), [this, id = held.space] { Q_EMIT workspace_.spaceWanted(id, 0); }});
        content->addWidget(new Panel(row({{column({heading(held.title), sentenceLabel(held.sentence)}, 0.2), 1}, go})));
    }
    if (holdings.empty()) {
        content->addWidget(text(Tr::tr("None that is known here.")));
    }
    add(content,
        {quiet(knownHereNotice()),
         technicalDetails([key] { return Tr::tr("Public key (subspace id):\n%1").arg(hexText(key.bytes)); }), stretch});
    replaceContent(details_, content);
}

} // namespace stile::ui
