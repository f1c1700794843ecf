#include "actions/apps/app_access.h"
#include "actions/files/entries.h"
#include "actions/files/stores.h"
#include "actions/opening/accept.h"
#include "actions/opening/visit_link.h"
#include "cli/apps/app_items.h"
#include "cli/command.h"
#include "cli/files/report.h"
#include "cli/items.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

/// Importing more than this gives counts alone.
constexpr qsizetype mostItemsOnImport = 1000;
/// The rest are counted, and listed under `--json`.
constexpr qsizetype mostFailuresOfADrop = 20;

std::vector<Found> readAll(const Call& call) {
    Reader reader;
    std::vector<Found> all;
    for (const QString& argument : call.arguments()) {
        if (const auto source = sourceOf(argument)) {
            reader.add(*source, call.task());
        } else {
            all.push_back({{}, source.error()});
        }
        std::ranges::move(reader.take(), std::back_inserter(all));
    }
    std::ranges::move(reader.finish(), std::back_inserter(all));
    return all;
}

/// Goes through what was found in the arguments, explaining it or storing it.
class Opening {
public:
    Opening(Call& call, bool storing, bool visiting = false)
        : call_(call), storing_(storing), visiting_(visiting), known_(knownOrNothing(call.session())) {}

    Exit run() {
        call_.set("items", QJsonArray());
        const std::vector<Found> all = readAll(call_);
        // Bundles, folders, apps and tickets for one person take my key. Nothing else does.
        const bool sealed =
            std::ranges::any_of(all, [](const Found& found) { return std::holds_alternative<BundleFile>(found.what); });
        const bool signs = storing_ && (known_->hasApps || !known_->postal->singleTickets.empty() ||
                                        call_.has("folder") || !allFolders(call_.session()).empty());
        if (const auto read = sealed || signs ? call_.readPassphrase() : Outcome<>(); !read) {
            Call::warn(describe(read.error()));
        }
        if (storing_ && !visiting_) {
            choices_.folder = call_.value("folder");
            STILE_TRY(choices_.section, call_.section());
            STILE_CHECK(call_.has("folder") && choices_.folder.isEmpty() ? Cause::NoFolder : Outcome<>());
        }
        for (const Found& found : all) {
            if (const auto* bulk = std::get_if<Bulk>(&found.what)) {
                // Files are taken from a drop in a second pass.
                STILE_TRY(const Source source, signs && bulk->source.device->isSequential()
                                                   ? rereadable(bulk->source, call_.task())
                                                   : bulk->source);
                STILE_CHECK(openBulk(found.from, {source, bulk->format}));
            } else {
                STILE_CHECK(storing_ && std::holds_alternative<BundleFile>(found.what) ? storeBundle(found)
                                                                                       : openOne(found));
            }
        }
        if (!reports_.empty()) {
            tellOfSyncs(call_, reports_);
            call_.set("folder", reports_.back().folder);
        }
        call_.set("documents", documents_);
        for (const auto& [name, count] : counts_) {
            call_.set(name, count);
        }
        if (!counts_.empty()) {
            call_.set("problems", problems_);
        }
        return status_;
    }

private:
    void fail(const QString& from, const QString& sentence, Status status) {
        Call::warn(from.isEmpty() ? sentence : Tr::tr("%1: %2").arg(safeLine(from, 200), sentence));
        status_ = std::max(status_, status);
    }

    /// The session's calendar, moved to `--at` as the given clock reads it.
    Outcome<Calendar> calendarFor(Clock clock) {
        Calendar calendar = now_.on(clock);
        if (!storing_ && call_.has("at")) {
            STILE_TRY(calendar.now, call_.instant(calendar));
        }
        return calendar;
    }

