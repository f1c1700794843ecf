#include "ui/files/history_dialog.h"

#include "actions/files/listing.h"
#include "actions/files/undo.h"
#include "audit/members.h"
#include "folder/history.h"
#include "ui/files/file_rows.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"
#include "ui/kit/table.h"
#include "words/folder_text.h"
#include "words/safe_text.h"

#include <QFormLayout>
#include <QLineEdit>

namespace stile::ui {
namespace {

QString historyLimitText() {
    return Tr::tr("What someone else replaced or deleted is kept on this computer for %n day(s).", nullptr,
                  historyDays);
}

class FileHistory : public Dialog {
public:
    FileHistory(Workspace& workspace, QWidget* parent, SharedView view, Path path, std::function<void()> changed)
        : Dialog(parent, "fileHistory", Tr::tr("History"), 60), workspace_(workspace), view_(std::move(view)),
          path_(std::move(path)), changed_(std::move(changed)) {
        setHeading(path_.empty() ? Tr::tr("History of all files")
                                 : Tr::tr("History of “%1”").arg(isolated(nameOf(path_))));
        table_->setMinimumHeight(em(24));
        table_->onChosen = [this](int index) { choose(index); };
        setBody({search_, {table_, 1}, quiet(historyLimitText())});
        search_->hide();
        connect(search_, &QLineEdit::textChanged, this, &FileHistory::list);
        addCancelButton(Tr::tr("Close"));
        back_ = emphasised(addButton({"bringBack", Tr::tr("Bring back"), [this] { restore(); }}));
        back_->setEnabled(false);
        reload();
    }

private:
    using Versions = std::shared_ptr<const std::vector<ListedFile>>;

    [[nodiscard]] QString nameOf(const Path& path) const {
        return shownName(folderText(path, view_->names().spelling()));
    }

    void reload() {
        workspace_.load(
            loading_,
            [space = view_->space().id, path = path_](Session& session, const Task& task) -> Outcome<Versions> {
                STILE_TRY(auto all, fileHistory(session, space, path, task));
                return std::make_shared<const std::vector<ListedFile>>(std::move(all));
            },
            [this](const Versions& all) {
                constexpr std::size_t fewVersions = 12;
                all_ = all;
                search_->setVisible(all->size() > fewVersions);
                list();
            });
    }

    void list() {
        workspace_.load(
            searching_,
            [all = all_, words = search_->text().trimmed(), spelling = view_->names().spelling()](Session&,
                                                                                                  const Task&) {
                std::vector<const ListedFile*> found;
                for (const ListedFile& version : *all) {
                    if (words.isEmpty() || folderText(version.path, spelling).contains(words, Qt::CaseInsensitive)) {
                        found.push_back(&version);
                    }
                }
                return Outcome<std::vector<const ListedFile*>>(std::move(found));
            },
            [this, all = all_](const std::vector<const ListedFile*>& found) {
                shown_ = found;
                chosen_.reset();
                back_->setEnabled(false);
                table_->setEmptyText(all->empty() ? Tr::tr("Nothing has been shared here yet.")
                                                  : Tr::tr("No file has such a name."));
                // `all` keeps alive what the rows point to.
                table_->setRows(shown_.size(), [this, all](int index, int place) {
                    const ListedFile& version = *shown_[index];
                    return place == 0 ? Cell{nameOf(version.path), icon(version.deletion ? "close" : "file")}
                                      : Cell{describeVersion(*view_, version), {}, !version.here};
                });
            });
    }

    void choose(int index) {
        chosen_ = *shown_[index];
        const bool earlier = chosen_->fate == Fate::Replaced || chosen_->fate == Fate::SetAside;
        back_->setEnabled(chosen_->deletion ? chosen_->fate == Fate::Current : earlier && chosen_->here);
    }

    void restore() {
        workspace_.act(
            this,
            [space = view_->space().id, version = *chosen_](Session& session, const Task& task) {
                return version.deletion ? undoFile(session, space, version.path, task)
                                        : undoTo(session, space, version.key, task);
            },
            [this](const Undone& undone) {
                status().report(Tone::Good, undoneText(undone, view_->names().spelling()));
                reload();
                changed_();
            });
    }

