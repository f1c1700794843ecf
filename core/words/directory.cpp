#include "words/directory.h"

#include "words/safe_text.h"

namespace stile {
namespace {

QString shortCode(const UserKey& key) {
    return checkCode(key).left(9);
}

} // namespace

void Directory::add(const Person& person) {
    const auto [place, added] = content_->people.try_emplace(person.key, person);
    if (added && !person.name.isEmpty()) {
        content_->bySkeleton.insert(content_->skeletons[person.key] = skeletonOf(person.name), person.key);
    }
    if (place->second.claimed.isEmpty()) {
        place->second.claimed = person.claimed;
    }
}

Directory Directory::spelling(Spelling how) const {
    Directory copy = *this;
    copy.spelling_ = how;
    return copy;
}

Directory Directory::with(std::shared_ptr<const Kinship> kinship) const {
    Directory copy = *this;
    copy.kinship_ = std::move(kinship);
    return copy;
}

bool Directory::same(const UserKey& a, const UserKey& b) const {
    return a == b || (kinship_ && kinship_->present.contains(a) && kinship_->present.contains(b) &&
                      kinship_->present.at(a) == kinship_->present.at(b));
}

const Person* Directory::ticketOf(const UserKey& key) const {
    const bool known = kinship_ && kinship_->ticket.contains(key) && isSaved(kinship_->ticket.at(key));
    return known ? find(kinship_->ticket.at(key)) : nullptr;
}

QString Directory::nameByTicket(const UserKey& key) const {
    const QString& name = ticketOf(key)->name;
    const QString claimed = find(key) != nullptr ? find(key)->claimed : QString();
    return claimed.isEmpty() || claimed.compare(name, Qt::CaseInsensitive) == 0
               ? isolated(name)
               : Tr::tr("%1 (calls themself “%2”)").arg(isolated(name), isolated(claimed));
}

const Person* Directory::find(const UserKey& key) const {
    const auto place = content_->people.find(key);
    return place == content_->people.end() ? nullptr : &place->second;
}

UserKey currentKeyOf(const Directory& names, UserKey key) {
    for (std::size_t hops = 0;
         hops < names.people().size() && names.find(key) != nullptr && names.find(key)->replacedBy; ++hops) {
        key = *names.find(key)->replacedBy;
    }
    return key;
}

bool Directory::is(const UserKey& key, PersonKind kind) const {
    const Person* person = find(key);
    return person != nullptr && person->kind == kind;
}

bool Directory::isSaved(const UserKey& key) const {
    const Person* person = find(key);
    return person != nullptr && !person->name.isEmpty();
}

QList<UserKey> Directory::savedLike(const QString& name) const {
    return content_->bySkeleton.values(skeletonOf(name));
}

QList<UserKey> Directory::lookAlikes(const QString& name, const UserKey& key) const {
    return rivals(skeletonOf(name), key);
}

QList<UserKey> Directory::rivals(const QString& skeleton, const UserKey& key) const {
    QList<UserKey> others = content_->bySkeleton.values(skeleton);
    others.removeIf([&](const UserKey& other) {
        return same(other, key) || isTicket(other) != isTicket(key) || isLink(other) != isLink(key) ||
               find(other)->replacedBy;
    });
    return others;
}

QString Directory::distinctName(const Person& person) const {
    const QString name = isolated(person.name);
    if (person.replacedBy) {
        return Tr::tr("%1 (old key)").arg(name);
    }
    const auto skeleton = content_->skeletons.find(person.key);
    return skeleton == content_->skeletons.end() || rivals(skeleton->second, person.key).isEmpty()
               ? name
               : Tr::tr("%1 (%2)").arg(name, shortCode(person.key));
}

QString Directory::label(const UserKey& key) const {
    const Person* person = find(key);
    if (isTicket(key)) {
        return person->name.isEmpty() ? Tr::tr("Ticket %1").arg(shortCode(key))
                                      : Tr::tr("Ticket “%1”").arg(distinctName(*person));
    }
    if (isLink(key)) {
        return person->name.isEmpty() ? Tr::tr("Link %1").arg(shortCode(key))
                                      : Tr::tr("Link “%1”").arg(distinctName(*person));
    }
    if (isApp(key)) {
        return person->name.isEmpty() ? Tr::tr("App %1").arg(shortCode(key))
                                      : Tr::tr("%1 (app)").arg(distinctName(*person));
    }
    if (is(key, PersonKind::MyComputer) && !person->replacedBy) {
        return Tr::tr("%1 (your other computer)").arg(distinctName(*person));
    }
    if (isSaved(key)) {
        return isMe(key) && !person->replacedBy ? Tr::tr("%1 (you)").arg(distinctName(*person)) : distinctName(*person);
    }
    if (isNamed(key)) {
        return nameByTicket(key);
    }
    if (person != nullptr && !person->claimed.isEmpty()) {
        return Tr::tr("Calls themself “%1”").arg(isolated(person->claimed));
    }
    return spelling_ == Spelling::Sneakerweb ? domainOf(key) : Tr::tr("Unknown (%1)").arg(shortCode(key));
}

QString Directory::mention(const UserKey& key) const {
    const Person* person = find(key);
    if (isTicket(key)) {
        return person->name.isEmpty() ? Tr::tr("whoever holds the ticket")
                                      : Tr::tr("whoever holds the ticket “%1”").arg(distinctName(*person));
    }
    if (isLink(key)) {
        return person->name.isEmpty() ? Tr::tr("whoever joins by the link")
                                      : Tr::tr("whoever joins by the link “%1”").arg(distinctName(*person));
    }
    if (isApp(key)) {
        if (isSaved(key)) {
            return Tr::tr("the app “%1”").arg(distinctName(*person));
        }
        return person->claimed.isEmpty() ? Tr::tr("the app")
                                         : Tr::tr("an app that calls itself “%1”").arg(isolated(person->claimed));
    }
    if (isSaved(key)) {
        return isMe(key) && !person->replacedBy ? Tr::tr("you") : distinctName(*person);
    }
    if (isNamed(key)) {
        return nameByTicket(key);
    }
    if (person != nullptr && !person->claimed.isEmpty()) {
        return Tr::tr("someone who calls themself “%1”").arg(isolated(person->claimed));
    }
    return spelling_ == Spelling::Sneakerweb ? Tr::tr("the owner of %1").arg(domainOf(key))
                                             : Tr::tr("someone unknown (%1)").arg(shortCode(key));
}

QString Directory::subject(const UserKey& key) const {
    const QString text = mention(key);
    const bool isTheirName = isSaved(key) ? text == distinctName(*find(key)) : isNamed(key);
    return isTheirName ? text : capitalised(text);
}

} // namespace stile
