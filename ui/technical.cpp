#include "ui/technical.h"

#include "meadowcap/codec.h"

namespace stile::ui {
namespace {

QStringList linesFor(const NamespaceId& space, const Grant& grant, const std::vector<UserKey>& chain, Clock clock) {
    const Area& area = grant.area;
    QStringList lines{
        grant.mode == Mode::Read ? Tr::tr("Read capability (view)") : Tr::tr("Write capability (edit)"),
        (isOpen(space) ? Tr::tr("Communal namespace (open space): %1") : Tr::tr("Owned namespace (managed space): %1"))
            .arg(idText(space)),
        Tr::tr("Subspace (section): %1").arg(area.subspace ? hexText(area.subspace->bytes) : Tr::tr("any")),
        Tr::tr("Path prefix (folder): %1").arg(QString::fromStdString(toText(area.path))),
        Tr::tr("Timestamps: %1 to %2, on the %3 clock")
            .arg(QString::number(area.times.start.micros),
                 area.times.end ? QString::number(area.times.end->micros) : Tr::tr("open"), keywordFor(clock))};
    for (std::size_t step = 0; step < chain.size(); ++step) {
        lines << Tr::tr("Receiver of step %1: %2").arg(QString::number(step), hexText(chain[step].bytes));
    }
    return lines;
}

} // namespace

QString technicalText(const Review& review) {
    QStringList lines;
    if (review.envelope) {
        lines << Tr::tr("Envelope: %1").arg(keywordFor(review.envelope->kind))
              << Tr::tr("Sender's public key: %1").arg(hexText(review.envelope->sender.bytes)) << QString();
    }
    constexpr std::size_t mostShown = 16;
    for (const Evidence& item : std::span(review.items).first(std::min(review.items.size(), mostShown))) {
        if (item.chain) {

            lines << linesFor(item.chain->namespaceId, grantOf(*item.chain), receiversOf(*item.chain),
                              review.calendar.in(item.chain->grantedArea().subspace).clock)
                  << (item.problem ? describe(*item.problem) : Tr::tr("Bytes: %1").arg(hexText(encode(*item.chain))))
                  << QString();
        }
    }
    return lines.join('\n').trimmed();
}

QString technicalText(const SpaceView& view, RowIndex row) {
    std::vector<UserKey> chain;
    for (const RowIndex step : view.chainTo(row)) {
        chain.push_back(view.who(step));
    }
    QStringList lines;
    for (const StepIndex step : view.rows()[row].steps) {
        lines << linesFor(view.space().id, view.steps()[step].grant, chain, view.calendar(row).clock) << QString();
    }
    return lines.join('\n').trimmed();
}

} // namespace stile::ui
