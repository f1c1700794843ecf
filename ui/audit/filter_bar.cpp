#include "ui/audit/filter_bar.h"

#include "actions/people/contacts.h"
#include "actions/spaces/known_places.h"
#include "ui/kit/widgets.h"

#include <QLineEdit>

namespace stile::ui {

FilterBar::FilterBar(const std::function<void()>& onChanged)
    : search_(field("search", Tr::tr("Search"))), person_(choice("personFilter", Tr::tr("Person"))),
      folder_(new FolderField("folderFilter", Tr::tr("Any folder"))),
      mode_(choice("modeFilter", Tr::tr("View or edit"),
                   {Tr::tr("View or edit"), Tr::tr("Can view"), Tr::tr("Can edit")})),
      period_(choice("periodFilter", Tr::tr("Current or past"),
                     {Tr::tr("Any time"), Tr::tr("Ended"), Tr::tr("Current"), Tr::tr("Starts later")})) {
    search_->setClearButtonEnabled(true);
    search_->addAction(icon("search"), QLineEdit::LeadingPosition);
    setLayout(row({{search_, 3}, {person_, 2}, {folder_, 2}, {mode_, 2}, {period_, 2}}, 0.5));
    connect(search_, &QLineEdit::textChanged, this, onChanged);
    connect(folder_, &QComboBox::currentTextChanged, this, onChanged);
    for (QComboBox* box : {person_, mode_, period_}) {
        connect(box, &QComboBox::currentIndexChanged, this, onChanged);
    }
}

void FilterBar::offer(const SpaceView& view) {
    const std::optional<UserKey> before = filter().person;
    const QSignalBlocker quietly(person_);
    people_ = view.overview().identities();
    std::ranges::copy(contacts(view.names()), std::back_inserter(people_));
    QStringList names{Tr::tr("Everyone")};
    for (const UserKey& key : people_) {
        names << view.names().label(key);
    }
    person_->clear();
    person_->addItems(names);
    const auto place = std::ranges::find(people_, before);
    person_->setCurrentIndex(place == people_.end() ? 0 : static_cast<int>(place - people_.begin()) + 1);
    folder_->setSpelling(view.names().spelling());
    folder_->suggest(knownFolders(view));
}

void FilterBar::clear() {
    const QSignalBlocker quietly(search_);
    search_->clear();
    for (QComboBox* box : {person_, mode_, period_, static_cast<QComboBox*>(folder_)}) {
        const QSignalBlocker alsoQuietly(box);
        box->isEditable() ? box->clearEditText() : box->setCurrentIndex(0);
    }
}

void FilterBar::startSearch() {
    search_->setFocus();
    search_->selectAll();
}

Filter FilterBar::filter() const {
    Filter wanted{search_->text().trimmed()};
    if (person_->currentIndex() > 0) {
        wanted.person = people_[person_->currentIndex() - 1];
    }
    if (const auto folder = folder_->folder()) {
        wanted.folder = *folder;
    }
    wanted.mode = lookUp<std::optional<Mode>>(mode_->currentIndex(), {{1, Mode::Read}, {2, Mode::Write}});
    wanted.period = lookUp<std::optional<Period>>(period_->currentIndex(),
                                                  {{1, Period::Past}, {2, Period::Current}, {3, Period::Ahead}});
    return wanted;
}

} // namespace stile::ui
