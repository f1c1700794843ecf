#include "actions/box/sync.h"

#include "actions/apps/app_access.h"
#include "actions/box/former_box.h"
#include "actions/box/letters.h"
#include "actions/files/news.h"
#include "actions/files/readers.h"
#include "actions/giving/post.h"
#include "actions/members/stop.h"
#include "keys/statement.h"

namespace stile {
namespace {

using namespace std::chrono_literals;

/// Letters can bring a move, and that a new key or box. Each of those means reading the box anew.
constexpr int mostReadings = 8;

Bytes hashBytes(const QByteArray& text) {
    const auto hash = hashOf(viewOf(text));
    return {hash.begin(), hash.end()};
}

Bytes stateOfBox(const BoxAddress& address, const BoxListing& listing) {
    QByteArray all = address.place.toUtf8();
    for (const auto& [name, size] : listing) {
        all += ' ' + QByteArray::fromStdString(name) + ' ' + QByteArray::number(quint64{size});
    }
    return hashBytes(all);
}

/// All on my side that the box's content depends on. The day is part of it, so that space is freed.
Bytes stateOfMine(FolderRound& round) {
    SpaceFolder& folder = *round.folder;
    return hashBytes(folder.context.edition + ' ' + QByteArray::number(folder.store.count()) + ' ' +
                     byteArray(folder.store.setting("settled")) +
                     QByteArray::number(folder.context.now.date().toJulianDay()));
}

class BoxSync {
public:
    explicit BoxSync(FolderRound& round) : round_(round), session_(round.session), store_(round.folder->store) {}

    Outcome<> receive() {
        STILE_CHECK(connect());
        const bool folderWaits = round_.requireFolder() && store_.setting("settled").empty();
        const bool same = stateOfBox(address_, listing_) == store_.setting("box seen") &&
                          stateOfMine(round_) == store_.setting("box served");
        return same && !folderWaits ? Outcome<>() : read();
    }

    Outcome<> send() {
        if (!visit_ && stateOfMine(round_) == store_.setting("box served") &&
            (!storage_ || stateOfBox(address_, listing_) == store_.setting("box seen"))) {
            return {};
        }
        // Notices are read before anything is sent.
        if (!visit_) {
            STILE_CHECK(connect());
            STILE_CHECK(read());
            STILE_CHECK(round_.finish());
        }
        round_.report.news << closeUsedTickets(session_, round_.report.space, round_.task);
        if (!round_.folder->context.ended) {
            STILE_CHECK(writeDueLetters(session_, *round_.view, round_.task));
            STILE_CHECK(round_.finish());
            const std::vector<BoxReader> readers = readersOf(*round_.view);
            STILE_TRY(std::vector<BoxDuty> duties, dutiesIn(session_, *round_.view, readers));
            STILE_TRY(const std::vector<BoxDuty> letters, letterDuties(session_, *round_.view, visit_->messages()));
            duties.insert(duties.end(), letters.begin(), letters.end());
            STILE_CHECK(
                visit_->send(readers, std::move(duties), round_.view->overview().lines.spacesOf(round_.report.space)));
        }
        store_.write([&] {
            store_.set("box seen", visit_->leftWork() ? Bytes() : stateOfBox(address_, visit_->listing()));
            store_.set("box served", stateOfMine(round_));
        });
        return {};
    }

    [[nodiscard]] bool isConnected() const { return storage_ != nullptr; }

private:
    Outcome<> connect() {
        STILE_TRY(const BoxAddress address, postBoxAddress(session_, round_.report.space, round_.task));
        if (storage_ && address == address_) {
            return {};
        }
        visit_.reset();
        storage_.reset();
        STILE_TRY(auto storage, openBox(address, session_.disk()));
        STILE_TRY(listing_, storage->list(round_.task));
        storage_ = std::move(storage);
        address_ = address;
        return {};
    }

