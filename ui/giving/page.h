#pragma once

#include "ui/giving/draft.h"
#include "ui/kit/widgets.h"

namespace stile::ui {

/// One step of the Invite wizard. It is made from the draft each time it is reached, and writes every change back.
class InvitePage : public QWidget {
public:
    explicit InvitePage(Draft& edited) : draft(edited) {}

    /// Why what is typed cannot be used, whatever the draft says.
    [[nodiscard]] virtual std::optional<Problem> problem() const { return {}; }

    /// The draft has learnt of the files since the page was made.
    virtual void filesChanged() {}

    std::function<void()> onChanged;

protected:
    void changed() const {
        if (onChanged) {
            onChanged();
        }
    }

    Draft& draft;
};

class Workspace;

[[nodiscard]] InvitePage* whoPage(Draft& draft, Workspace& workspace);
[[nodiscard]] InvitePage* whatPage(Draft& draft);
[[nodiscard]] InvitePage* wherePage(Draft& draft);
[[nodiscard]] InvitePage* whenPage(Draft& draft);
[[nodiscard]] InvitePage* reviewPage(Draft& draft);

/// "You can pass on only what you have. You can view …", or nothing for someone who has everything.
[[nodiscard]] QWidget* ownLimits(const SpaceView& view);

} // namespace stile::ui
