#include "actions/files/readers.h"

#include "keys/box.h"

namespace stile {
namespace {

bool overlapsInPlace(const Area& a, const Area& b) {
    return intersection(Area{a.subspace, a.path}, Area{b.subspace, b.path}).has_value();
}

class DutyList {
public:
    DutyList(const SpaceView& view, const std::vector<BoxReader>& readers) : view_(view) {
        for (const BoxReader& reader : readers) {
            viewing_[reader.key] = reader.areas;
            everyone_.insert(reader.key);
            if (view.isOwner(reader.key)) {
                owners_.insert(reader.key);
            }
        }
        for (const Step& step : view.steps()) {
            if (step.grant.mode == Mode::Write && !step.stopped && everyone_.contains(step.receiver)) {
                editing_[step.receiver].push_back(step.grant.area);
            }
        }
    }

    Outcome<std::vector<BoxDuty>> make(Session& session) {
        STILE_CHECK(session.home().read([&](Database& database) {
            for (StepIndex index = 0; index < view_.steps().size(); ++index) {
                addChain(database, index);
                addEnding(database, index);
            }
        }));
        for (const auto& [key, to] : names_) {
            if (auto item = nameItem(view_.names(), key)) {
                duties_.push_back({std::move(*item), to});
            }
        }
        addNotices();
        return std::move(duties_);
    }

private:
    [[nodiscard]] std::vector<UserKey> keysIn(StepIndex index) const {
        std::vector<UserKey> keys;
        for (; index != noStep; index = view_.steps()[index].parent) {
            keys.push_back(view_.steps()[index].receiver);
        }
        return keys;
    }

    [[nodiscard]] bool writesFor(const UserKey& writer, const Area& viewed) {
        const auto shows = [&](const Area& area) { return overlapsInPlace(area, viewed); };
        const auto namesNoMore = [&](const Area& area) { return shows(area) && viewed.path.isPrefixOf(area.path); };
        return std::ranges::any_of(editing_[writer], namesNoMore) ||
               (std::ranges::any_of(editing_[writer], shows) && std::ranges::any_of(viewing_[writer], shows));
    }

    void addChain(Database& database, StepIndex index) {
        const Step& step = view_.steps()[index];
        const std::vector<UserKey> keys = keysIn(index);
        const bool held = view_.names().isMe(step.receiver);
        const bool given = keys.size() > 1 && view_.names().isMe(keys[1]);
        const bool passesOn = view_.ownedByMe() || view_.names().isMe(keys.back());
        if (step.stopped || !everyone_.contains(step.receiver) || !(held || given || passesOn)) {
            return;
        }
        std::set<UserKey> above = owners_;
        std::ranges::copy_if(keys, std::inserter(above, above.end()),
                             [&](const UserKey& key) { return everyone_.contains(key); });
        std::set<UserKey> to = above;
        std::set<UserKey> named;
        for (const UserKey& other : everyone_) {
            if (step.grant.mode == Mode::Read && (passesOn || held) && writesFor(other, step.grant.area)) {
                to.insert(other);
            } else if (step.grant.mode == Mode::Write && passesOn &&
                       std::ranges::any_of(viewing_[other], std::bind_front(overlapsInPlace, step.grant.area))) {
                named.insert(other);
            }
        }
        named.insert(to.begin(), to.end());
        for (const UserKey& key : keys) {
            names_[key].insert(named.begin(), named.end());
        }
        // What I hold, I show myself: that is how the others see that I have joined.
        const BoxItem item{BoxItem::Kind::Chain, encode(loadChain(database, step.id))};
        if (held) {
            duties_.push_back({item, above, BoxDuty::Whose::Mine});
        }
        duties_.push_back({item, to});
    }

    /// Those of earlier spaces too, for whoever took entries there and moved before hearing of them.
    void addNotices() {
        const std::set<NamespaceId> line = view_.overview().lines.spacesOf(view_.space().id);
        for (const auto& [id, notice] : view_.overview().postal->notices.all()) {
            if (line.contains(notice.terms().space)) {
                duties_.push_back({{BoxItem::Kind::Notice, notice.bytes()}, everyone_, BoxDuty::Whose::Everyones});
            }
        }
    }

