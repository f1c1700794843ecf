#pragma once

#include <QObject>
#include <functional>
#include <map>
#include <memory>

namespace stile::test {

inline std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

/// `name` is the name of the suite's file, without `_test.cpp`.
template <class Suite>
bool addSuite(const QString& name) {
    return suites().emplace(name, [] { return std::make_unique<Suite>(); }).second;
}

} // namespace stile::test
