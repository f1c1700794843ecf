#pragma once

// The part of the permission prompt that differs between Willow and Ceramic: what can be narrowed, and how it is given.

#include "cacao/message.h"
#include "exchange/app_request.h"
#include "ui/kit/dialog.h"
#include "ui/workspace.h"

namespace stile::ui {

/// Why the prompt is open. Only an app that asks sets a limit to the dates.
enum class Occasion : std::uint8_t { Asked, Connecting, Renewing };

class Terms : public QWidget {
public:
    struct Preview {
        Sentence sentence;
        QStringList remarks;
    };

    /// What Allow would give as the fields stand.
    [[nodiscard]] virtual Outcome<Preview> preview() const = 0;
    /// Closes `prompt` and hands the permission over, once it is given.
    virtual void allow(Dialog& prompt) = 0;

    std::function<void()> onChanged = [] {};
};

/// `name` is what to call the app, to begin with, and `like` what to give it.
[[nodiscard]] Terms* willowTerms(Workspace& workspace, const AppRequest& request, Occasion occasion,
                                 const QString& name, const std::vector<Grant>& like = {});
[[nodiscard]] Terms* ceramicTerms(Workspace& workspace, const cacao::Message& asked, Occasion occasion,
                                  const QString& name);

} // namespace stile::ui
