#include "actions/apps/app_list.h"
#include "actions/people/contacts.h"
#include "actions/spaces/spaces.h"
#include "cli/apps/app_items.h"
#include "cli/command.h"
#include "cli/folder.h"
#include "cli/items.h"
#include "words/typed.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Outcome<std::vector<AppArea>> areasGiven(const Call& call, const NamespaceId& space, IfEmpty ifEmpty) {
    std::vector<AppArea> areas;
    for (const auto& [option, mode] : {std::pair("read", Mode::Read), std::pair("write", Mode::Write)}) {
        for (const QString& path : call.values(option)) {
            STILE_TRY(AppArea area, appArea(mode, call.has("section") ? call.value("section") : "mine", "/"));
            STILE_TRY(area.folder, folderArgument(path, space, ifEmpty));
            areas.push_back(area);
        }
    }
    return areas;
}

Outcome<Timestamp> appEnd(const Call& call, const Calendar& calendar, Timestamp usual) {
    STILE_TRY(const auto end, call.end(calendar, Tr::tr("An app's permission always has an end.")));
    return end.value_or(usual);
}

Outcome<AnswerFormat> answerFormat(const Call& call) {
    const QString usual = call.outPath().isEmpty() || call.outPath().endsWith(".hex") ? "hex" : "raw";
    const auto named = lookUp<std::optional<AnswerFormat>>(call.has("format") ? call.value("format") : usual,
                                                           {{"raw", AnswerFormat::Raw}, {"hex", AnswerFormat::Hex}});
    if (!named || (named == AnswerFormat::Raw && call.outPath().isEmpty() && call.json())) {
        return wrongCall(Tr::tr("--format is raw or hex, and raw bytes need --out beside --json."));
    }
    return *named;
}

void listChains(Call& call, const AppAnswer& answer) {
    const SharedOverview known = knownOrNothing(call.session());
    for (const UncheckedCapability& chain : answer.chains) {
        call.addItem(itemFor({0, chain}, known->wordingIn(answer.space, call.session().calendar())));
    }
    Call::warn(answer.sentence.plain());
    Call::wrote(answer.savedIn);
}

Exit handToApp(Call& call, AppAnswer answer, AnswerFormat format) {
    call.set("key", hexText(answer.app.bytes));
    if (!call.outPath().isEmpty()) {
        STILE_CHECK(saveAnswer(call.session(), answer, call.outPath(), format));
        answer.savedIn = call.outPath();
    } else if (answer.savedIn.isEmpty()) {
        STILE_CHECK(markHandedOver(call.session(), answer));
        Call::print(call.json() ? QByteArray() : render(answer, format));
    }
    listChains(call, answer);
    return Status::Done;
}

Exit askAsApp(Call& call) {
    const auto key = typedKey(call.value("key"));
    const auto space = readSpaceId(call.value("space"));
    STILE_TRY(const auto areas, areasGiven(call, space ? *space : NamespaceId(), IfEmpty::Top));
    if (!key || areas.empty()) {
        return wrongCall(Tr::tr("Give the app's public key as --key, and at least one --read or --write."));
    }
    AppRequest request{*key, call.arguments()[0], call.value("why"), call.value("space"), areas};
    if (call.has("until")) {
        const Calendar calendar = call.session().calendar();
        STILE_TRY(const Timestamp end, appEnd(call, calendar, {}));
        request.until = calendar.lastDay(end);
    }
    STILE_TRY(request, parseAppRequest(requestJson(request)));
    STILE_CHECK(
        emitText(call, call.has("link") ? QByteArray(requestLink(request).toLatin1() + '\n') : requestJson(request)));
    return Status::Done;
}

/// Without `--section`, a folder keeps the sections in which the app asked for it.
Outcome<std::vector<AppArea>> areasKept(const Call& call, const NamespaceId& space, const AppRequest& request) {
    STILE_TRY(const auto given, areasGiven(call, space, IfEmpty::Refuse));
    std::vector<AppArea> kept;
    for (const AppArea& wanted : given.empty() ? request.areas : given) {
        const std::size_t before = kept.size();
        for (AppArea asked : request.areas) {
            if (asked.mode == wanted.mode && asked.folder.isPrefixOf(wanted.folder)) {
                STILE_TRY(asked, call.has("section") ? appArea(asked.mode, call.value("section"), "/") : asked);
                asked.folder = wanted.folder;
                kept.push_back(asked);
            }
        }
        if (kept.size() == before) {
            return Cause::MoreThanAsked;
        }
    }
    return kept;
}

