#include "links/edn_atoms.h"
#include "links/utf8.h"

#include <algorithm>
#include <array>

namespace stile::links::edn {
namespace {

using LetterSet = std::array<bool, 256>;

constexpr LetterSet letterSet(std::string_view letters) {
    LetterSet set{};
    for (const char letter : letters) {
        set[static_cast<unsigned char>(letter)] = true;
    }
    return set;
}

constexpr LetterSet blanks = letterSet(" \t\r\n\f,");
constexpr LetterSet wordEnds = letterSet(" \t\r\n\f,()[]{}\";\\");
constexpr LetterSet stringBreaks = letterSet("\"\\");

class Parser {
public:
    explicit Parser(std::string_view text) : text_(text), at_(text.starts_with("\xef\xbb\xbf") ? 3 : 0) {}

    Answer<Value> whole() {
        for (std::string_view rest = text_; !rest.empty();) {
            if ((rest.front() & 0x80) == 0 && rest.front() != 0) {
                rest.remove_prefix(1);
            } else if (const std::size_t place = text_.size() - rest.size(); takeCodePoint(rest).value_or(0) == 0) {
                return refuse(place, "this is not text in UTF-8");
            }
        }
        STILE_TRY(Value value, element(0));
        STILE_CHECK(skip(0));
        if (!ended()) {
            return refuse(at_, "something follows the first element");
        }
        return value;
    }

private:
    [[nodiscard]] bool ended() const { return at_ >= text_.size(); }
    [[nodiscard]] bool next(std::string_view letters) const { return text_.substr(at_).starts_with(letters); }

    [[nodiscard]] Refusal refuse(std::size_t place, std::string_view why) const {
        const std::string_view before = text_.substr(0, place);
        const std::string_view line = before.substr(before.rfind('\n') + 1);
        const auto column = std::ranges::count_if(line, [](char letter) { return (letter & 0xc0) != 0x80; });
        return {Reason::Malformed, "line " + std::to_string(std::ranges::count(before, '\n') + 1) + ", column " +
                                       std::to_string(column + 1) + ": " + std::string(why)};
    }

    void advanceWhile(const LetterSet& set, bool inSet) {
        const std::string_view rest = text_.substr(at_);
        at_ += std::ranges::find_if(rest, [&](unsigned char letter) { return set[letter] != inSet; }) - rest.begin();
    }

    /// Passes over white space, comments and discarded elements.
    Answer<> skip(int depth) {
        for (;;) {
            advanceWhile(blanks, true);
            if (next(";")) {
                at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
            } else if (next("#_")) {
                at_ += 2;
                STILE_CHECK(element(depth + 1));
            } else {
                return {};
            }
        }
    }

    /// Goes on to the next delimiter, after `forced` bytes that count whatever they are.
    std::string_view word(std::size_t forced = 0) {
        const std::size_t start = at_;
        at_ = std::min(at_ + forced, text_.size());
        advanceWhile(wordEnds, false);
        return text_.substr(start, at_ - start);
    }

    Answer<Value> element(int depth) {
        if (depth > maxDepth) {
            return refuse(at_, "elements are nested more than " + std::to_string(maxDepth) + " deep");
        }
        STILE_CHECK(skip(depth));
        if (ended()) {
            return refuse(at_, "the text ends where an element should be");
        }
        switch (text_[at_]) {
        case '(': return collection(Kind::List, ")", depth);
        case '[': return collection(Kind::Vector, "]", depth);
        case '{': return collection(Kind::Map, "}", depth);
        case '#': return next("#{") ? collection(Kind::Set, "}", depth) : tagged(depth);
        case '"': return quoted();
        case ')':
        case ']':
        case '}': return refuse(at_, "this bracket closes nothing here");
        default: return atom();
        }
    }

    Answer<Value> atom() {
        const std::size_t start = at_;
        const auto found = [&](std::optional<Value> value, std::string_view otherwise) {
            return value ? Answer<Value>(std::move(*value)) : refuse(start, otherwise);
        };
        if (next("\\")) {
            ++at_;
            const bool blank = text_.find_first_of(" \t\r\n\f", at_) == at_;
            return found(blank ? std::nullopt : characterOf(word(1)), "this is not a character");
        }
        const std::string_view letters = word();
        return startsAsNumber(letters) ? found(numberOf(letters), "this number is malformed or needs over 64 bits")
                                       : found(nameIn(letters), "this is not a symbol or a keyword");
    }

