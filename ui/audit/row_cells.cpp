#include "ui/audit/row_cells.h"

#include "audit/findings.h"
#include "audit/link_words.h"
#include "audit/memberships.h"
#include "ui/kit/painted_icon.h"
#include "ui/kit/theme.h"

namespace stile::ui {

QIcon faceOf(const SpaceView& view, RowIndex row) {
    const UserKey& who = view.who(row);
    if (view.names().isApp(who)) {
        return icon("apps");
    }
    return view.names().isPerson(who) ? avatarIcon(who) : icon(view.names().isLink(who) ? "link" : "ticket");
}

Cell rowCell(const SpaceView& view, RowIndex row, int column) {
    const bool past = view.period(row) == Period::Past;
    switch (column) {
    case 0:
        if (const auto standing = linkStandingOf(view, row);
            standing && !standing->alive && !past && !view.names().isMe(view.who(row))) {
            return {Tr::tr("%1 (%2)").arg(view.label(row), standing->state), faceOf(view, row)};
        }
        return {view.label(row), faceOf(view, row), past};
    case 1: return {view.modesText(row), {}, past};
    case 2: return {view.wording().placesCell(view.who(row), view.grants(row)), {}, past};
    default: break;
    }
    if (view.isStopped(row)) {
        return {Tr::tr("Ended in Stile"), {}, true};
    }
    if (!past && view.times(row).end && isLeftToRunOut(view, row)) {
        return {Tr::tr("%1 (not to be renewed)").arg(view.wording().datesCell(view.area(row)))};
    }
    return {view.wording().datesCell(view.area(row)), endsSoon(view, row) ? icon("clock", Tone::Warning) : QIcon(),
            past};
}

} // namespace stile::ui