Exit carryOutPlan(Call& call, const SpaceView& view, const AppRequest& request, const AppChoices& choices,
                  std::optional<Timestamp> longest) {
    STILE_TRY(const AnswerFormat format, answerFormat(call));
    if (!call.outPath().isEmpty()) {
        STILE_CHECK(checkAnswerFile(call.session(), view.space().id, request.key, call.outPath()));
    }
    STILE_TRY(const AppPlan plan, planApp(view, request, choices, longest));
    STILE_TRY(const AppAnswer answer, allowApp(call.session(), view, request, choices, longest, call.task()));
    std::ranges::for_each(plan.remarks, Call::warn);
    Call::warn(renameNotice(view.names(), request.key, choices.name));
    return handToApp(call, answer, format);
}

Exit allowRequest(Call& call) {
    STILE_TRY(const AppDocument document, documentIn(call, call.arguments()[0], AppDocument::Kind::Request));
    STILE_TRY(const AppRequest request, parseAppRequest(document.content));
    STILE_TRY(const SharedOverview known, call.session().overview());
    if (!call.has("space") && request.space.isEmpty()) {
        return wrongCall(Tr::tr("The app names no space. Choose one with --space."));
    }
    STILE_TRY(const Space space, findSpace(*known, call.has("space") ? call.value("space") : request.space));
    STILE_TRY(const SharedView view, call.session().view(knownOrNothing(call.session())->newestOf(space.id)));
    const Timestamp longest = view->calendar().endOf(request.lastDay(view->calendar().today()));
    AppChoices choices{known->names.isSaved(request.key) ? known->names.find(request.key)->name : request.name};
    choices.name = call.has("name") ? call.value("name") : choices.name;
    STILE_TRY(choices.areas, areasKept(call, view->space().id, request));
    STILE_TRY(choices.end, appEnd(call, view->calendar(), longest));
    return carryOutPlan(call, *view, request, choices, longest);
}

Exit connectNewApp(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    AppChoices choices{call.arguments()[1]};
    STILE_TRY(choices.areas, areasGiven(call, view->space().id, IfEmpty::Refuse));
    STILE_TRY(choices.end, appEnd(call, view->calendar(), view->calendar().defaultEnd()));
    if (call.outPath().isEmpty() || choices.areas.empty() || call.value("section") == "app") {
        return wrongCall(Tr::tr("Give --out for the secret file, and at least one --read or --write. --section is "
                                "mine, all or a key."));
    }
    STILE_CHECK(call.checkWritable());
    STILE_TRY(const AppAnswer answer, connectApp(call.session(), *view, choices, call.task()));
    Call::warn(appKeyWarning());
    return handToApp(call, answer, AnswerFormat::KeyFile);
}

Exit listPermissions(Call& call) {
    using enum AppEntry::State;
    STILE_TRY(const auto entries, listApps(call.session()));
    QJsonArray all;
    for (const AppEntry& entry : entries) {
        all << QJsonObject{{"kind", entry.willow ? "willow" : "cacao"},
                           {"id", entry.willow ? hexText(entry.willow->app.bytes) : entry.id},
                           {"name", entry.name},
                           {"space", entry.willow ? idText(entry.willow->space) : QJsonValue()},
                           {"state", lookUp(entry.state, {{Active, "allowed"},
                                                          {Waiting, "waiting"},
                                                          {Unsaved, "unsaved"},
                                                          {Stopped, "stopped"},
                                                          {Ahead, "ahead"},
                                                          {Ended, "ended"}})},
                           {"end", entry.end.isValid() ? entry.end.toUTC().toString(Qt::ISODate) : QJsonValue()},
                           {"summary", entry.sentence.plain()}};
        call.say(Tr::tr("%1, in %2: %3. %4")
                     .arg(isolated(entry.name), entry.where, entry.stateText(), entry.sentence.plain()));
    }
    call.set("apps", all);
    return Status::Done;
}

Outcome<AppEntry> willowApp(Call& call) {
    STILE_TRY(AppEntry entry, findApp(call.session(), call.arguments()[0], call.value("space")));
    if (!entry.willow) {
        return wrongCall(Tr::tr("This is a Ceramic permission. Use stile-cli cacao renew or cacao export."));
    }
    return entry;
}

