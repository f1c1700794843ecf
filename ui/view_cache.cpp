#include "ui/view_cache.h"

namespace stile::ui {

Outcome<SharedView> ViewCache::view(Session& session, const NamespaceId& space) {
    constexpr qint64 lifetimeSeconds = 5;
    const std::scoped_lock lock(mutex_);
    STILE_TRY(const std::int64_t revision, session.home().revision());
    if (!last_ || last_->space().id != space || last_->overview().revision != revision ||
        std::abs(last_->calendar().now.secsTo(session.calendar().now)) > lifetimeSeconds) {
        STILE_TRY(last_, session.view(space));
    }
    return last_;
}

} // namespace stile::ui
