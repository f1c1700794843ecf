#include "ui/files/hand_over.h"

#include "actions/files/export.h"
#include "exchange/parts.h"
#include "ui/files/code_view.h"
#include "ui/files/routes.h"
#include "ui/files/send_dialog.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"

#include <QClipboard>
#include <QDir>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QPointer>

namespace stile::ui {
namespace {

QString adviceFor(const Parcel& parcel) {
    switch (parcel.envelope.kind) {
    case EnvelopeKind::Invitation:
        return Tr::tr(
            "Let them scan the code, or send it by mail or chat. It works for them alone, so it is safe on the way.");
    case EnvelopeKind::Ticket:
        return Tr::tr("Anyone who gets hold of this ticket can use it. Send it privately. Stile keeps no copy, so send "
                      "or save it now. They will need Stile to open it; the sheet to print explains that.");
    case EnvelopeKind::Card: return Tr::tr("Let whoever should invite you scan the code, or send it by mail or chat.");
    case EnvelopeKind::Request:
        return Tr::tr("Send this to someone who has the access. They can answer with an invitation.");
    case EnvelopeKind::Receipt: return Tr::tr("Send this to whoever invited you, or to the owner of the space.");
    case EnvelopeKind::Records: return Tr::tr("Send this as a file. Only they can read it, in their Stile.");
    case EnvelopeKind::KeyNotice: return Tr::tr("Send this to your people, then read them your new check code.");
    }
    return {};
}

/// Each parcel into a file of its own, with the files where its route allows that.
Outcome<QStringList> saveAllWithFiles(Session& session, const QString& folder, const std::vector<Parcel>& parcels,
                                      const std::vector<Route>& routes, const Task& task) {
    QStringList paths;
    for (std::size_t i = 0; i < parcels.size(); ++i) {
        if (routes[i].bundleName.isEmpty()) {
            STILE_TRY(const QStringList saved, saveParcelsIn(folder, {parcels[i]}, ParcelFormat::Stile));
            paths << saved;
            continue;
        }
        const QString stem = QDir(folder).filePath(routes[i].bundleName);
        QString path = stem + ".stile";
        for (int number = 2; QFileInfo::exists(path); ++number) {
            path = stem + ' ' + QString::number(number) + ".stile";
        }
        STILE_CHECK(sendFilesWith(session, parcels[i], path, task));
        paths << path;
    }
    return paths;
}

class HandOver : public Dialog {
public:
    HandOver(Workspace& workspace, QWidget* parent, std::vector<Parcel> parcels, std::vector<Route> routes)
        : Dialog(parent, "handOver", Tr::tr("Hand over"), 66), workspace_(workspace), parcels_(std::move(parcels)),
          routes_(std::move(routes)), sent_(parcels_.size(), false),
          which_(choice("which", Tr::tr("Which one to hand over"))) {
        for (const Parcel& parcel : parcels_) {
            const QString title = routes_[which_->count()].posted
                                      ? Tr::tr("%1 (goes through the post box)").arg(parcel.title)
                                      : parcel.title;
            which_->addItem(Tr::tr("%1 of %2: %3").arg(which_->count() + 1).arg(parcels_.size()).arg(title));
        }
        if (const auto first = std::ranges::find(routes_, false, &Route::posted); first != routes_.end()) {
            which_->setCurrentIndex(static_cast<int>(first - routes_.begin()));
        }
        QPushButton* more = menuButton("otherForms", Tr::tr("Other forms"),
                                       {{"saveSvg", Tr::tr("Picture for print (SVG)…"),
                                         [this] { save(ParcelFormat::Svg, Tr::tr("Picture (*.svg)")); }},
                                        {"saveRaw", Tr::tr("For another Willow app…"),
                                         [this] { save(ParcelFormat::Raw, Tr::tr("Willow bytes (*.bin)")); }},
                                        {"saveHex", Tr::tr("For another Willow app, as text…"),
                                         [this] { save(ParcelFormat::Hex, Tr::tr("Text (*.txt)")); }}});
        bare_ = more->menu()->actions().mid(1);
        withFiles_ = button({"saveWithFiles", Tr::tr("Save with the files…"), [this] { saveWithFiles(); }});
        alone_ = button({"saveFile", {}, [this] { save(ParcelFormat::Stile, Tr::tr("Stile file (*.stile)")); }});
        QLayout* ways =
            column({withFiles_, row({alone_, button({"copyText", Tr::tr("Copy as text"), [this] { copy(); }})}),
                    row({button({"savePicture", Tr::tr("Save the picture…"),
                                 [this] { save(ParcelFormat::Png, Tr::tr("Picture (*.png)")); }}),
                         button({"saveSheet", Tr::tr("Sheet to print…"),
                                 [this] { save(ParcelFormat::Pdf, Tr::tr("PDF (*.pdf)")); }})})},
                   0.5);
        checkCode_ = codeLabel({}, 1.1);
        QLayout* proof =
            column({quiet(Tr::tr("To prove that it is from you, read them your check code:")), checkCode_}, 0.2);
        // Beside the code there is room for the status line, so that Done stays where it is.
        QLayout* beside = column({which_, sentence_, advice_, ways, proof, &status(), stretch}, 1);
        setBody({{row({{code_, 1}, {beside, 1}}, 1.6), 1}});
        which_->setVisible(parcels_.size() > 1);
        if (parcels_.size() > 1) {
            addButton({"saveAll", Tr::tr("Save all in a folder…"), [this] { saveAll(); }});
        }
        addButton(more);
        addCancelButton(Tr::tr("Done"));
        connect(which_, &QComboBox::currentIndexChanged, this, &HandOver::showParcel);
        showParcel();
    }