    Outcome<> openBulk(const QString& from, const Bulk& bulk) {
        STILE_CHECK(calendarFor(willow::defaultClock));
        const bool summedUp = bulk.format == Bulk::Format::Drop;
        QList<QJsonObject> held;
        const auto visit = [&](const Evidence& item) {
            if ((storing_ && held.size() > mostItemsOnImport) || (summedUp && !call_.json())) {
                return;
            }
            const NamespaceId space = item.chain ? item.chain->namespaceId : NamespaceId();
            const QJsonObject described =
                itemFor(item, known_->wordingIn(space, *calendarFor(known_->spaceOrNew(space).clock())));
            if (storing_) {
                held << described;
                return;
            }
            call_.addItem(described);
            if (!item.problem) {
                call_.say(Tr::tr("Genuine. %1").arg(described["summary"].toString()));
            }
        };
        STILE_TRY(const Tally tally, storing_ ? importEvidence(call_.session(), bulk, call_.task(), visit)
                                              : checkEvidence(bulk, call_.task(), visit));
        for (const QJsonObject& item : held.size() > mostItemsOnImport ? QList<QJsonObject>() : held) {
            call_.addItem(item);
        }
        const QStringList contents = summedUp ? tally.written.paragraphs(*known_, now_, bulk.format) : QStringList();
        for (const QString& paragraph : contents) {
            call_.say(paragraph);
        }
        for (qsizetype told = 0; const Tally::Failure& failure : tally.failures) {
            if (!summedUp || ++told <= mostFailuresOfADrop) {
                fail(from, Tally::describe(failure, bulk.format),
                     tally.unreadable == tally.total() ? Status::Unreadable : Status::No);
            }
            problems_ << QJsonObject{{"file", from},
                                     {bulk.format == Bulk::Format::Drop ? "entry" : "line", qint64{failure.number}},
                                     {"problem", describe(failure.problem)}};
        }
        if (tally.total() == 0) {
            fail(from, describe(Cause::Empty), Status::Unreadable);
        }
        count(tally);
        Call::warn(storing_ ? withAppsRenewed({}, call_.session(), tally.spaces, call_.task()) : QString());
        if (storing_ || summedUp || tally.total() > 1) {
            call_.say((storing_ && tally.sound() > 0 ? Tr::tr("Imported. It held %1.") : Tr::tr("It holds %1."))
                          .arg(tally.summary()));
        }
        STILE_TRY(const std::vector<SyncReport> reports,
                  acceptDroppedFiles(call_.session(), bulk, storing_ ? tally.spaces : std::set<NamespaceId>(), choices_,
                                     call_.task()));
        for (const SyncReport& report : reports) {
            call_.say(reports_.emplace_back(report).summary());
        }
        return {};
    }

    void count(const Tally& tally) {
        counts_["capabilities"] += tally.capabilities;
        counts_["entries"] += tally.entries;
        counts_["payloads"] += tally.payloads;
        counts_["invalid"] += tally.rejected;
        counts_["unreadable"] += tally.unreadable;
        if (storing_) {
            counts_["imported"] += tally.sound();
            counts_["new_links"] += tally.newSteps;
            counts_["new_entries"] += tally.newEntries;
        }
    }

    Outcome<> openOne(const Found& found) {
        Review result = review(call_.session(), found, call_.task());
        if (visiting_ && result.verdict == Verdict::Link) {
            STILE_TRY(result, visitLink(call_.session(), found, call_.task()));
        } else if (!storing_ && call_.has("at")) {
            STILE_TRY(const Calendar calendar, calendarFor(result.calendar.clock));
            result = reviewAt(call_.session(), found, calendar.now, call_.task());
        }
        if (result.app) {
            return openForApp(result);
        }
        if (result.problem) {
            fail(found.from,
                 Tr::tr("%1. %2").arg(result.headline, (QStringList{result.sentence.plain()} + result.facts).join(' ')),
                 statusOf(*result.problem));
        } else {
            explain(result);
            if (storing_) {
                STILE_CHECK(store(result));
            }
        }
        for (const Evidence& item : result.items) {
            call_.addItem(itemFor(item, {result.names, result.calendar}));
        }
        // A false envelope around sound capabilities needs an item of its own to say so.
        if (result.items.empty() || (result.problem && std::ranges::none_of(result.items, [](const Evidence& item) {
                                         return item.problem.has_value();
                                     }))) {
            call_.addItem(itemFor(result));
        }
        QJsonObject document = itemFor(result);
        document["verdict"] = keywordFor(result.verdict);
        document["warnings"] = QJsonArray::fromStringList(result.warnings);
        if (const auto& files = result.files) {
            document["files"] = QJsonObject{{"added", qint64{files->added.count}},
                                            {"changed", qint64{files->changed.count}},
                                            {"deleted", qint64{files->deleted.count}}};
        }
        document["note"] = result.envelope ? result.envelope->note : QString();
        documents_ << document;
        return {};
    }

    Outcome<> openForApp(Review& result) {
        status_ = std::max(status_, reportApp(call_, result));
        if (storing_ && result.verdict == Verdict::Asking) {
            fail(result.found.from, Tr::tr("To answer it, use stile-cli app allow, or cacao grant for Ceramic."),
                 Status::No);
        }
        return storing_ && result.acceptable() ? store(result) : Outcome<>();
    }

