#include "support/expect.h"

using namespace stile;

TEST(Problems, eachHaveASentenceWithNoGapLeft) {
    for (int number = 0; number <= static_cast<int>(Cause::HomeFailed); ++number) {
        if (const auto cause = static_cast<Cause>(number); cause != Cause::Willow) {
            const QString sentence = describe(Problem(cause, {"One.", "two"}));
            EXPECT_TRUE(sentence.endsWith('.') && !sentence.contains('%')) << number;
        }
    }
}
