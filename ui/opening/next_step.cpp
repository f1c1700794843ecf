#include "ui/opening/next_step.h"

#include "ui/box/sync_keeper.h"
#include "ui/files/open_file.h"
#include "ui/giving/card_and_receipt.h"
#include "ui/giving/request_dialog.h"
#include "ui/keys/restore_dialog.h"
#include "ui/spaces/space_dialogs.h"

#include <QFileInfo>

namespace stile::ui {

std::optional<Action> offerInstead(Workspace& workspace, QWidget* window, const Review& review) {
    const auto id = review.space;
    if (review.problem &&
        (review.problem->cause == Cause::IsABackup || review.problem->cause == Cause::IsARecoverySheet)) {
        const QString path = QFileInfo(review.found.from).isAbsolute() ? review.found.from : QString();
        return {{{}, Tr::tr("Restore…"), [=, &workspace] { openRestore(workspace, window, VaultFate::Keep, path); }}};
    }
    if (review.verdict == Verdict::Address && isOpen(*id) && workspace.known()->find(*id) == nullptr) {
        return {{{}, Tr::tr("Join this space…"), [=, &workspace] { openJoinSpace(workspace, window, id); }}};
    }
    if (review.verdict == Verdict::Address || (review.verdict == Verdict::Past && !review.app)) {
        return {{{}, Tr::tr("Ask for access…"), [=, &workspace] { openRequest(workspace, window, id); }}};
    }
    return std::nullopt;
}

QString acceptedText(const Accepted& accepted) {
    return (QStringList{accepted.message} + (accepted.files ? accepted.files->refusals() : QStringList())).join(' ');
}

Tone toneAfter(const Accepted& accepted) {
    return accepted.files && accepted.files->refused.count > 0 ? Tone::Warning : Tone::Good;
}

void showAccepted(Workspace& workspace, QWidget* window, const Review& review, const Accepted& accepted) {
    std::vector<Action> next;
    const bool withFiles = !accepted.folder.isEmpty() && (review.bringsFiles() || review.files);
    if (accepted.space) {
        Q_EMIT workspace.spaceWanted(*accepted.space, withFiles ? 0 : accepted.step);
        if (!accepted.folder.isEmpty()) {
            // Files come without a change in the home's records.
            workspace.refresh();
            SyncKeeper::of(workspace).syncNow(*accepted.space);
        }
    } else if (review.envelope && !review.is(EnvelopeKind::Request)) {
        Q_EMIT workspace.personWanted(review.envelope->keyToCompare());
    }
    if (withFiles) {
        next.push_back({"openNewFolder", Tr::tr("Open the folder"),
                        [&workspace, folder = accepted.folder] { showFolderOnDesktop(workspace, folder); }});
    }
    QString message = acceptedText(accepted);
    // A post box carries the receipt by itself, and so do the files that are sent back.
    if (!withFiles && !review.offer && !accepted.chains.empty() &&
        workspace.known()->names.isMe(accepted.chains.front().receiver())) {
        message += ' ' + Tr::tr("A receipt lets the sender see that you have it.");
        next.push_back({"sendReceipt", Tr::tr("Send a receipt…"),
                        [&workspace, window, space = *accepted.space] { showReceipt(workspace, window, space); }});
    }
    Q_EMIT workspace.announced(toneAfter(accepted), message, next);
}

} // namespace stile::ui
