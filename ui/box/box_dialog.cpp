#include "ui/box/box_dialog.h"

#include "actions/box/set_box.h"
#include "platform/autostart.h"
#include "ui/box/sync_keeper.h"
#include "ui/box/tray.h"
#include "ui/files/hand_over.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSystemTrayIcon>

namespace stile::ui {
namespace {

class BoxDialog : public Dialog {
public:
    BoxDialog(Workspace& workspace, QWidget* parent, const SharedView& view)
        : Dialog(parent, "boxDialog", Tr::tr("Post box for “%1”").arg(view->title()), 48), workspace_(workspace),
          view_(view) {
        const PostBoxRecord* box = view->overview().boxOf(view->space().id);
        const bool mayChange = canChangeBox(*view) && !workspace.isExample();
        const bool isFolder = box != nullptr && box->host.isEmpty();
        inUse_ = box != nullptr && (!isFolder || !box->folder.isEmpty());

        std::vector<Part> body{named(
            "boxText",
            text(box != nullptr ? boxText(*view)
                                : Tr::tr("A post box is storage that all members can reach. Changes and renewals then "
                                         "travel by themselves. Whoever runs the storage cannot read them.")))};
        const Action folder{"chooseBoxFolder", Tr::tr("Choose a shared folder…"), [this] {
                                chooseFolder(this, Tr::tr("Choose the shared folder"),
                                             [this](const QString& path) { use(path, {}); });
                            }};
        if (mayChange && (box == nullptr || inUse_)) {
            body.emplace_back(
                heading(inUse_ ? Tr::tr("Move it to another place") : Tr::tr("Where should it be?"), 1.1));
            body.emplace_back(serverPanel());
            body.emplace_back(new Panel(row({{text(Tr::tr("Or an empty folder that you share with the members through "
                                                          "Dropbox, OneDrive, iCloud or the like.")),
                                              1},
                                             button(folder)})));
        } else if (isFolder) {
            body.emplace_back(
                quiet(Tr::tr("Whoever invited you shares it with you through Dropbox, OneDrive, iCloud or "
                             "the like. It is not the folder with the files.")));
            body.emplace_back(row({inUse_ ? button(folder) : emphasised(button(folder)), stretch}));
        } else {
            body.emplace_back(quiet(workspace.isExample() ? Tr::tr("The example has none.")
                                                          : describe(Cause::OnlyOwnersChangeTheBox)));
        }
        if (!workspace.isExample()) {
            addHabits(body);
        }
        setBody(body);
        if (inUse_ && mayChange) {
            addButton({"tellMembers", Tr::tr("Tell members where it is…"), [this] { tellMembers(); }});
        }
        addCancelButton(inUse_ || !mayChange ? Tr::tr("Close") : Tr::tr("Not now"));
    }

private:
    QWidget* serverPanel() {
        QLineEdit* address = field("boxAddress", "https://cloud.example/s/…");
        QLineEdit* password = passwordField("boxPassword");
        password->setPlaceholderText(Tr::tr("Only if the link has one"));
        QPushButton* go = emphasised(
            button({"ok", Tr::tr("Use this link"), [=, this] { use(address->text().trimmed(), password->text()); }}));
        go->setEnabled(false);
        connect(address, &QLineEdit::textChanged, go, [go](const QString& typed) {
            go->setEnabled(!typed.trimmed().isEmpty());
            go->setDefault(true);
        });
        return new Panel(column({text(Tr::tr("In Nextcloud or ownCloud, share an empty folder by a link that allows "
                                             "editing, and paste that link. A WebDAV address works too.")),
                                 form({{Tr::tr("Link"), address}, {Tr::tr("Password"), password}}), row({stretch, go})},
                                0.5));
    }

    /// A tick that takes effect at once, and goes back if that fails.
    QCheckBox* habit(const QString& name, const QString& label, bool on, const std::function<Outcome<>(bool)>& set) {
        auto* tick = named(name, new QCheckBox(label));
        tick->setChecked(on);
        connect(tick, &QCheckBox::clicked, this, [=, this](bool wanted) {
            if (const auto done = set(wanted); !done) {
                tick->setChecked(!wanted);
                refuse(done.error());
            }
        });
        return tick;
    }

    void addHabits(std::vector<Part>& body) {
        const QString home = workspace_.session().home().folder();
        QBoxLayout* habits = column({quiet(Tr::tr("Files travel only while Stile is running."))}, 0.3);
        if (QSystemTrayIcon::isSystemTrayAvailable() || Tray::isChosen(workspace_)) {
            habits->addWidget(habit("stayInTray", Tr::tr("Keep running in the tray when I close the window"),
                                    Tray::isChosen(workspace_),
                                    [this](bool on) { return Tray::choose(workspace_, on); }));
            if (workspace_.session().vault().exists()) {
                habits->addLayout(indented({quiet(Tr::tr("Your keys then stay unlocked for the post box."))}));
            }
        }
        if (canStartAtLogin()) {
            habits->addWidget(
                habit("startAtLogin", Tr::tr("Start Stile when I log in"), startsAtLogin(home), [home](bool on) {
                    return on ? startAtLogin(home, QCoreApplication::applicationFilePath()) : stopStartingAtLogin(home);
                }));
        }
        body.emplace_back(rule());
        body.emplace_back(habits);
    }

    void use(const QString& typed, const QString& password) {
        const NamespaceId space = view_->space().id;
        workspace_.act(
            this, [=](Session& session, const Task& task) { return setBox(session, space, typed, password, task); },
            [=, this](const BoxChosen& chosen) {
                accept();
                SyncKeeper::of(workspace_).syncNow(space);
                workspace_.announce(chosen.message);
                // After a change, the old box takes these to the members.
                if (!inUse_) {
                    handOver(workspace_, parentWidget(), chosen.parcels);
                }
            });
    }

    void tellMembers() {
        workspace_.act(
            this, [view = view_](Session& session, const Task& task) { return boxParcels(session, *view, {}, task); },
            [this](const std::vector<Parcel>& parcels) {
                if (parcels.empty()) {
                    status().report(Tone::Plain,
                                    Tr::tr("There is nobody to tell yet. Every invitation names the post box."));
                }
                handOver(workspace_, this, parcels);
            });
    }

    Workspace& workspace_;
    SharedView view_;
    /// Whether this computer knows the way to a post box.
    bool inUse_ = false;
};

} // namespace

void openBoxDialog(Workspace& workspace, QWidget* parent, const NamespaceId& space) {
    workspace.act(
        parent, [space](Session& session, const Task&) { return session.view(space); },
        [=, &workspace](const SharedView& view) { (new BoxDialog(workspace, parent, view))->open(); });
}

} // namespace stile::ui
