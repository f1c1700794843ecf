#include "support/expect.h"

using namespace stile;

TEST(Problems, eachHaveASentenceWithNoGapLeft) {
    // Every value is tried, so that a cause which is added at the end is not missed.
    for (int number = 0; number <= std::numeric_limits<std::underlying_type_t<Cause>>::max(); ++number) {
        const auto cause = static_cast<Cause>(number);
        const QString sentence = describe(Problem(cause, {"One.", "two"}));
        if (!sentence.isEmpty() || (cause != Cause::Willow && cause <= Cause::LinkNotVisited)) {
            EXPECT_TRUE(sentence.endsWith('.') && !sentence.contains('%')) << number << ": " << sentence.toStdString();
        }
    }
}
