#include "ui/audit/row_cells.h"

#include "actions/members/end_access.h"
#include "audit/findings.h"
#include "audit/link_words.h"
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

bool isLeftToRunOut(const SpaceView& view, RowIndex row) {
    const auto stopped = [&](RowIndex each) {
        return view.overview().notRenewed.contains({view.space().id, view.who(each)});
    };
    return stopped(row) || (cameByMyTicket(view, row) && stopped(view.rows()[row].parent));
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
    case 1: return {Wording::modesCell(view.grants(row)), {}, past};
    case 2: return {view.wording().placesCell(view.who(row), view.grants(row)), {}, past};
    default: break;
    }
    if (!past && view.times(row).end && isLeftToRunOut(view, row)) {
        return {Tr::tr("%1 (not to be renewed)").arg(view.wording().datesCell(view.area(row)))};
    }
    return {view.wording().datesCell(view.area(row)), endsSoon(view, row) ? icon("clock", Tone::Warning) : QIcon(),
            past};
}

} // namespace stile::ui
