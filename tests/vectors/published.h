#pragma once

#include "support/disk.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <gtest/gtest.h>

namespace stile::test {

/// A part of a file in the folder `STILE_VECTORS`. Fails the test if there is nothing in it.
inline QJsonValue published(const char* file, const char* part) {
    const QJsonValue cases =
        QJsonDocument::fromJson(contentOf(qEnvironmentVariable("STILE_VECTORS") + '/' + file))[part];
    EXPECT_GT(cases.toArray().size() + cases.toObject().size(), 0) << part;
    return cases;
}

} // namespace stile::test
