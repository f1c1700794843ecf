#pragma once

#include "words/basics.h"

#include <QRectF>

class QPainter;

namespace stile {

/// A small picture drawn from a key. It helps to recognise a key; only the check code proves one.
void paintAvatar(QPainter& painter, const QRectF& square, const UserKey& key);

} // namespace stile
