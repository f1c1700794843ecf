#include "actions/files/entries.h"

#include "actions/people/identity.h"
#include "meadowcap/drop_writer.h"

#include <QTemporaryFile>

namespace stile {
namespace {

Outcome<> eachPieceOf(const Source& source, const Task& task, const std::function<Outcome<>(const QByteArray&)>& take) {
    while (!task.cancelled()) {
        STILE_TRY(const QByteArray bytes, source.read(1 << 20));
        if (bytes.isEmpty()) {
            return {};
        }
        STILE_CHECK(take(bytes));
        task.report(Tr::tr("Reading…"), source.fraction());
    }
    return Cause::Cancelled;
}

} // namespace

Outcome<Payload> digestOf(const Source& source, const Task& task) {
    willow::William3 hasher;
    std::uint64_t length = 0;
    STILE_CHECK(eachPieceOf(source, task, [&](const QByteArray& bytes) -> Outcome<> {
        hasher.update(viewOf(bytes));
        length += bytes.size();
        return {};
    }));
    return Payload{length, hasher.finish()};
}

Outcome<meadowcap::SignedEntry> signEntry(Session& session, const SpaceView& view, Spot spot, const Payload& payload,
                                          const Task& task) {
    STILE_TRY(const UserKey me, view.me() ? *view.me() : currentIdentity(view.overview()));
    const auto isWritable = [&](const UserKey& own) {
        return reachOf(view, me, {own, spot.path, spot.time}).can(Mode::Write);
    };
    if (!spot.section) {
        // A ticket's section, or that of a key which I replaced, is my own too.
        const std::vector<UserKey> own =
            isOpen(view.space().id) || isWritable(me) ? std::vector{me} : view.persons().keysOf(me);
        const auto section = std::ranges::find_if(own, isWritable);
        spot.section = section == own.end() ? me : *section;
    }
    const Reach reach = reachOf(view, me, spot);
    if (!reach.can(Mode::Write)) {
        return willow::Error{willow::Fault::OutsideArea};
    }
    STILE_TRY(const Capability capability, reach.ownSection ? *Capability::communal(Mode::Write, view.space().id, me)
                                                            : session.capability(view.steps()[reach.edit]));
    STILE_TRY(const SecretKey key, session.secret(me, task));
    STILE_TRY(auto claim, meadowcap::signEntry(
                              {view.space().id, *spot.section, spot.path, spot.time, payload.length, payload.digest},
                              capability, key));
    return claim;
}

QString otherSectionsNotice(const SpaceView& view) {
    QStringList places;
    for (const StepIndex index : view.mySteps()) {
        const auto& [mode, area] = view.steps()[index].grant;
        if (mode == Mode::Write && area.subspace &&
            (isOpen(view.space().id) ? area.subspace != view.me() : !view.names().same(*area.subspace, *view.me())) &&
            view.period(view.rowOf(index)) != Period::Past) {
            places << Sentence(view.wording().place(area)).plain();
        }
    }
    places.removeDuplicates();
    return places.isEmpty() ? QString()
                            : Tr::tr("This goes into your own section. You can also edit %1.").arg(listText(places));
}

Outcome<> writeDrop(QIODevice& out, const meadowcap::SignedEntry& claim, const Source& content, const Task& task) {
    meadowcap::DropWriter writer([&](ByteView bytes) { out.write(byteArray(bytes)); });
    const Problem changed(Cause::CannotRead, {content.name, Tr::tr("it changed while it was being read")});
    STILE_CHECK(writer.addWithPayload(claim));
    content.device->seek(0);
    STILE_CHECK(eachPieceOf(
        content, task, [&](const QByteArray& bytes) { return writer.payload(viewOf(bytes)) ? Outcome<>() : changed; }));
    return writer.finish() ? Outcome<>() : changed;
}

Outcome<Source> rereadable(const Source& source, const Task& task) {
    if (!source.device->isSequential() && source.device->pos() == 0) {
        return source;
    }
    const auto copy = std::make_shared<QTemporaryFile>();
    const auto failure = [&] { return Problem(Cause::CannotWrite, {copy->fileTemplate(), copy->errorString()}); };
    if (!copy->open()) {
        return failure();
    }
    STILE_CHECK(eachPieceOf(source, task, [&](const QByteArray& bytes) {
        return copy->write(bytes) == bytes.size() ? Outcome<>() : failure();
    }));
    return copy->seek(0) ? Outcome<Source>(Source{source.name, copy}) : failure();
}

} // namespace stile
