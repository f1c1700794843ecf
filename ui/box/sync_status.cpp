#include "ui/box/sync_status.h"

#include <algorithm>

namespace stile::ui {
namespace {

SyncStatus statusOfProblem(const Problem& problem) {
    using enum SyncStatus::Kind;
    switch (problem.cause) {
    case Cause::VaultLocked:
    case Cause::WrongPassphrase:
    case Cause::KeychainLocked:
        return {Locked, Tone::Warning, Tr::tr("Your keys are locked. Changes are kept, and go once you unlock them.")};
    case Cause::FolderGone:
    case Cause::StoreDamaged: return {FolderGone, Tone::Warning, describe(problem)};
    case Cause::BoxNotFoundYet: return {BoxNotShown, Tone::Warning, describe(problem)};
    default: return {Trouble, Tone::Warning, describe(problem)};
    }
}

SyncStatus statusWhenWell(const SyncReport& report, bool hasBox) {
    using enum SyncStatus::Kind;
    const std::int64_t unfinished = std::ranges::count(report.remarks, FileRemark::Why::BeingWritten, &FileRemark::why);
    const std::int64_t blocked = std::ssize(report.remarks) - report.notShared();
    QStringList but;
    if (const std::int64_t left = report.notShared() - unfinished; left > 0) {
        but << Tr::tr("%Ln file(s) (is|are) not shared.", nullptr, left);
    }
    if (blocked > 0) {
        but << Tr::tr("%Ln file(s) cannot be updated yet.", nullptr, blocked);
    }
    if (!hasBox) {
        but.prepend(Tr::tr("No post box yet, so changes travel only when someone sends them."));
        return {NoBox, Tone::Plain, but.join(' ')};
    }
    if (unfinished > 0) {
        return {Checking, Tone::Plain, Tr::tr("Waiting until %Ln file(s) (is|are) saved…", nullptr, unfinished)};
    }
    return but.isEmpty() ? SyncStatus{UpToDate, Tone::Good, Tr::tr("All is up to date.")}
                         : SyncStatus{UpToDate, Tone::Plain, but.join(' ') + ' ' + Tr::tr("The rest is up to date.")};
}

} // namespace

SyncStatus syncStatus(const Overview& known, const NamespaceId& space, const SyncState& state) {
    using enum SyncStatus::Kind;
    if (!state.doing.isEmpty()) {
        return {Working, Tone::Plain, state.doing};
    }
    if (state.ended) {
        return {Ended, Tone::Plain, describe({Cause::AccessEnded, {known.label(space)}})};
    }
    if (state.paused) {
        return {Paused, Tone::Plain, Tr::tr("Paused. Nothing is lost, and nothing is shared until you continue.")};
    }
    if (state.failure) {
        return statusOfProblem(*state.failure);
    }
    if (!state.report) {
        return {Checking, Tone::Plain, Tr::tr("Looking for changes…")};
    }
    if (const std::int64_t held = state.report->heldDeletions(); held > 0) {
        return {DeletionHeld, Tone::Warning,
                Tr::tr("%Ln file(s) (is|are) gone from your folder. The others still have them. Did you mean to delete "
                       "them for everyone?",
                       nullptr, held)};
    }
    return state.report->boxTrouble ? statusOfProblem(*state.report->boxTrouble)
                                    : statusWhenWell(*state.report, known.boxOf(space) != nullptr);
}

} // namespace stile::ui