    void reject() override {
        for (std::size_t i = 0; i < parcels_.size(); ++i) {
            if (parcels_[i].isSecret() && !sent_[i] && !std::exchange(warned_, true)) {
                which_->setCurrentIndex(static_cast<int>(i));
                status().report(Tone::Warning,
                                Tr::tr("This ticket was not saved or copied, and cannot be shown again. If "
                                       "it has been scanned, press Done once more."));
                return;
            }
        }
        Dialog::reject();
    }

private:
    [[nodiscard]] const Parcel& parcel() const { return parcels_[which_->currentIndex()]; }

    [[nodiscard]] const Route& route() const { return routes_[which_->currentIndex()]; }
    [[nodiscard]] static bool goesWithFiles(const Route& way) { return !way.bundleName.isEmpty() && !way.hasPostBox; }

    [[nodiscard]] QString advice() const {
        if (route().posted) {
            return Tr::tr("You need not send this one: it goes to them through the post box.");
        }
        if (!parcel().isSecret()) {
            return goesWithFiles(route()) ? Tr::tr("Save it with the files, and send them that one file. It works for "
                                                   "them alone, so it is safe on the way.")
                                          : adviceFor(parcel());
        }
        const bool forOne =
            workspace_.known()->postal->singleTickets.contains(parcel().envelope.capabilities.front().receiver());
        return forOne ? Tr::tr("Until their joining reaches you, anyone who gets hold of this ticket can use it. Send "
                               "it privately. Stile keeps no copy, so send or save it now. They will need Stile to "
                               "open it.")
                      : adviceFor(parcel());
    }

    void showParcel() {
        setHeading(parcel().title);
        showSentence(sentence_, parcel().sentence);
        advice_->say(parcel().isSecret() ? Tone::Warning : Tone::Plain, advice());
        const bool withFiles = goesWithFiles(route());
        withFiles_->setHidden(route().bundleName.isEmpty());
        alone_->setText(withFiles ? Tr::tr("Save without files…") : Tr::tr("Save as a file…"));
        emphasised(withFiles ? withFiles_ : alone_);
        (withFiles ? alone_ : withFiles_)->setPalette({});
        checkCode_->setText(checkCode(parcel().envelope.keyToCompare()));
        const auto texts = codeTexts(parcel().bytes);
        code_->setCodes(texts ? *texts : QStringList(), texts ? QString() : describe(texts.error()));
        for (QAction* action : std::as_const(bare_)) {
            action->setVisible(!parcel().envelope.capabilities.empty() && !parcel().isSecret());
        }
        status().say(Tone::Plain, {});
    }

    void copy() {
        sent_[which_->currentIndex()] = true;
        if (parcel().isSecret()) {
            workspace_.clipboard().copy(parcel().text());
            status().report(
                Tone::Good,
                Tr::tr("Copied. Paste it into a message within a minute; then Stile clears the clipboard."));
        } else {
            QGuiApplication::clipboard()->setText(parcel().text());
            status().report(Tone::Good, Tr::tr("Copied. Paste it into a message."));
        }
    }