    Outcome<> read() {
        for (int reading = 1;; ++reading) {
            const NamespaceId space = round_.report.space;
            const BoxAddress address = address_;
            STILE_TRY(std::vector<SecretKey> keys, readingKeys(session_, round_.view.get(), round_.task));
            visit_.emplace(*round_.folder, *storage_, listing_, viewOf(address_.place.toUtf8()), std::move(keys),
                           round_.task);
            STILE_TRY(BoxVisit::Posts fresh, visit_->readPosts());
            std::vector<const BoxMessage*> messages;
            for (const auto& [id, post] : fresh) {
                std::ranges::transform(post.messages, std::back_inserter(messages),
                                       [](const BoxMessage& message) { return &message; });
            }
            // A message may come before the chain that shows its sender to be a member, so the earlier ones are gone
            // through again.
            if (!messages.empty()) {
                std::ranges::copy(visit_->messages(), std::back_inserter(messages));
                STILE_TRY(const QStringList news, takeNews(session_, messages, round_.task));
                STILE_TRY(const QStringList letters, takeLetters(session_, space, messages, round_.task));
                round_.report.news << news << letters << withAppsRenewed({}, session_, {space}, round_.task);
            }
            STILE_CHECK(round_.refresh());
            STILE_CHECK(connect());
            if (round_.report.space == space && address_ == address) {
                Intake intake(space);
                STILE_CHECK(visit_->readFiles(std::move(fresh), intake));
                round_.report.refused = intake.refused;
                return {};
            }
            if (reading == mostReadings) {
                return Problem(Cause::BoxBusy, {address_.shown()});
            }
        }
    }

    FolderRound& round_;
    Session& session_;
    FileStore& store_;
    BoxAddress address_;
    std::unique_ptr<BoxStorage> storage_;
    BoxListing listing_;
    std::optional<BoxVisit> visit_;
};

/// For files that the user has reason to expect, and that are not here.
QString waitingText(FolderRound& round, const SyncChoices& choices) {
    SpaceFolder& folder = *round.folder;
    if (choices.sharing.massDeletion == MassDeletion::BringBack) {
        const auto lacking = std::ranges::count_if(
            folder.layout(), [&](const LaidOut& item) { return folder.lacks(item.shows.front()); });
        return lacking == 0 ? QString()
                            : Tr::tr("Stile has no copy of %Ln file(s). Another member who has them can send them; "
                                     "otherwise look in your computer's trash or backup.",
                                     nullptr, lacking);
    }
    const bool asked = choices.sharing.quiet.count() == 0;
    return asked && round.report.usedBox && folder.store.count() == 0 && round.view->space().owner &&
                   !round.view->names().isMe(*round.view->space().owner)
               ? Tr::tr("The post box has no file for you yet. Any that there are come once whoever invited you has "
                        "synced.")
               : QString();
}

} // namespace

Outcome<SyncReport> syncSpace(Session& session, const NamespaceId& space, const SyncChoices& choices,
                              const Task& task) {
    return inFolderRound(session, space, task, [&](FolderRound& round) -> Outcome<SyncReport> {
        const bool hasBox = round.view->overview().boxOf(space) != nullptr;
        BoxSync box(round);
        Outcome<> used = hasBox && choices.readBox ? box.receive() : Outcome<>();
        STILE_CHECK(task.cancelled() ? Cause::Cancelled : round.finish(choices.sharing));
        // Files that were deleted here and are to come back have their content in the box, though that has not changed.
        if (hasBox && (choices.sharing.massDeletion == MassDeletion::BringBack ||
                       std::ranges::count(round.report.remarks, FileRemark::Why::MayNotDelete, &FileRemark::why) > 0)) {
            round.folder->store.set("box seen", {});
            used = used ? box.receive() : used;
            STILE_CHECK(task.cancelled() ? Cause::Cancelled : round.finish());
        }
        used = hasBox && used ? box.send() : used;
        if (!used && (used.error().cause == Cause::Cancelled || used.error().keyIsLockedAway())) {
            return used.error();
        }
        if (choices.readBox) {
            tendFormerBox(round);
        }
        round.report.usedBox = used && box.isConnected();
        round.report.boxTrouble = used ? std::nullopt : std::optional(used.error());
        round.report.news << waitingText(round, choices);
        round.report.news.removeAll(QString());
        round.report.news.removeDuplicates();
        return round.report;
    });
}

SyncChoices SyncPace::choices(Clock::time_point now) const {
    return {{.quiet = 1s}, now >= nextBox_};
}

void SyncPace::ran(Clock::time_point began, const SyncChoices& choices, const Outcome<SyncReport>& outcome,
                   Clock::time_point now) {
    const bool failed = !outcome || outcome->boxTrouble;
    const bool idle = outcome && outcome->shared + outcome->received == 0;
    failures_ = failed ? std::min(failures_ + 1, 6) : 0;
    // Waiting for a server or for keys says nothing about the folder.
    looking_ = choices.readBox ? std::min(looking_, now - began) : now - began;
    // Looking at a folder in which nothing happens takes a twentieth of the time at most.
    next_ = now + std::max<Clock::duration>(failed ? 2s * (1 << failures_) : 2s,
                                            idle ? std::min<Clock::duration>(20 * looking_, 5min) : 0s);
    if (choices.readBox) {
        nextBox_ = failed ? next_ : now + 15s;
    }
}

} // namespace stile
