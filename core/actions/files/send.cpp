#include "actions/files/send.h"

#include "actions/files/folder.h"
#include "actions/files/output.h"
#include "actions/files/readers.h"
#include "actions/giving/invite.h"
#include "actions/giving/post.h"
#include "audit/members.h"
#include "box/bundle.h"
#include "meadowcap/drop_writer.h"

#include <QFileInfo>

namespace stile {
namespace {

/// Or the next sync would share it with everyone.
Outcome<> checkOutsideFolder(const FolderRound& round, const QString& path) {
    STILE_CHECK(round.requireFolder());
    return foldersOverlap(round.report.folder, path)
               ? Problem(Cause::CannotWrite, {path, Tr::tr("it would be in the shared folder itself")})
               : Outcome<>();
}

Outcome<> checkRoomFor(Disk& disk, const QString& path, std::uint64_t bytes) {
    const QFileInfo file(path);
    const bool fits = (file.exists() && !file.isFile()) || disk.room(diskPath(file.absolutePath())) > bytes;
    return fits ? Outcome<>() : Problem(Cause::NoRoom, {sizeText(bytes), path});
}

std::unordered_set<VersionKey> holdingsOfPerson(FileStore& store, const UserKey& person) {
    std::unordered_set<VersionKey> held;
    Query row = store.database().query("SELECT keys FROM holdings WHERE person = ?", person);
    for (ByteView rest = row.step() ? row.blob(0) : ByteView(); rest.size() >= VersionKey::size;
         rest = rest.subspan(VersionKey::size)) {
        held.insert(*VersionKey::from(rest.first(VersionKey::size)));
    }
    return held;
}

/// The invitations that I gave the key and that are in date, or else the last.
Outcome<std::vector<Parcel>> invitationsFor(Session& session, const SpaceView& view, const UserKey& key,
                                            const Task& task) {
    std::vector<RowIndex> rows = view.rowsOf(key);
    std::erase_if(rows, [&](RowIndex row) { return view.who(row) != key || !canSendAgain(view, row); });
    std::vector<Parcel> parcels;
    for (const RowIndex row : rows) {
        if (view.period(row) != Period::Past || (row == rows.back() && parcels.empty())) {
            STILE_TRY(parcels.emplace_back(), sendAgain(session, view, row, task));
        }
    }
    return parcels;
}

Outcome<Sent> writeBundle(FolderRound& round, const UserKey& to, const Parcel* fresh, const QString& path) {
    const Destination destination{path, fresh != nullptr && fresh->isSecret()};
    STILE_CHECK(checkOutsideFolder(round, path));
    STILE_CHECK(checkDestination(destination));
    STILE_CHECK(round.finish());
    const SpaceView& view = *round.view;
    SpaceFolder& folder = *round.folder;
    STILE_CHECK(canSendFiles(view, to));
    const std::vector<BoxReader> readers = readersOf(view);
    const BoxReader& reader = *std::ranges::find(readers, to, &BoxReader::key);
    STILE_TRY(const SecretKey me, round.session.secret(*view.me(), round.task));

    BoxMessage message{view.space().id, me.userKey(), view.calendar().now.toMSecsSinceEpoch(), {to}};
    STILE_TRY(const std::vector<Parcel> invitations,
              fresh != nullptr ? std::vector{*fresh} : invitationsFor(round.session, view, to, round.task));
    for (const Parcel& invitation : destination.ownerOnly ? std::vector<Parcel>() : invitations) {
        message.items.push_back({BoxItem::Kind::Letter, invitation.bytes});
    }
    STILE_TRY(const std::vector<BoxDuty> duties, dutiesIn(round.session, view, readers));
    std::set<BoxItem> items;
    for (const BoxDuty& duty : duties) {
        if (duty.to.contains(to)) {
            items.insert(duty.item);
        }
    }

    Sent sent{.needsTicket = fresh == nullptr && view.names().isTicket(to)};
    const std::vector<bool> covered = versionsFor(folder, reader.areas);
    const std::unordered_set<VersionKey> theyHold = holdingsOfPerson(folder.store, to);
    // I say what I hold only of what they may see: a hash of anything else would let them confirm a guess.
    BoxItem holdings{BoxItem::Kind::Holdings, {}};
    std::vector<VersionIndex> versions;
    std::set<std::uint32_t> chains;
    for (VersionIndex index = 0; index < covered.size(); ++index) {
        const Version& version = folder.version(index);
        if (covered[index] && !folder.lacks(index)) {
            willow::append(holdings.bytes, version.key.bytes);
        }
        if (!covered[index] || theyHold.contains(version.key)) {
            continue;
        }
        versions.push_back(index);
        chains.insert(version.chain);
        if (folder.fates().of(index) == Fate::Current && !version.isDeletion() && !version.isFolder() &&
            version.isInAny(reader.areas)) {
            (folder.lacks(index) ? sent.withoutContent : sent.files) += 1;
            sent.bytes += folder.lacks(index) ? 0 : version.size;
        }
    }
    for (const std::uint32_t chain : chains) {
        for (const UserKey& key : receiversOf(folder.store.versions().chains[chain].chain)) {
            if (const auto name = nameItem(view.names(), key)) {
                items.insert(*name);
            }
        }
    }
    message.items.insert(message.items.end(), items.begin(), items.end());
    message.items.push_back(std::move(holdings));

    STILE_CHECK(checkRoomFor(folder.disk, path, sent.bytes));
    STILE_CHECK(saveOutput(destination, [&](QIODevice& out) -> Outcome<> {
        BundleWriter bundle(out);
        STILE_CHECK(destination.ownerOnly ? bundle.put(bundledTicket, fresh->bytes, round.task) : Outcome<>());
        const Bytes prefix = randomBytes(boxPrefixSize);
        BatchWriter writer(folder, bundle, newSeries(prefix), round.task);
        STILE_TRY(const std::vector<StoredBatch> batches, writer.write(versions, [&](VersionIndex index) {
            return folder.version(index).isInAny(reader.areas);
        }));
        STILE_CHECK(writer.finish());
        for (const StoredBatch& batch : batches) {
            message.items.push_back(batchItem(batch.content));
        }
        STILE_TRY(const Bytes post, sealPost({message}, me));
        STILE_CHECK(bundle.put(postName(newSeries(prefix)), post, round.task));
        bundle.finish();
        return {};
    }));
    sent.report = round.report;
    return sent;
}

Outcome<> writeCurrent(SpaceFolder& folder, const std::vector<VersionIndex>& versions, QIODevice& out, Meter& meter) {
    meadowcap::DropWriter writer(
        [&](ByteView bytes) { out.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)); });
    for (const VersionIndex index : versions) {
        const Version& version = folder.version(index);
        const meadowcap::SignedEntry claim{version.entryIn(folder.context.space),
                                           folder.store.versions().chainOf(version),
                                           folder.store.signaturesOf(index).entry};
        const auto content = folder.contentOf(version.digest);
        if (version.size > 0 && (!content || content->stamp.size != version.size)) {
            STILE_CHECK(writer.add(claim));
            continue;
        }
        STILE_CHECK(writer.addWithPayload(claim));
        STILE_CHECK(version.size == 0 ? Outcome<>()
                                      : readContent(folder.disk, *content, [&](ByteView bytes) -> Outcome<> {
                                            STILE_CHECK(writer.payload(bytes));
                                            return meter.add(bytes.size()) ? Outcome<>() : Cause::Cancelled;
                                        }));
    }
    STILE_CHECK(writer.finish());
    return {};
}

} // namespace