Exit renewPermission(Call& call) {
    STILE_TRY(const AppEntry entry, willowApp(call));
    STILE_TRY(const SharedView view, call.session().view(entry.willow->space));
    const AppRequest request = requestAgain(*view, *entry.willow);
    STILE_TRY(const Timestamp end, appEnd(call, view->calendar(), view->calendar().endOf(request.until)));
    return carryOutPlan(call, *view, request, {entry.name, request.areas, end}, {});
}

Exit exportAnswer(Call& call) {
    STILE_TRY(const AnswerFormat format, answerFormat(call));
    STILE_TRY(const AppEntry entry, willowApp(call));
    STILE_TRY(const AppAnswer answer, answerFor(call.session(), entry.willow->space, entry.willow->app));
    return handToApp(call, answer, format);
}

Exit supplyAll(Call& call) {
    STILE_TRY(const SharedOverview known, call.session().overview());
    call.set("items", QJsonArray());
    for (const Space& space : known->spaces) {
        STILE_TRY(const auto answers, supplyApps(call.session(), space.id, call.task()));
        for (const AppAnswer& answer : answers) {
            listChains(call, answer);
        }
    }
    return Status::Done;
}

Exit endPermission(Call& call) {
    STILE_TRY(const AppEntry entry, findApp(call.session(), call.arguments()[0], call.value("space")));
    STILE_CHECK(endApp(call.session(), entry));
    call.set("summary", entry.ifEnded);
    call.say(entry.ifEnded);
    return Status::Done;
}

} // namespace

Commands appCommands() {
    const QCommandLineOption read("read", Tr::tr("A folder to view; may be repeated."), "P...");
    const QCommandLineOption write("write", Tr::tr("A folder to edit; may be repeated."), "P...");
    const QCommandLineOption section("section", Tr::tr("Whose section, or a key."), "mine|all|app");
    const QCommandLineOption until("until", Tr::tr("A date (included), a time (excluded) or a span like 30d."), "T");
    const QCommandLineOption space("space", Tr::tr("A space's name or id."), "SPACE");
    const QCommandLineOption out("out", Tr::tr("The file that the app reads. Renewals are written there too."), "F");
    const QCommandLineOption format("format", Tr::tr("Default: raw in a file, hex on standard output."), "raw|hex");
    return {
        {"app request",
         "NAME",
         Tr::tr("Write the request with which an app asks for access."),
         {{"key", Tr::tr("The app's public key."), "HEX"},
          {"why", Tr::tr("What it needs the access for."), "TEXT"},
          space,
          read,
          write,
          section,
          until,
          {"link", Tr::tr("Write a stile: link instead of JSON.")},
          plainOutOption()},
         {"app request 'Recipe Box' --key KEY --space Family --write recipes --until 90d --out ask.json"},
         askAsApp,
         noSecret},
        {"app allow",
         "REQUEST",
         Tr::tr("Give an app what it asked for, or less."),
         {space, read, write, section, until, {"name", Tr::tr("What to call it here."), "NAME"}, out, format},
         {"app allow ask.json --out access.bin",
          "app allow ask.json --write recipes/soups --until 30d --out access.bin"},
         allowRequest},
        {"app connect",
         "SPACE NAME",
         Tr::tr("Make a key with narrowed access for an app that cannot ask. The file is a secret."),
         {read, write, section, until, out},
         {"app connect Family 'Photo frame' --read photos --section all --out frame.json"},
         connectNewApp},
        {"app list", "", Tr::tr("List the permissions of apps."), {}, {"app list"}, listPermissions, noSecret},
        {"app renew",
         "APP",
         Tr::tr("Allow a Willow app the same for longer. Default: three months more."),
         {space, until, out, format},
         {"app renew 'Recipe Box' --until 2027-12-31"},
         renewPermission},
        {"app export",
         "APP",
         Tr::tr("Write a Willow app's capabilities again."),
         {space, out, format},
         {"app export 'Recipe Box' --out access.bin"},
         exportAnswer,
         noSecret},
        {"app refresh",
         "",
         Tr::tr("Pass your renewed access on to apps that still wait for it."),
         {},
         {"app refresh"},
         supplyAll},
        {"app end",
         "APP",
         Tr::tr("Stop renewing an app. What it was given lasts until it expires."),
         {space},
         {"app end 'Recipe Box'"},
         endPermission,
         noSecret},
    };
}

} // namespace stile::cli