    void save(ParcelFormat format, const QString& kind) {
        chooseNewFile(this, parcel().title, parcel().fileName(), {kind}, [this, format](const QString& path) {
            workspace_.act(
                this,
                [path, format, chosen = parcel()](Session&, const Task&) { return saveParcel(chosen, path, format); },
                [this, path, index = which_->currentIndex()] {
                    sent_[index] = true;
                    status().report(
                        Tone::Good,
                        Tr::tr("Saved as %1. Now send it to them, by mail for example.").arg(placeOfFile(path)));
                });
        });
    }

    void saveWithFiles() {
        chooseNewFile(this, parcel().title, route().bundleName, {Tr::tr("Stile file (*.stile)")},
                      [this](const QString& path) {
                          workspace_.act(
                              this,
                              [path, chosen = parcel()](Session& session, const Task& task) {
                                  return sendFilesWith(session, chosen, path, task);
                              },
                              [this, path, index = which_->currentIndex()](const Sent& sent) {
                                  sent_[index] = true;
                                  status().report(Tone::Good, savedBundleText(path, sent));
                              });
                      });
    }

    void saveAll() {
        chooseFolder(this, Tr::tr("Choose a folder"), [this](const QString& folder) {
            workspace_.act(
                this,
                [folder, all = parcels_, routes = routes_](Session& session, const Task& task) {
                    return std::ranges::any_of(routes, goesWithFiles)
                               ? saveAllWithFiles(session, folder, all, routes, task)
                               : saveParcelsIn(folder, all, ParcelFormat::Stile);
                },
                [this](const QStringList& paths) {
                    sent_.assign(sent_.size(), true);
                    status().report(Tone::Good,
                                    Tr::tr("Saved %n file(s). Send each to its person.", nullptr, paths.size()));
                });
        });
    }

    Workspace& workspace_;
    std::vector<Parcel> parcels_;
    std::vector<Route> routes_;
    std::vector<bool> sent_;
    bool warned_ = false;
    QComboBox* which_;
    CodeView* code_ = new CodeView;
    QLabel* sentence_ = sentenceLabel({}, 1.15);
    Notice* advice_ = new Notice;
    QPushButton* withFiles_;
    QPushButton* alone_;
    QLabel* checkCode_;
    QList<QAction*> bare_;
};

void showHandOver(Workspace& workspace, QWidget* parent, const std::vector<Parcel>& parcels,
                  const std::vector<Route>& routes, const std::function<void()>& then) {
    auto* dialog = new HandOver(workspace, parent, parcels, routes);
    if (then) {
        QObject::connect(dialog, &QDialog::finished, parent, then);
    }
    dialog->open();
}

void announcePosted(Workspace& workspace, QWidget* parent, const std::vector<Parcel>& parcels,
                    const std::vector<Route>& routes) {
    // What the caller has just said stays.
    const QString said = StatusWindow::around(parent).status().message();
    const QString posted = Tr::tr("You need not send anything: the post box delivers it.");
    workspace.announce(said.contains(posted) ? said : (said + ' ' + posted).trimmed(),
                       {{"sendByHand", Tr::tr("Send by hand too…"), [=, &workspace, asker = QPointer(parent)] {
                             if (asker != nullptr) {
                                 showHandOver(workspace, asker, parcels, routes, {});
                             }
                         }}});
}

/// Lasts until the routes are known, or its parent goes.
struct RouteSearch : QObject {
    using QObject::QObject;
    Latest latest;
};

} // namespace

void handOver(Workspace& workspace, QWidget* parent, const std::vector<Parcel>& parcels,
              const std::function<void()>& then) {
    if (parcels.empty()) {
        return;
    }
    if (!mayHaveRoutes(workspace.session(), *workspace.known(), parcels)) {
        showHandOver(workspace, parent, parcels, std::vector<Route>(parcels.size()), then);
        return;
    }
    auto* search = new RouteSearch(parent);
    workspace.load(
        search->latest,
        [parcels](Session& session, const Task&) { return Outcome<std::vector<Route>>(routesOf(session, parcels)); },
        [=, &workspace](const std::vector<Route>& routes) {
            search->deleteLater();
            if (!std::ranges::all_of(routes, &Route::posted)) {
                showHandOver(workspace, parent, parcels, routes, then);
                return;
            }
            announcePosted(workspace, parent, parcels, routes);
            if (then) {
                then();
            }
        });
}

} // namespace stile::ui
