#include "cacao/resources.h"
#include "support/ceramic.h"
#include "support/expect.h"

using namespace stile;
using namespace stile::cacao;
using namespace stile::test;

TEST(Resource, isTheSameForAnIdAndForItsUriWithOrWithoutTheScheme) {
    const Ceramic sample;
    const QString byModel = "*?model=" + sample.model;
    const QString oneChange = sample.stream + "?payload=" + sample.genesis.text();
    EXPECT_EQ(*Resource::uriFor(sample.model), "ceramic://" + byModel);
    for (const QString& typed : {sample.stream, byModel, oneChange}) {
        EXPECT_EQ(*Resource::uriFor(typed), "ceramic://" + typed);
        EXPECT_EQ(*Resource::uriFor("ceramic://" + typed), "ceramic://" + typed);
    }
    EXPECT_TRUE(fails(Resource::uriFor("*"), Cause::BadStreamId));
}
