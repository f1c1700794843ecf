#include "actions/files/news.h"
#include "actions/files/readers.h"
#include "actions/giving/post.h"
#include "actions/opening/reviewers.h"

namespace stile {
namespace {

void explainChanges(Review& result, const FileChanges& changes) {
    result.files = changes;
    result.contents = changes.sentences();
    result.warnings << SyncReport{.space = *result.space, .refused = changes.refused}.refusals();
}

} // namespace

Outcome<> reviewBundle(Review& result, Session& session, const Overview& known, const BundleFile& file,
                       const Task& task) {
    STILE_TRY(OpenedBundle bundle, OpenedBundle::open(file.source, task));
    if (bundle.ticket.empty()) {
        STILE_TRY(const std::vector<SecretKey> keys,
                  known.me ? readingKeys(session, nullptr, task) : Cause::BundleForAnother);
        STILE_CHECK(bundle.unseal(keys, task));
    }
    // An invitation that I have already is no news.
    for (const Bytes& envelope : bundle.envelopes()) {
        const auto opened = openEnvelope(envelope);
        const auto isKnown = [&](Database& database) {
            return isStored(database, opened->content.capabilities.front());
        };
        const auto had = opened && !opened->content.capabilities.empty() ? session.home().read(isKnown) : false;
        if (!result.envelope && (!bundle.ticket.empty() || !had || !*had || bringsPostBox(known, opened->content))) {
            STILE_CHECK(reviewEnvelope(result, known, {Form::Envelope, envelope}, session.calendar().now, task));
        }
    }
    if (result.problem || (result.envelope && result.envelope->capabilities.empty())) {
        return result.problem ? Outcome<>() : Cause::BundleDamaged;
    }
    if (result.needsPassword()) {
        result.contents << Tr::tr("It has files in it, which the password opens too.");
        return {};
    }
    if (!bundle.ticket.empty()) {
        STILE_CHECK(result.is(EnvelopeKind::Ticket)
                        ? bundle.unseal({*SecretKey::fromSeed(result.envelope->ticketKey)}, task)
                        : Cause::BundleDamaged);
    }
    const BoxMessage& message = *bundle.message;
    if (result.envelope && result.space != message.space) {
        return Cause::BundleDamaged;
    }
    if (!result.envelope) {
        if (known.find(message.space) == nullptr) {
            return Cause::BundleSpaceUnknown;
        }
        STILE_TRY(const SharedView view, session.view(message.space));
        result.space = message.space;
        result.names = view->names();
        result.verdict = Verdict::ForMe;
        result.headline = Tr::tr("Files for “%1”").arg(view->title());
        result.sentence = Tr::tr("From %1.").arg(result.names.mention(message.sender));
    }
    if (known.find(message.space) != nullptr && known.newestOf(message.space) != message.space) {
        return Problem(Cause::BundleRetired, {known.label(known.newestOf(message.space))});
    }
    STILE_TRY(const FileChanges changes, previewBundle(session, bundle, task));
    explainChanges(result, changes);
    return {};
}

Outcome<> reviewNotice(Review& result, Session& session, const meadowcap::StopNotice& notice, const Task& task) {
    STILE_TRY(const SharedView view, session.view(notice.terms().space));
    STILE_CHECK(checkNoticeApplies(*view, notice));
    QStringList people;
    for (const UserKey& key : notice.terms().keys) {
        people << view->names().mention(view->persons().present(key));
    }
    people.removeDuplicates();
    const QString signer = view->names().subject(notice.signer());
    result.space = view->space().id;
    result.verdict = Verdict::Genuine;
    result.headline = Tr::tr("A stop notice");
    if (!notice.terms().lifts.empty()) {
        result.sentence = Tr::tr("%1 has let someone back in to “%2”.").arg(signer, view->title());
    } else {
        result.sentence =
            people.isEmpty()
                ? Tr::tr("%1 has ended a role or closed a ticket in “%2”.").arg(signer, view->title())
                : Tr::tr("%1 has ended the access of %2 to “%3”.").arg(signer, listText(people), view->title());
    }
    if (!folderOf(session, *result.space).isEmpty()) {
        STILE_TRY(const FileChanges changes, previewVersions(session, *result.space, {}, {notice}, task));
        explainChanges(result, changes);
    }
    return {};
}

Outcome<> explainDroppedFiles(Review& result, Session& session, const Bulk& bulk, const Task& task) {
    if (result.problem || bulk.format != Bulk::Format::Drop || !result.space || bulk.source.device->isSequential() ||
        folderOf(session, *result.space).isEmpty()) {
        return {};
    }
    Versions arriving;
    STILE_CHECK(checkEvidence(bulk, task, [&](const Evidence& item) {
        if (item.problem || !item.written) {
            return;
        }
        if (arriving.chains.empty() || arriving.chains.back().chain != *item.chain) {
            arriving.chains.emplace_back(*item.chain);
        }
        Version& version = arriving.all.emplace_back(versionOf(item.written->entry));
        version.chain = static_cast<std::uint32_t>(arriving.chains.size() - 1);
        identify(version, arriving.chains.back());
    }));
    STILE_TRY(result.files, previewVersions(session, *result.space, arriving, {}, task));
    result.contents << result.files->sentences();
    result.facts =
        QStringList{Tr::tr("The files go into the folder of “%1”.").arg(knownOrNothing(session)->label(*result.space))};
    return {};
}

} // namespace stile
