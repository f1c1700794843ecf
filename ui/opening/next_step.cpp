#include "ui/opening/next_step.h"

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

void showAccepted(Workspace& workspace, QWidget* window, const Review& review, const Accepted& accepted) {
    std::vector<Action> next;
    if (accepted.space) {
        Q_EMIT workspace.spaceWanted(*accepted.space, accepted.step);
    } else if (review.envelope && !review.is(EnvelopeKind::Request)) {
        Q_EMIT workspace.personWanted(review.envelope->keyToCompare());
    }
    if (!review.offer && !accepted.chains.empty() &&
        workspace.known()->names.isMe(accepted.chains.front().receiver())) {
        next.push_back({"sendReceipt", Tr::tr("Send a receipt…"),
                        [&workspace, window, space = *accepted.space] { showReceipt(workspace, window, space); }});
    }
    workspace.announce(next.empty()
                           ? accepted.message
                           : accepted.message + ' ' + Tr::tr("A receipt lets the sender see that you have it."),
                       next);
}

} // namespace stile::ui
