#include "support/disk.h"

#include <QDirIterator>
#include <QFile>
#include <QtEndian>
#include <filesystem>

namespace stile::test {

QByteArray contentOf(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::runtime_error("cannot read " + path.toStdString());
    }
    return file.readAll();
}

void putFile(const QString& path, const QByteArray& content) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        throw std::runtime_error("cannot write " + path.toStdString());
    }
}

void copyFolder(const QString& from, const QString& to) {
    std::filesystem::remove_all(to.toStdString());
    std::filesystem::copy(from.toStdString(), to.toStdString(), std::filesystem::copy_options::recursive);
}

bool isPrivate(const QString& path) {
    const auto others = QFile::ReadGroup | QFile::WriteGroup | QFile::ReadOther | QFile::WriteOther;
    return QFile::exists(path) && !QFile::permissions(path).testAnyFlags(others);
}

QByteArray contentOfAll(const QString& folder) {
    QByteArray all;
    for (QDirIterator files(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); files.hasNext();) {
        all += contentOf(files.next());
    }
    if (all.isEmpty()) {
        throw std::runtime_error("nothing is stored in " + folder.toStdString());
    }
    return all;
}

QByteArray asNewerHome(QByteArray database) {
    constexpr int userVersionOffset = 60;
    qToBigEndian<quint32>(1000, database.data() + userVersionOffset);
    return database;
}

} // namespace stile::test
