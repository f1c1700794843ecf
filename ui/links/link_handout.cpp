#include "ui/links/link_handout.h"

#include "ui/files/code_view.h"
#include "ui/kit/dialog.h"

#include <QLineEdit>

namespace stile::ui {

void handOverLink(Workspace& workspace, QWidget* parent, const LinkHandout& link) {
    auto* dialog = new Dialog(parent, "linkHandOver", link.title, 66);
    auto* code = new CodeView;
    code->setCodes({link.address});
    QLineEdit* address = field("address");
    address->setAccessibleName(Tr::tr("The link"));
    address->setReadOnly(true);
    address->setText(link.address);
    address->setCursorPosition(0);
    QPushButton* copy = emphasised(
        button({"copyText", Tr::tr("Copy the link"), [=, &workspace] {
                    workspace.clipboard().copy(link.address);
                    dialog->status().report(
                        Tone::Good,
                        Tr::tr("Copied. Paste it into a message within a minute; then Stile clears the clipboard."));
                }}));
    copy->setDefault(true);
    dialog->setBody(
        {{row({{code, 1},
               {column(
                    {sentenceLabel(link.sentence, 1.15), row({{address, 1}, copy}), text(link.advice),
                     new Notice(Tone::Warning, link.warnings.join(' ')),
                     quiet(Tr::tr("The link is in the space's tree from now on. There you can show it again, see who "
                                  "joined, and close it.")),
                     &dialog->status(), stretch},
                    1),
                1}},
              1.6),
          1}});
    dialog->addCancelButton(Tr::tr("Done"));
    copy->setFocus();
    dialog->open();
}

} // namespace stile::ui
