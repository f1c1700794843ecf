#include "ui/opening/open_dialog.h"

#include "actions/giving/request.h"
#include "actions/opening/visit_link.h"
#include "ui/apps/prompt.h"
#include "ui/box/box_dialog.h"
#include "ui/giving/invite_wizard.h"
#include "ui/opening/camera_view.h"
#include "ui/opening/next_step.h"
#include "ui/opening/review_pane.h"
#include "ui/opening/ways_in.h"

#include <QClipboard>
#include <QDropEvent>
#include <QGuiApplication>
#include <QShortcut>

namespace stile::ui {
namespace {

/// A shared folder lies somewhere else on each computer.
bool boxIsToBeFound(const Overview& known, const NamespaceId& space) {
    const PostBoxRecord* box = known.boxOf(space);
    return box != nullptr && box->host.isEmpty() && box->folder.isEmpty();
}

} // namespace

OpenDialog::OpenDialog(Workspace& workspace, QWidget* parent)
    : Dialog(parent, "openDialog", Tr::tr("Open"), 52), workspace_(workspace), parts_(named("parts", new Notice)),
      another_(addButton({"another", Tr::tr("Open something else"),
                          [this] {
                              if (!busy && pane_ != nullptr) {
                                  reviews_.pop_front();
                                  ++passed_;
                              }
                              showNext();
                          }})),
      close_(addCancelButton(Tr::tr("Close"))), offer_(addButton({"offer",
                                                                  {},
                                                                  [this] {
                                                                      QDialog::accept();
                                                                      onOffer_();
                                                                  }})),
      accept_(addMainButton({"accept", {}, [this] { acceptShown(); }})) {
    setAcceptDrops(true);
    setFooter(parts_);
    connect(new QShortcut(QKeySequence::Paste, this), &QShortcut::activated, this, &OpenDialog::paste);
    showNext();
}

void OpenDialog::showCamera() {
    cameraOn_ = true;
    another_->show();
    setBody({text(Tr::tr("Hold the code up to the camera, so that it fills most of the picture.")),
             {new CameraView(workspace_, [this](const QStringList& codes) { takeCodes(codes); }), 1}});
}

void OpenDialog::paste() {
    const std::vector<Arrival> pasted = arrivalsIn(QGuiApplication::clipboard()->mimeData());
    if (pasted.empty()) {
        status().report(Tone::Warning, nothingToPaste());
    }
    take(pasted);
}

void OpenDialog::dragEnterEvent(QDragEnterEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(holdsArrivals(event->mimeData()));
}

void OpenDialog::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    take(arrivalsIn(event->mimeData()));
}

void OpenDialog::takeCodes(const QStringList& codes) {
    QStringList fresh;
    for (const QString& code : codes) {
        if (!mayBeOurs(code)) {
            status().say(Tone::Warning, describe(Cause::OtherCode));
        } else if (!seenCodes_.contains(code)) {
            seenCodes_ << code;
            fresh << code;
        }
    }
    take({}, fresh);
}

void OpenDialog::take(const std::vector<Arrival>& arrivals, const QStringList& codes) {
    if (arrivals.empty() && codes.isEmpty()) {
        return;
    }
    const auto work = [=, reader = reader_](Session& session, const Task& task) {
        return reviewArrivals(session, *reader, arrivals, codes, task);
    };
    workspace_.act(this, work, [this](const Reviewed& fresh) {
        unfinished_ = fresh.unfinished;
        // A failed attempt makes way for the next one.
        const bool replace = pane_ != nullptr && reviews_.size() == 1 && reviews_.front().problem;
        if (replace) {
            reviews_.clear();
        }
        reviews_.insert(reviews_.end(), fresh.reviews.begin(), fresh.reviews.end());
        if (replace || (pane_ == nullptr && !reviews_.empty())) {
            showNext();
        }
        showParts();
    });
}