    void explain(const Review& result) const {
        call_.say(Tr::tr("%1. %2").arg(result.headline, result.sentence.plain()));
        for (const QString& fact : result.facts + result.contents) {
            call_.say("  " + fact);
        }
        if (const auto& envelope = result.envelope) {
            if (!envelope->note.isEmpty()) {
                call_.say("  " + Tr::tr("Their note: “%1”").arg(isolated(envelope->note)));
            }
            call_.say("  " + Tr::tr("Check code: %1").arg(checkCode(envelope->keyToCompare())));
        }
        std::ranges::for_each(result.warnings, Call::warn);
    }

    [[nodiscard]] Outcome<Acceptance> acceptance() const {
        STILE_TRY(const QString password,
                  call_.has("password-file") ? Call::passphraseIn(call_.value("password-file")) : QString());
        return Acceptance{call_.value("name"), password, call_.has("compared"), choices_.folder, choices_.section};
    }

    bool tell(const QString& from, const Outcome<Accepted>& accepted) {
        if (!accepted) {
            fail(from, describe(accepted.error()) + ' ' + adviceFor(accepted.error().cause),
                 statusOf(accepted.error()));
            return false;
        }
        call_.say(accepted->message);
        if (accepted->files) {
            reports_.push_back(*accepted->files);
            status_ = std::max(status_, accepted->files->refused.count > 0 ? Status::No : Status::Done);
        }
        return true;
    }

    /// Without a review, which would check every signature twice.
    Outcome<> storeBundle(const Found& found) {
        STILE_TRY(const Acceptance choices, acceptance());
        const auto accepted = acceptBundle(call_.session(), std::get<BundleFile>(found.what), choices, call_.task());
        if (tell(found.from, accepted)) {
            Call::warn(accepted->files ? QString() : Tr::tr("Import it again with --folder to get them."));
            const Wording wording =
                knownOrNothing(call_.session())->wordingIn(*accepted->space, call_.session().calendar());
            for (const UncheckedCapability& chain : accepted->chains) {
                call_.addItem(itemFor({.chain = chain}, wording));
            }
        }
        return {};
    }

    Outcome<> store(Review& result) {
        STILE_TRY(const Acceptance choices, acceptance());
        const auto accepted = accept(call_.session(), result, choices, call_.task());
        if (!tell(result.found.from, accepted)) {
            return {};
        }
        result.items.resize(result.offer ? accepted->chains.size() : result.items.size());
        for (std::size_t i = 0; i < accepted->chains.size(); ++i) {
            result.items[i].chain = accepted->chains[i];
        }
        return {};
    }

    Call& call_;
    bool storing_;
    /// Whether the gates of links may be contacted.
    bool visiting_;
    SharedOverview known_;
    Calendar now_;
    Status status_ = Status::Done;
    Acceptance choices_;
    std::vector<SyncReport> reports_;
    QJsonArray documents_;
    QJsonArray problems_;
    std::map<QString, qint64> counts_;
};

} // namespace

Exit visitLinks(Call& call, bool join) {
    return Opening(call, join, true).run();
}

Commands openCommands() {
    return {
        {"inspect",
         "FILE...",
         Tr::tr("Explain files, pictures, text or addresses, and store nothing. - is standard input."),
         {atOption()},
         {"inspect invitation.stile", "inspect photo.jpg --at 2027-01-01", "inspect capabilities.hex --json"},
         [](Call& call) { return Opening(call, false).run(); },
         noSecret},
        {"import",
         "FILE...",
         Tr::tr(
             "Accept invitations, tickets, cards, receipts and stop notices, or take in bundles, drops and batches."),
         {{"name", Tr::tr("Save the sender under this name."), "NAME"},
          {"password-file", Tr::tr("A ticket's password, in the file's first line."), "F"},
          {"compared", Tr::tr("You have compared check codes with the sender.")},
          {"folder", Tr::tr("Keep this directory as the space's folder, for its files."), "DIR"},
          {"section", Tr::tr("In an open space: whose files it shows."), "WHO"}},
         {"import invitation.stile --name Anna", "import part1.png part2.png", "import export.drop"},
         [](Call& call) { return Opening(call, true).run(); },
         noSecret},
    };
}

} // namespace stile::cli
