#include "ui/opening/camera_view.h"

#include "picture/scan.h"

#include <QCamera>
#include <QMediaCaptureSession>
#include <QMediaDevices>
#include <QPainter>
#include <QVideoFrame>
#include <QVideoSink>

namespace stile::ui {

CameraView::CameraView(Workspace& workspace, std::function<void(const QStringList&)> onCodes)
    : workspace_(workspace), onCodes_(std::move(onCodes)), message_(Tr::tr("Starting the camera…")) {
    setMinimumHeight(em(22));
    setAccessibleName(Tr::tr("Camera picture"));
    auto* capture = new QMediaCaptureSession(this);
    auto* sink = new QVideoSink(this);
    connect(sink, &QVideoSink::videoFrameChanged, this, &CameraView::take);
    if (QMediaDevices::defaultVideoInput().isNull()) {
        message_ = Tr::tr("No camera was found. Take a photo of the code with a phone, and open that instead.");
        return;
    }
    auto* camera = new QCamera(this);
    connect(camera, &QCamera::errorOccurred, this, [this](QCamera::Error, const QString& reason) {
        message_ = Tr::tr("The camera does not work: %1. Is another app using it?").arg(reason);
        frame_ = {};
        update();
    });
    capture->setCamera(camera);
    capture->setVideoSink(sink);
    camera->start();
}

void CameraView::take(const QVideoFrame& frame) {
    frame_ = frame.toImage();
    update();
    if (frame_.isNull() || std::exchange(scanning_, true)) {
        return;
    }
    workspace_.load(
        scan_,
        [image = frame_](Session&, const Task& task) -> Outcome<QStringList> {
            return picture::scanImage(image, picture::Effort::Frame, task.stop);
        },
        [this](const QStringList& codes) {
            scanning_ = false;
            if (!codes.isEmpty()) {
                onCodes_(codes);
            }
        });
}

void CameraView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Qt::black);
    if (frame_.isNull()) {
        painter.setPen(Qt::white);
        painter.drawText(rect().adjusted(em(3), 0, -em(3), 0), Qt::AlignCenter | Qt::TextWordWrap, message_);
        return;
    }
    QRect place({}, frame_.size().scaled(size(), Qt::KeepAspectRatio));
    place.moveCenter(rect().center());
    // As in a mirror, so that moving the paper left moves its picture left.
    painter.drawImage(place, frame_.mirrored(true, false));
}

} // namespace stile::ui
