#pragma once

#include "actions/opening/accept.h"
#include "ui/kit/arrival.h"
#include "ui/kit/dialog.h"
#include "ui/workspace.h"

#include <deque>

namespace stile::ui {

class ReviewPane;

/// Takes things in from anywhere, and puts each before the user in turn. Only Accept stores anything.
class OpenDialog : public Dialog {
public:
    OpenDialog(Workspace& workspace, QWidget* parent);

    void take(const std::vector<Arrival>& arrivals, const QStringList& codes = {});
    void paste();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void showCamera();
    void takeCodes(const QStringList& codes);
    void showNext();
    void showParts();
    void askGate();
    /// An app's request goes straight to the prompt, which is its review.
    void promptForApp();
    void acceptShown();
    void finish(const Review& review, const stile::Accepted& accepted);

    Workspace& workspace_;
    /// Remembers the parts of a long invitation from one picture to the next. Only one action at a time uses it.
    std::shared_ptr<Reader> reader_ = std::make_shared<Reader>();
    std::vector<PartCollector::Progress> unfinished_;
    QSet<QString> seenCodes_;
    std::deque<Review> reviews_;
    int passed_ = 0;
    ReviewPane* pane_ = nullptr;
    bool cameraOn_ = false;
    Notice* parts_;
    QPushButton* another_;
    QPushButton* close_;
    QPushButton* offer_;
    QPushButton* accept_;
    std::function<void()> onOffer_;
};

} // namespace stile::ui
