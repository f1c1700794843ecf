#pragma once

#include "folder/share.h"
#include "ui/kit/arrival.h"
#include "ui/workspace.h"

#include <map>
#include <memory>

namespace stile::ui {

struct SyncState;

/// While Stile runs, keeps every space that has a folder or a post box up to date. It asks the user nothing: what
/// stands in its way is in `stateOf`. A home without such a space causes no work, and neither does the example.
class SyncKeeper : public QObject {
public:
    /// A child of the workspace, made on first use.
    static SyncKeeper& of(Workspace& workspace);
    ~SyncKeeper() override;

    /// At once, or after the round that is under way. It also ends a pause.
    void syncNow(const NamespaceId& space, MassDeletion massDeletion = MassDeletion::Hold);
    /// Gives up the round that is under way, and starts none until `syncNow`.
    void pause(const NamespaceId& space);
    /// For good.
    void stop();

    /// Calls `onSynced` after any round that changed something, remarks included, as long as `context` lives.
    void watch(QObject* context, std::function<void(const NamespaceId&)> onSynced);
    /// The same, whenever `spaces` or a `stateOf` may have changed.
    void watchStates(QObject* context, std::function<void()> onChange);

    [[nodiscard]] std::vector<NamespaceId> spaces() const;
    /// Null for a space that is not kept up to date.
    [[nodiscard]] const SyncState* stateOf(const NamespaceId& space) const;

    /// Looking for news is no use of the vault, which therefore locks as usual, unless this is set.
    void holdVaultOpen(bool hold) { holdsVault_ = hold; }

    /// Puts letters before the user. The main window sets it.
    std::function<void(const std::vector<Arrival>&)> onOpen;

private:
    struct Kept;
    struct Round;
    template <class Call>
    using Watchers = std::vector<std::pair<QPointer<QObject>, std::function<Call>>>;

    explicit SyncKeeper(Workspace& workspace);
    void look();
    void list();
    [[nodiscard]] bool isDue(Kept& kept);
    void begin(const NamespaceId& space, Kept& kept);
    void finish(const NamespaceId& space, const Round& round);
    void tellStates();

    Workspace& workspace_;
    std::map<NamespaceId, std::unique_ptr<Kept>> kept_;
    Watchers<void(const NamespaceId&)> watchers_;
    Watchers<void()> stateWatchers_;
    Latest listing_;
    bool stopped_;
    bool holdsVault_ = false;
};

} // namespace stile::ui
