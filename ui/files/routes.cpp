#include "ui/files/routes.h"

#include "actions/files/send.h"
#include "actions/files/stores.h"
#include "actions/giving/post.h"

#include <algorithm>
#include <map>

namespace stile::ui {
namespace {

std::optional<NamespaceId> spaceOfAccess(const Parcel& parcel) {
    const Envelope& envelope = parcel.envelope;
    // News of a post box is left out: someone who is heard from may not know that box yet.
    return envelope.capabilities.empty() || envelope.kind == EnvelopeKind::Receipt
               ? std::nullopt
               : std::optional(envelope.capabilities.front().namespaceId);
}

} // namespace

bool mayHaveRoutes(Session& session, const Overview& known, const std::vector<Parcel>& parcels) {
    return std::ranges::any_of(parcels, [&](const Parcel& parcel) {
        const auto space = spaceOfAccess(parcel);
        return space && (known.boxOf(*space) != nullptr || !storeFolderOf(session.home(), known, *space).isEmpty());
    });
}

std::vector<Route> routesOf(Session& session, const std::vector<Parcel>& parcels) {
    std::map<NamespaceId, std::vector<std::size_t>> bySpace;
    for (std::size_t i = 0; i < parcels.size(); ++i) {
        if (const auto space = spaceOfAccess(parcels[i])) {
            bySpace[*space].push_back(i);
        }
    }
    std::vector<Route> routes(parcels.size());
    for (const auto& [space, places] : bySpace) {
        const auto loaded = session.view(space);
        if (!loaded) {
            continue;
        }
        const SpaceView& view = **loaded;
        const std::vector<UserKey> readers =
            folderOf(session, space).isEmpty() ? std::vector<UserKey>() : bundleReaders(view);
        std::vector<Parcel> letters;
        for (const std::size_t i : places) {
            const Parcel& parcel = parcels[i];
            const UserKey receiver = parcel.envelope.capabilities.front().receiver();
            const auto addressee = parcel.isSecret() ? std::nullopt : addresseeOf(parcel);
            routes[i].hasPostBox = view.overview().boxOf(space) != nullptr;
            routes[i].posted = addressee && postBoxReaches(view, *addressee);
            if (routes[i].posted) {
                letters.push_back(parcel);
            }
            if (!parcel.envelope.box && std::ranges::count(readers, receiver) > 0) {
                routes[i].bundleName = bundleName(view, receiver);
            }
        }
        if (!letters.empty() && postParcels(session, space, letters).isEmpty()) {
            for (const std::size_t i : places) {
                routes[i].posted = false;
            }
        }
    }
    return routes;
}

} // namespace stile::ui
