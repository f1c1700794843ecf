#pragma once

#include "ui/kit/notice.h"

#include <QDialog>

namespace stile::ui {

/// A heading, a body that scrolls where the screen is too small, a status line and buttons. It deletes itself when
/// it closes. Show it with `open`: nothing here waits in a nested event loop.
class Dialog : public QDialog, public StatusWindow {
public:
    Dialog(QWidget* parent, const QString& name, const QString& title, qreal widthInEms = 40);

    void setHeading(const QString& title);
    void setBody(const std::vector<Part>& parts);
    /// Between the body and the buttons, always in view.
    void setFooter(QWidget* footer);
    /// The last one added is nearest the corner.
    QPushButton* addButton(const Action& action);
    QPushButton* addButton(QPushButton* made);
    /// The button that Enter presses.
    QPushButton* addMainButton(const Action& action);
    QPushButton* addCancelButton(const QString& label = Tr::tr("Cancel"));
    void refuse(const Problem& problem);

    /// Stays open while its action runs, so that no result is lost. The status line has a button that stops it.
    void reject() override;

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Grows to show the whole body, as far as the screen allows.
    void fit();

    QLabel* heading_;
    QScrollArea* body_;
    QBoxLayout* footer_;
    QBoxLayout* buttons_;
};

} // namespace stile::ui
