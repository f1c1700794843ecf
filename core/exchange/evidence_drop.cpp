#include "exchange/evidence.h"
#include "meadowcap/drop.h"
#include "meadowcap/shape.h"

namespace stile {
namespace {

using meadowcap::DropItem;
using meadowcap::DropReader;

Evidence evidenceOf(DropItem item, std::int64_t number) {
    if (const auto shape = checkShape(item.claim.capability); !shape) {
        return {.number = number, .problem = shape.error()};
    }
    sharePaths(item.claim.capability);
    Evidence evidence{
        number, std::move(item.claim.capability),
        Evidence::Written{item.claim.entry, item.claim.signature, item.payload == DropItem::Payload::Whole}};
    if (item.payload == DropItem::Payload::WrongDigest) {
        evidence.problem = willow::Error{willow::Fault::WrongPayload};
    }
    return evidence;
}

class DropStream : public EvidenceStream {
public:
    explicit DropStream(Source source)
        : source_(std::move(source)), reader_([this](std::span<std::uint8_t> room) { return fill(room); }) {}

    Outcome<std::vector<Evidence>> next(const Task& task) override {
        task_ = &task;
        std::vector<Evidence> items;
        // Entries can share a long chain for a few bytes each, so the steps are counted, not the bytes.
        for (std::size_t steps = 0; !ended_ && items.size() < itemsAtOnce && steps < 16 * itemsAtOnce;) {
            auto item = reader_.next();
            ended_ = !item || !*item;
            if (!item) {
                items.push_back({.number = count_ + 1, .problem = item.error()});
            } else if (*item) {
                steps += (*item)->claim.capability.delegations.size();
                items.push_back(evidenceOf(std::move(**item), ++count_));
            }
        }
        if (stopped_) {
            return *stopped_;
        }
        return items;
    }

private:
    /// One payload can take minutes, so progress and cancelling are seen to here.
    std::size_t fill(std::span<std::uint8_t> room) {
        task_->report(Tr::tr("Reading the drop…"), source_.fraction());
        const qint64 got = source_.device->read(reinterpret_cast<char*>(room.data()), std::ssize(room));
        if (got < 0 || task_->cancelled()) {
            stopped_ =
                got < 0 ? Problem(Cause::CannotRead, {source_.name, source_.device->errorString()}) : Cause::Cancelled;
            return 0;
        }
        return static_cast<std::size_t>(got);
    }

    Source source_;
    DropReader reader_;
    const Task* task_ = nullptr;
    std::optional<Problem> stopped_;
    std::int64_t count_ = 0;
    bool ended_ = false;
};

} // namespace

std::unique_ptr<EvidenceStream> openDrop(const Source& source) {
    return std::make_unique<DropStream>(source);
}

} // namespace stile
