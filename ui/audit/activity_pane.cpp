#include "ui/audit/activity_pane.h"

#include "audit/activity.h"
#include "audit/selection.h"

namespace stile::ui {

ActivityPane::ActivityPane(Workspace& workspace)
    : workspace_(workspace),
      table_(new Table("activity", Tr::tr("Activity"), {{Tr::tr("When"), 1}, {Tr::tr("What"), 3}})) {
    table_->setLines(2);
    setLayout(column({table_}));
    connect(&workspace, &Workspace::changed, this, &ActivityPane::list);
}

void ActivityPane::present(const SharedSelection& selection, RowIndex /*chosen*/) {
    if (std::exchange(space_, selection->view().space().id) != space_) {
        list();
    }
}

void ActivityPane::showEvent(QShowEvent* /*event*/) {
    list();
}

void ActivityPane::list() {
    if (!isVisible()) {
        return;
    }
    using Events = std::shared_ptr<const std::vector<Event>>;
    workspace_.load(
        loading_,
        [space = space_](Session& session, const Task&) -> Outcome<Events> {
            STILE_TRY(auto events, session.events());
            std::erase_if(events, [&](const Event& event) { return space && event.space != space; });
            return std::make_shared<const std::vector<Event>>(std::move(events));
        },
        [this](const Events& events) {
            table_->setEmptyText(Tr::tr("Nothing has been done here yet."));
            table_->setRows(events->size(), [events, known = workspace_.known()](int index, int place) {
                const Event& event = (*events)[index];
                return Cell{place == 0 ? momentText(event.at.toLocalTime()) : describeEvent(*known, event)};
            });
        });
}

} // namespace stile::ui
