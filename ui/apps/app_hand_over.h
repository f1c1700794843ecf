#pragma once

// Getting a permission to its app.

#include "actions/apps/app_answer.h"
#include "cacao/cacao.h"
#include "ui/workspace.h"

namespace stile::ui {

/// An answer that is in the app's file already is only announced.
void handOverToApp(Workspace& workspace, QWidget* parent, const AppAnswer& answer);

/// With `appSecret`, the app has no key yet, and gets a secret session instead.
void handOverToApp(Workspace& workspace, QWidget* parent, const cacao::Cacao& given,
                   const std::optional<SecretKey>& appSecret = {});

} // namespace stile::ui
