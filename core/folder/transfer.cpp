#include "folder/transfer.h"
#include "platform/cores.h"
#include "willow/william3_parts.h"
#include <utility>

namespace stile {
namespace {

constexpr std::uint64_t readingBlock = 1 << 18;

Problem changedMeanwhile(const Content& content) {
    return {Cause::ChangedMeanwhile, {pathText(content.path)}};
}

Outcome<> checkUnchanged(Disk& disk, const Content& content) {
    const auto now = disk.look(content.path);
    return now && now->stamp == content.stamp ? Outcome<>() : changedMeanwhile(content);
}

/// False if it has to be copied.
Outcome<bool> tryToMove(Disk& disk, Transfer& transfer) {
    STILE_CHECK(checkUnchanged(disk, transfer.from));
    if (transfer.to.empty()) {
        STILE_CHECK(disk.remove(transfer.from.path));
        return true;
    }
    if (transfer.prepare) {
        transfer.prepare(transfer.from.path);
        transfer.from.stamp = disk.look(transfer.from.path).value_or(DiskItem()).stamp;
        return disk.move(transfer.from.path, transfer.to);
    }
    STILE_TRY(const bool moved, disk.move(transfer.from.path, transfer.to));
    // Someone may have saved it between the look and the move.
    if (const auto now = moved ? disk.look(transfer.to) : std::nullopt;
        now && (now->stamp.size != transfer.from.stamp.size || now->stamp.modified != transfer.from.stamp.modified)) {
        STILE_CHECK(disk.move(transfer.to, transfer.from.path));
        return changedMeanwhile(transfer.from);
    }
    return moved;
}

void copyAll(Disk& disk, const std::vector<Transfer*>& transfers, const std::string& scratch) {
    if (transfers.empty()) {
        return;
    }
    const auto draftOf = [&](std::size_t i) { return scratch + "/copy-" + std::to_string(i); };
    const auto forEachSound = [&](const std::function<Outcome<>(Transfer&, std::size_t)>& step) {
        for (std::size_t i = 0; i < transfers.size(); ++i) {
            if (transfers[i]->outcome) {
                transfers[i]->outcome = step(*transfers[i], i);
            }
        }
    };
    forEachSound([&](Transfer& transfer, std::size_t i) -> Outcome<> {
        STILE_TRY(const auto draft, disk.create(draftOf(i)));
        STILE_CHECK(readContent(disk, transfer.from, [&](ByteView bytes) { return draft->append(bytes); }));
        if (transfer.prepare) {
            transfer.prepare(draftOf(i));
        }
        return {};
    });
    const Outcome<> drafted = disk.flush(scratch);
    forEachSound([&](Transfer& transfer, std::size_t i) -> Outcome<> {
        if (!drafted) {
            return drafted.error();
        }
        STILE_TRY(const bool moved, disk.move(draftOf(i), transfer.to));
        return moved ? Outcome<>()
                     : Problem(Cause::CannotWrite, {pathText(transfer.to), Tr::tr("it is on another drive")});
    });
    const Outcome<> placed = disk.flush(scratch);
    forEachSound([&](Transfer& transfer, std::size_t) -> Outcome<> {
        if (!placed) {
            return placed.error();
        }
        STILE_CHECK(transfer.copy ? Outcome<>() : checkUnchanged(disk, transfer.from));
        return transfer.copy ? Outcome<>() : disk.remove(transfer.from.path);
    });
    clearDrafts(disk, scratch);
}

Outcome<willow::Digest> digestOnAllCores(Disk& disk, const Content& content, Meter& meter) {
    constexpr std::uint64_t partSize = willow::hashedPartSize;
    STILE_TRY(const auto file, disk.open(content.path));
    std::vector<willow::PartLabel> labels((content.stamp.size + partSize - 1) / partSize);
    std::atomic<bool> failed = false;
    std::optional<Problem> failure;
    onAllCores(labels.size(), [&](std::size_t i) {
        if (failed) {
            return;
        }
        thread_local Bytes block(partSize);
        const std::span part = std::span(block).first(std::min(partSize, content.stamp.size - (i * partSize)));
        const Outcome<> read = meter.add(part.size()) ? file->read(i * partSize, part) : Cause::Cancelled;
        labels[i] = willow::labelOfPart(part);
        if (!read && !failed.exchange(true)) {
            failure = read.error();
        }
    });
    if (failure || file->stamp() != content.stamp) {
        return failure.value_or(changedMeanwhile(content));
    }
    return willow::digestOfParts(labels, content.stamp.size);
}

} // namespace

Outcome<> readContent(Disk& disk, const Content& content, const std::function<Outcome<>(ByteView)>& take) {
    STILE_TRY(const auto file, disk.open(content.path));
    Bytes block(std::min(content.stamp.size, readingBlock));
    for (std::uint64_t at = 0; at < content.stamp.size; at += readingBlock) {
        const std::span some = std::span(block).first(std::min(readingBlock, content.stamp.size - at));
        STILE_CHECK(file->read(at, some));
        STILE_CHECK(take(some));
    }
    return file->stamp() == content.stamp ? Outcome<>() : changedMeanwhile(content);
}

Outcome<willow::Digest> digestOf(Disk& disk, const Content& content, Meter& meter) {
    if (content.stamp.size > willow::hashedPartSize) {
        return digestOnAllCores(disk, content, meter);
    }
    willow::William3 hasher;
    STILE_CHECK(readContent(disk, content, [&](ByteView bytes) {
        hasher.update(bytes);
        return meter.add(bytes.size()) ? Outcome<>() : Cause::Cancelled;
    }));
    return hasher.finish();
}

void transferAll(Disk& disk, std::span<Transfer> transfers, const std::string& scratch) {
    // Copies come first, since their originals may be about to move.
    std::vector<Transfer*> copies;
    for (Transfer& transfer : transfers) {
        copies.insert(copies.end(), transfer.copy ? 1 : 0, &transfer);
    }
    copyAll(disk, std::exchange(copies, {}), scratch);
    for (Transfer& transfer : transfers) {
        if (const Outcome<bool> moved = transfer.copy ? true : tryToMove(disk, transfer); !moved) {
            transfer.outcome = moved.error();
        } else if (!*moved) {
            copies.push_back(&transfer);
        }
    }
    copyAll(disk, copies, scratch);
}

void clearDrafts(Disk& disk, const std::string& scratch) {
    if (const auto drafts = disk.list(scratch)) {
        for (const DiskItem& draft : *drafts) {
            std::ignore = disk.remove(scratch + '/' + draft.name);
        }
    }
}

} // namespace stile
