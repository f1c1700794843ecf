#include "cli/files/report.h"

#include <QJsonArray>

namespace stile::cli {

void tellOfSyncs(Call& call, const std::vector<SyncReport>& reports) {
    constexpr qsizetype mostTold = 20;
    std::map<QString, qint64> counts{{"shared", 0}, {"received", 0}, {"not_shared", 0}, {"refused", 0}};
    QJsonArray remarks;
    qsizetype told = 0;
    for (const SyncReport& report : reports) {
        counts["shared"] += report.shared;
        counts["received"] += report.received;
        counts["not_shared"] += report.notShared();
        counts["refused"] += report.refused.count;
        for (const FileRemark& remark : report.remarks) {
            remarks << QJsonObject{
                {"name", pathText(remark.name)}, {"why", remark.keyword()}, {"reason", remark.reason()}};
            if (remark.why != FileRemark::Why::DeletionHeld && ++told <= mostTold) {
                Call::warn((remark.why == FileRemark::Why::Blocked ? Tr::tr("Not up to date: %1. %2")
                                                                   : Tr::tr("Not shared: %1. %2"))
                               .arg(isolated(safeLine(pathText(remark.name), maxNoteLength)), remark.reason()));
            }
        }
        std::ranges::for_each(report.refusals() + report.news, Call::warn);
        if (report.heldDeletions() > 0) {
            Call::warn(Tr::tr("%Ln file(s), most of the folder, (is|are) gone. stile-cli sync --yes deletes them for "
                              "everyone; sync --bring-back asks for them again.",
                              nullptr, report.heldDeletions()));
        }
    }
    Call::warn(told > mostTold ? Tr::tr("And %n more.", nullptr, told - mostTold) : QString());
    for (const auto& [name, count] : counts) {
        call.set(name, count);
    }
    call.set("remarks", remarks);
}

} // namespace stile::cli