    /// Those whom a notice of mine stops are told so, and nothing else.
    void addEnding(Database& database, StepIndex index) {
        const Step& step = view_.steps()[index];
        if (!step.stopped || everyone_.contains(step.receiver) || view_.names().isTicket(step.receiver)) {
            return;
        }
        for (const meadowcap::StopNotice* notice :
             view_.overview().postal->notices.deciding(loadChain(database, step.id))) {
            if (view_.names().isMe(notice->signer())) {
                duties_.push_back({{BoxItem::Kind::Notice, notice->bytes()}, {step.receiver}, BoxDuty::Whose::Mine});
            }
        }
    }

    const SpaceView& view_;
    std::set<UserKey> everyone_;
    std::set<UserKey> owners_;
    std::map<UserKey, std::vector<Area>> viewing_;
    std::map<UserKey, std::vector<Area>> editing_;
    std::map<UserKey, std::set<UserKey>> names_;
    std::vector<BoxDuty> duties_;
};

} // namespace

std::vector<BoxReader> readersOf(const SpaceView& view) {
    std::map<UserKey, std::vector<Grant>> grants;
    for (const Step& step : view.steps()) {
        const Person* person = view.names().find(step.receiver);
        if (step.stopped || view.names().isApp(step.receiver) || view.names().isLink(step.receiver) ||
            (person != nullptr && person->replacedBy)) {
            continue;
        }
        std::vector<Grant>& held = grants[step.receiver];
        // Whoever begins a chain has all of it to view, whichever mode is known here.
        if (step.grant.mode == Mode::Read || step.parent == noStep) {
            held.push_back({Mode::Read, step.grant.area});
        }
    }
    std::vector<BoxReader> readers;
    for (auto& [key, held] : grants) {
        readers.push_back({key});
        std::ranges::transform(merged(std::move(held)), std::back_inserter(readers.back().areas), &Grant::area);
    }
    return readers;
}

Outcome<std::vector<SecretKey>> readingKeys(Session& session, const SpaceView* view, const Task& task) {
    STILE_TRY(const SharedOverview known, session.overview());
    std::vector<UserKey> mine = known->identities();
    if (view != nullptr) {
        std::ranges::stable_partition(mine, [&](const UserKey& key) { return key == view->me(); });
    }
    std::vector<SecretKey> keys;
    for (const UserKey& key : mine) {
        auto secret = view == nullptr || key == view->me() || !view->stepsOf(key).empty() || key == known->me
                          ? session.secret(key, task)
                          : Cause::KeyPutAway;
        if (secret) {
            keys.push_back(std::move(*secret));
        } else if (keys.empty() || secret.error().keyIsLockedAway()) {
            return secret.error();
        }
    }
    for (const auto& [ticket, kept] : known->postal->ticketKeys) {
        const auto holder = std::ranges::find(keys, kept.holder, &SecretKey::userKey);
        const bool inLine = view == nullptr || known->lines.spacesOf(view->space().id).contains(kept.space);
        if (const auto seed =
                holder != keys.end() && inLine ? unsealWith(*holder, kept.sealed) : Outcome<Secret>(Cause::Empty)) {
            std::ranges::move(unpackKeys(seed->view()), std::back_inserter(keys));
        }
    }
    return keys.empty() ? Outcome<std::vector<SecretKey>>(Cause::NoIdentity) : keys;
}

Outcome<std::vector<BoxDuty>> dutiesIn(Session& session, const SpaceView& view, const std::vector<BoxReader>& readers) {
    return DutyList(view, readers).make(session);
}

std::optional<BoxItem> nameItem(const Directory& names, const UserKey& key) {
    const Person* person = names.find(key);
    if (person == nullptr) {
        return std::nullopt;
    }
    // Only the names that people chose for themselves travel. Those that I gave them are mine.
    const QString name = names.isMe(key) ? person->name : person->claimed;
    BoxItem item{BoxItem::Kind::Name, {key.bytes.begin(), key.bytes.end()}};
    item.bytes.push_back(names.isTicket(key) ? 1 : 0);
    willow::append(item.bytes, viewOf(name.toUtf8()));
    return name.isEmpty() && !names.isTicket(key) ? std::nullopt : std::optional(item);
}

} // namespace stile
