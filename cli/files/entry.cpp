#include "actions/files/entries.h"
#include "actions/files/output.h"
#include "cli/command.h"
#include "cli/folder.h"
#include "cli/items.h"
#include "exchange/bare.h"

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

bool namesADrop(const QString& path) {
    return path.endsWith(".snk", Qt::CaseInsensitive) || path.endsWith(".drop", Qt::CaseInsensitive);
}

Exit sign(Call& call) {
    STILE_TRY(const SharedView view, call.view());
    STILE_TRY(const auto section, call.section());
    STILE_TRY(const auto path, folderOption(call, view->space().id, IfEmpty::Refuse));
    if (!path || call.value("section") == "all") {
        return wrongCall(Tr::tr("An entry needs a --path, and sits in one section."));
    }
    const Calendar calendar = view->calendar().in(section ? section : view->me());
    STILE_TRY(const Timestamp time, call.moment(calendar));
    STILE_TRY(Source content, Source::file(call.arguments()[1]));
    STILE_CHECK(call.checkWritable());
    const bool asDrop = namesADrop(call.outPath());
    if (asDrop) {
        STILE_TRY(content, rereadable(content, call.task()));
    }
    STILE_TRY(const Payload payload, digestOf(content, call.task()));
    STILE_TRY(const auto claim, signEntry(call.session(), *view, {section, *path, time}, payload, call.task()));
    if (asDrop) {
        STILE_CHECK(
            saveOutput({call.outPath()}, [&](QIODevice& out) { return writeDrop(out, claim, content, call.task()); }));
    } else if (!call.outPath().isEmpty()) {
        STILE_CHECK(saveOutput({call.outPath()}, entryLine(claim)));
    } else {
        call.say(entryLine(claim).trimmed());
    }
    if (const QString others = section ? QString() : otherSectionsNotice(*view); !others.isEmpty()) {
        Call::warn(others + ' ' + Tr::tr("To write there, add --section."));
    }
    if (payload.length == 0 || path->empty()) {
        Call::warn(Tr::tr("This deletes all that is older in %1.")
                       .arg(Sentence(view->wording().place({claim.entry.subspace, *path})).plain()));
    }
    Call::wrote(call.outPath());
    call.addItem(itemFor({1, claim.capability, Evidence::Written{claim.entry, claim.signature}}, view->wording()));
    return Status::Done;
}

Exit verify(Call& call) {
    STILE_TRY(const Source source, Source::file(call.arguments()[0]));
    std::optional<Payload> payload;
    if (call.has("payload")) {
        STILE_TRY(payload, payloadIn(call, call.value("payload")));
    }
    const SharedOverview known = knownOrNothing(call.session());
    const auto format = startsWithDrop(viewOf(source.peek(1 << 20))) ? Bulk::Format::Drop : Bulk::Format::Lines;
    std::optional<Status> status;
    STILE_CHECK(checkEvidence({source, format}, call.task(), [&](Evidence item) {
        if (!item.problem && !item.written) {
            item.problem = wrongCall(Tr::tr("This is a capability, not a signed entry."));
        } else if (!item.problem && payload &&
                   (payload->digest != item.written->entry.payloadDigest ||
                    payload->length != item.written->entry.payloadLength)) {
            item.problem = willow::Error{willow::Fault::WrongPayload};
        } else if (!item.problem && known->postal->notices.setsAside(item.written->entry, *item.chain)) {
            item.problem = Cause::Stopped;
        }
        const Wording wording =
            known->wordingIn(item.chain ? item.chain->namespaceId : NamespaceId(), call.session().calendar());
        call.addItem(itemFor(item, wording));
        if (item.problem) {
            Call::warn(Tally::describe({item.number, *item.problem}, format));
        } else {
            call.say(Tr::tr("Authorised. %1").arg(describeItem(item, wording).plain()));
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
          {"out", Tr::tr("Write the signed entry to a file; .snk and .drop give a drop, with the content."), "F"}},
         {"entry sign Family soup.txt --path recipes/soup --out soup.entry",
          "entry sign sneakerweb post.html --section Anna --path blog/post.html --out post.snk"},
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