    Workspace& workspace_;
    SharedView view_;
    Path path_;
    std::function<void()> changed_;
    Versions all_;
    std::vector<const ListedFile*> shown_;
    std::optional<ListedFile> chosen_;
    QLineEdit* search_ = field("historySearch", Tr::tr("Search by name"));
    Table* table_ =
        new Table("versions", Tr::tr("Versions, newest first"), {{Tr::tr("File"), 2}, {Tr::tr("What happened"), 4}});
    QPushButton* back_;
    Latest loading_;
    Latest searching_;
};

QString undoForecast(const Undone& would, Spelling spelling) {
    QStringList sentences;
    if (would.restored > 0) {
        sentences << Tr::tr("%Ln file(s) that they changed or deleted will come back.", nullptr, would.restored);
    }
    if (would.removed > 0) {
        sentences << Tr::tr("%Ln file(s) that they added will go into history.", nullptr, would.removed);
    }
    if (sentences.isEmpty() || !would.lacking.empty() || !would.notAllowed.empty()) {
        sentences << undoneText({.lacking = would.lacking, .notAllowed = would.notAllowed}, spelling);
    }
    return sentences.join(' ');
}

class UndoPerson : public Dialog {
public:
    UndoPerson(Workspace& workspace, QWidget* parent, SharedView view, std::function<void()> changed)
        : Dialog(parent, "undoPerson", Tr::tr("Undo someone's changes"), 44), workspace_(workspace),
          view_(std::move(view)), changed_(std::move(changed)), people_(membersOf(*view_)) {
        std::erase_if(people_, [this](const UserKey& person) { return !view_->names().isPerson(person); });
        std::ranges::stable_partition(people_, [this](const UserKey& person) { return !view_->names().isMe(person); });
        for (const UserKey& person : people_) {
            who_->addItem(memberName(*view_, person));
        }
        const Calendar& calendar = view_->calendar();
        since_ = dateField("since", Tr::tr("Since"), calendar.today());
        since_->setDateRange(calendar.timeOf(historyStart(calendar)).date(), calendar.today());
        setBody({form({{Tr::tr("Changes by"), who_}, {Tr::tr("Since"), since_}}), forecast_,
                 quiet(Tr::tr("The files change for everyone. One that someone else has changed afterwards stays as it "
                              "is.") +
                       ' ' + historyLimitText())});
        addCancelButton();
        undo_ = addMainButton({"ok", Tr::tr("Undo these changes"), [this] { undo(); }});
        connect(who_, &QComboBox::currentIndexChanged, this, &UndoPerson::foresee);
        connect(since_, &QDateEdit::dateChanged, this, &UndoPerson::foresee);
        foresee();
    }

private:
    /// `step` is `undoPerson` or its preview.
    [[nodiscard]] auto asChosen(decltype(&undoPerson) step) const {
        return [step, space = view_->space().id, person = people_[who_->currentIndex()],
                since = view_->calendar().startOf(since_->date())](Session& session, const Task& task) {
            return step(session, space, person, since, task);
        };
    }

    void foresee() {
        undo_->setEnabled(false);
        if (people_.empty()) {
            forecast_->say(Tone::Plain, undoForecast({}, {}));
            return;
        }
        workspace_.load(foreseeing_, asChosen(previewUndoPerson), [this](const Undone& would) {
            const bool any = would.restored + would.removed > 0;
            forecast_->say(any ? Tone::Good : Tone::Plain, undoForecast(would, view_->names().spelling()));
            undo_->setEnabled(any);
        });
    }

    void undo() {
        workspace_.act(this, asChosen(undoPerson), [this](const Undone& undone) {
            accept();
            Q_EMIT workspace_.announced(undone.lacking.empty() && undone.notAllowed.empty() ? Tone::Good
                                                                                            : Tone::Warning,
                                        undoneText(undone, view_->names().spelling()), {});
            changed_();
        });
    }

    Workspace& workspace_;
    SharedView view_;
    std::function<void()> changed_;
    std::vector<UserKey> people_;
    QComboBox* who_ = choice("person", {});
    QDateEdit* since_;
    Notice* forecast_ = named("forecast", new Notice);
    QPushButton* undo_;
    Latest foreseeing_;
};

} // namespace

void openFileHistory(Workspace& workspace, QWidget* parent, const SharedView& view, const Path& path,
                     const std::function<void()>& changed) {
    (new FileHistory(workspace, parent, view, path, changed))->open();
}

void openUndoPerson(Workspace& workspace, QWidget* parent, const SharedView& view,
                    const std::function<void()>& changed) {
    (new UndoPerson(workspace, parent, view, changed))->open();
}

} // namespace stile::ui
