#include "ui/files/files_pane.h"

#include "actions/files/folder.h"
#include "actions/files/stores.h"
#include "actions/giving/offer.h"
#include "ui/files/folder_choice.h"
#include "ui/files/history_dialog.h"
#include "ui/files/open_file.h"
#include "ui/files/send_dialog.h"

#include <QDir>
#include <QEvent>
#include <QHash>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QStackedWidget>

namespace stile::ui {
namespace {

struct LoadedFiles {
    /// Null without a folder.
    std::shared_ptr<const FileIndex> index;
    std::optional<Problem> problem;
    bool anyReader = false;
    bool mayInvite = false;
};

LoadedFiles loadFiles(Session& session, const SpaceView& view, const Task& task) {
    auto listing = listFiles(session, view.space().id, task);
    if (!listing) {
        return {{}, listing.error().cause == Cause::NoSpaceFolder ? std::nullopt : std::optional(listing.error())};
    }
    return {std::make_shared<const FileIndex>(std::move(*listing), view.names().spelling()), std::nullopt,
            !bundleReaders(view).empty(), static_cast<bool>(canInvite(view))};
}

} // namespace

FilesPane::FilesPane(Workspace& workspace)
    : workspace_(workspace), pages_(new QStackedWidget), instead_(scrolling()),
      table_(new Table(
          "files", Tr::tr("Files"),
          {{Tr::tr("Name"), 28}, {Tr::tr("Whose"), 14}, {Tr::tr("Who can reach it"), 28}, {Tr::tr("Status"), 30}})),
      place_(named("filesPlace", heading({}))), search_(field("fileSearch", Tr::tr("Search by name"))),
      attention_(named("filesNotice", new Notice)) {
    pages_->addWidget(instead_);
    pages_->addWidget(browser());
    setLayout(column({pages_}));
}

QWidget* FilesPane::browser() {
    up_ = button({"folderUp", Tr::tr("Back"), [this] {
                      chosenName_ = folder_;
                      goTo(showsOneFolder() ? folder_.section('/', 0, -2) : folder_);
                  }});
    up_->setIcon(arrowIcon(false));
    search_->setClearButtonEnabled(true);
    search_->setFixedWidth(em(13));
    connect(search_, &QLineEdit::textChanged, this, &FilesPane::list);
    QPushButton* show =
        button({"openFolder", Tr::tr("Open the folder"), [this] {
                    showFolderOnDesktop(workspace_, QDir::cleanPath(index_->listing().folder + '/' + chosenFolder()));
                }});
    send_ =
        button({"sendFiles", Tr::tr("Send files…"), [this] { openSendFiles(workspace_, this, view_, afterChange()); }});

    table_->onChosen = [this](int index) {
        chosenName_ = rows_[index].name;
        showButtons();
    };
    connect(table_, &Table::activated, this, &FilesPane::openChosen);

    open_ = button({"openFile", Tr::tr("Open"), [this] { openChosen(); }});
    history_ = button({"fileHistory", Tr::tr("History…"), [this] {
                           const FileRow& entry = *chosen();
                           openFileHistory(workspace_, this, view_,
                                           entry.isFolder ? *entry.sharedFolder() : entry.file->path, afterChange());
                       }});
    invite_ = button({"inviteToFolder", {}, [this] { onInvite(view_->space().id, *folderToInviteTo()); }});
    QPushButton* undo = menuButton("undoMenu", Tr::tr("Undo and history"),
                                   {{"allHistory", Tr::tr("History of all files, with deleted ones…"),
                                     [this] { openFileHistory(workspace_, this, view_, {}, afterChange()); }},
                                    {"undoPerson", Tr::tr("Undo someone's changes…"),
                                     [this] { openUndoPerson(workspace_, this, view_, afterChange()); }}});
    return boxed(column({row({up_, {place_, 1}, search_, show, send_}),
                         attention_,
                         {table_, 1},
                         row({open_, history_, invite_, stretch, undo})},
                        0.6));
}

void FilesPane::present(const SharedView& view) {
    const SharedView before = std::exchange(view_, view);
    if (before && before->space().id != view->space().id) {
        listing_.drop();
        showInstead(new QWidget);
        chosenName_.clear();
        goTo({});
    }
    if (stale_ || before != view) {
        reload();
    }
}

void FilesPane::refresh() {
    stale_ = true;
    if (view_ && isVisible()) {
        reload();
    }
}

bool FilesPane::startSearch() {
    if (search_->isVisible()) {
        search_->setFocus();
    }
    return search_->isVisible();
}

bool FilesPane::event(QEvent* event) {
    // Whoever comes back from another program may have moved the folder, or plugged its drive in.
    if (event->type() == QEvent::WindowActivate || (event->type() == QEvent::Show && stale_)) {
        refresh();
    }
    return QWidget::event(event);
}

void FilesPane::reload() {
    stale_ = false;
    workspace_.load(
        loading_,
        [view = view_](Session& session, const Task& task) {
            return Outcome<LoadedFiles>(loadFiles(session, *view, task));
        },
        [this](const LoadedFiles& loaded) {
            if (loaded.problem) {
                showInstead(
                    emptyState(icon(Tone::Warning), Tr::tr("The files cannot be listed"), describe(*loaded.problem),
                               {{"listAgain", Tr::tr("Try again"), [this] { reload(); }},
                                {"locateFolder", Tr::tr("Choose the folder…"),
                                 [this] { chooseSpaceFolder(workspace_, this, view_->space().id, afterChange()); }}}));
                return;
            }
            index_ = loaded.index;
            if (!index_) {
                showWithoutFolder();
            } else if (!index_->listing().folderIsThere) {
                showPaused();
            } else {
                constexpr std::size_t fewFiles = 12;
                mayInvite_ = loaded.mayInvite;
                send_->setVisible(loaded.anyReader);
                search_->setVisible(index_->size() > fewFiles || !search_->text().isEmpty());
                attentionOnly_ = attentionOnly_ && !index_->needingAttention().empty();
                list();
            }
        });
}

void FilesPane::showInstead(QWidget* page) {
    listing_.drop();
    index_.reset();
    replaceContent(instead_, column({page}));
    pages_->setCurrentIndex(0);
}

void FilesPane::showWithoutFolder() {
    const NamespaceId space = view_->space().id;
    std::vector<Action> steps{{"chooseFolder", Tr::tr("Choose a folder…"),
                               [this, space] { chooseSpaceFolder(workspace_, this, space, afterChange()); }}};
    if (!workspace_.isExample()) {
        steps.push_back({"makeFolder", Tr::tr("Make a new one"), [this, space] {
                             useAsSpaceFolder(workspace_, this, space, usualFolder(view_->space().name), afterChange());
                         }});
    }
    showInstead(emptyState(icon("folder", Tone::Good), Tr::tr("No folder yet"),
                           Tr::tr("Give this space a folder on your computer. What you put there goes to those who may "
                                  "view it, and their files arrive there."),
                           steps));
}

void FilesPane::showPaused() {
    showInstead(
        emptyState(icon("folder"), Tr::tr("Paused"),
                   Tr::tr("The files show again once “%1” is back.").arg(folderPlaceText(index_->listing().folder)),
                   {{"locateFolder", Tr::tr("Choose the folder…"),
                     [this] { chooseSpaceFolder(workspace_, this, view_->space().id, afterChange()); }}}));
}

bool FilesPane::showsOneFolder() const {
    return !attentionOnly_ && search_->text().trimmed().isEmpty();
}

void FilesPane::goTo(const QString& folder) {
    folder_ = folder;
    attentionOnly_ = false;
    const QSignalBlocker quietly(search_);
    search_->clear();
    table_->scrollToTop();
    list();
}

void FilesPane::list() {
    if (!index_) {
        return;
    }
    workspace_.load(
        listing_,
        [index = index_, folder = folder_, words = search_->text().trimmed(),
         attentionOnly = attentionOnly_](Session&, const Task&) -> Outcome<std::vector<FileRow>> {
            if (!words.isEmpty()) {
                return index->matching(words);
            }
            return attentionOnly ? index->needingAttention() : index->in(folder);
        },
        [this](const std::vector<FileRow>& rows) {
            // The folder's last file may have gone.
            rows.empty() && showsOneFolder() && !folder_.isEmpty() ? goTo(folder_.section('/', 0, -2)) : showRows(rows);
        });
}

void FilesPane::showRows(std::vector<FileRow> rows) {
    const int scrolled = table_->verticalScrollBar()->value();
    const bool oneFolder = showsOneFolder();
    rows_ = std::move(rows);
    // `index_` keeps alive what the rows point to. A view asks for a cell many times, and who reaches it takes a
    // search.
    table_->setRows(rows_.size(), [this, oneFolder, view = view_, index = index_,
                                   made = QHash<std::pair<int, int>, Cell>()](int line, int place) mutable {
        constexpr qsizetype mostKept = 2000;
        if (made.size() > mostKept) {
            made.clear();
        }
        const auto found = made.constFind({line, place});
        return found != made.cend() ? *found
                                    : *made.insert({line, place}, fileCell(*view, rows_[line], place, !oneFolder));
    });
    if (const auto again = std::ranges::find(rows_, chosenName_, &FileRow::name); again != rows_.end()) {
        table_->chooseRow(static_cast<int>(again - rows_.begin()));
    }
    table_->verticalScrollBar()->setValue(scrolled);
    table_->setEmptyText(oneFolder ? Tr::tr("No files yet. Open the folder and put some in, or open the file that "
                                            "someone sent you.")
                                   : Tr::tr("No file has such a name."));
    const QString flat = search_->text().trimmed().isEmpty()
                             ? Tr::tr("Not shared, or not here yet")
                             : Tr::tr("%Ln (match|matches).", nullptr, std::ssize(rows_));
    const QString top = QDir(index_->listing().folder).dirName();
    place_->setText(oneFolder ? shownName(folder_.isEmpty() ? top : top + '/' + folder_).replace('/', " › ") : flat);
    place_->setToolTip(tooltip(QDir::toNativeSeparators(index_->listing().folder)));
    if (oneFolder && folder_.isEmpty() && up_->hasFocus()) {
        table_->setFocus();
    }
    up_->setHidden(oneFolder && folder_.isEmpty());
    showAttention();
    showButtons();
    pages_->setCurrentIndex(1);
}

void FilesPane::showAttention() {
    const auto count = std::ssize(index_->needingAttention());
    attention_->say(Tone::Plain,
                    count == 0 || attentionOnly_
                        ? QString()
                        : Tr::tr("%Ln file(s) (is|are) not shared, or not here yet.", nullptr, count),
                    {{"showAttention", Tr::tr("Show which"), [this] {
                          goTo(folder_);
                          attentionOnly_ = true;
                          list();
                      }}});
}

const FileRow* FilesPane::chosen() const {
    const QModelIndexList selected = table_->selectionModel()->selectedIndexes();
    return selected.isEmpty() ? nullptr : &rows_[selected.front().row()];
}

QString FilesPane::chosenFolder() const {
    const FileRow* entry = chosen();
    if (entry == nullptr) {
        return showsOneFolder() ? folder_ : QString();
    }
    return entry->isFolder ? entry->name : entry->name.section('/', 0, -2);
}

std::optional<Path> FilesPane::folderToInviteTo() const {
    if (chosenFolder().isEmpty()) {
        return Path();
    }
    if (const FileRow* entry = chosen(); entry != nullptr && (entry->isFolder || entry->file != nullptr)) {
        return entry->sharedFolder();
    }
    const auto shared = std::ranges::find_if(rows_, [](const FileRow& each) { return each.file != nullptr; });
    return showsOneFolder() && shared != rows_.end()
               ? FileRow{.name = folder_, .file = shared->file, .isFolder = true}.sharedFolder()
               : std::nullopt;
}

void FilesPane::showButtons() {
    const FileRow* entry = chosen();
    open_->setEnabled(entry != nullptr && (entry->isFolder || entry->remark != nullptr || !entry->needsAttention()));
    history_->setEnabled(entry != nullptr && entry->file != nullptr);
    invite_->setVisible(mayInvite_);
    invite_->setEnabled(folderToInviteTo().has_value());
    constexpr qsizetype longestName = 20;
    const QString name = safeLine(chosenFolder().section('/', -1), longestName);
    invite_->setText(name.isEmpty() ? Tr::tr("Invite someone…")
                                    : literal(Tr::tr("Invite to “%1”…").arg(isolated(name))));
}

void FilesPane::openChosen() {
    const FileRow* entry = chosen();
    if (entry == nullptr || !open_->isEnabled()) {
        return;
    }
    if (entry->isFolder) {
        goTo(entry->name);
        table_->setFocus();
    } else {
        openSharedFile(workspace_, index_->listing().folder + '/' + entry->name);
    }
}

std::function<void()> FilesPane::afterChange() {
    return [this, space = view_->space().id] {
        refresh();
        onChanged(space);
    };
}

} // namespace stile::ui
