// What readers and years cost in a post box. See docs/performance.md.

#include "actions/box/set_box.h"
#include "actions/box/sync.h"
#include "actions/files/folder.h"
#include "support/dice.h"
#include "support/disk.h"
#include "support/user.h"

#include <QCoreApplication>
#include <QDir>
#include <cstdio>
#include <ctime>

using namespace stile;
using namespace stile::test;

namespace {

/// Each call on the box would be one request to a server.
class CountingDisk : public Disk {
public:
    std::string box;
    int requests = 0;

    Outcome<std::vector<DiskItem>> list(const std::string& folder) override { return realDisk().list(counted(folder)); }
    std::optional<DiskItem> look(const std::string& path) override { return realDisk().look(path); }
    Outcome<std::unique_ptr<DiskFile>> open(const std::string& path) override { return realDisk().open(counted(path)); }
    Outcome<std::unique_ptr<DiskFile>> create(const std::string& path) override {
        return realDisk().create(counted(path));
    }
    Outcome<> makeFolder(const std::string& path) override { return realDisk().makeFolder(path); }
    Outcome<bool> move(const std::string& from, const std::string& to) override { return realDisk().move(from, to); }
    Outcome<> remove(const std::string& path) override { return realDisk().remove(counted(path)); }
    void setAttributes(const std::string& path, bool writable, std::optional<std::int64_t> modified) override {
        realDisk().setAttributes(path, writable, modified);
    }
    Outcome<> flush(const std::string& folder) override { return realDisk().flush(folder); }
    std::uint64_t room(const std::string& folder) override { return realDisk().room(folder); }

private:
    std::string counted(const std::string& path) {
        if (path.starts_with(box)) {
            ++requests;
        }
        return path;
    }
};

struct Choir {
    Choir(int files, int size) : fileSize(size) {
        QDir().mkpath(place.filePath("files"));
        for (int number = 0; number < files; ++number) {
            change(number);
        }
        space = must(shareFolder(anna.session, place.filePath("files"), "Choir", {}));
        must(setBox(anna.session, space, place.filePath("box"), {}, {}));
    }

    void change(int number) {
        putFile(place.filePath(QString("files/%1").arg(number)), byteArray(dice.bytes(fileSize)));
    }

    void admit(int people) {
        const SharedView view = anna.view(space);
        std::vector<Invitee> invitees;
        for (int i = 0; i < people; ++i) {
            const UserKey key = dice.key().userKey();
            invitees.push_back({key, must(plan(*view, must(offerFor(Role::Contributor, space, {})), key))});
        }
        must(invite(anna.session, *view, invitees, {}, {}));
    }

    /// Returns the processor time.
    double sync() {
        const std::clock_t start = std::clock();
        if (const SyncReport report = must(syncSpace(anna.session, space, {}, {})); !report.usedBox) {
            throw std::runtime_error(report.summary().toStdString());
        }
        return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    }

    [[nodiscard]] double boxSize() const {
        double bytes = 0;
        for (const QFileInfo& file : QDir(place.filePath("box")).entryInfoList(QDir::Files)) {
            bytes += static_cast<double>(file.size());
        }
        return bytes;
    }

    int fileSize;
    Dice dice{1};
    QTemporaryDir place;
    User anna{"Anna"};
    NamespaceId space;
};

bool judge(const char* words, double value, double most) {
    std::printf("%-58s %8.2f (at most %g)%s\n", words, value, most, value <= most ? "" : "  MISSED");
    return value <= most;
}

bool readers() {
    std::map<int, double> seconds{{1, 1e9}, {100, 1e9}};
    std::map<int, double> bytes;
    CountingDisk disk;
    double newcomer = 0;
    for (const int people : {1, 100, 1, 100, 1, 100}) {
        Choir choir(10'000, 4096);
        choir.admit(people);
        seconds[people] = std::min(seconds[people], choir.sync());
        bytes[people] = choir.boxSize();
        choir.admit(1);
        choir.sync();
        newcomer = choir.boxSize() - bytes[people];
        disk.box = diskPath(choir.place.filePath("box"));
        disk.requests = 0;
        choir.anna.session.setDisk(disk);
        choir.sync();
    }
    const std::array met{judge("100 readers against one: size", bytes[100] / bytes[1], 1.2),
                         judge("100 readers against one: processor time", seconds[100] / seconds[1], 1.2),
                         judge("one more after 100, in kilobytes", newcomer / 1000, 100),
                         judge("requests of a sync with nothing new", disk.requests, 3)};
    return std::ranges::all_of(met, std::identity());
}

bool year() {
    constexpr int files = 200;
    constexpr int size = 50'000;
    constexpr int daily = 5;
    Choir choir(files, size);
    choir.admit(12);
    Calendar calendar;
    double largest = 0;
    for (int day = 0; day < 365; ++day) {
        for (int i = 0; i < daily; ++i) {
            choir.change(static_cast<int>(choir.dice.upTo(files - 1)));
        }
        calendar.now = calendar.now.addDays(1);
        choir.anna.session.setCalendar(calendar);
        choir.sync();
        largest = std::max(largest, choir.boxSize());
    }
    const double allowed = size * ((2.0 * files) + (30 * daily));
    const bool atTheEnd = judge("the box after a year, against 2 x the files + 30 days", choir.boxSize() / allowed, 1);
    return judge("the same on its worst day", largest / allowed, 1) && atTheEnd;
}

} // namespace

int main(int argc, char** argv) try {
    const QCoreApplication application(argc, argv);
    const bool met = readers();
    return year() && met ? 0 : 1;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 2;
}
