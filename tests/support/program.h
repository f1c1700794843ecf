#pragma once

#include <QByteArray>
#include <QStringList>

namespace stile::test {

/// Runs a program to its end, and returns its standard output. Throws with its standard error unless it succeeds.
QByteArray printedBy(const QString& program, const QStringList& arguments, const QByteArray& input = {});

} // namespace stile::test
