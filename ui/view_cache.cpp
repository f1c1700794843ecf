#include "ui/view_cache.h"

namespace stile::ui {

bool ViewCache::holds(const Session& session, const NamespaceId& space, std::int64_t revision) const {
    constexpr qint64 lifetimeSeconds = 5;
    return last_ && last_->space().id == space && last_->overview().revision == revision &&
           std::abs(last_->calendar().now.secsTo(session.calendar().now)) <= lifetimeSeconds;
}

Outcome<SharedView> ViewCache::view(Session& session, const NamespaceId& space) {
    const std::scoped_lock lock(mutex_);
    STILE_TRY(const std::int64_t revision, session.home().revision());
    if (!holds(session, space, revision)) {
        STILE_TRY(last_, session.view(space));
    }
    return last_;
}

Outcome<SharedView> ViewCache::peek(Session& session, const NamespaceId& space) {
    STILE_TRY(const std::int64_t revision, session.home().revision());
    if (const std::scoped_lock lock(mutex_); holds(session, space, revision)) {
        return last_;
    }
    return session.view(space);
}

} // namespace stile::ui