    Answer<Value> tagged(int depth) {
        const std::size_t start = at_++;
        const auto tag = nameIn(word());
        const int initial = tag && tag->kind == Kind::Symbol ? tag->text.front() | 0x20 : 0;
        if (initial < 'a' || initial > 'z') {
            return refuse(start, "# must be followed by {, _ or a tag");
        }
        Value value{.kind = Kind::Tagged, .text = tag->text};
        STILE_TRY(Value inner, element(depth + 1));
        value.items.push_back(std::move(inner));
        return value;
    }

    Answer<Value> collection(Kind kind, std::string_view closing, int depth) {
        const std::size_t start = at_;
        at_ += kind == Kind::Set ? 2 : 1;
        Value value{.kind = kind};
        value.items.reserve(kind == Kind::Map && depth < 2 ? 16 : 0);
        for (;;) {
            STILE_CHECK(skip(depth + 1));
            if (ended()) {
                return refuse(start, "this bracket is never closed");
            }
            if (next(closing)) {
                break;
            }
            STILE_TRY(Value item, element(depth + 1));
            value.items.push_back(std::move(item));
        }
        ++at_;
        if (kind == Kind::Map && value.items.size() % 2 != 0) {
            return refuse(start, "a key of this map has no value");
        }
        if ((kind == Kind::Map || kind == Kind::Set) && !sortDistinct(value.items, kind == Kind::Map ? 2 : 1)) {
            return refuse(start, kind == Kind::Map ? "this map has a key twice" : "this set has an element twice");
        }
        return value;
    }

    /// Sorts groups of `width` items by their first. False if two of those are equal.
    static bool sortDistinct(std::vector<Value>& items, std::size_t width) {
        std::vector<Value*> groups;
        groups.reserve(items.size());
        for (std::size_t at = 0; at < items.size(); at += width) {
            groups.push_back(&items[at]);
        }
        const auto outOfOrder = [](const Value* a, const Value* b) { return *a >= *b; };
        // All that `write` made is in order already.
        if (std::ranges::adjacent_find(groups, outOfOrder) == groups.end()) {
            return true;
        }
        std::sort(groups.begin(), groups.end(), [](const Value* a, const Value* b) { return *a < *b; });
        if (std::ranges::adjacent_find(groups, outOfOrder) != groups.end()) {
            return false;
        }
        std::vector<Value> sorted;
        sorted.reserve(items.size());
        for (Value* group : groups) {
            std::move(group, group + width, std::back_inserter(sorted));
        }
        items = std::move(sorted);
        return true;
    }

    Answer<Value> quoted() {
        const std::size_t start = at_++;
        Value value{.kind = Kind::String};
        for (;;) {
            const std::size_t plain = at_;
            advanceWhile(stringBreaks, false);
            value.text += text_.substr(plain, at_ - plain);
            if (ended()) {
                return refuse(start, "this string is never closed");
            }
            if (text_[at_] == '"') {
                ++at_;
                return value;
            }
            const std::size_t place = at_;
            const auto point = escaped();
            if (!point) {
                return refuse(place, "this escape stands for no character");
            }
            appendCodePoint(value.text, *point);
        }
    }

    std::optional<char32_t> codeUnit() {
        const auto unit = next("\\u") ? codeUnitOf(text_.substr(at_ + 2, 4)) : std::nullopt;
        at_ += unit ? 6 : 0;
        return unit;
    }

    std::optional<char32_t> escaped() {
        if (const auto unit = codeUnit()) {
            if (!isSurrogate(*unit)) {
                return unit;
            }
            const char32_t low = codeUnit().value_or(0);
            const bool paired = *unit < 0xdc00 && low >= 0xdc00 && isSurrogate(low);
            return paired ? std::optional<char32_t>(0x10000 + ((*unit & 0x3ff) << 10) + (low & 0x3ff)) : std::nullopt;
        }
        const std::size_t which = std::string_view("trnbf\\\"").find(at_ + 1 < text_.size() ? text_[at_ + 1] : ' ');
        at_ += 2;
        return which == std::string_view::npos ? std::nullopt : std::optional<char32_t>("\t\r\n\b\f\\\""[which]);
    }

    std::string_view text_;
    std::size_t at_;
};

} // namespace

Answer<Value> read(std::string_view text) {
    return Parser(text).whole();
}

} // namespace stile::links::edn