void OpenDialog::showParts() {
    QStringList lines;
    for (const PartCollector::Progress& set : unfinished_) {
        lines << Tr::tr("%1 of %2 codes read. Still missing: number %3.")
                     .arg(set.have)
                     .arg(set.total)
                     .arg(set.problem.details.value(0));
    }
    if (!lines.isEmpty()) {
        lines << (cameraOn_ ? Tr::tr("Keep holding it up.") : Tr::tr("Open the others in any order."));
    }
    parts_->say(Tone::Warning, lines.join(' '));

    const auto total = passed_ + std::ssize(reviews_);
    setHeading(reviews_.empty() || total == 1 ? Tr::tr("Open") : Tr::tr("Open: %1 of %2").arg(passed_ + 1).arg(total));
    another_->setText(reviews_.size() > 1 ? Tr::tr("Skip to the next") : Tr::tr("Open something else"));
}

void OpenDialog::showNext() {
    if (busy) {
        return;
    }
    if (!reviews_.empty() && reviews_.front().verdict == Verdict::Asking) {
        promptForApp();
        return;
    }
    cameraOn_ = false;
    pane_ = reviews_.empty() ? nullptr : new ReviewPane(workspace_.session(), reviews_.front());
    status().say(Tone::Plain, {});
    another_->setVisible(pane_ != nullptr);
    accept_->setVisible(pane_ != nullptr && reviews_.front().acceptable());
    offer_->hide();
    if (pane_ == nullptr) {
        passed_ = 0;
        seenCodes_.clear();
        QWidget* ways = waysIn(
            this, [this](const std::vector<Arrival>& arrivals) { take(arrivals); }, [this] { paste(); },
            [this] { showCamera(); });
        setBody({ways});
        ways->setFocus();
        showParts();
        return;
    }
    const Review& shown = reviews_.front();
    accept_->setText(ReviewPane::acceptLabel(shown));
    if (const auto instead = offerInstead(workspace_, parentWidget(), shown)) {
        offer_->setText(instead->text);
        offer_->show();
        onOffer_ = instead->run;
    }
    std::vector<Part> body{pane_};
    if (shown.verdict == Verdict::Link) {
        // Not where Accept is about to appear, or a double click would take a seat.
        const Action ask{"askGate", Tr::tr("Ask the gate what is offered"), [this] { askGate(); }};
        body.emplace_back(row({emphasised(button(ask)), stretch}));
    }
    setBody(body);
    showParts();
    // Enter must not accept something that has only just appeared.
    accept_->setDefault(false);
    if (auto* password = pane_->findChild<QWidget*>("password")) {
        password->setFocus();
        accept_->setDefault(true);
    } else {
        close_->setFocus();
    }
}

void OpenDialog::askGate() {
    workspace_.act(
        this,
        [found = reviews_.front().found](Session& session, const Task& task) {
            return visitLink(session, found, task);
        },
        [this](const Review& offer) {
            reviews_.front() = offer;
            showNext();
        });
}

void OpenDialog::promptForApp() {
    const Review asking = reviews_.front();
    reviews_.pop_front();
    ++passed_;
    const bool more = !reviews_.empty() || !unfinished_.empty() || !waiting.empty();
    more ? showNext() : QDialog::accept();
    openPrompt(workspace_, more ? this : parentWidget(), asking);
}

void OpenDialog::acceptShown() {
    const Review shown = reviews_.front();
    workspace_.act(
        this,
        [shown, choices = pane_->choices()](Session& session, const Task& task) {
            return stile::accept(session, shown, choices, task);
        },
        [this, shown](const stile::Accepted& accepted) { finish(shown, accepted); });
}

void OpenDialog::finish(const Review& review, const stile::Accepted& accepted) {
    reviews_.pop_front();
    ++passed_;
    Workspace& workspace = workspace_;
    QWidget* window = parentWidget();
    showAccepted(workspace, window, review, accepted);
    const bool more = !reviews_.empty() || !unfinished_.empty() || !waiting.empty();
    if (more) {
        showNext();
        status().report(toneAfter(accepted), acceptedText(accepted));
    } else {
        QDialog::accept();
    }
    if (accepted.space && review.bringsFiles() && boxIsToBeFound(*workspace.known(), *accepted.space)) {
        openBoxDialog(workspace, more ? this : window, *accepted.space);
    }
    if (review.is(EnvelopeKind::Request)) {
        openInvite(
            workspace, more ? this : window,
            {spaceAskedFor(*workspace.known(), *review.envelope), review.envelope->sender, review.envelope->wish});
    }
}

} // namespace stile::ui
