// Times Stile and the willow25 crate (the program in STILE_PEER) on the same work. See docs/performance.md.

#include "forest.h"
#include "meadowcap/codec.h"
#include "measures.h"
#include "support/disk.h"
#include "support/peer.h"
#include "support/program.h"
#include "willow/william3_lanes.h"

#include <QCommandLineParser>
#include <QDir>
#include <QTemporaryDir>
#include <cstdio>
#include <thread>

using namespace stile;
using namespace stile::bench;

namespace {

constexpr const char* cacheFolder = STILE_BINARY_DIR "/tests/bench";

struct Target {
    double limit;
    bool isMost;
};

Target atMost(double limit) {
    return {limit, true};
}

Target atLeast(double limit) {
    return {limit, false};
}

/// Runs a step in a new process, as a user's would be, and returns the numbers that it printed.
std::vector<double> inChild(const QStringList& arguments) {
    const QByteArray printed = test::printedBy(QCoreApplication::applicationFilePath(), arguments);
    std::vector<double> numbers;
    for (const QByteArray& word : printed.trimmed().split(' ')) {
        numbers.push_back(word.toDouble());
    }
    return numbers;
}

QString forestFile(std::size_t grants) {
    const QString file = QString("%1/forest-%2.txt").arg(cacheFolder).arg(grants);
    if (!QFile::exists(file)) {
        writeForest(file, grants);
    }
    return file;
}

ImportCost importInto(const QString& home, const QString& forest) {
    makeHome(home);
    const std::vector<double> cost = inChild({"import", forest, home});
    return {cost.at(0), cost.at(1), cost.at(2)};
}

class Run {
public:
    Run(std::size_t grants, int rounds) : grants_(grants), rounds_(rounds), forest_(forestFile(grants)) {}

    /// Also finds libsodium's time for one signature, so it comes first.
    void chains() {
        QByteArrayList sample;
        std::size_t steps = 0;
        QFile lines(forest_);
        for (lines.open(QIODevice::ReadOnly); !lines.atEnd();) {
            const QByteArray line = lines.readLine().trimmed();
            const std::size_t depth = QByteArray::fromHex(line.left(2)).at(0) & 0x3f;
            steps += depth;
            if (depth == deepest && sample.size() < 300) {
                sample << line;
            }
        }
        const ChainCost cost = timeChains(sample);
        signature_ = cost.bare / (deepest + 1);
        std::printf("%zu grants, %.1f deep on average; %u threads; %.1f us a signature; WILLIAM3 by %s\n\n", grants_,
                    static_cast<double>(steps) / static_cast<double>(grants_), threads_, signature_ * 1e6,
                    std::string(willow::lanes::kernels().front().name).c_str());
        row("chain of eight / its libsodium calls", cost.whole * 1e6, cost.bare * 1e6, "us", atMost(1.1));
        const QString file = scratch_.filePath("chains");
        test::putFile(file, sample.join('\n'));
        const double crate = peerSeconds({"time-check", file, "1"}) / static_cast<double>(sample.size());
        row("chain of eight / the crate", cost.whole * 1e6, crate * 1e6, "us");
    }

    /// The last home is left in `keep`, if that is not empty.
    void import(const QString& keep) {
        QString home;
        for (int round = 1; round <= rounds_; ++round) {
            home = round == rounds_ && !keep.isEmpty() ? keep : scratch_.filePath(QString::number(round));
            const ImportCost cost = importInto(home, forest_);
            import_ = round == 1 || cost.seconds < import_.seconds ? cost : import_;
        }
        const double signatures = static_cast<double>(grants_ + 2) * signature_;
        row("import / the floor", import_.seconds, signatures / threads_, "s", atMost(1.5));
        row("import's processor time / its signatures", import_.processorSeconds, signatures, "s");
        row("the crate only checking / import", peerSeconds({"time-check", forest_, QString::number(threads_)}),
            import_.seconds, "s", atLeast(3));
        queries_ = inChild({"view", home});
    }

    void hash() {
        row("WILLIAM3 of 256 MiB: the crate / Stile", peerSeconds({"time-hash", "256"}) * 1e3,
            best([] { return timeHash(256); }) * 1e3, "ms", atLeast(3));
    }

