#include "ui/keys/locked_keychain.h"

#include "ui/keys/passphrase.h"
#include "ui/keys/restore_dialog.h"
#include "ui/people/identity_dialog.h"

namespace stile::ui {

void offerWayOut(Workspace& workspace, QWidget* where, const Problem& problem, const std::function<void()>& retry) {
    Notice& status = StatusWindow::around(where).status();
    const Action again{"retry", Tr::tr("Retry"), retry};
    const Action restore{"restore", Tr::tr("Restore…"),
                         [&workspace, window = where->window()] { openRestore(workspace, window); }};
    switch (problem.cause) {
    case Cause::NoIdentity: askForIdentity(workspace, where, retry); break;
    case Cause::KeychainAbsent:
    case Cause::VaultLocked:
        if (workspace.session().vault().exists()) {
            askToUnlock(workspace, where, retry);
        } else {
            offerVault(workspace, where, problem.cause == Cause::KeychainAbsent, retry);
        }
        break;
    case Cause::KeychainLocked:
    case Cause::KeychainGone:
    case Cause::KeychainGarbled:
    case Cause::KeyMissing:
    case Cause::KeyPutAway:
    case Cause::VaultDamaged: status.report(Tone::Bad, describe(problem), {again, restore}); break;
    case Cause::HomeBusy:
    case Cause::HomeReadOnly:
    case Cause::HomeFailed:
    case Cause::DiskFull: status.report(Tone::Bad, describe(problem), {again}); break;
    case Cause::Cancelled: status.report(Tone::Plain, describe(problem)); break;
    case Cause::CopyRemains: status.report(Tone::Warning, describe(problem)); break;
    default: status.report(Tone::Bad, describe(problem));
    }
}

} // namespace stile::ui
