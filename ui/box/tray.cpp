#include "ui/box/tray.h"

#include "platform/files.h"
#include "ui/box/sync_keeper.h"
#include "ui/box/sync_status.h"

#include <QFile>
#include <QMenu>
#include <QSystemTrayIcon>

namespace stile::ui {
namespace {

/// A file beside the records and not among them, since the choice is this computer's and goes into no backup.
QString trayMarker(Workspace& workspace) {
    return workspace.session().home().folder() + "/stay-in-tray";
}

} // namespace

Tray::Tray(Workspace& workspace, QWidget* window, const std::function<void()>& show, const std::function<void()>& quit)
    : QObject(window), workspace_(workspace), icon_(named("tray", new QSystemTrayIcon(applicationIcon(), this))) {
    auto* menu = new QMenu(window);
    addTo(menu, {"trayShow", Tr::tr("Open Stile"), show});
    addTo(menu, {"trayQuit", Tr::tr("Quit"), quit});
    icon_->setContextMenu(menu);
    connect(icon_, &QSystemTrayIcon::activated, this, [show](QSystemTrayIcon::ActivationReason reason) {
        if (reason != QSystemTrayIcon::Context) {
            show();
        }
    });
    connect(&workspace, &Workspace::changed, this, &Tray::follow);
    SyncKeeper::of(workspace).watchStates(this, [this] { showStatus(); });
    follow();
}

bool Tray::isShown() const {
    return chosen_ && QSystemTrayIcon::isSystemTrayAvailable();
}

bool Tray::isChosen(Workspace& workspace) {
    return QFile::exists(trayMarker(workspace));
}

Outcome<> Tray::choose(Workspace& workspace, bool chosen) {
    QFile marker(trayMarker(workspace));
    if (chosen) {
        STILE_CHECK(saveFile(marker.fileName(), Privacy::OwnerOnly, QByteArray()));
    } else if (marker.exists() && !marker.remove()) {
        return Problem(Cause::CannotWrite, {marker.fileName(), marker.errorString()});
    }
    workspace.refresh();
    return {};
}

void Tray::follow() {
    chosen_ = isChosen(workspace_);
    // At login the tray may come later than Stile. Qt then adds the icon to it.
    icon_->setVisible(chosen_);
    showStatus();
}

void Tray::showStatus() {
    SyncKeeper& keeper = SyncKeeper::of(workspace_);
    keeper.holdVaultOpen(isShown());
    const Overview& known = *workspace_.known();
    std::optional<SyncStatus> worst;
    QString where;
    for (const NamespaceId& space : keeper.spaces()) {
        SyncStatus status = syncStatus(known, space, *keeper.stateOf(space));
        if (!worst ||
            std::pair(status.kind, status.tone != Tone::Good) > std::pair(worst->kind, worst->tone != Tone::Good)) {
            where = status.tone == Tone::Good ? QString("Stile") : known.label(space);
            worst = std::move(status);
        }
    }
    const QString line = worst ? Tr::tr("%1: %2").arg(where, worst->words) : QString("Stile");
    // Some trays read markup and others do not, so it cannot be escaped.
    const QString tip = QString(line).replace('<', u'‹').replace('>', u'›');
    if (tip != icon_->toolTip()) {
        icon_->setToolTip(tip);
    }
}

} // namespace stile::ui
