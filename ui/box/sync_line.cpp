#include "ui/box/sync_line.h"

#include "actions/box/letters.h"
#include "actions/box/set_box.h"
#include "ui/box/box_dialog.h"
#include "ui/box/sync_keeper.h"
#include "ui/box/sync_status.h"
#include "ui/files/folder_choice.h"

#include <QLabel>
#include <QPushButton>

namespace stile::ui {

SyncLine::SyncLine(Workspace& workspace)
    : workspace_(workspace), symbol_(new QLabel), words_(named("syncWords", quiet())),
      box_(button({"postBox", Tr::tr("Post box…"), [this] { openBoxDialog(workspace_, this, view_->space().id); }})),
      notice_(named("syncNotice", new Notice)), letters_(named("letters", new Notice)) {
    setObjectName("syncLine");
    calm_ = boxed(row({symbol_, {words_, 1}, box_}, 0.4));
    setLayout(column({calm_, notice_, letters_}, 0.4));
    hide();
    SyncKeeper::of(workspace).watchStates(this, [this] { showStatus(); });
}

void SyncLine::present(const SharedView& view) {
    if (view_ && (!view || view_->space().id != view->space().id)) {
        letters_->say(Tone::Plain, {});
        said_.clear();
    }
    view_ = view;
    showStatus();
    showLetters();
}

void SyncLine::showStatus() {
    SyncKeeper& keeper = SyncKeeper::of(workspace_);
    const SyncState* state = view_ ? keeper.stateOf(view_->space().id) : nullptr;
    setHidden(state == nullptr);
    if (state == nullptr) {
        return;
    }
    const NamespaceId space = view_->space().id;
    const SyncStatus status = syncStatus(*workspace_.known(), space, *state);
    calm_->setVisible(status.isCalm());
    if (status.kind == SyncStatus::Kind::Working) {
        said_.clear();
        notice_->showProgress(status.words, state->fraction,
                              [this] { SyncKeeper::of(workspace_).pause(view_->space().id); });
    } else if (status.isCalm()) {
        said_.clear();
        notice_->say(Tone::Plain, {});
        symbol_->setPixmap(icon(status.tone).pixmap({em(1.2), em(1.2)}, devicePixelRatio()));
        words_->setText(status.words);
        const bool lacksBox = workspace_.known()->boxOf(space) == nullptr;
        box_->setText(lacksBox ? Tr::tr("Set up a post box…") : Tr::tr("Post box…"));
        box_->setVisible(status.kind != SyncStatus::Kind::Ended && (!lacksBox || canChangeBox(*view_)));
    } else if (std::exchange(said_, status.words) != status.words) {
        notice_->say(status.tone, status.words, actionsFor(status));
    }
}

std::vector<Action> SyncLine::actionsFor(const SyncStatus& status) {
    const NamespaceId space = view_->space().id;
    SyncKeeper* keeper = &SyncKeeper::of(workspace_);
    const auto sync = [=](MassDeletion answer = MassDeletion::Hold) { return [=] { keeper->syncNow(space, answer); }; };
    const Action again{"syncAgain", Tr::tr("Try again"), sync()};
    const Action box{"postBox", Tr::tr("Post box…"), [=, this] { openBoxDialog(workspace_, this, space); }};
    const auto unlock = [=, this] {
        const auto syncLocked = [keeper] {
            for (const NamespaceId& each : keeper->spaces()) {
                if (const auto& failure = keeper->stateOf(each)->failure; failure && failure->keyIsLockedAway()) {
                    keeper->syncNow(each);
                }
            }
        };
        // A keychain asks by itself.
        const SyncState* state = keeper->stateOf(space);
        const bool keychain = state != nullptr && state->failure && state->failure->cause == Cause::KeychainLocked;
        keychain ? syncLocked() : workspace_.onFailure(workspace_, this, Cause::VaultLocked, syncLocked);
    };
    const auto findFolder = [=, this] { chooseSpaceFolder(workspace_, this, space, sync()); };
    using enum SyncStatus::Kind;
    switch (status.kind) {
    case Paused: return {{"syncContinue", Tr::tr("Continue"), sync()}};
    case Locked: return {{"unlockKeys", Tr::tr("Unlock…"), unlock}};
    case FolderGone: return {again, {"findFolder", Tr::tr("Choose the folder…"), findFolder}};
    case DeletionHeld:
        return {{"bringBack", Tr::tr("Bring them back"), sync(MassDeletion::BringBack)},
                {"deleteForAll", Tr::tr("Delete for everyone"), sync(MassDeletion::Share)}};
    case BoxNotShown: return {{box.name, Tr::tr("Locate the folder…"), box.run}};
    default: return workspace_.known()->boxOf(space) != nullptr ? std::vector{again, box} : std::vector{again};
    }
}

void SyncLine::showLetters() {
    if (!view_ || view_->overview().postal->lettersWaiting == 0) {
        loadingLetters_.drop();
        letters_->say(Tone::Plain, {});
        return;
    }
    const auto work = [line = view_->overview().lines.spacesOf(view_->space().id)](
                          Session& session, const Task&) -> Outcome<std::vector<WaitingLetter>> {
        STILE_TRY(std::vector<WaitingLetter> letters, waitingLetters(session));
        std::erase_if(letters, [&](const WaitingLetter& letter) { return !line.contains(letter.space); });
        return letters;
    };
    workspace_.load(loadingLetters_, work, [this](const std::vector<WaitingLetter>& letters) {
        if (letters.empty()) {
            letters_->say(Tone::Plain, {});
            return;
        }
        const auto open = [this, letters] {
            std::vector<Arrival> arrivals;
            arrivals.reserve(letters.size());
            for (const WaitingLetter& letter : letters) {
                arrivals.push_back({letter.found.from, spell(std::get<TextContent>(letter.found.what)).toUtf8()});
            }
            SyncKeeper::of(workspace_).onOpen(arrivals);
        };
        const auto dismiss = [this, id = letters.front().id] {
            workspace_.act(this, [id](Session& session, const Task&) { return dismissLetter(session, id); }, [] {});
        };
        letters_->say(
            Tone::Plain,
            Tr::tr("%Ln letter(s) came through the post box. Nothing changes until you accept.", nullptr,
                   std::ssize(letters)),
            {{"openLetters", Tr::tr("Open…"), open},
             {"dismissLetter", letters.size() > 1 ? Tr::tr("Dismiss the oldest") : Tr::tr("Dismiss"), dismiss}});
    });
}

} // namespace stile::ui
