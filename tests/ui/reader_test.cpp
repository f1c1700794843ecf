// Two real programs, driven through the accessibility bus alone, as a screen reader would.

#include "window_kit/desk.h"
#include "window_kit/keyring.h"
#include "window_kit/suite.h"

#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <atspi/atspi.h>

namespace stile::test {

/// A running Stile, as the accessibility bus shows it.
class Announced {
public:
    using Node = std::shared_ptr<AtspiAccessible>;

    Announced() {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_LINUX_ACCESSIBILITY_ALWAYS_ON", "1");
        process_.setProcessEnvironment(environment);
        process_.start(qEnvironmentVariable("STILE_PROGRAM", programPath("stile")), {"--home", home_.path()});
    }
    Announced(const Announced&) = delete;
    Announced& operator=(const Announced&) = delete;
    ~Announced() {
        process_.kill();
        process_.waitForFinished();
    }

    /// Waits for something that is on screen, enabled, and has this name. Except for a button, the start of the name
    /// will do.
    Node find(AtspiRole role, const QString& name) {
        Node found;
        waitUntil("the bus shows " + name, [&] {
            for (const Node& application : childrenOf(hold(atspi_get_desktop(0)))) {
                if (atspi_accessible_get_process_id(application.get(), nullptr) == process_.processId()) {
                    atspi_accessible_set_cache_mask(application.get(), ATSPI_CACHE_NONE);
                    for (const Node& window : childrenOf(application)) {
                        found = found ? found : search(window, role, name);
                    }
                }
            }
            return found != nullptr;
        });
        return found;
    }

    void press(const QString& name, AtspiRole role = ATSPI_ROLE_PUSH_BUTTON) {
        const Node node = find(role, name);
        atspi_action_do_action(ATSPI_ACTION(node.get()), 0, nullptr);
    }

    void write(const QString& name, const char* text) {
        const Node node = find(ATSPI_ROLE_TEXT, name);
        atspi_editable_text_set_text_contents(ATSPI_EDITABLE_TEXT(node.get()), text, nullptr);
    }

    void hear(const QString& words) { find(ATSPI_ROLE_LABEL, words); }

private:
    static Node hold(AtspiAccessible* node) { return node == nullptr ? Node() : Node(node, g_object_unref); }

    static std::vector<Node> childrenOf(const Node& node) {
        std::vector<Node> children;
        for (int i = 0, count = atspi_accessible_get_child_count(node.get(), nullptr); i < count; ++i) {
            if (Node child = hold(atspi_accessible_get_child_at_index(node.get(), i, nullptr))) {
                children.push_back(std::move(child));
            }
        }
        return children;
    }

    static Node search(const Node& node, AtspiRole role, const QString& name) {
        const std::unique_ptr<AtspiStateSet, void (*)(void*)> states(atspi_accessible_get_state_set(node.get()),
                                                                     g_object_unref);
        if (atspi_state_set_contains(states.get(), ATSPI_STATE_VISIBLE) == 0) {
            return {};
        }
        if (atspi_accessible_get_role(node.get(), nullptr) == role &&
            (role == ATSPI_ROLE_TABLE_CELL || atspi_state_set_contains(states.get(), ATSPI_STATE_ENABLED) != 0)) {
            const std::unique_ptr<char, void (*)(void*)> spoken(atspi_accessible_get_name(node.get(), nullptr), g_free);
            if (role == ATSPI_ROLE_PUSH_BUTTON ? spoken.get() == name : QString(spoken.get()).startsWith(name)) {
                return node;
            }
        }
        for (const Node& child : childrenOf(node)) {
            if (Node found = search(child, role, name)) {
                return found;
            }
        }
        return {};
    }

    QTemporaryDir home_;
    QProcess process_;
};

class ReaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void invitesAcceptsAndAudits() {
        const Keyring keyring;
        QProcess bus;
        bus.start("/usr/libexec/at-spi-bus-launcher", {"--launch-immediately", "--a11y=1"});
        const auto stopBus = qScopeGuard([&] {
            bus.terminate();
            bus.waitForFinished();
        });
        waitUntil("the accessibility bus is up", [] {
            return QDBusConnection::sessionBus().interface()->isServiceRegistered("org.a11y.Bus").value();
        });
        QCOMPARE(atspi_init(), 0);

        Announced anna;
        anna.write("Your name", "Anna");
        anna.press("Create a space");
        anna.write("Name", "Family");
        anna.press("Create");
        anna.hear("Managed space. You own it.");
        anna.press("Invite…");
        anna.press("Someone without Stile", ATSPI_ROLE_RADIO_BUTTON);
        anna.write("It is meant for", "Ben");
        anna.press("Next");
        anna.press("Viewer", ATSPI_ROLE_RADIO_BUTTON);
        for (const char* page : {"What may they do", "Where in", "Until when"}) {
            anna.hear(page);
            anna.press("Next");
        }
        anna.press("Make the ticket");
        anna.press("Copy as text");
        anna.hear("Copied");
        anna.press("Done");

        Announced ben;
        ben.write("Your name", "Ben");
        ben.press("Open an invitation");
        ben.press("Paste");
        ben.hear("A genuine ticket");
        ben.hear("Whoever holds the ticket can view everything");
        ben.press("Accept");
        ben.find(ATSPI_ROLE_TABLE_CELL, "Ben (you)");
        ben.hear("You can view everything");

        anna.find(ATSPI_ROLE_TABLE_CELL, "Ben, invited");
        anna.press("Findings", ATSPI_ROLE_PAGE_TAB);
        anna.find(ATSPI_ROLE_TABLE_CELL, "Ticket “Ben”: still in date");
    }
};

const bool readerAdded = addSuite<ReaderTest>("reader");

} // namespace stile::test

#include "reader_test.moc"
