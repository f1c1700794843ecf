#include "actions/files/export.h"
#include "audit/selection.h"
#include "ui/audit/canvas.h"
#include "ui/audit/pane.h"
#include "ui/kit/choose_file.h"
#include "ui/workspace.h"

namespace stile::ui {
namespace {

class PicturePane : public Pane {
public:
    explicit PicturePane(Workspace& workspace) : workspace_(workspace) {
        canvas_->setAccessibleName(
            Tr::tr("Picture of who passed access to whom. The Access tab has the same as a list."));
        canvas_->setLayoutDirection(Qt::LeftToRight);
        canvas_->onChosen = [this](RowIndex row) { onChosen(row); };
        setLayout(column({{canvas_, 1},
                          row({button({"zoomOut", Tr::tr("Smaller"), [this] { canvas_->zoomBy(0.8); }}),
                               button({"zoomIn", Tr::tr("Larger"), [this] { canvas_->zoomBy(1.25); }}),
                               button({"zoomFit", Tr::tr("Fit"), [this] { canvas_->fit(0.1); }}), stretch,
                               button({"savePicture", Tr::tr("Save the picture…"), [this] { save(); }})})},
                         0.5));
    }

    [[nodiscard]] bool isFiltered() const override { return true; }

    void present(const SharedSelection& selection, RowIndex chosen) override {
        selection_ = selection;
        chosen_ = chosen;
        canvas_->present(selection, chosen);
    }

private:
    void save() {
        chooseNewFile(this, Tr::tr("Save the picture"), selection_->view().title(),
                      {Tr::tr("PDF (*.pdf)"), Tr::tr("Picture (*.svg)")}, [this](const QString& path) {
                          workspace_.act(
                              this,
                              [path, selection = selection_, chosen = chosen_](Session&, const Task&) {
                                  return saveTreePicture(selection, chosen, path);
                              },
                              [this] { workspace_.announce(Tr::tr("The picture is saved.")); });
                      });
    }

    Workspace& workspace_;
    Canvas* canvas_ = named("canvas", new Canvas);
    SharedSelection selection_;
    RowIndex chosen_ = noRow;
};

} // namespace

Pane* picturePane(Workspace& workspace) {
    return new PicturePane(workspace);
}

} // namespace stile::ui
