#include "ui/links/gate_dialog.h"

#include "actions/links/gates.h"
#include "ui/kit/dialog.h"
#include "ui/kit/fields.h"

#include <QLineEdit>
#include <QNetworkInterface>

namespace stile::ui {
namespace {

/// In the order in which they are offered, so that the whole internet is never the default.
enum class Reach : std::uint8_t { OwnNetwork, ThisComputer, Internet };

Reach reachAt(const QHostAddress& address) {
    const bool local = std::ranges::any_of(
        std::array{"10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "100.64.0.0/10", "169.254.0.0/16"},
        [&](const char* range) { return address.isInSubnet(QHostAddress::parseSubnet(range)); });
    const Reach beyond = local ? Reach::OwnNetwork : Reach::Internet;
    return address.isLoopback() ? Reach::ThisComputer : beyond;
}

QList<QHostAddress> ownAddresses() {
    QList<QHostAddress> addresses = QNetworkInterface::allAddresses();
    addresses.removeIf([](const QHostAddress& one) { return one.protocol() != QAbstractSocket::IPv4Protocol; });
    std::ranges::stable_sort(addresses, {}, reachAt);
    return addresses;
}

QString reachText(const QHostAddress& address) {
    return lookUp(reachAt(address), {{Reach::OwnNetwork, Tr::tr("People on my own network (%1)")},
                                     {Reach::ThisComputer, Tr::tr("Only this computer (%1)")},
                                     {Reach::Internet, Tr::tr("Anyone on the internet (%1)")}})
        .arg(address.toString());
}

class GateDialog : public Dialog {
public:
    GateDialog(Workspace& workspace, QWidget* parent)
        : Dialog(parent, "gateDialog", Tr::tr("Gate for links"), 54), workspace_(workspace) {
        addCancelButton(Tr::tr("Close"));
        fill();
    }

private:
    void fill() {
        const Sharing& sharing = workspace_.known()->sharing;
        std::vector<Part> now{{named("gateStatus", heading(gateStatusText(sharing))), 1}};
        if (sharing.gate && sharing.gate->name != sharing.serving) {
            now.emplace_back(button({"disconnect", Tr::tr("Disconnect"), [this] { turnOff(disconnectGate); }}));
        }
        setBody(
            {text(Tr::tr("A gate is a small service that hands out a link's access a few days at a time, so that you "
                         "can end it. Whoever runs the gate can use all that you give a link.")),
             row(now), connectPart(), sharing.serving.isEmpty() ? servePart() : servingPart(sharing.serving)});
    }

    QWidget* connectPart() {
        QLineEdit* line = passwordField("gateLine");
        line->setPlaceholderText(Tr::tr("Paste the line that the gate prints"));
        line->setAccessibleName(line->placeholderText());
        QPushButton* go = button({"connect", Tr::tr("Connect"), [this, line] {
                                      turnOn([pasted = line->text()](Session& session, const Task& task) {
                                          return connectGate(session, pasted, task);
                                      });
                                  }});
        go->setDefault(true);
        return new Panel(
            column({heading(Tr::tr("Connect a gate"), 1.1),
                    text(Tr::tr("Best if you, or someone you trust, runs one on a server that is always on.")),
                    row({{line, 1}, go})},
                   0.5));
    }

    QWidget* servePart() {
        QComboBox* reach = choice("reach", Tr::tr("Who can reach it"));
        for (const QHostAddress& address : ownAddresses()) {
            reach->addItem(reachText(address), address.toString());
        }
        QPushButton* go =
            button({"serve", Tr::tr("Switch on"), [this, reach] {
                        turnOn([host = reach->currentData().toString()](Session& session, const Task& task) {
                            return switchServingOn(session, host, task);
                        });
                    }});
        QLabel* label = unwrapped(text(Tr::tr("Who can reach it")));
        return new Panel(column({heading(Tr::tr("Serve links from this computer"), 1.1),
                                 text(Tr::tr("This computer must stay on, with Stile open and at the same address, "
                                             "whenever someone joins or renews. Otherwise their access runs out.")),
                                 row({label, {reach, 1}, go})},
                                0.5));
    }

    QWidget* servingPart(const QString& address) {
        return new Panel(
            column({heading(Tr::tr("This computer serves links"), 1.1),
                    named("serving", text(Tr::tr("Who can reach it: %1. It must stay on, with Stile open. While it is "
                                                 "off, nobody can join or renew.")
                                              .arg(reachText(QHostAddress(address.section(':', 0, -2)))))),
                    buttonRow({{"stopServing", Tr::tr("Switch off"), [this] { turnOff(switchServingOff); }}})},
                   0.5),
            Tone::Good);
    }

    void turnOn(const std::function<Outcome<QString>(Session&, const Task&)>& work) {
        workspace_.act(this, work, [this] {
            accept();
            workspace_.announce(gateStatusText(workspace_.known()->sharing));
        });
    }

    void turnOff(Outcome<> (*work)(Session&)) {
        workspace_.act(this, [work](Session& session, const Task&) { return work(session); }, [this] { fill(); });
    }

    Workspace& workspace_;
};

} // namespace

QString gateStatusText(const Sharing& sharing) {
    if (!sharing.gate) {
        return Tr::tr("No gate is connected yet.");
    }
    return sharing.gate->name == sharing.serving
               ? Tr::tr("New links are served from this computer.")
               : Tr::tr("New links are served by %1.").arg(safeLine(sharing.gate->name));
}

void openGateDialog(Workspace& workspace, QWidget* parent) {
    (new GateDialog(workspace, parent))->open();
}

} // namespace stile::ui
