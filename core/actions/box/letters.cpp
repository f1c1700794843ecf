#include "actions/box/letters.h"

#include "actions/giving/post.h"
#include "actions/keys/replace_key.h"
#include "actions/members/owners.h"
#include "actions/opening/accept.h"
#include "actions/opening/open.h"
#include "keys/box.h"
#include "keys/statement.h"
#include "members/space_records.h"

namespace stile {
namespace {

/// So that one member cannot bury the letters of the others.
constexpr std::ptrdiff_t mostWaitingFromOne = 20;

Found foundIn(const Letter& letter) {
    return {Tr::tr("the post box"), TextContent{Form::Envelope, letter.bytes}};
}

/// Whether it moves a space that I know, on its owner's word, and that has gone nowhere else.
bool isOwnersMove(const Overview& known, const Envelope& envelope) {
    const Space* old = envelope.replaces ? known.find(envelope.replaces->old) : nullptr;
    return old != nullptr && old->isVouchedForBy(envelope.replaces->signer) &&
           (!old->replacedBy || old->replacedBy == envelope.capabilities.front().namespaceId);
}

/// The same, if I have yet to follow it.
bool isMissedMove(const Overview& known, const Envelope& envelope) {
    return isOwnersMove(known, envelope) && !known.find(envelope.replaces->old)->replacedBy;
}

/// Moves and the latest records stay in the box, for whoever restores a backup from before them.
bool staysInTheBox(const Letter& letter) {
    const auto opened = openEnvelope(letter.bytes);
    return opened && (opened->content.kind == EnvelopeKind::Records ||
                      (opened->content.kind == EnvelopeKind::Invitation && opened->content.replaces));
}

/// A member need not have heard of a second owner before.
bool showsOwnership(const Envelope& envelope, const NamespaceId& space, const UserKey& sender) {
    return !isOpen(space) && std::ranges::any_of(envelope.capabilities, [&](const UncheckedCapability& chain) {
        return chain.namespaceId == space && chain.delegations.empty() && chain.firstUser == sender && verify(chain);
    });
}

/// Whether they are for me, and about a space of the line or one that it has moved to. Only their sealed part says.
bool areRecordsOfLine(Session& session, const SpaceView& view, const Envelope& envelope, const Task& task) {
    const auto records = [&]() -> Outcome<SpaceRecords> {
        STILE_CHECK(envelope.box && view.names().isMe(envelope.box->recipient) ? Outcome<>()
                                                                               : Cause::RecordsForAnother);
        STILE_TRY(const SecretKey me, session.secret(envelope.box->recipient, task));
        STILE_TRY(const Secret content, unsealWith(me, envelope.box->sealed));
        return decodeRecords(content.view().subspan(std::min(SecretKey::seedSize, content.view().size())));
    }();
    const std::set<NamespaceId> line = view.overview().lines.spacesOf(view.space().id);
    return records && (line.contains(records->space) ||
                       std::ranges::any_of(records->moves, [&](const auto& move) { return line.contains(move.old); }));
}

bool needsNoAccept(Session& session, const SpaceView& view, const Review& letter, const Task& task) {
    const SharedOverview known = knownOrNothing(session);
    if (!letter.acceptable()) {
        return false;
    }
    const Envelope& envelope = *letter.envelope;
    const PostBoxRecord* box = known->boxOf(view.space().id);
    // The records of a move name the same box, for a space that is not known here yet.
    const bool sameBox = letter.is(EnvelopeKind::Records) && envelope.postBox && box != nullptr &&
                         envelope.postBox->since == box->since && envelope.postBox->host == box->host;
    if (!sameBox && bringsPostBox(*known, envelope) &&
        (box == nullptr || box->host.isEmpty() || envelope.postBox->host != box->host || isOpen(view.space().id))) {
        return false;
    }
    if (letter.is(EnvelopeKind::Records)) {
        return ((view.ownedByMe() && view.isOwner(envelope.sender)) || known->names.isMine(envelope.sender)) &&
               areRecordsOfLine(session, view, envelope, task);
    }
    const bool inLine = letter.space && known->lines.spacesOf(view.space().id).contains(*letter.space);
    const bool forMe = !envelope.capabilities.empty() && (known->names.isMe(envelope.capabilities.front().receiver()) ||
                                                          known->names.isMe(envelope.sender));
    return letter.is(EnvelopeKind::Receipt)
               ? inLine
               : letter.is(EnvelopeKind::Invitation) && forMe && (inLine || isOwnersMove(*known, envelope));
}

/// Takes one waiting letter that needs no Accept. One may make way for another, as moves do.
Outcome<bool> takeOneUnasked(Session& session, const NamespaceId& space, std::set<LetterId>& failed, QStringList& news,
                             const Task& task) {
    STILE_TRY(const SharedView view, session.view(knownOrNothing(session)->newestOf(space)));
    STILE_TRY(const std::vector<Letter> letters, session.home().read(loadLetters));
    for (const Letter& letter : letters) {
        if (letter.state != Letter::State::Waiting || failed.contains(letter.id) ||
            !view->overview().lines.spacesOf(space).contains(letter.space)) {
            continue;
        }
        const Review opened = review(session, foundIn(letter), task);
        if (!needsNoAccept(session, *view, opened, task)) {
            continue;
        }
        if (const auto accepted = accept(session, opened, {}, task); !accepted) {
            failed.insert(letter.id);
        } else if (knownOrNothing(session)->newestOf(space) != view->space().id) {
            news << Tr::tr("“%1” has moved to a new space, and you with it. Your folder stays the same.")
                        .arg(view->title());
        }
        return true;
    }
    return false;
}

} // namespace

Outcome<QStringList> takeLetters(Session& session, const NamespaceId& space,
                                 const std::vector<const BoxMessage*>& messages, const Task& task) {
    STILE_TRY(const SharedView view, session.view(space));
    STILE_TRY(std::vector<Letter> known, session.home().read(loadLetters));
    const std::size_t had = known.size();
    std::set<LetterId> arrived;
    for (const BoxMessage* message : messages) {
        const bool member = !view->stepsOf(message->sender).empty() && !view->hasEnded(message->sender);
        const bool fromMe = view->names().isMe(message->sender);
        for (const auto& [kind, bytes] : message->items) {
            for (const Letter& mine : kind == BoxItem::Kind::Acknowledgement ? std::span(known) : std::span<Letter>()) {
                if (mine.state == Letter::State::Outgoing && view->names().same(mine.person, message->sender) &&
                    std::ranges::equal(hashOf(mine.bytes), bytes) && !staysInTheBox(mine)) {
                    arrived.insert(mine.id);
                }
            }
            const LetterId id{kind == BoxItem::Kind::Letter ? hashOf(bytes) : LetterId().bytes};
            const auto opened = kind == BoxItem::Kind::Letter && std::ranges::count(known, id, &Letter::id) == 0
                                    ? openEnvelope(bytes)
                                    : Cause::Empty;
            const auto waitsFromThem = [&](const Letter& other) {
                return other.state == Letter::State::Waiting && other.person == message->sender;
            };
            if (!opened || opened->forged) {
                continue;
            }
            const Envelope& envelope = opened->content;
            const auto isAboutTheLine = [&] {
                return view->overview().lines.spacesOf(space).contains(message->space) || envelope.replaces ||
                       areRecordsOfLine(session, *view, envelope, task);
            };
            // The second of two moves that I missed comes from an owner whom I may not know yet. It is read again after
            // the first.
            if (isMissedMove(view->overview(), envelope) ||
                (!fromMe && (member || showsOwnership(envelope, space, message->sender)) &&
                 std::ranges::count_if(known, waitsFromThem) < mostWaitingFromOne && isAboutTheLine())) {
                known.push_back({id, space, message->sender, Letter::State::Waiting, {}, bytes});
            }
        }
    }
    if (known.size() == had && arrived.empty()) {
        return QStringList();
    }
    STILE_CHECK(session.home().write([&](Database& database) {
        for (const Letter& letter : std::span(known).subspan(had)) {
            saveLetter(database, letter);
        }
        for (const LetterId& id : arrived) {
            finishLetter(database, id);
        }
    }));
    QStringList news;
    std::set<LetterId> failed;
    for (bool more = true; more;) {
        STILE_TRY(more, takeOneUnasked(session, space, failed, news, task));
    }
    return news;
}

Outcome<> writeDueLetters(Session& session, const SpaceView& view, const Task& task) {
    STILE_TRY(const std::vector<Letter> known, session.home().read(loadLetters));
    const NamespaceId& space = view.space().id;
    const auto isNew = [&](const UserKey& person, const QString& topic) {
        return std::ranges::none_of(
            known, [&](const Letter& letter) { return letter.person == person && letter.topic == topic; });
    };
    std::vector<Letter> fresh;
    Bytes latest(space.bytes.begin(), space.bytes.end());
    for (const DecisionId& id : view.roster().log().latest()) {
        willow::append(latest, id.bytes);
    }
    const QString records = "records " + hexText(hashOf(latest));
    for (const UserKey& fellow : fellowsIn(view)) {
        // Without the space's key, the records wait until it is back.
        if (const auto parcel =
                isNew(fellow, records) ? recordsFor(session, space, fellow, task) : Cause::NothingToSend) {
            fresh.push_back(letterTo(space, fellow, *parcel, records));
        }
    }
    std::set<UserKey> neighbours;
    for (RowIndex row = 0; row < view.rows().size(); ++row) {
        const Person* holder = view.names().find(view.who(row));
        if (holder != nullptr && holder->kind == PersonKind::Me && holder->replacedBy &&
            holder->replacedBy == view.overview().me) {
            for (const std::vector<RowIndex>& rows : {view.chainTo(row), view.childrenOf(row)}) {
                std::ranges::transform(rows, std::inserter(neighbours, neighbours.end()),
                                       [&](RowIndex each) { return view.persons().present(view.who(each)); });
            }
        }
    }
    const QString newKey = "key " + hexText(view.overview().me.value_or(UserKey()).bytes);
    for (const UserKey& person : neighbours) {
        const bool due = view.names().isPerson(person) && !view.names().isMe(person) && !view.names().isApp(person) &&
                         isNew(person, newKey);
        if (const auto parcel = due ? keyNoticeAgain(session, task) : Cause::NothingToSend) {
            fresh.push_back(letterTo(space, person, *parcel, newKey));
        }
    }
    return fresh.empty() ? Outcome<>() : session.home().write([&](Database& database) {
        for (const Letter& letter : fresh) {
            for (const Letter& older : known) {
                if (letter.topic == records && older.person == letter.person && older.space == space &&
                    older.topic.startsWith("records ")) {
                    finishLetter(database, older.id);
                }
            }
            saveLetter(database, letter);
        }
    });
}

Outcome<std::vector<BoxDuty>> letterDuties(Session& session, const SpaceView& view,
                                           const std::vector<const BoxMessage*>& messages) {
    STILE_TRY(const std::vector<Letter> known, session.home().read(loadLetters));
    const std::set<NamespaceId> line = view.overview().lines.spacesOf(view.space().id);
    const auto isMember = [&](const UserKey& key) { return !view.rowsOf(key).empty() && !view.hasEnded(key); };
    std::vector<BoxDuty> duties;
    for (const Letter& letter : known) {
        if (letter.state == Letter::State::Outgoing && line.contains(letter.space) && isMember(letter.person)) {
            duties.push_back({{BoxItem::Kind::Letter, letter.bytes}, {letter.person}, BoxDuty::Whose::Mine});
        }
    }
    for (const BoxMessage* message : messages) {
        for (const auto& [kind, bytes] : message->items) {
            const LetterId id{kind == BoxItem::Kind::Letter ? hashOf(bytes) : LetterId().bytes};
            if (std::ranges::count(known, id, &Letter::id) > 0 && !view.names().isMe(message->sender) &&
                isMember(message->sender)) {
                duties.push_back({{BoxItem::Kind::Acknowledgement, {id.bytes.begin(), id.bytes.end()}},
                                  {message->sender},
                                  BoxDuty::Whose::Mine});
            }
        }
    }
    return duties;
}

Outcome<std::vector<WaitingLetter>> waitingLetters(Session& session) {
    STILE_TRY(const std::vector<Letter> letters, session.home().read(loadLetters));
    std::vector<WaitingLetter> waiting;
    for (const Letter& letter : letters) {
        if (letter.state == Letter::State::Waiting) {
            waiting.push_back({letter.id, letter.space, foundIn(letter)});
        }
    }
    return waiting;
}

Outcome<> dismissLetter(Session& session, const LetterId& letter) {
    return session.home().write([&](Database& database) { finishLetter(database, letter); });
}

} // namespace stile
