#include "actions/apps/reader_check.h"

#include "actions/files/evidence.h"
#include "exchange/reader.h"
#include "words/text_encoding.h"

namespace stile {
namespace {

using meadowcap::ReaderFault;

constexpr const char* challengeWord = "willow-challenge-1";
constexpr const char* answerWord = "willow-answer-1";

Problem problemFor(ReaderFault fault) {
    const auto refusal = [](const QString& why) { return Problem(Cause::ReaderRefused, {why}); };
    switch (fault) {
    case ReaderFault::Malformed: break;
    case ReaderFault::NewerVersion: return Cause::NewerFormat;
    case ReaderFault::InvalidCapability: return refusal(Tr::tr("their access is not genuine"));
    case ReaderFault::NotForReading: return refusal(Tr::tr("their access is for editing, not for viewing"));
    case ReaderFault::NotTheReceiver:
        return refusal(Tr::tr("the answer is not the holder's signature on this challenge"));
    case ReaderFault::OtherNamespace: return refusal(Tr::tr("their access is for another space"));
    case ReaderFault::OutsideArea:
        return refusal(Tr::tr("it lies outside the section, folder or dates of their access"));
    }
    return Cause::Damaged;
}

QByteArray proofLine(const char* word, ByteView bytes) {
    return word + (' ' + byteArray(bytes).toHex()) + '\n';
}

Outcome<std::vector<Bytes>> proofLinesIn(const Source& source, const QByteArray& word) {
    STILE_TRY(const QByteArray file, source.readAll(1));
    const QByteArrayList words = narrowed(file).simplified().split(' ');
    std::vector<Bytes> all;
    for (qsizetype i = 0; i < words.size(); i += 2) {
        if (words[i] != word) {
            return words[i].startsWith(word.chopped(1)) ? Cause::NewerFormat
                                                        : Problem(Cause::NotAProofLine, {source.name, word});
        }
        const auto bytes = willow::fromHex(words.value(i + 1).toStdString());
        if (!bytes) {
            return Cause::Damaged;
        }
        all.push_back(*bytes);
    }
    return all;
}

} // namespace

Outcome<QByteArray> newChallengeLine(const QString& service) {
    if (service.isEmpty() || service.toStdString().size() > meadowcap::Challenge::maxServiceBytes) {
        return Cause::BadServiceName;
    }
    return proofLine(challengeWord, encode(meadowcap::Challenge::fresh(service.toStdString())));
}

Outcome<meadowcap::Challenge> readChallenge(const Source& source, const std::optional<QString>& service) {
    STILE_TRY(const auto lines, proofLinesIn(source, challengeWord));
    const auto challenge = lines.size() == 1 ? meadowcap::decodeChallenge(lines.front()) : ReaderFault::Malformed;
    if (!challenge) {
        return problemFor(challenge.error());
    }
    if (service && service->toStdString() != challenge->service) {
        return Problem(Cause::OtherService, {QString::fromStdString(challenge->service)});
    }
    return *challenge;
}

Outcome<std::vector<Capability>> capabilitiesIn(const Source& source, const Task& task) {
    Reader reader;
    reader.add(source, task);
    const Found found = reader.finish().at(0);
    const auto* bulk = std::get_if<Bulk>(&found.what);
    if (bulk == nullptr) {
        const auto* problem = std::get_if<Problem>(&found.what);
        return problem != nullptr ? *problem : Problem(Cause::NeedsBareCapabilities);
    }
    std::vector<Capability> all;
    STILE_TRY(const Tally tally, checkEvidence(*bulk, task, [&](const Evidence& item) {
                  if (!item.problem) {
                      all.push_back(*verify(*item.chain));
                  }
              }));
    return tally.failures.empty() ? Outcome<std::vector<Capability>>(all) : tally.failures.front().problem;
}

Outcome<QByteArray> answerLines(const meadowcap::Challenge& challenge, const std::vector<Capability>& capabilities,
                                const SecretKey& key) {
    QByteArray lines;
    for (const Capability& capability : capabilities) {
        if (const auto answer = answerChallenge(challenge, capability, key)) {
            lines += proofLine(answerWord, encode(*answer));
        }
    }
    if (lines.isEmpty()) {
        return Cause::NoViewAccess;
    }
    return lines;
}

Outcome<QByteArray> answerAsMe(Session& session, const SpaceView& view, const meadowcap::Challenge& challenge,
                               const Task& task) {
    std::vector<Capability> held;
    for (const StepIndex index : view.mySteps()) {
        const Grant& grant = view.steps()[index].grant;
        if (grant.mode == Mode::Read) {
            STILE_TRY(Capability capability, session.capability(view.steps()[index]));
            std::erase_if(held, [&](const Capability& other) { return grant.area.includes(other.grantedArea()); });
            held.push_back(std::move(capability));
        }
    }
    if (held.empty()) {
        return Problem(Cause::NothingHeld, {view.title()});
    }
    STILE_TRY(const SecretKey key, session.secret(*view.me(), task));
    return answerLines(challenge, held, key);
}

Outcome<Capability> checkReader(const meadowcap::Challenge& challenge, const Source& answers, const NamespaceId& space,
                                const Area& area, const meadowcap::StopNotices& notices) {
    STILE_TRY(const auto lines, proofLinesIn(answers, answerWord));
    // Of several answers, the one that came closest says why not.
    ReaderFault closest = ReaderFault::Malformed;
    bool stopped = false;
    for (const Bytes& line : lines) {
        const auto answer = meadowcap::decodeAnswer(line);
        const auto reader = answer ? checkAnswer(challenge, *answer) : answer.error();
        const auto verdict = reader ? reader->mayRead(space, area) : reader.error();
        if (!verdict) {
            closest = std::max(closest, verdict.error());
        } else if (!notices.stops(reader->capability().chain())) {
            return reader->capability();
        }
        stopped = stopped || verdict;
    }
    return stopped ? Problem(Cause::ReaderRefused, {Tr::tr("a stop notice has ended their access")})
                   : problemFor(closest);
}

} // namespace stile
