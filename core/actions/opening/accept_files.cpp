#include "actions/apps/app_access.h"
#include "actions/files/folder.h"
#include "actions/files/news.h"
#include "actions/files/readers.h"
#include "actions/giving/post.h"
#include "actions/members/stop.h"
#include "actions/opening/accept.h"
#include "actions/opening/open.h"

namespace stile {
namespace {

/// Only access for me is taken along with files, and only what is new.
Outcome<std::optional<Accepted>> acceptBundledEnvelope(Session& session, const Bytes& envelope,
                                                       const Acceptance& choices, const Task& task) {
    const Review invitation = review(session, {{}, TextContent{Form::Envelope, envelope}}, task);
    if (invitation.problem) {
        return *invitation.problem;
    }
    const SharedOverview known = knownOrNothing(session);
    const bool ticket = invitation.is(EnvelopeKind::Ticket);
    if (!ticket && !(invitation.is(EnvelopeKind::Invitation) &&
                     known->names.isMe(invitation.envelope->capabilities.front().receiver()))) {
        return Cause::BundleDamaged;
    }
    STILE_TRY(const bool had, session.home().read([&](Database& database) {
        return isStored(database, invitation.envelope->capabilities.front());
    }));
    if (had && !ticket && choices.senderName.isEmpty() && !bringsPostBox(*known, *invitation.envelope)) {
        return std::optional<Accepted>();
    }
    STILE_TRY(Accepted accepted, accept(session, invitation, choices, task));
    return std::optional(std::move(accepted));
}

} // namespace

Outcome<Accepted> acceptBundle(Session& session, const BundleFile& file, const Acceptance& choices, const Task& task) {
    STILE_TRY(OpenedBundle bundle, OpenedBundle::open(file.source, task));
    const auto unseal = [&]() -> Outcome<> {
        STILE_TRY(const std::vector<SecretKey> keys, readingKeys(session, nullptr, task));
        return bundle.unseal(keys, task);
    };
    STILE_CHECK(bundle.ticket.empty() ? unseal() : Outcome<>());
    Accepted accepted;
    QStringList sentences;
    for (const Bytes& envelope : bundle.envelopes()) {
        STILE_TRY(const std::optional<Accepted> taken, acceptBundledEnvelope(session, envelope, choices, task));
        accepted = taken.value_or(accepted);
        sentences << (taken ? taken->message : QString());
    }
    STILE_CHECK(bundle.ticket.empty() ? Outcome<>() : unseal());
    const NamespaceId space = accepted.space.emplace(bundle.message->space);
    if (knownOrNothing(session)->find(space) == nullptr) {
        return Cause::BundleSpaceUnknown;
    }
    STILE_TRY(const QStringList news, takeNews(session, {&*bundle.message}, task));
    sentences << news << closeUsedTickets(session, space, task) << withAppsRenewed({}, session, {space}, task);
    STILE_TRY(accepted.folder, choices.folder.isEmpty()
                                   ? folderOf(session, space)
                                   : addFolder(session, space, choices.folder, choices.section, task));
    if (!accepted.folder.isEmpty()) {
        STILE_TRY(accepted.files, takeBundledFiles(session, bundle, task));
    }
    sentences << (accepted.files ? accepted.files->summary()
                                 : Tr::tr("The files were not taken, since the space has no folder here."));
    sentences.removeAll(QString());
    sentences.removeDuplicates();
    accepted.message = sentences.join(' ');
    return accepted;
}

Outcome<std::vector<SyncReport>> acceptDroppedFiles(Session& session, const Bulk& bulk,
                                                    const std::set<NamespaceId>& spaces, const Acceptance& choices,
                                                    const Task& task) {
    std::vector<SyncReport> reports;
    if (bulk.format != Bulk::Format::Drop) {
        return reports;
    }
    if (!choices.folder.isEmpty() && spaces.size() == 1) {
        STILE_CHECK(addFolder(session, *spaces.begin(), choices.folder, choices.section, task));
    }
    for (const NamespaceId& space : spaces) {
        // What is written in a retired space is for the audit alone.
        if (knownOrNothing(session)->newestOf(space) == space && !folderOf(session, space).isEmpty()) {
            STILE_TRY(reports.emplace_back(), takeDroppedFiles(session, space, bulk.source, task));
        }
    }
    return reports;
}

} // namespace stile
