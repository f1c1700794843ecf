#include "ui/files/open_file.h"

#include "ui/kit/choose_file.h"

#include <QDesktopServices>
#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>

namespace stile::ui {
namespace {

bool hasProgramEnding(const QString& name) {
    // Windows ignores dots and spaces at the end of a name.
    static const QRegularExpression endings(
        R"(\.(exe|com|bat|cmd|scr|pif|cpl|msc|msi|msp|msix|msixbundle|appx|appxbundle|appinstaller|application|)"
        R"(appref-ms|settingcontent-ms|library-ms|search-ms|diagcab|gadget|chm|hta|reg|inf|scf|lnk|url|xll|js|jse|vb|)"
        R"(vbs|vbe|ws|wsf|wsh|ps1|psm1|jar|jnlp|py|pyw|pyz|pyc|pl|rb|sh|bash|zsh|csh|ksh|desktop|appimage|run|deb|rpm|)"
        R"(flatpakref|snap|app|command|tool|terminal|workflow|scpt|pkg|mpkg|webloc|inetloc|fileloc)[. ]*$)",
        QRegularExpression::CaseInsensitiveOption);
    return endings.match(name).hasMatch();
}

bool handToDesktop(Workspace& workspace, const QString& path) {
    const bool there = QFileInfo::exists(path);
    const bool opened = there && QDesktopServices::openUrl(QUrl::fromLocalFile(path));
    if (!opened) {
        Q_EMIT workspace.announced(Tone::Warning,
                                   (there ? Tr::tr("This computer has no program that opens %1.")
                                          : Tr::tr("%1 is not on this computer at present."))
                                       .arg(placeOfFile(path)),
                                   {});
    }
    return opened;
}

} // namespace

bool isProgramFile(const QString& path) {
    const QFileInfo file(path);
    // On a memory stick every file may be marked as executable, so there the ending decides.
    return hasProgramEnding(file.fileName()) || file.isSymLink() ||
           (file.isFile() && file.isExecutable() && file.suffix().isEmpty());
}

void showFolderOnDesktop(Workspace& workspace, const QString& folder) {
    // To a Mac, a folder such as `Scores.app` is a program.
    QString harmless = folder;
    while (hasProgramEnding(harmless)) {
        harmless = QFileInfo(harmless).path();
    }
    handToDesktop(workspace, harmless);
}

void openSharedFile(Workspace& workspace, const QString& path) {
    if (!isProgramFile(path)) {
        handToDesktop(workspace, path);
        return;
    }
    Q_EMIT workspace.announced(
        Tone::Warning,
        Tr::tr("%1 could start a program, so Stile shows its folder instead. Open it only if you trust whoever put it "
               "there.")
            .arg(placeOfFile(path)),
        {});
    showFolderOnDesktop(workspace, QFileInfo(path).path());
}

} // namespace stile::ui
