#include "gate/data_folder.h"

#include "gate/certificate.h"

#include <fcntl.h>
#include <fstream>
#include <functional>
#include <iomanip>
#include <unistd.h>

namespace stile::gate {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view masterKeyOpening = "stile-gate-key/1";

Refusal troubleWith(const fs::path& file, const std::string& why) {
    return {Reason::Unavailable, file.string() + ": " + why};
}

Refusal lastErrorWith(const fs::path& file) {
    return troubleWith(file, std::generic_category().message(errno));
}

/// The file is whole and on the disk, or not there. Unless `replace`, one that is there stays.
Answer<> savePrivately(const fs::path& file, std::string_view text, bool replace) {
    std::string draft = file.string() + ".XXXXXX";
    const int out = mkstemp(draft.data());
    const bool saved = out >= 0 && write(out, text.data(), text.size()) == std::ssize(text) && fsync(out) == 0 &&
                       (replace ? rename(draft.c_str(), file.c_str()) == 0
                                : link(draft.c_str(), file.c_str()) == 0 || errno == EEXIST);
    Answer<> result = saved ? Answer<>() : lastErrorWith(file);
    if (out >= 0) {
        close(out);
        unlink(draft.c_str());
    }
    if (const int folder = open(file.parent_path().c_str(), O_RDONLY | O_CLOEXEC); folder >= 0) {
        fsync(folder);
        close(folder);
    }
    return result;
}

Answer<> makeIfAbsent(const fs::path& file, const std::function<Answer<std::string>()>& make) {
    if (std::error_code ignored; fs::exists(file, ignored)) {
        return {};
    }
    STILE_TRY(const std::string text, make());
    return savePrivately(file, text, false);
}

/// The first few words of a file, which an editor may have given a byte-order mark.
Answer<std::vector<std::string>> wordsIn(const fs::path& file) {
    std::ifstream in(file, std::ios::binary);
    if (!in) {
        return lastErrorWith(file);
    }
    std::vector<std::string> words;
    for (std::string word; words.size() < 4 && in >> std::setw(1000) >> word;) {
        words.push_back(word.substr(word.starts_with("\xef\xbb\xbf") ? 3 : 0));
        std::erase(words, "");
    }
    return words;
}

std::string randomWord() {
    return links::toBase64(links::randomToken<links::Seed>().bytes);
}

} // namespace

Answer<> DataFolder::prepare() const {
    std::error_code error;
    if (fs::create_directories(folder_, error)) {
        fs::permissions(folder_, fs::perms::owner_all, error);
    }
    return error ? troubleWith(folder_, error.message()) : Answer<>();
}

Answer<MasterKey> DataFolder::masterKey(const fs::path& shared) const {
    const fs::path file = shared.empty() ? folder_ / "master-key" : shared;
    if (shared.empty()) {
        STILE_CHECK(makeIfAbsent(file, [&]() -> Answer<std::string> {
            if (std::error_code ignored; fs::exists(storeFile(), ignored)) {
                return troubleWith(file, "this file is gone, and the store is useless without it; restore it");
            }
            return std::string(masterKeyOpening) + ' ' + randomWord() + ' ' + randomWord() + '\n';
        }));
    }
    STILE_TRY(const auto words, wordsIn(file));
    if (words.size() == 3 && words[0] == masterKeyOpening) {
        const auto key = links::tokenFrom<links::Seed>(words[1]);
        const auto salt = links::tokenFrom<links::Seed>(words[2]);
        if (key && salt) {
            return MasterKey{*key, *salt};
        }
    }
    return troubleWith(file, "this is not a master key of version 1, or it is damaged");
}

Answer<links::OperatorToken> DataFolder::operatorToken() const {
    const fs::path file = folder_ / "operator-token";
    STILE_CHECK(makeIfAbsent(file, [] { return randomWord() + '\n'; }));
    STILE_TRY(const auto words, wordsIn(file));
    if (const auto token = words.size() == 1 ? links::tokenFrom<links::OperatorToken>(words[0]) : std::nullopt) {
        return *token;
    }
    return troubleWith(file, "this is not 32 bytes in base64url; delete the file to get a new token");
}

Answer<fs::path> DataFolder::ownCertificate() const {
    const fs::path file = folder_ / "self-signed.pem";
    STILE_CHECK(makeIfAbsent(file, makeCertificate));
    return file;
}

Answer<> DataFolder::saveLine(const links::GateLine& line) const {
    return savePrivately(folder_ / "connect-line", line.text() + '\n', true);
}

Answer<links::GateLine> DataFolder::line() const {
    const fs::path file = folder_ / "connect-line";
    const auto words = wordsIn(file);
    if (!words) {
        return Refusal{Reason::Unavailable, words.error().detail + "; has the gate been started with this folder?"};
    }
    const auto found = links::findGateLine(words->empty() ? "" : words->front());
    return found && *found ? *found : troubleWith(file, "this is damaged; start the gate again");
}

} // namespace stile::gate
