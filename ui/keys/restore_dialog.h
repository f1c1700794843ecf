#pragma once

#include "exchange/source.h"
#include "ui/workspace.h"

namespace stile::ui {

/// A vault whose passphrase is forgotten is set aside, once the backup has opened, to make room for a new one.
enum class VaultFate : std::uint8_t { Keep, SetAside };

/// Starts with `path`, if there is one.
void openRestore(Workspace& workspace, QWidget* parent, VaultFate fate = VaultFate::Keep, const QString& path = {});

} // namespace stile::ui