    void tenfold() {
        const ImportCost cost = importInto(scratch_.filePath("tenfold"), forestFile(10 * grants_));
        row("ten times the grants: time", cost.seconds, import_.seconds, "s", atMost(12));
        row("ten times the grants: processor time", cost.processorSeconds, import_.processorSeconds, "s");
        row("ten times the grants: peak memory", cost.peakBytes / 1e6, import_.peakBytes / 1e6, "MB", atMost(12));
    }

    /// Returns whether every target was met.
    [[nodiscard]] bool finish() const {
        std::printf("\nThe import peaks at %.0f MB. Processor time on the imported forest:\n", import_.peakBytes / 1e6);
        for (std::size_t i = 0; i < queryNames.size(); ++i) {
            std::printf("%-42s %8.0f ms\n", queryNames.at(i), queries_.at(i) * 1e3);
        }
        return met_;
    }

private:
    template <class Measure>
    [[nodiscard]] double best(const Measure& measure) const {
        double least = measure();
        for (int round = 1; round < rounds_; ++round) {
            least = std::min(least, measure());
        }
        return least;
    }

    [[nodiscard]] double peerSeconds(const QStringList& arguments) const {
        return best([&] { return test::runPeer(arguments).trimmed().toDouble(); });
    }

    void row(const char* work, double above, double below, const char* unit, std::optional<Target> target = {}) {
        const double ratio = above / below;
        std::printf("%-42s %8.2f / %8.2f %-2s = %5.2f", work, above, below, unit, ratio);
        if (target) {
            const bool met = target->isMost ? ratio <= target->limit : ratio >= target->limit;
            std::printf("   at %s %g: %s", target->isMost ? "most" : "least", target->limit, met ? "met" : "MISSED");
            met_ = met_ && met;
        }
        std::puts("");
        std::fflush(stdout);
    }

    std::size_t grants_;
    int rounds_;
    QString forest_;
    unsigned threads_ = std::max(1U, std::thread::hardware_concurrency());
    /// Beside the forests, since the usual folder for temporary files may be memory.
    QTemporaryDir scratch_{QString(cacheFolder) + "/scratch"};
    double signature_ = 0;
    ImportCost import_;
    std::vector<double> queries_;
    bool met_ = true;
};

int run(const QCommandLineParser& parser) {
    const QStringList step = parser.positionalArguments();
    if (step.size() == 3 && step[0] == "import") {
        const ImportCost cost = timeImport(step[1], step[2]);
        std::printf("%f %f %f\n", cost.seconds, cost.processorSeconds, cost.peakBytes);
        return 0;
    }
    if (step.size() == 2 && (step[0] == "view" || step[0] == "home")) {
        if (step[0] == "home") {
            makeHome(step[1]);
        } else {
            for (const double seconds : timeQueries(step[1])) {
                std::printf("%f ", seconds);
            }
        }
        return 0;
    }
    const std::size_t grants = parser.value("grants").toUInt();
    const int rounds = parser.value("rounds").toInt();
    if (!step.isEmpty() || grants < 10'000 || rounds < 1 || QFileInfo::exists(parser.value("keep-home"))) {
        throw std::runtime_error("the arguments are wrong; see --help");
    }
    Run bench(grants, rounds);
    bench.chains();
    bench.import(parser.value("keep-home"));
    bench.hash();
    if (parser.isSet("million")) {
        bench.tenfold();
    }
    return bench.finish() ? 0 : 1;
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription("Exits with 1 if a target is missed, and 2 if something fails.");
    parser.addHelpOption();
    parser.addOptions({{"grants", "The size of the forest, at least 10000.", "count", "100000"},
                       {"rounds", "Take the best of so many runs, on both sides.", "count", "3"},
                       {"million", "Also import ten times as many grants."},
                       {"keep-home", "Leave the imported home in this new folder.", "folder"}});
    parser.addPositionalArgument("step", "One step alone, to profile it: home HOME, import FOREST HOME or view HOME.",
                                 "[step]");
    parser.process(application);
    try {
        return run(parser);
    } catch (const std::exception& failure) {
        std::fprintf(stderr, "bench_core: %s\n", failure.what());
        return 2;
    }
}
