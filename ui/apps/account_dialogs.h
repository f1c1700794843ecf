#pragma once

// The two ways in which a Ceramic permission gets signed: by a key that Stile keeps, or by the person's own wallet.

#include "cacao/cacao.h"
#include "ui/workspace.h"

namespace stile::ui {

void openAddAccount(Workspace& workspace, QWidget* parent, const std::function<void(const KeptAccount&)>& then);

/// Shows the exact text to sign, and checks the signature that is pasted back.
void openWalletSigning(Workspace& workspace, QWidget* parent, const cacao::Message& message, const QString& name,
                       const std::function<void(const cacao::Cacao&)>& then);

} // namespace stile::ui
