#include "exchange/containers/kinds.h"

#include "exchange/unwrap.h"

#include <algorithm>
#include <vector>

namespace stile {
namespace {

constexpr std::size_t maxRtfGroups = 1000;

class RtfReader {
public:
    RtfReader(std::string_view file, Pieces& pieces) : rest_(file), pieces_(pieces) {}

    void read() {
        while (!rest_.empty() && outer_.size() <= maxRtfGroups) {
            const char c = take(1).front();
            if (c == '{') {
                outer_.push_back(group_);
                fallback_ = 0;
            } else if (c == '}') {
                closeGroup();
            } else if (c == '\\') {
                readControl();
            } else if (c != '\r' && c != '\n') {
                put({&c, 1});
            }
        }
        if (!outer_.empty()) {
            pieces_.noteUnreadable();
        }
        pieces_.addCopy(words_);
        pieces_.addCopy(behind_);
    }

private:
    enum class Destination : std::uint8_t { Words, Behind, Hex };
    struct Group {
        Destination destination = Destination::Words;
        int fallbackLength = 1; ///< How many characters follow a Unicode one, for readers that do not know it.
        bool deleted = false;
    };

    std::string_view take(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    template <class Wanted>
    std::string_view takeWhile(const Wanted& wanted) {
        return take(std::ranges::find_if_not(rest_, wanted) - rest_.begin());
    }

    void put(std::string_view text) {
        if (fallback_ > 0) {
            --fallback_;
        } else if (group_.destination == Destination::Hex) {
            hex_ += QByteArrayView(text);
        } else if (!group_.deleted) {
            (group_.destination == Destination::Words ? words_ : behind_) += text;
        }
    }

    void closeGroup() {
        if (outer_.empty()) {
            return;
        }
        const Destination left = std::exchange(group_, outer_.back()).destination;
        outer_.pop_back();
        fallback_ = 0;
        if (left != group_.destination && left == Destination::Hex) {
            pieces_.add(QByteArray::fromHex(std::exchange(hex_, {})));
        } else if (left != group_.destination) {
            behind_ += '\n';
        }
    }

    void readControl() {
        const std::string_view word = takeWhile([](char c) { return isAlphanumeric(c) && !isDigit(c); });
        if (word.empty()) {
            obeySymbol(take(1));
            return;
        }
        const bool negative = rest_.size() > 1 && rest_[0] == '-' && isDigit(rest_[1]);
        take(negative ? 1 : 0);
        const std::string_view digits = takeWhile(isDigit);
        take(rest_.starts_with(' ') ? 1 : 0);
        const int number = digits.empty() ? 1 : QByteArrayView(digits).toInt();
        obeyWord(word, negative ? -number : number);
    }

    void obeySymbol(std::string_view symbol) {
        if (symbol == "'") {
            put(QByteArray::fromHex(QByteArrayView(take(2)).toByteArray()).toStdString());
        } else if (symbol == "*") {
            group_.destination = Destination::Behind;
        } else if (symbol == "_") {
            put("-");
        } else if (symbol == "~") {
            put(" ");
        } else if (symbol != "-") { // That one is a soft hyphen.
            put(symbol);
        }
    }

    void obeyWord(std::string_view word, int number) {
        const auto isOneOf = [&](std::initializer_list<std::string_view> words) {
            return std::ranges::find(words, word) != words.end();
        };
        if (word == "u") {
            fallback_ = 0;
            put(utf8Of(static_cast<char16_t>(number)));
            fallback_ = group_.fallbackLength;
        } else if (word == "uc") {
            group_.fallbackLength = number;
        } else if (word == "bin") {
            pieces_.addCopy(take(std::max(number, 0)));
        } else if (isOneOf({"deleted", "plain"})) {
            group_.deleted = word == "deleted" && number != 0;
        } else if (isOneOf({"pict", "objdata"})) {
            group_.destination = Destination::Hex;
        } else if (isOneOf({"fldinst", "fonttbl", "stylesheet", "info", "header", "footer", "footnote", "listtext"})) {
            group_.destination = Destination::Behind;
        } else if (isOneOf({"par", "line", "cell", "row", "page", "sect", "tab"})) {
            put("\n");
        } else if (isOneOf({"endash", "emdash"})) {
            put("-");
        }
    }

    std::string_view rest_;
    Pieces& pieces_;
    Group group_;
    std::vector<Group> outer_;
    int fallback_ = 0;
    std::string words_;
    std::string behind_;
    QByteArray hex_;
};

} // namespace

bool isRtf(const QByteArray& head) {
    return head.startsWith("{\\rtf");
}

void splitRtf(const QByteArray& file, Pieces& pieces) {
    RtfReader(charactersOf(file), pieces).read();
}

} // namespace stile
