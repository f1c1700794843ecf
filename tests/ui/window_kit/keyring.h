#pragma once

#include <QProcess>

namespace stile::test {

/// A real gnome-keyring on the test's own session bus, unlocked. It has no way to ask for its password.
class Keyring {
public:
    Keyring() { start(); }
    Keyring(const Keyring&) = delete;
    Keyring& operator=(const Keyring&) = delete;
    ~Keyring();

    void start();
    void stop();
    static void lock();
    void unlock();
    /// Makes the daemon stop answering, as it does while it waits for a person.
    void freeze(bool frozen);
    /// The values of Stile's items.
    [[nodiscard]] static QStringList secrets();
    static void erase();

private:
    QProcess daemon_;
};

} // namespace stile::test
