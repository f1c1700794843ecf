#pragma once

#include "ui/workspace.h"

#include <QImage>

class QVideoFrame;

namespace stile::ui {

/// The default camera's picture, searched for codes a frame at a time. The camera is on while this exists.
class CameraView : public QWidget {
public:
    CameraView(Workspace& workspace, std::function<void(const QStringList&)> onCodes);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void take(const QVideoFrame& frame);

    Workspace& workspace_;
    std::function<void(const QStringList&)> onCodes_;
    QImage frame_;
    QString message_;
    bool scanning_ = false;
    Latest scan_;
};

} // namespace stile::ui