QString Sent::summary() const {
    QStringList sentences{Tr::tr("It holds %Ln file(s), %1.", nullptr, files).arg(sizeText(bytes))};
    if (withoutContent > 0) {
        sentences << Tr::tr("The content of %Ln more has not reached this computer.", nullptr, withoutContent);
    }
    if (needsTicket) {
        sentences << Tr::tr("They must open their ticket first. Whoever has that ticket can open these files.");
    }
    return sentences.join(' ');
}

Outcome<> canSendFiles(const SpaceView& view, const UserKey& person) {
    STILE_CHECK(canInvite(view));
    if (view.names().isMe(person)) {
        return Cause::InvitingMyself;
    }
    return std::ranges::count(readersOf(view), person, &BoxReader::key) > 0
               ? Outcome<>()
               : Problem(Cause::NotAReader, {view.names().mention(person)});
}

std::vector<UserKey> bundleReaders(const SpaceView& view) {
    std::set<UserKey> readers;
    std::ranges::transform(readersOf(view), std::inserter(readers, readers.end()), &BoxReader::key);
    std::vector<UserKey> people = canInvite(view) ? membersOf(view) : std::vector<UserKey>();
    std::erase_if(people,
                  [&](const UserKey& person) { return view.names().isMe(person) || !readers.contains(person); });
    return people;
}

QString bundleName(const SpaceView& view, const UserKey& person) {
    return Parcel{.title =
                      Tr::tr("%1 for %2", "a space's files, for a person").arg(view.title(), memberName(view, person))}
        .fileName();
}

Outcome<Sent> sendFiles(Session& session, const NamespaceId& space, const UserKey& person, const QString& path,
                        const Task& task) {
    return inFolderRound(session, space, task,
                         [&](FolderRound& round) { return writeBundle(round, person, nullptr, path); });
}

Outcome<Sent> sendFilesWith(Session& session, const Parcel& invitation, const QString& path, const Task& task) {
    const UncheckedCapability& chain = invitation.envelope.capabilities.at(0);
    return inFolderRound(session, chain.namespaceId, task,
                         [&](FolderRound& round) { return writeBundle(round, chain.receiver(), &invitation, path); });
}

Outcome<Sent> exportDrop(Session& session, const NamespaceId& space, const QString& path, const Task& task) {
    return inFolderRound(session, space, task, [&](FolderRound& round) -> Outcome<Sent> {
        STILE_CHECK(checkOutsideFolder(round, path));
        STILE_CHECK(checkDestination({path}));
        STILE_CHECK(round.finish());
        SpaceFolder& folder = *round.folder;
        Sent sent{round.report};
        std::vector<VersionIndex> versions;
        folder.fates().eachPlace([&](std::span<const VersionIndex> place) {
            const bool hasFile = !folder.fates().shownAt(place).empty();
            for (const VersionIndex index : place) {
                const Version& version = folder.version(index);
                // Other apps know no notes. To them a deletion would erase the change that it did not know of.
                if (folder.fates().of(index) != Fate::Current || !folder.isSendable(index) || !folder.shows(version) ||
                    (hasFile && version.isDeletion()) ||
                    (!versions.empty() && folder.version(versions.back()).id == version.id)) {
                    continue;
                }
                versions.push_back(index);
                (folder.lacks(index) ? sent.withoutContent : sent.files) +=
                    version.isDeletion() || version.isFolder() ? 0 : 1;
                sent.bytes += folder.lacks(index) ? 0 : version.size;
            }
        });
        STILE_CHECK(checkRoomFor(folder.disk, path, sent.bytes));
        Meter meter(task, Tr::tr("Writing the files…"), sent.bytes);
        STILE_CHECK(saveOutput({path}, [&](QIODevice& out) { return writeCurrent(folder, versions, out, meter); }));
        return sent;
    });
}

} // namespace stile
