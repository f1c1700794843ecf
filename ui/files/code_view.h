#pragma once

#include <QWidget>

class QLabel;
class QPushButton;
class QTimer;

namespace stile::ui {

/// QR codes on screen: black on white in any theme, with whole device pixels a module. Several are shown in turn.
class CodeView : public QWidget {
public:
    CodeView();

    /// With no texts, it shows `instead`.
    void setCodes(const QStringList& texts, const QString& instead = {});

private:
    class Square;

    void step(int by);
    void setRunning(bool running);

    Square* square_;
    QLabel* caption_;
    QPushButton* pause_;
    QWidget* controls_;
    QTimer* timer_;
    QStringList texts_;
    qsizetype shown_ = 0;
};

} // namespace stile::ui
