#include "ui/open/open_dialog.h"

#include "actions/link_join.h"
#include "actions/request.h"
#include "exchange/link_search.h"
#include "ui/apps/prompt.h"
#include "ui/invite/invite_wizard.h"
#include "ui/keys/restore_dialog.h"
#include "ui/kit/choose_file.h"
#include "ui/open/camera_view.h"
#include "ui/open/review_pane.h"
#include "ui/sharing/request_dialog.h"
#include "ui/sharing/sharing.h"
#include "ui/space/space_dialogs.h"

#include <QClipboard>
#include <QDropEvent>
#include <QFileInfo>
#include <QGuiApplication>
#include <QScreen>
#include <QShortcut>

namespace stile::ui {
namespace {

using namespace std::chrono_literals;

struct Haul {
    std::vector<Review> reviews;
    std::vector<PartCollector::Progress> unfinished;
};

QPushButton* way(const QString& picture, const Action& action) {
    QPushButton* made = button(action);
    made->setIcon(icon(picture));
    made->setIconSize({em(2.4), em(1.6)});
    made->setMinimumHeight(em(3.6));
    return made;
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

void OpenDialog::showWays() {
    const auto choose = [this] {
        chooseFiles(this, Tr::tr("Choose what to open"), [this](const QStringList& paths) {
            std::vector<Arrival> files;
            std::ranges::transform(paths, std::back_inserter(files), &Arrival::file);
            take(files);
        });
    };
    QPushButton* first = way("open", {"chooseFile", Tr::tr("Choose a file or picture…"), choose});
    setBody(
        {text(Tr::tr(
             "Open an invitation, a link, a contact card, a request, a receipt or data from a Willow app. Stile says "
             "what it is, and stores nothing until you accept.")),
         row({{first, 1}, {way("paste", {"paste", Tr::tr("Paste"), [this] { paste(); }}), 1}}),
         row({{way("screen", {"scanScreen", Tr::tr("Find a code on my screen"), [this] { scanScreens(); }}), 1},
              {way("camera", {"camera", Tr::tr("Use the camera"), [this] { showCamera(); }}), 1}}),
         quiet(Tr::tr("You can also drop it here. A whole mail or chat message will do."))});
    first->setFocus();
}

void OpenDialog::showCamera() {
    cameraOn_ = true;
    another_->show();
    setBody({text(Tr::tr("Hold the code up to the camera, so that it fills most of the picture.")),
             {new CameraView(workspace_, [this](const QStringList& codes) { takeCodes(codes); }), 1}});
}

void OpenDialog::scanScreens() {
    // Stile's own windows would cover the code.
    hide();
    parentWidget()->hide();
    QTimer::singleShot(400ms, this, [this] {
        std::vector<Arrival> screens;
        for (QScreen* screen : QGuiApplication::screens()) {
            if (const QImage shot = screen->grabWindow(0).toImage(); !shot.isNull()) {
                screens.push_back({Tr::tr("Your screen"), shot});
            }
        }
        parentWidget()->show();
        open();
        take(screens);
        if (screens.empty()) {
            status().report(Tone::Warning, Tr::tr("This desktop does not let Stile see the screen. Take a screenshot, "
                                                  "copy it, and press Paste."));
        }
    });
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

void OpenDialog::take(const std::vector<Arrival>& arrivals) {
    waiting_.insert(waiting_.end(), arrivals.begin(), arrivals.end());
    read();
}

void OpenDialog::takeCodes(const QStringList& codes) {
    for (const QString& code : codes) {
        if (!code.contains("stile", Qt::CaseInsensitive) && !code.contains("willow", Qt::CaseInsensitive) &&
            !mentionsLink(code) && findAppDocuments(code.toUtf8(), 1).empty()) {
            status().say(Tone::Warning, describe(Cause::OtherCode));
        } else if (!seenCodes_.contains(code)) {
            seenCodes_ << code;
            waitingCodes_ << code;
        }
    }
    read();
}

void OpenDialog::read() {
    if (waiting_.empty() && waitingCodes_.isEmpty()) {
        return;
    }
    if (busy) {
        QTimer::singleShot(100ms, this, &OpenDialog::read);
        return;
    }
    const auto work = [reader = reader_, arrivals = std::exchange(waiting_, {}),
                       codes = std::exchange(waitingCodes_, {})](Session& session, const Task& task) -> Outcome<Haul> {
        Haul haul;
        const auto reviewFinds = [&](const QString& from) {
            for (Found& found : reader->take()) {
                // A file's whole path, for Restore.
                found.from = from;
                haul.reviews.push_back(review(session, found, task));
            }
        };
        reader->addCodes({}, codes);
        reviewFinds(Tr::tr("Camera"));
        for (const Arrival& arrival : arrivals) {
            if (const auto source = arrival.source()) {
                reader->add(*source, task);
                reviewFinds(arrival.name);
            } else {
                haul.reviews.push_back(review(session, {arrival.name, source.error()}, task));
            }
        }

        haul.unfinished = reader->parts().unfinished();
        // A reader passes over what it has seen, and the user may well open the same thing again.
        if (haul.unfinished.empty()) {
            *reader = {};
        }
        std::ranges::stable_partition(haul.reviews, [](const Review& each) { return !each.problem; });
        return task.cancelled() ? Outcome<Haul>(Cause::Cancelled) : haul;
    };
    workspace_.act(this, work, [this](const Haul& haul) {
        unfinished_ = haul.unfinished;
        // A failed attempt makes way for the next one.
        const bool replace = pane_ != nullptr && reviews_.size() == 1 && reviews_.front().problem;
        if (replace) {
            reviews_.clear();
        }
        reviews_.insert(reviews_.end(), haul.reviews.begin(), haul.reviews.end());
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
    pane_ = reviews_.empty() ? nullptr : new ReviewPane(reviews_.front());
    status().say(Tone::Plain, {});
    another_->setVisible(pane_ != nullptr);
    accept_->setVisible(pane_ != nullptr && reviews_.front().acceptable());
    offer_->hide();
    if (pane_ == nullptr) {
        passed_ = 0;
        seenCodes_.clear();
        showWays();
        showParts();
        return;
    }
    const Review& shown = reviews_.front();
    accept_->setText(ReviewPane::acceptLabel(shown));
    const auto propose = [this](const QString& label, std::function<void()> run) {
        offer_->setText(label);
        offer_->show();
        onOffer_ = std::move(run);
    };
    Workspace& workspace = workspace_;
    QWidget* window = parentWidget();
    if (shown.problem &&
        (shown.problem->cause == Cause::IsABackup || shown.problem->cause == Cause::IsARecoverySheet)) {
        propose(Tr::tr("Restore…"), [&workspace, window, path = shown.found.from] {
            openRestore(workspace, window, VaultFate::Keep, QFileInfo(path).isAbsolute() ? path : QString());
        });
    } else if (shown.verdict == Verdict::Address && isOpen(*shown.space) &&
               workspace.known()->find(*shown.space) == nullptr) {
        propose(Tr::tr("Join this space…"),
                [&workspace, window, id = *shown.space] { openJoinSpace(workspace, window, id); });
    } else if (shown.verdict == Verdict::Address || (shown.verdict == Verdict::Past && !shown.app)) {
        propose(Tr::tr("Ask for access…"),
                [&workspace, window, id = shown.space] { openRequest(workspace, window, id); });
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
    const bool more = !reviews_.empty() || !unfinished_.empty() || !waiting_.empty();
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
    std::vector<Action> next;
    if (accepted.space) {
        Q_EMIT workspace.spaceWanted(*accepted.space, accepted.link);
    } else if (review.envelope && !review.is(EnvelopeKind::Request)) {
        Q_EMIT workspace.personWanted(review.envelope->keyToCompare());
    }
    if (!review.offer && !accepted.chains.empty() &&
        workspace.known()->names.isMe(accepted.chains.front().receiver())) {
        next.push_back({"sendReceipt", Tr::tr("Send a receipt…"),
                        [&workspace, window, space = *accepted.space] { showReceipt(workspace, window, space); }});
    }
    workspace.announce(next.empty()
                           ? accepted.message
                           : accepted.message + ' ' + Tr::tr("A receipt lets the sender see that you have it."),
                       next);
    const bool more = !reviews_.empty() || !unfinished_.empty() || !waiting_.empty();
    if (more) {
        showNext();
        status().report(Tone::Good, accepted.message);
    } else {
        QDialog::accept();
    }
    if (review.is(EnvelopeKind::Request)) {
        openInvite(
            workspace, more ? this : window,
            {spaceAskedFor(*workspace.known(), *review.envelope), review.envelope->sender, review.envelope->wish});
    }
}

} // namespace stile::ui
