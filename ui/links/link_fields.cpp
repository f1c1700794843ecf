#include "ui/links/link_fields.h"

#include "audit/link_words.h"
#include "ui/kit/fields.h"
#include "ui/links/gate_dialog.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace stile::ui {
namespace {

QWidget* gateNotice(Workspace& workspace) {
    auto* notice = named("gateNotice", new Notice);
    const auto say = [notice, &workspace] {
        const Sharing& sharing = workspace.known()->sharing;
        notice->say(Tone::Plain, gateStatusText(sharing),
                    {{"chooseGate", sharing.gate ? Tr::tr("Change…") : Tr::tr("Set up a gate…"),
                      [notice, &workspace] { openGateDialog(workspace, notice); }}});
    };
    say();
    QObject::connect(&workspace, &Workspace::changed, notice, say);
    return notice;
}

QWidget* audienceField(LinkChoices& choices, const std::function<void()>& changed) {
    static constexpr std::array audiences{links::Audience::Transferable, links::Audience::Assigned,
                                          links::Audience::Public};
    QComboBox* box = choice("audience", Tr::tr("Who may join"),
                            {Tr::tr("Whoever gets it, up to"), Tr::tr("Only people whose card I have"),
                             Tr::tr("Anyone: I will publish it")});
    box->setCurrentIndex(static_cast<int>(std::ranges::find(audiences, choices.audience) - audiences.begin()));
    auto* seats = named("seats", new QSpinBox);
    seats->setAccessibleName(Tr::tr("How many people"));
    seats->setRange(1, links::maxSeats);
    seats->setValue(static_cast<int>(choices.seats));
    for (QWidget* widget : std::array<QWidget*, 2>{box, seats}) {
        widget->setMinimumHeight(em(2.2));
    }
    QWidget* both = boxed(row({{box, 1}, seats}));
    const auto take = [=, &choices] {
        choices.audience = audiences.at(box->currentIndex());
        choices.seats = seats->value();
        seats->setSuffix(' ' + Tr::tr("(person|people)", nullptr, choices.seats));
        seats->setVisible(choices.audience == links::Audience::Transferable);
    };
    take();
    const auto tell = [=] {
        take();
        changed();
    };
    QObject::connect(box, &QComboBox::currentIndexChanged, both, tell);
    QObject::connect(seats, &QSpinBox::valueChanged, both, tell);
    return both;
}

QWidget* leaseField(LinkChoices& choices) {
    static constexpr std::array<std::chrono::seconds, 3> leases{std::chrono::days(1), links::usualLease,
                                                                std::chrono::days(30)};
    QComboBox* box = choice("lease", {},
                            {Tr::tr("Within a day; they must open Stile daily"),
                             Tr::tr("Within a week; they must open Stile weekly"),
                             Tr::tr("Within a month; they must open Stile monthly")});
    box->setCurrentIndex(static_cast<int>(std::ranges::find(leases, choices.lease) - leases.begin()));
    QObject::connect(box, &QComboBox::currentIndexChanged, box,
                     [&choices](int index) { choices.lease = leases.at(index); });
    return box;
}

} // namespace

QWidget* linkFields(Workspace& workspace, LinkChoices& choices, const std::function<void()>& changed) {
    QLineEdit* label = field("linkLabel", Tr::tr("Optional. Only you see this name"));
    label->setMaxLength(maxNameLength);
    label->setText(choices.label);
    QObject::connect(label, &QLineEdit::textChanged, label, [=, &choices](const QString& typed) {
        choices.label = safeLine(typed);
        changed();
    });
    QWidget* fields =
        boxed(column({gateNotice(workspace), form({{Tr::tr("Call it"), label},
                                                   {Tr::tr("Who may join"), audienceField(choices, changed)},
                                                   {Tr::tr("Ending takes effect"), leaseField(choices)}})}));
    QObject::connect(&workspace, &Workspace::changed, fields, changed);
    return fields;
}

QStringList linkFacts(const Sharing& sharing, const LinkChoices& choices, const LinkPlan& plan) {
    return {Tr::tr("They get %1 at a time. You can close the link or remove someone, which takes effect when that time "
                   "is up.")
                .arg(leaseText(choices.lease)),
            gateTrustNotice(sharing.gate ? sharing.gate->name : QString(), !plan.ownSection.empty())};
}

} // namespace stile::ui
