#include "ui/opening/ways_in.h"

#include "exchange/link_search.h"
#include "ui/kit/choose_file.h"

#include <QGuiApplication>
#include <QScreen>
#include <QTimer>

namespace stile::ui {
namespace {

QPushButton* way(const QString& picture, const Action& action) {
    QPushButton* made = button(action);
    made->setIcon(icon(picture));
    made->setIconSize({em(2.4), em(1.6)});
    made->setMinimumHeight(em(3.6));
    return made;
}

void scanScreens(Dialog* dialog, const Take& take) {
    // Stile's own windows would cover the code.
    dialog->hide();
    dialog->parentWidget()->hide();
    QTimer::singleShot(std::chrono::milliseconds(400), dialog, [=] {
        std::vector<Arrival> screens;
        for (QScreen* screen : QGuiApplication::screens()) {
            if (const QImage shot = screen->grabWindow(0).toImage(); !shot.isNull()) {
                screens.push_back({Tr::tr("Your screen"), shot});
            }
        }
        dialog->parentWidget()->show();
        dialog->open();
        take(screens);
        if (screens.empty()) {
            dialog->status().report(
                Tone::Warning,
                Tr::tr("This desktop does not let Stile see the screen. Take a screenshot, copy it, and press Paste."));
        }
    });
}

} // namespace

QWidget* waysIn(Dialog* dialog, const Take& take, const std::function<void()>& paste,
                const std::function<void()>& camera) {
    const auto choose = [=] {
        chooseFiles(dialog, Tr::tr("Choose what to open"), [=](const QStringList& paths) {
            std::vector<Arrival> files;
            std::ranges::transform(paths, std::back_inserter(files), &Arrival::file);
            take(files);
        });
    };
    QPushButton* first = way("open", {"chooseFile", Tr::tr("Choose a file or picture…"), choose});
    QWidget* page = boxed(column(
        {text(Tr::tr("Open an invitation, a link, a contact card, a request, a receipt or data from a Willow app. "
                     "Stile says what it is, and stores nothing until you accept.")),
         row({{first, 1}, {way("paste", {"paste", Tr::tr("Paste"), paste}), 1}}),
         row({{way("screen", {"scanScreen", Tr::tr("Find a code on my screen"), [=] { scanScreens(dialog, take); }}),
               1},
              {way("camera", {"camera", Tr::tr("Use the camera"), camera}), 1}}),
         quiet(Tr::tr("You can also drop it here. A whole mail or chat message will do."))}));
    page->setFocusProxy(first);
    return page;
}

bool mayBeOurs(const QString& code) {
    return code.contains("stile", Qt::CaseInsensitive) || code.contains("willow", Qt::CaseInsensitive) ||
           mentionsLink(code) || !findAppDocuments(code.toUtf8(), 1).empty();
}

Outcome<Reviewed> reviewArrivals(Session& session, Reader& reader, const std::vector<Arrival>& arrivals,
                                 const QStringList& codes, const Task& task) {
    Reviewed all;
    const auto reviewFinds = [&](const QString& from) {
        for (Found& found : reader.take()) {
            // A file's whole path, for Restore.
            found.from = from;
            all.reviews.push_back(review(session, found, task));
        }
    };
    reader.addCodes({}, codes);
    reviewFinds(Tr::tr("Camera"));
    for (const Arrival& arrival : arrivals) {
        if (const auto source = arrival.source()) {
            reader.add(*source, task);
            reviewFinds(arrival.name);
        } else {
            all.reviews.push_back(review(session, {arrival.name, source.error()}, task));
        }
    }
    // That is no verdict on the thing. It is read afresh once the user has unlocked their key.
    for (const Review& each : all.reviews) {
        if (each.problem && each.problem->keyIsLockedAway()) {
            reader = {};
            return *each.problem;
        }
    }
    all.unfinished = reader.parts().unfinished();
    // A reader passes over what it has seen, and the user may well open the same thing again.
    if (all.unfinished.empty()) {
        reader = {};
    }
    std::ranges::stable_partition(all.reviews, [](const Review& each) { return !each.problem; });
    return task.cancelled() ? Outcome<Reviewed>(Cause::Cancelled) : all;
}

} // namespace stile::ui
