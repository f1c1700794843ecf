#pragma once

// What to call a key.

#include "words/check_code.h"
#include "words/sneakerweb.h"

#include <QHash>
#include <QSharedData>
#include <map>
#include <memory>
#include <unordered_map>

namespace stile {

/// The numbers are stored.
enum class PersonKind : std::uint8_t { Other = 0, Me = 1, Ticket = 2, MyComputer = 3, Link = 4, App = 32 };

struct Person {
    UserKey key;
    /// The name that I gave them. Empty until I save them.
    QString name;
    /// The name that they gave themself.
    QString claimed;
    PersonKind kind = PersonKind::Other;
    /// Whether we have compared check codes.
    bool checked = false;
    std::optional<UserKey> replacedBy;
};

/// Which keys are one person within a line of spaces. People with one key are left out.
struct Kinship {
    /// The key that stands for the person.
    std::unordered_map<UserKey, UserKey> present;
    /// By that key: the ticket whose label names someone whom I have not saved.
    std::unordered_map<UserKey, UserKey> ticket;
};

/// Copies share their content until one of them changes.
class Directory {
public:
    Directory() = default;
    // Declaring these leaves out moving, after which there would be no content.
    Directory(const Directory&) = default;
    Directory& operator=(const Directory&) = default;

    /// A key that is already here keeps what it has, and gains only a claim that it lacked.
    void add(const Person& person);

    /// These names for use within one space.
    [[nodiscard]] Directory spelling(Spelling how) const;
    [[nodiscard]] Spelling spelling() const { return spelling_; }

    [[nodiscard]] Directory with(std::shared_ptr<const Kinship> kinship) const;
    [[nodiscard]] Directory withKinshipOf(const Directory& other) const { return with(other.kinship_); }
    [[nodiscard]] bool same(const UserKey& a, const UserKey& b) const;
    /// Whether I saved them, or made a ticket with a name for them.
    [[nodiscard]] bool isNamed(const UserKey& key) const { return isSaved(key) || ticketOf(key) != nullptr; }

    [[nodiscard]] const Person* find(const UserKey& key) const;
    [[nodiscard]] const std::map<UserKey, Person>& people() const { return content_->people; }
    [[nodiscard]] bool isMe(const UserKey& key) const { return is(key, PersonKind::Me); }
    /// One of my identities, or my other computer, whose secret is not here.
    [[nodiscard]] bool isMine(const UserKey& key) const { return isMe(key) || is(key, PersonKind::MyComputer); }
    [[nodiscard]] bool isTicket(const UserKey& key) const { return is(key, PersonKind::Ticket); }
    [[nodiscard]] bool isApp(const UserKey& key) const { return is(key, PersonKind::App); }
    [[nodiscard]] bool isLink(const UserKey& key) const { return is(key, PersonKind::Link); }
    /// False for the key of a ticket or of an invitation link.
    [[nodiscard]] bool isPerson(const UserKey& key) const { return !isTicket(key) && !isLink(key); }
    [[nodiscard]] bool isSaved(const UserKey& key) const;

    /// All who are saved under `name` or one that looks like it.
    [[nodiscard]] QList<UserKey> savedLike(const QString& name) const;
    /// Saved people other than `key` whose name is `name` or looks like it.
    [[nodiscard]] QList<UserKey> lookAlikes(const QString& name, const UserKey& key) const;

    /// For a row or a heading: "Ben", "Anna (you)", "Calls themself “Ben”".
    [[nodiscard]] QString label(const UserKey& key) const;
    /// For the middle of a sentence: "Ben", "you", "someone who calls themself “Ben”".
    [[nodiscard]] QString mention(const UserKey& key) const;
    /// `mention`, for the start of a sentence.
    [[nodiscard]] QString subject(const UserKey& key) const;

private:
    [[nodiscard]] bool is(const UserKey& key, PersonKind kind) const;
    [[nodiscard]] QList<UserKey> rivals(const QString& skeleton, const UserKey& key) const;
    /// The saved name, with the start of the check code if another key has one like it.
    [[nodiscard]] QString distinctName(const Person& person) const;

    [[nodiscard]] const Person* ticketOf(const UserKey& key) const;
    /// The label of their ticket, and their own word if that differs: anyone may have used it.
    [[nodiscard]] QString nameByTicket(const UserKey& key) const;

    struct Content : QSharedData {
        std::map<UserKey, Person> people;
        QMultiHash<QString, UserKey> bySkeleton;
        std::unordered_map<UserKey, QString> skeletons;
    };

    QSharedDataPointer<Content> content_{new Content};
    std::shared_ptr<const Kinship> kinship_;
    Spelling spelling_ = Spelling::Plain;
};

/// The newest key of someone whose key was replaced.
[[nodiscard]] UserKey currentKeyOf(const Directory& names, UserKey key);

} // namespace stile
