#include "actions/spaces/known_places.h"

#include "actions/people/contacts.h"

namespace stile {
namespace {

constexpr std::size_t mostOffered = 50;
constexpr std::size_t mostStepsSearched = 5000;

std::span<const Step> firstSteps(const SpaceView& view) {
    return std::span(view.steps()).first(std::min(view.steps().size(), mostStepsSearched));
}

} // namespace

std::vector<UserKey> knownSections(const SpaceView& view) {
    std::vector<UserKey> keys;
    std::set<UserKey> seen;
    const auto offer = [&](const std::optional<UserKey>& key) {
        if (key && seen.insert(*key).second) {
            keys.push_back(*key);
        }
    };
    offer(view.me());
    offer(view.space().owner);
    std::ranges::for_each(contacts(view.names()), offer);
    for (const StepIndex step : view.mySteps()) {
        offer(view.steps()[step].grant.area.subspace);
    }
    const std::size_t enough = keys.size() + mostOffered;
    for (const Step& step : firstSteps(view)) {
        if (keys.size() < enough) {
            offer(step.grant.area.subspace);
        }
    }
    return keys;
}

std::vector<Path> knownFolders(const SpaceView& view) {
    std::set<Path> paths;
    for (const Step& step : firstSteps(view)) {
        if (!step.grant.area.path.empty() && paths.size() < mostOffered) {
            paths.insert(step.grant.area.path);
        }
    }
    return {paths.begin(), paths.end()};
}

QString sectionTitle(const SpaceView& view, const UserKey& whose) {
    if (view.names().spelling() == Spelling::Sneakerweb) {
        return capitalised(view.wording().section(whose));
    }
    return whose == view.me() ? Tr::tr("My section") : Tr::tr("Section of %1").arg(view.names().mention(whose));
}

QString otherSpellingOf(const SpaceView& view, const Path& folder) {
    for (const Path& known : knownFolders(view)) {
        const std::size_t shared = std::min(known.size(), folder.size());
        const QString theirs = folderText(known.prefix(shared), view.names().spelling());
        const QString typed = folderText(folder.prefix(shared), view.names().spelling());
        if (theirs != typed && theirs.compare(typed, Qt::CaseInsensitive) == 0) {
            return Tr::tr("Did you mean “%1”? With other capitals it is another folder.")
                .arg(isolated(safeLine(theirs)));
        }
    }
    return {};
}

} // namespace stile
