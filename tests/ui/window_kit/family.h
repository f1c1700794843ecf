#pragma once

#include "support/user.h"

namespace stile::test {

/// Anna owns "Family". Ben edits everything in recipes, and passed soups on to Cleo, whom Anna has not saved. Dora
/// edits accounts with no end. Emil's view of photos ends tomorrow, Frida's has ended, and Grandma has a ticket.
struct Family {
    Family();

    User anna;
    User ben{"Ben"};
    User cleo{"Cleo"};
    User dora{"Dora"};
    User emil{"Emil"};
    NamespaceId space;
};

} // namespace stile::test
