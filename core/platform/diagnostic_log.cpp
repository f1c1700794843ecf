#include "platform/diagnostic_log.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFile>
#include <QLoggingCategory>
#include <QRegularExpression>
#include <QSysInfo>
#include <array>
#include <atomic>
#include <mutex>

namespace stile {
namespace {

struct TopicCategory {
    LogTopic topic;
    QLoggingCategory category;
};

const std::array logCategories{TopicCategory{LogTopic::Run, QLoggingCategory("stile.run")},
                               TopicCategory{LogTopic::Action, QLoggingCategory("stile.action")},
                               TopicCategory{LogTopic::Keychain, QLoggingCategory("stile.keychain")},
                               TopicCategory{LogTopic::Home, QLoggingCategory("stile.home")}};

struct LogState {
    /// Qt may warn while the lock is held.
    std::recursive_mutex mutex;
    std::atomic<bool> running = false;
    std::atomic<QtMessageHandler> earlierHandler = nullptr;
    QString file;
    QByteArray lines;
    QByteArray lastEntry;
} logState;

void appendToLog(const QByteArray& entry) {
    const std::scoped_lock lock(logState.mutex);
    // One warning that comes again and again must not push all else out.
    if (std::exchange(logState.lastEntry, entry) == entry) {
        return;
    }
    QByteArray& lines = logState.lines;
    const qsizetype before = lines.size();
    lines += QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toLatin1() + ' ' + entry + '\n';
    const bool full = lines.size() > maxLogBytes;
    if (full) {
        lines.remove(0, lines.indexOf('\n', maxLogBytes / 2) + 1);
    }
    QFile file(logState.file);
    const bool inStep = !full && file.size() == before;
    if (file.open(inStep ? QIODevice::Append : QIODevice::WriteOnly, QFile::ReadOwner | QFile::WriteOwner)) {
        file.write(lines.mid(inStep ? before : 0));
    }
}

/// Qt's messages quote files and text. What stays is their gravity, Qt's category, and the function that speaks.
QByteArray withoutVariableText(QtMsgType type, const char* category, const QString& text) {
    static const QRegularExpression qtCategory(R"(\Aqt(\.[a-z0-9]+)+\z)");
    static const QRegularExpression qtFunction(R"(\AQ[A-Z][A-Za-z]{1,40}::[a-z][A-Za-z]{1,40})");
    const QString named = QString::fromLatin1(category);
    const QString gravity = type == QtWarningMsg ? "warning" : "error";
    return QString("%1 %2 %3")
        .arg(named.contains(qtCategory) ? named : "qt", gravity, qtFunction.match(text).captured())
        .trimmed()
        .toLatin1();
}

void takeLogMessage(QtMsgType type, const QMessageLogContext& context, const QString& text) {
    // By address: a category of the same name that is made elsewhere could carry any text.
    if (std::ranges::any_of(logCategories,
                            [&](const auto& row) { return row.category.categoryName() == context.category; })) {
        appendToLog(context.category + (' ' + text.toLatin1()));
        return;
    }
    if (type != QtDebugMsg && type != QtInfoMsg) {
        appendToLog(withoutVariableText(type, context.category, text));
    }
    if (const QtMessageHandler earlier = logState.earlierHandler) {
        earlier(type, context, text);
    }
}

/// Only lines of the log's own shape, whatever else has come to be in the file.
QByteArray earlierLogLines(const QString& path) {
    static const QRegularExpression shape(R"(\A[-0-9]{10}T[:0-9]{8}Z (stile|qt)[\w .,:]+\n\z)");
    QByteArray lines;
    if (QFile file(path); file.size() <= maxLogBytes && file.open(QIODevice::ReadOnly)) {
        while (!file.atEnd()) {
            const QByteArray line = file.readLine();
            lines += QString::fromLatin1(line).contains(shape) ? line : QByteArray();
        }
    }
    return lines;
}

LogTopic topicOf(Cause cause) {
    switch (cause) {
    case Cause::KeychainAbsent:
    case Cause::KeychainLocked:
    case Cause::KeychainGone:
    case Cause::KeychainGarbled:
    case Cause::KeyMissing: return LogTopic::Keychain;
    case Cause::VaultDamaged:
    case Cause::HomeDamaged:
    case Cause::HomeNewer:
    case Cause::HomeBusy:
    case Cause::HomeReadOnly:
    case Cause::HomeFailed:
    case Cause::DiskFull: return LogTopic::Home;
    default: return LogTopic::Action;
    }
}

} // namespace

DiagnosticLog::DiagnosticLog(const QString& homeFolder) {
    const std::scoped_lock lock(logState.mutex);
    logState.file = homeFolder + '/' + logFileName;
    logState.lines = earlierLogLines(logState.file);
    logState.earlierHandler = qInstallMessageHandler(takeLogMessage);
    logState.running = true;
    logEvent(LogTopic::Run, "started");
}

DiagnosticLog::~DiagnosticLog() {
    logEvent(LogTopic::Run, "ended");
    logState.running = false;
    qInstallMessageHandler(logState.earlierHandler);
}

void logEvent(LogTopic topic, FixedWords what, std::optional<int> number) {
    if (logState.running) {
        const QLoggingCategory& category = std::ranges::find(logCategories, topic, &TopicCategory::topic)->category;
        qCInfo(category, "%s%s", what.text(), number ? qPrintable(' ' + QString::number(*number)) : "");
    }
}

void logFailure(const Problem& problem) {
    logEvent(topicOf(problem.cause), "failed with cause", static_cast<int>(problem.cause));
    if (problem.fault) {
        logEvent(LogTopic::Action, "failed with Willow fault", static_cast<int>(problem.fault->fault));
    }
}

QByteArray logText() {
    const QString versions = QString("Stile %1, Qt %2, %3 %4, %5\n")
                                 .arg(QCoreApplication::applicationVersion(), qVersion(), QSysInfo::productType(),
                                      QSysInfo::productVersion(), QSysInfo::currentCpuArchitecture());
    const std::scoped_lock lock(logState.mutex);
    return versions.toUtf8() + logState.lines;
}

} // namespace stile
