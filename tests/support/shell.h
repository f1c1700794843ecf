#pragma once

// Runs the real stile-cli in a throwaway folder, cut off from the user's home, session bus and keychain.

#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace stile::test {

struct Ran {
    /// -1 if the process was killed.
    int status = -1;
    QByteArray out;
    QString err;

    /// Throws unless the output is exactly one JSON object.
    [[nodiscard]] QJsonObject json() const;
    [[nodiscard]] QJsonValue operator[](const char* member) const { return json().value(member); }
    /// Not a `QJsonObject`, whose `[]` would make a missing member null.
    [[nodiscard]] QJsonValue item(int index = 0) const { return json().value("items")[index]; }
};

class Shell {
public:
    /// The home is `anna`, and the file `pass` holds the passphrase.
    Shell();

    /// `line` is split at spaces, except between double quotes.
    [[nodiscard]] std::unique_ptr<QProcess> start(const QString& line) const;
    [[nodiscard]] static Ran finish(QProcess& process, const QByteArray& input = {});
    [[nodiscard]] Ran run(const QString& line, const QByteArray& input = {}) const;
    /// Adds `--json`, and throws unless the exit status is 0.
    Ran ok(const QString& line, const QByteArray& input = {}) const;

    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    [[nodiscard]] QByteArray read(const QString& name) const;
    void write(const QString& name, const QByteArray& content) const;

    QProcessEnvironment environment;

private:
    QTemporaryDir folder_;
};

} // namespace stile::test
