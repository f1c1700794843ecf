#include "actions/box/set_box.h"

#include "actions/box/former_box.h"
#include "actions/files/folder.h"
#include "actions/files/readers.h"
#include "actions/giving/notices.h"
#include "actions/giving/offer.h"
#include "actions/giving/post.h"
#include "actions/people/identity.h"
#include "audit/members.h"
#include "keys/box.h"

#include <QFileInfo>

namespace stile {
namespace {

Outcome<> checkBoxFolder(Session& session, const QString& folder) {
    const auto overlaps = [&](const auto& each) { return foldersOverlap(folder, each.second); };
    return foldersOverlap(folder, session.home().folder()) || std::ranges::any_of(allFolders(session), overlaps)
               ? Cause::BoxInAFolder
               : Outcome<>();
}

} // namespace

Outcome<> canChangeBox(const SpaceView& view) {
    STILE_CHECK(canInvite(view));
    const bool ownSection = isOpen(view.space().id) && std::ranges::all_of(view.mySteps(), [&](StepIndex step) {
                                return view.steps()[step].parent == noStep;
                            });
    return myOwnership(view) != noStep || ownSection ? Outcome<>() : Cause::OnlyOwnersChangeTheBox;
}

Outcome<BoxChosen> setBox(Session& session, const NamespaceId& space, const QString& typed, const QString& password,
                          const Task& task) {
    STILE_TRY(const SharedView view, session.view(space));
    STILE_CHECK(canInvite(*view));
    STILE_TRY(const std::vector<BoxAddress> candidates, readBoxAddress(typed, password));
    const bool isFolder = candidates.front().isFolder();
    STILE_CHECK(isFolder ? checkBoxFolder(session, candidates.front().place) : Outcome<>());
    const PostBoxRecord* before = view->overview().boxOf(space);
    const bool mayChange = static_cast<bool>(canChangeBox(*view));
    const auto former = postBoxAddress(session, space, task);
    // A shared folder lies elsewhere on each computer, and can be moved there.
    const bool finding =
        before != nullptr && before->host.isEmpty() && isFolder && (!mayChange || !QFileInfo(before->folder).isDir());
    const bool again = former && std::ranges::count(candidates, *former) > 0;
    if (before != nullptr && !finding && !again && !mayChange) {
        return Cause::OnlyOwnersChangeTheBox;
    }
    STILE_TRY(const BoxAddress address,
              tryBoxAddresses(again ? std::vector{*former} : candidates, session.disk(), task));
    const bool chosen = mayChange && !finding && !again;
    PostBoxRecord box{before != nullptr ? before->since : 0, address.host(), isFolder ? address.place : QString(),
                      *view->me()};
    box.since = chosen ? std::max<std::int64_t>(box.since + 1, view->calendar().now.toMSecsSinceEpoch()) : box.since;
    STILE_TRY(box.sealed, isFolder ? Bytes() : sealTo(box.holder, viewOf(address.place.toUtf8())));
    STILE_CHECK(session.commit({EventKind::BoxChosen, space, {}, safeLine(address.shown(), maxNoteLength)},
                               [&](Database& database, StepWriter&) { savePostBox(database, space, box); }));

    STILE_TRY(const SharedView after, session.view(space));
    BoxChosen result{address.shown(), boxText(*after)};
    if (!chosen) {
        return result;
    }
    STILE_TRY(result.parcels, boxParcels(session, *after, {}, task));
    if (result.parcels.empty()) {
        result.message += ' ' + Tr::tr("Every invitation that you make from now on names it.");
    } else if (!former) {
        result.message += ' ' + Tr::tr("%Ln member(s) (was|were) invited before, and must be told where it is.",
                                       nullptr, std::ssize(result.parcels));
    } else {
        STILE_CHECK(inFolderRound(session, space, task, [&](FolderRound& round) -> Outcome<> {
            STILE_CHECK(leaveWordIn(*former, round, result.parcels));
            tendFormerBox(round);
            return {};
        }));
        result.message +=
            ' ' + Tr::tr("The old box tells the members, and they follow. Leave it in place until they have.");
    }
    return result;
}

Outcome<std::vector<Parcel>> boxParcels(Session& session, const SpaceView& view, const std::optional<UserKey>& person,
                                        const Task& task) {
    STILE_CHECK(view.overview().boxOf(view.space().id) == nullptr ? Problem(Cause::NoBox, {view.title()})
                                                                  : canInvite(view));
    STILE_TRY(const PostBoxTeller postBox, PostBoxTeller::of(session, view, task));
    const StepIndex root = myOwnership(view);
    STILE_TRY(const SecretKey me, session.secret(root == noStep ? *view.me() : view.steps()[root].receiver, task));
    std::vector<Parcel> parcels;
    for (const BoxReader& reader : readersOf(view)) {
        // A ticket's holder is told once they have joined with a key of their own.
        if (view.names().isMe(reader.key) || view.names().isTicket(reader.key) || (person && reader.key != person)) {
            continue;
        }
        const StepIndex theirs = *std::ranges::find_if(view.stepsOf(reader.key),
                                                       [&](StepIndex step) { return !view.steps()[step].stopped; });
        std::vector<Capability> chains;
        for (const StepIndex step : root == noStep ? std::vector{theirs} : std::vector{theirs, root}) {
            STILE_TRY(const Capability chain, session.capability(view.steps()[step]));
            chains.push_back(chain);
        }
        Parcel parcel = wrap(EnvelopeKind::Receipt, view.space(), view.wording(), std::move(chains));
        postBox.tell(parcel.envelope);
        parcel.title = Tr::tr("Post box of %1 for %2").arg(view.title(), memberName(view, reader.key));
        parcel.sentence = Tr::tr("This tells their Stile where the post box is. Only they can read its address.");
        parcel.publicSentence = parcel.sentence;
        if (parcel.envelope.postBox) {
            STILE_TRY(parcels.emplace_back(), sealAs(view.overview(), view.calendar().now, me, std::move(parcel)));
        }
    }
    return parcels;
}

QString boxText(const SpaceView& view) {
    const PostBoxRecord* box = view.overview().boxOf(view.space().id);
    if (box == nullptr) {
        return describe({Cause::NoBox, {view.title()}});
    }
    if (!box->host.isEmpty()) {
        return Tr::tr("The post box is at %1.").arg(box->host);
    }
    return box->folder.isEmpty() ? describe(Cause::BoxNotFoundYet)
                                 : Tr::tr("The post box is the folder “%1”.").arg(safeLine(box->folder, maxNoteLength));
}

} // namespace stile
