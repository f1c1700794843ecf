#include "gate_kit/expect.h"

using namespace stile;
using namespace stile::test;

TEST(Edn, readsEveryKindOfElement) {
    const std::pair<std::string, std::string> cases[] = {
        {"nil", "nil"},
        {"[true,false]", "[true false]"},
        {"(+7 -0 -9223372036854775808)", "(7 0 -9223372036854775808)"},
        {"[1.5 1e3 -2.5E-1 12345678901234567890N 1.10M]", "[1.5 1000.0 -0.25 12345678901234567890N 1.10M]"},
        {R"("a\n\"b\" \\ \u00e9 \ud83d\ude00 é")", R"("a\n\"b\" \\ é 😀 é")"},
        {R"([\a \newline \u00e9 \( \u])", R"([\a \u000a \u00e9 \u0028 \u])"},
        {"[a/b / - <=> :a.b/c-d :a#b]", "[a/b / - <=> :a.b/c-d :a#b]"},
        {"{:b 1 :a #{2 1}}", "{:a #{1 2} :b 1}"},
        {"#inst\"1985-04-12T23:20:50Z\"", "#inst \"1985-04-12T23:20:50Z\""},
        {"\xef\xbb\xbf; note\r\n[1 #_2 #_ #_ 3 [4] 5 #_6] ; end", "[1 5]"},
    };
    for (const auto& [text, written] : cases) {
        EXPECT_EQ(edn::write(granted(edn::read(text))), written);
        EXPECT_TRUE(granted(edn::read(written)) == granted(edn::read(text))) << text;
    }
}

TEST(Edn, namesThePlaceAndTheCauseOfAMistake) {
    const std::pair<std::string, std::string> cases[] = {
        {"", "the text ends"},
        {"{:a 1\n :é [2}", "line 2, column 7: this bracket closes nothing"},
        {"[1", "never closed"},
        {"\"abc\\", "escape"},
        {"\"abc", "never closed"},
        {"{:a}", "no value"},
        {"{:a 1 :a 2}", "key twice"},
        {"#{[1] (1)}", "element twice"},
        {"#{{:a 1 :b 2} {:b 2 :a 1}}", "element twice"},
        {"1 2", "follows"},
        {"007", "number"},
        {"1.", "number"},
        {"1e999", "number"},
        {"9223372036854775808", "64 bits"},
        {"::a", "keyword"},
        {"a/b/c", "symbol"},
        {" \xef\xbb\xbfname", "symbol"},
        {"#1 2", "tag"},
        {"[#_]", "closes nothing"},
        {"\\ ", "character"},
        {R"("\ud83d")", "escape"},
        {"\"\xc0\xaf\"", "UTF-8"},
        {std::string("[\0]", 3), "UTF-8"},
    };
    for (const auto& [text, cause] : cases) {
        const auto read = edn::read(text);
        ASSERT_FALSE(read) << text;
        EXPECT_PRED2(mentions, read.error().detail, cause);
    }
}

TEST(Edn, refusesDeepNestingOfAnyKind) {
    EXPECT_TRUE(edn::read(std::string(edn::maxDepth, '[') + std::string(edn::maxDepth, ']')));
    for (const char* opening : {"[", "#{", "#_", "#a "}) {
        std::string text;
        while (text.size() < 200'000) {
            text += opening;
        }
        EXPECT_PRED2(mentions, edn::read(text).error().detail, "nested more than 32");
    }
}
