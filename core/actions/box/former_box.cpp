#include "actions/box/former_box.h"

#include "actions/giving/post.h"
#include "box/visit.h"
#include "keys/box.h"
#include "willow/lists.h"

namespace stile {
namespace {

constexpr int daysOfWord = 30;

} // namespace

Outcome<> leaveWordIn(const BoxAddress& former, FolderRound& round, const std::vector<Parcel>& parcels) {
    const SpaceView& view = *round.view;
    STILE_TRY(const SecretKey me, round.session.secret(*view.me(), round.task));
    std::vector<BoxMessage> messages;
    messages.reserve(parcels.size());
    for (const Parcel& parcel : parcels) {
        messages.push_back({view.space().id,
                            me.userKey(),
                            view.calendar().now.toMSecsSinceEpoch(),
                            {*addresseeOf(parcel)},
                            {{BoxItem::Kind::Letter, parcel.bytes}}});
    }
    STILE_TRY(const Bytes post, sealPost(messages, me));
    STILE_TRY(const Bytes address, sealTo(me.userKey(), viewOf(former.place.toUtf8())));
    Bytes word;
    willow::writeStandalone(word, view.calendar().now.addDays(daysOfWord).toSecsSinceEpoch());
    willow::append(word, me.userKey().bytes);
    willow::append(word, newSeries(boxPrefixOf(round.folder->store)).bytes);
    willow::writeCounted(word, address);
    willow::writeCounted(word, post);
    round.folder->store.set("former box", word);
    return {};
}

void tendFormerBox(FolderRound& round) {
    const Bytes word = round.folder->store.setting("former box");
    willow::Reader in(word);
    if (static_cast<std::int64_t>(in.standalone()) < round.view->calendar().now.toSecsSinceEpoch()) {
        round.folder->store.set("former box", {});
        return;
    }
    std::ignore = [&]() -> Outcome<> {
        STILE_TRY(const SecretKey me, round.session.secret(in.fixed<UserKey>(), round.task));
        const std::string name = postName(in.fixed<SeriesId>());
        STILE_TRY(const Secret address, unsealWith(me, readCounted(in)));
        STILE_TRY(const auto storage, openBox({QString::fromUtf8(byteArray(address.view()))}, round.session.disk()));
        STILE_TRY(const BoxListing listing, storage->list(round.task));
        return listing.contains(name) ? Outcome<>() : storage->put(name, readCounted(in), round.task);
    }();
}

} // namespace stile
