#include "actions/apps/reader_check.h"
#include "actions/spaces/spaces.h"
#include "cli/apps/app_items.h"
#include "cli/command.h"
#include "cli/folder.h"

namespace stile::cli {
namespace {

Exit challengeReader(Call& call) {
    STILE_TRY(const QByteArray line, newChallengeLine(call.arguments()[0]));
    STILE_CHECK(emitText(call, line));
    return Status::Done;
}

Outcome<QByteArray> answerAsApp(Call& call, const meadowcap::Challenge& challenge, const SecretKey& key) {
    STILE_TRY(const Source source, Source::file(call.value("access")));
    STILE_TRY(const auto capabilities, capabilitiesIn(source, call.task()));
    return answerLines(challenge, capabilities, key);
}

Outcome<QByteArray> answerFromHome(Call& call, const meadowcap::Challenge& challenge) {
    STILE_TRY(const Space space, call.space(call.value("space")));
    STILE_TRY(const SharedView view, call.session().view(space.id));
    return answerAsMe(call.session(), *view, challenge, call.task());
}

Exit answerServer(Call& call) {
    if (call.has("space") == call.has("access") || call.has("access") != call.has("seed-file")) {
        return wrongCall(Tr::tr("Give either --space, or --access and --seed-file."));
    }
    STILE_TRY(const Source source, Source::file(call.arguments()[1]));
    STILE_TRY(const auto challenge, readChallenge(source, call.arguments()[0]));
    STILE_TRY(const auto key, call.seed());
    STILE_CHECK(call.checkWritable());
    STILE_TRY(const QByteArray lines, key ? answerAsApp(call, challenge, *key) : answerFromHome(call, challenge));
    STILE_CHECK(emitText(call, lines));
    return Status::Done;
}

/// An entry at `--at` is the area of one microsecond.
Outcome<Area> areaToServe(Call& call, const NamespaceId& space) {
    STILE_TRY(const auto section, call.section());
    const Calendar calendar =
        knownOrNothing(call.session())->spaceOrNew(space).calendar(call.session().calendar()).in(section);
    STILE_TRY(const auto path, folderOption(call, space, IfEmpty::Top));
    Area area{section, path.value_or(Path())};
    if (call.has("at")) {
        STILE_TRY(area.times.start, call.moment(calendar));
        area.times.end =
            ~area.times.start.micros == 0 ? std::nullopt : std::optional(Timestamp{area.times.start.micros + 1});
        const bool oneEntry = section && path && !call.has("from") && !call.has("until");
        return oneEntry ? Outcome<Area>(area)
                        : wrongCall(Tr::tr("An entry has --section, --path and --at. An area has --from and --until."));
    }
    STILE_TRY(const auto from, parseTime(call.has("from") ? call.value("from") : "@0", Edge::Start, calendar));
    STILE_TRY(area.times.end, parseTime(call.has("until") ? call.value("until") : "never", Edge::End, calendar));
    area.times.start = from.value_or(Timestamp{});
    return area.times.empty() ? wrongCall(describe(willow::Error{willow::Fault::EmptyTimes})) : Outcome<Area>(area);
}

Exit judgeReader(Call& call) {
    const auto known = findSpace(*knownOrNothing(call.session()), call.arguments()[0]);
    STILE_TRY(const NamespaceId space, known ? known->id : readSpaceId(call.arguments()[0]));
    STILE_TRY(const Area area, areaToServe(call, space));
    STILE_TRY(const Source asked, Source::file(call.arguments()[1]));
    STILE_TRY(const auto challenge, readChallenge(asked, {}));
    STILE_TRY(const Source answers, Source::file(call.arguments()[2]));
    const auto verdict = checkReader(challenge, answers, space, area, knownOrNothing(call.session())->postal->notices);
    call.set("allowed", static_cast<bool>(verdict));
    if (!verdict) {
        return verdict.error();
    }
    call.set("reader", hexText(verdict->receiver().bytes));
    call.say(Tr::tr("Serve this reader: they hold the key to view access that covers it."));
    return Status::Done;
}

} // namespace

Commands readerCommands() {
    const QCommandLineOption out = plainOutOption();
    return {
        {"reader challenge",
         "SERVICE",
         Tr::tr("Make a challenge for someone who wants to read from your service. Use each one once."),
         {out},
         {"reader challenge files.example.org --out challenge.txt"},
         challengeReader,
         noSecret},
        {"reader answer",
         "SERVICE CHALLENGE",
         Tr::tr("Prove to a service that you, or an app, hold view access."),
         {{"space", Tr::tr("Answer with your own access to this space."), "SPACE"},
          {"access", Tr::tr("Answer with the capabilities in this file."), "F"},
          {"seed-file", Tr::tr("The key that they are made out to."), "F"},
          out},
         {"reader answer files.example.org challenge.txt --space Family --out answer.txt"},
         answerServer},
        {"reader check",
         "SPACE CHALLENGE ANSWER",
         Tr::tr("Decide whether to serve a reader an entry, or a whole area."),
         {{"section", Tr::tr("Default: all."), "all|WHO"},
          pathOption(),
          {"at", Tr::tr("An entry's time."), "T"},
          {"from", Tr::tr("An area's start. Default: none."), "T"},
          {"until", Tr::tr("An area's end. Default: none."), "T"}},
         {"reader check Family challenge.txt answer.txt --section Ben --path recipes/soup --at now"},
         judgeReader,
         noSecret},
    };
}

} // namespace stile::cli
