#include "cli/help.h"

#include <QRegularExpression>

namespace stile::cli {
namespace {

QString optionsHelp(const QList<QCommandLineOption>& options) {
    QString text;
    for (const QCommandLineOption& option : options) {
        text += "  " + ("--" + option.names().back() + ' ' + option.valueName() + "  ").leftJustified(30) +
                option.description() + '\n';
    }
    return text;
}

} // namespace

QString helpFor(const Command& command) {
    QString text = QString("stile-cli %1 %2\n\n%3\n\n").arg(command.name, command.arguments, command.summary);
    text += optionsHelp(command.options + globalOptions()) + '\n' + Tr::tr("Examples:") + '\n';
    for (const QString& example : command.examples) {
        text += "  stile-cli " + example + '\n';
    }
    return text;
}

QString overviewOf(const Commands& commands, const QString& group) {
    QString text =
        Tr::tr("stile-cli shares folders, and decides who may view and edit them and your other Willow data.") + "\n\n";
    for (const Command& command : commands) {
        if (command.name.startsWith(group)) {
            text += "  " + command.name.leftJustified(20) +
                    command.summary.section(". ", 0, 0).remove(QRegularExpression("\\.$")) + '\n';
        }
    }
    return text + '\n' + optionsHelp(globalOptions()) + '\n' +
           Tr::tr("Examples:\n  stile-cli me new Anna\n  stile-cli space new Family\n  stile-cli people add Ben "
                  "ben.stile\n"
                  "  stile-cli invite Family --to Ben --role contributor --path recipes --out ben.png\n  stile-cli "
                  "invite --help\n\n"
                  "Exit status: 0 done or yes, 1 refused or no, 2 unreadable input or a wrong call.\n");
}

} // namespace stile::cli
