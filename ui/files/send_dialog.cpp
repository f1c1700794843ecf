#include "ui/files/send_dialog.h"

#include "actions/giving/post.h"
#include "audit/members.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"

#include <QFormLayout>

namespace stile::ui {

QString savedBundleText(const QString& path, const Sent& sent) {
    QStringList sentences{Tr::tr("Saved as %1.").arg(placeOfFile(path)), sent.summary()};
    if (const std::int64_t left = sent.report.notShared(); left > 0) {
        sentences << Tr::tr("%Ln file(s) (is|are) not shared: see Files.", nullptr, left);
    }
    sentences << Tr::tr("Now send it to them, by mail or on a memory stick.");
    return sentences.join(' ');
}

void openSendFiles(Workspace& workspace, QWidget* parent, const SharedView& view,
                   const std::function<void()>& changed) {
    const std::vector<UserKey> readers = bundleReaders(*view);
    if (readers.empty()) {
        Q_EMIT workspace.announced(Tone::Plain, Tr::tr("Nobody else may view these files yet. Invite someone first."),
                                   {});
        return;
    }
    auto* dialog = new Dialog(parent, "sendFilesDialog", Tr::tr("Send files"), 44);
    QComboBox* who = choice("person", {});
    for (const UserKey& person : readers) {
        who->addItem(memberName(*view, person));
    }
    auto* remark = new Notice;
    const auto showRemark = [=] {
        dialog->status().say(Tone::Plain, {});
        remark->say(Tone::Plain, postBoxReaches(*view, readers[who->currentIndex()])
                                     ? Tr::tr("They also get the files through the post box, without your help.")
                                     : QString());
    };
    QObject::connect(who, &QComboBox::currentIndexChanged, dialog, showRemark);
    dialog->setBody(
        {text(Tr::tr("Stile packs what one person may view into a single sealed file. You send it, and they "
                     "open it in their Stile.")),
         form({{Tr::tr("For"), who}}), remark});
    showRemark();
    dialog->addCancelButton(Tr::tr("Close"));
    const auto save = [=, &workspace](const QString& path) {
        workspace.act(
            dialog,
            [path, space = view->space().id, person = readers[who->currentIndex()]](
                Session& session, const Task& task) { return sendFiles(session, space, person, path, task); },
            [=](const Sent& sent) {
                dialog->status().report(Tone::Good, savedBundleText(path, sent));
                changed();
            });
    };
    dialog->addMainButton({"ok", Tr::tr("Save the file…"), [=] {
                               chooseNewFile(dialog, Tr::tr("Send files"),
                                             bundleName(*view, readers[who->currentIndex()]),
                                             {Tr::tr("Stile file (*.stile)")}, save);
                           }});
    dialog->open();
}

} // namespace stile::ui
