#include "support/dice.h"
#include "willow/uri.h"

#include <gtest/gtest.h>

namespace stile::willow {
namespace {

const std::string space = std::string(63, 'a') + '1';
const std::string section(64, 'b');
const std::string host = "willow://-" + space + '.' + section;

TEST(Uri, namesAnEntry) {
    const auto uri = parseUri(host + "/blog/idea.txt?from=5&digest=b287af#about");
    ASSERT_TRUE(uri);
    EXPECT_EQ(uri->namespaceId.hex(), space);
    EXPECT_EQ(uri->area, (Area{UserKey::parse(section), test::path("blog/idea.txt")}));
    EXPECT_FALSE(uri->isArea);
}

TEST(Uri, resolvesPathsAsTheSpecificationDoes) {
    using Components = std::vector<std::string_view>;
    const std::vector<std::pair<std::string, Components>> table{
        {"", {}},
        {"/", {""}},
        {"/blog/ideas/", {"blog", "ideas", ""}},
        {"/blog///ideas", {"blog", "", "", "ideas"}},
        {"/blog/./ideas/..", {"blog"}},
        {"/chess/../../../blog", {"blog"}},
        {"/a%2fb/%2E%2E/%FF", {"a/b", "..", "\xff"}},
    };
    for (const auto& [text, components] : table) {
        for (const char* rest : {"", "?area", "#a/b?area", "?hints=wtp%3A%2F%2Fexample.org;x/y"}) {
            EXPECT_EQ(parseUri((host + text).append(rest))->area.path.components(), components) << text << rest;
        }
    }
}

TEST(Uri, namesAnAreaWithItsTimes) {
    EXPECT_TRUE(parseUri(host + "?area")->isArea);
    EXPECT_EQ(parseUri(host + "/a?area&to=0020&count=3&from=5#x")->area.times, (TimeRange{{5}, Timestamp{20}}));
    EXPECT_EQ(parseUri(host + "?area&from=18446744073709551615")->area.times, (TimeRange{{UINT64_MAX}}));
    EXPECT_FALSE(parseUri("willow://-" + space + "./a?area")->area.subspace);
}

TEST(Uri, isReadInUpperCaseAndWithoutItsSign) {
    EXPECT_EQ(parseUri("WILLOW://" + std::string(63, 'A') + "1." + std::string(64, 'B'))->namespaceId.hex(), space);
}

TEST(Uri, refusesWhatIsCutOrMistyped) {
    for (std::size_t length = 0; length < host.size(); ++length) {
        EXPECT_FALSE(parseUri(host.substr(0, length))) << length;
    }
    for (const char* rest : {"b", "/%", "/%4g", "?area&from=", "?area&from=-1", "?area&to=1x", "?area&from=2&to=2",
                             "?area&to=18446744073709551616"}) {
        EXPECT_FALSE(parseUri(host + rest)) << rest;
    }
    EXPECT_FALSE(parseUri("willow://+" + space + '.' + section));
    EXPECT_FALSE(parseUri("willow\x1a" + host.substr(7)));
    EXPECT_EQ(parseUri(host + '/' + std::string(4097, 'a')).error().fault, Fault::PathTooLong);
}

} // namespace
} // namespace stile::willow
