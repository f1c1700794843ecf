#include "ui/window/manual.h"

#include "ui/kit/dialog.h"

#include <QImage>
#include <QPainter>
#include <QTextBlock>
#include <QTextBrowser>

namespace stile::ui {
namespace {

class ManualPages : public QTextBrowser {
public:
    ManualPages() {
        setAccessibleName(Tr::tr("Guide"));
        setLayoutDirection(Qt::LeftToRight);
        setOpenExternalLinks(true);
        setMinimumHeight(em(16));
        document()->setDocumentMargin(em(1.2));
        connect(this, &QTextBrowser::sourceChanged, this, &ManualPages::spaceOut);
        //: The file in docs/ that has the guide in this language, or guide.md if there is none.
        setSource(QUrl("qrc:/docs/" + Tr::tr("guide.md")));
    }

    /// Markdown cannot say how wide a picture is.
    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource) {
            return QTextBrowser::loadResource(type, name);
        }
        QImage picture(":/docs/images/" + name.fileName());
        picture = picture.scaledToWidth(qRound(std::min(picture.width(), em(44)) * devicePixelRatio()),
                                        Qt::SmoothTransformation);
        // A frame keeps a picture of the window from being taken for the window.
        QPainter painter(&picture);
        painter.setPen(QPen(palette().placeholderText(), 2));
        painter.drawRect(picture.rect());
        painter.end();
        picture.setDevicePixelRatio(devicePixelRatio());
        return picture;
    }

private:
    void spaceOut() {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (const bool picture = block.text() == QChar(QChar::ObjectReplacementCharacter);
                picture || format.headingLevel() > 1) {
                format.setTopMargin(em(picture ? 1 : 1.6));
                format.setBottomMargin(em(picture ? 1 : 0.5));
                QTextCursor(block).setBlockFormat(format);
            }
        }
    }
};

} // namespace

void openManual(QWidget* parent) {
    auto* dialog = new Dialog(parent, "manual", Tr::tr("Guide"), 64);
    auto* pages = named("pages", new ManualPages);
    dialog->setHeading({});
    dialog->setBody({{pages, 1}});
    QPushButton* back = dialog->addButton({"back", Tr::tr("Back"), [pages] { pages->backward(); }});
    back->setEnabled(false);
    QObject::connect(pages, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    dialog->addCancelButton(Tr::tr("Close"));
    dialog->resize(dialog->width(), parent->window()->height() - em(5));
    // It stays open beside the window, so that its steps can be followed.
    dialog->show();
}

} // namespace stile::ui
