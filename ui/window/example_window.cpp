#include "ui/window/example_window.h"

#include "actions/example/example.h"
#include "ui/window/main_window.h"

#include <QEvent>
#include <QTemporaryDir>

namespace stile::ui {
namespace {

struct ExampleHome {
    QTemporaryDir folder;
    Passphrase passphrase{Secret(randomBytes(32))};
};

class Example : public QObject {
public:
    Example(std::shared_ptr<ExampleHome> home, QObject* owner) : QObject(owner), home_(std::move(home)) {
        workspace_.session().vault().offer(home_->passphrase);
        workspace_.setParent(this);
        window_.setObjectName("example");
        window_.installEventFilter(this);
        window_.show();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Close) {
            deleteLater();
        }
        return false;
    }

private:
    std::shared_ptr<ExampleHome> home_;
    Workspace workspace_{home_->folder.path(), Workspace::Purpose::Example};
    MainWindow window_{workspace_};
};

} // namespace

void openExample(Workspace& workspace, QWidget* parent) {
    workspace.act(
        parent,
        [](Session&, const Task& task) -> Outcome<std::shared_ptr<ExampleHome>> {
            auto home = std::make_shared<ExampleHome>();
            if (!home->folder.isValid()) {
                return Problem(Cause::CannotWrite, {QDir::tempPath(), home->folder.errorString()});
            }
            Session scratch(home->folder.path());
            scratch.vault().offer(home->passphrase);
            STILE_CHECK(makeExample(scratch, task));
            return home;
        },
        [&workspace](const std::shared_ptr<ExampleHome>& home) { new Example(home, &workspace); });
}

} // namespace stile::ui
