#include "actions/opening/reviewers.h"

namespace stile {

Outcome<> reviewBulk(Review& result, const Overview& known, const Bulk& bulk, const Task& task) {
    // Up to this many bare capabilities for one person are explained like an invitation.
    constexpr std::size_t fewItems = 16;
    STILE_TRY(result.tally, checkEvidence(bulk, task, [&](const Evidence& item) {
                  if (result.items.size() < fewItems) {
                      result.items.push_back(item);
                  }
              }));
    const Tally& tally = *result.tally;
    if (tally.total() == 0) {
        return Cause::Empty;
    }
    if (tally.spaces.size() == 1) {
        result.space = *tally.spaces.begin();
        speakOf(result, known.spaceOrNew(*result.space));
    }
    if (tally.sound() == 0 && tally.total() == 1) {
        refuseBadItem(result);
        return {};
    }
    const bool oneGrant = result.space && tally.capabilities == std::ssize(result.items) &&
                          tally.total() == tally.capabilities &&
                          std::ranges::all_of(result.items, [&](const Evidence& item) {
                              return item.chain->receiver() == result.items.front().chain->receiver();
                          });
    if (oneGrant) {
        explainAccess(result, known);
        return {};
    }
    const Verdict failure = tally.rejected > 0 ? Verdict::NotGenuine : Verdict::Unreadable;
    result.verdict = tally.sound() > 0 ? Verdict::Genuine : failure;
    result.headline =
        bulk.format == Bulk::Format::Drop ? Tr::tr("Data from a Willow app") : Tr::tr("Records for the audit");
    result.sentence = Tr::tr("It holds %1.").arg(tally.summary());
    result.contents = tally.written.paragraphs(known, result.calendar, bulk.format);
    if (result.space == sneakerwebSpace() && tally.entries > 0) {
        result.headline = Tr::tr("Sites from sneakerweb");
    }
    if (tally.sound() > 0) {
        const QString kept =
            result.space == sneakerwebSpace()
                ? Tr::tr("Importing keeps who gave what to whom, and the names and dates of the pages, but no content.")
                : Tr::tr("It concerns %n space(s). Importing keeps who gave what to whom and when it was used, and no "
                         "content.",
                         nullptr, std::ssize(tally.spaces));
        result.facts << kept;
    } else {
        result.problem = tally.failures.front().problem;
    }
    for (const Tally::Failure& each :
         std::span(tally.failures).first(std::min<std::size_t>(tally.failures.size(), 3))) {
        result.warnings << Tally::describe(each, bulk.format);
    }
    return {};
}

} // namespace stile
