#include "actions/entries.h"
#include "cli/command.h"
#include "cli/items.h"
#include "platform/files.h"

#include <QJsonArray>

namespace stile::cli {
namespace {

Outcome<Payload> payloadIn(const Call& call, const QString& path) {
    STILE_TRY(const Source source, Source::file(path));
    return digestOf(source, call.task());
}

Exit digest(Call& call) {
    STILE_TRY(const Payload payload, payloadIn(call, call.arguments()[0]));
    call.set("digest", hexText(payload.digest.bytes));
    call.set("length", QString::number(payload.length));
    call.say(hexText(payload.digest.bytes));
    return Status::Done;
}

Exit sign(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const auto section, call.section());
    STILE_TRY(const auto path, call.path());
    if (!path || call.value("section") == "all") {
        return wrongCall(Tr::tr("An entry needs a --path, and sits in one section."));
    }
    STILE_TRY(const Timestamp time, call.moment(view->calendar()));
    STILE_TRY(const Payload payload, payloadIn(call, call.arguments()[1]));
    STILE_TRY(const auto claim, signEntry(call.session(), *view, {section, *path, time}, payload, call.task()));
    if (!call.outPath().isEmpty()) {
        STILE_CHECK(saveFile(call.value("out"), Privacy::Ordinary, entryLine(claim)));
    } else {
        call.say(entryLine(claim).trimmed());
    }
    call.addItem(itemFor({1, claim.capability, Evidence::Written{claim.entry, claim.signature}}, view->voice()));
    return Status::Done;
}

Exit verify(Call& call) {
    STILE_TRY(const Source source, Source::file(call.arguments()[0]));
    std::optional<Payload> payload;
    if (call.has("payload")) {
        STILE_TRY(payload, payloadIn(call, call.value("payload")));
    }
    const SharedOverview known = knownOrNothing(call.session());
    std::optional<Status> status;
    STILE_CHECK(checkEvidence({source}, call.task(), [&](Evidence item) {
        if (!item.problem && !item.written) {
            item.problem = wrongCall(Tr::tr("This is a capability, not a signed entry."));
        } else if (!item.problem && payload &&
                   (payload->digest != item.written->entry.payloadDigest ||
                    payload->length != item.written->entry.payloadLength)) {
            item.problem = willow::Error{willow::Fault::WrongPayload};
        }
        const Space* space = item.chain ? known->find(item.chain->namespaceId) : nullptr;
        const Calendar calendar =
            call.session().calendar().on(space != nullptr ? space->clock() : willow::defaultClock);
        call.addItem(itemFor(item, {known->names, calendar}));
        if (item.problem) {
            Call::warn(Tally::describe({item.number, *item.problem}, Bulk::Format::Lines));
        } else {
            call.say(Tr::tr("Authorised. %1").arg(describeItem(item, {known->names, calendar}).plain()));
        }
        status = std::max(status.value_or(Status::Done), item.problem ? statusOf(*item.problem) : Status::Done);
    }));
    return status ? Exit(*status) : Cause::Empty;
}

} // namespace

Commands entryCommands() {
    return {
        {"digest", "FILE", Tr::tr("Print a file's WILLIAM3 digest."), {}, {"digest soup.txt"}, digest, noSecret},
        {"entry sign",
         "SPACE PAYLOAD-FILE",
         Tr::tr("Sign an entry with the access that you hold."),
         {pathOption(),
          {"section", Tr::tr("Default: your own."), "WHO"},
          atOption(),
          {"out", Tr::tr("Write the signed entry to a file."), "F"}},
         {"entry sign Family soup.txt --path recipes/soup --out soup.entry"},
         sign},
        {"entry verify",
         "FILE",
         Tr::tr("Decide whether signed entries are authorised."),
         {{"payload", Tr::tr("Also compare with this content."), "F"}},
         {"entry verify soup.entry --payload soup.txt"},
         verify,
         noSecret},
    };
}

} // namespace stile::cli
