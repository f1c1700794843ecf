#include "ui/kit/choose_file.h"

#include "words/safe_text.h"

#include <QFileDialog>
#include <QRegularExpression>
#include <QStandardPaths>

namespace stile::ui {
namespace {

QFileDialog* chooser(QWidget* parent, const QString& title, QFileDialog::FileMode mode,
                     const std::function<void(const QStringList&)>& then) {
    static QString lastFolder;
    const QString downloads = QStandardPaths::writableLocation(QStandardPaths::DownloadLocation);
    const QString usual = QFileInfo::exists(downloads) ? downloads : QDir::homePath();
    auto* dialog = new QFileDialog(parent->window(), title, lastFolder.isEmpty() ? usual : lastFolder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    dialog->setViewMode(QFileDialog::List);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, then] {
        lastFolder = QFileInfo(dialog->selectedFiles().value(0)).absolutePath();
        then(dialog->selectedFiles());
    });
    return dialog;
}

auto first(const PathTaker& then) {
    return [then](const QStringList& paths) { then(paths.value(0)); };
}

QString endingOf(const QString& kind) {
    static const QRegularExpression ending(R"(\*\.([\w-]+))");
    return ending.match(kind).captured(1);
}

} // namespace

void chooseFiles(QWidget* parent, const QString& title, const std::function<void(const QStringList&)>& then) {
    chooser(parent, title, QFileDialog::ExistingFiles, then)->open();
}

void chooseFile(QWidget* parent, const QString& title, const PathTaker& then) {
    chooser(parent, title, QFileDialog::ExistingFile, first(then))->open();
}

void chooseFolder(QWidget* parent, const QString& title, const PathTaker& then) {
    chooser(parent, title, QFileDialog::Directory, first(then))->open();
}

void chooseNewFile(QWidget* parent, const QString& title, const QString& name, const QStringList& kinds,
                   const PathTaker& then) {
    QFileDialog* dialog = chooser(parent, title, QFileDialog::AnyFile, first(then));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(kinds);
    dialog->setDefaultSuffix(endingOf(kinds.front()));
    dialog->selectFile(QString(name).replace('/', '-') + '.' + dialog->defaultSuffix());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [dialog](const QString& kind) { dialog->setDefaultSuffix(endingOf(kind)); });
    dialog->open();
}

QString placeOfFile(const QString& path) {
    const QFileInfo file(path);
    return Tr::tr("“%1”").arg(
        isolated(safeLine(QDir::toNativeSeparators(file.dir().dirName() + '/' + file.fileName()), 2 * maxNameLength)));
}

} // namespace stile::ui
