#include "ui/opening/review_pane.h"

#include "actions/files/folder.h"
#include "actions/files/stores.h"
#include "ui/apps/app_details.h"
#include "ui/files/folder_choice.h"
#include "ui/kit/choose_file.h"
#include "ui/kit/fields.h"
#include "ui/kit/notice.h"
#include "ui/technical.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace stile::ui {
namespace {

Tone toneOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::ForMe:
    case Verdict::Genuine: return Tone::Good;
    case Verdict::Past:
    case Verdict::Ahead:
    case Verdict::ForSomeoneElse: return Tone::Warning;
    case Verdict::NotGenuine:
    case Verdict::Unreadable: return Tone::Bad;
    case Verdict::Address:
    case Verdict::Link:
    case Verdict::Asking: break;
    }
    return Tone::Plain;
}

bool needsNewFolder(Session& session, const Review& review) {
    const bool moved = review.envelope && review.envelope->replaces;
    return review.acceptable() && review.bringsFiles() && review.space && folderOf(session, *review.space).isEmpty() &&
           (!moved || folderOf(session, review.envelope->replaces->old).isEmpty());
}

} // namespace

ReviewPane::ReviewPane(Session& session, const Review& review) {
    const Tone tone = toneOf(review.verdict);
    QLabel* advice = text();
    showText(advice, review.verdict == Verdict::NotGenuine
                         ? Tr::tr("Nothing was stored. It gives no access, and may be a scam. If you expected it, "
                                  "phone the person to ask.")
                         : QString());
    QLayout* verdict = row({column({symbol(icon(tone), 2.4), stretch}),
                            {column({named("verdict", heading(review.headline, 1.25)), advice,
                                     sentenceLabel(review.sentence, advice->text().isEmpty() ? 1.15 : 1)},
                                    0.4),
                             1}},
                           0.9);
    QBoxLayout* content = column({new Panel(verdict, tone)}, 0.8);
    setLayout(content);
    for (const QString& paragraph : review.contents) {
        content->addWidget(named("contents", text(paragraph)));
    }
    if (needsNewFolder(session, review)) {
        const SharedOverview known = knownOrNothing(session);
        const Space* space = known->find(*review.space);
        const QString claimed = review.envelope ? review.envelope->spaceName : QString();
        content->addWidget(folderBlock(space != nullptr ? space->name : claimed));
    }
    if (!review.facts.isEmpty()) {
        content->addWidget(named("facts", text(review.facts.join(' '))));
    }
    if (review.verdict == Verdict::NotGenuine && !review.items.empty() && review.items.front().chain) {
        const UncheckedCapability& chain = *review.items.front().chain;
        const Sentence claim = Wording{review.names, review.calendar}.access(chain.receiver(), {grantOf(chain)});
        QLabel* claimed = named("claim", sentenceLabel(Tr::tr("Its false claim: “%1”").arg(claim.marked()), 1));
        claimed->setForegroundRole(QPalette::PlaceholderText);
        content->addWidget(claimed);
    }
    if (review.verdict == Verdict::Unreadable) {
        content->addWidget(quiet(Tr::tr("Nothing was stored.")));
    } else if (!review.problem && review.envelope && !review.envelope->note.isEmpty()) {
        content->addWidget(
            new Panel(column({quiet(Tr::tr("The sender writes:")), named("note", text(review.envelope->note))}, 0.2)));
    }
    for (const QString& warning : review.warnings) {
        content->addWidget(new Notice(Tone::Warning, warning));
    }
    if (review.acceptable() && review.needsPassword()) {
        password_ = passwordField("password");
        content->addLayout(form({{Tr::tr("The ticket's password"), password_}}));
    }
    if (review.acceptable() && review.envelope && !review.names.isMe(review.envelope->sender) &&
        (review.envelope->newKey || !review.names.isSaved(review.envelope->sender))) {
        content->addWidget(senderBlock(review));
    }
    if (review.app) {
        content->addLayout(appReviewDetails(*review.app));
    } else if (review.envelope || !review.items.empty()) {
        content->addWidget(technicalDetails([review] { return technicalText(review); }));
    }
}

QWidget* ReviewPane::senderBlock(const Review& review) {
    const Envelope& envelope = *review.envelope;
    compared_ = named("compared", new QCheckBox(Tr::tr("They read me the same code")));
    QBoxLayout* choices = column({stretch}, 0.5);
    if (!envelope.newKey) {
        name_ = field("senderName", Tr::tr("Do not save a name"));
        // A name that resembles one that I gave someone else is never saved by merely pressing Accept.
        if (envelope.capabilities.empty() || review.names.lookAlikes(envelope.senderName, envelope.sender).isEmpty()) {
            name_->setText(envelope.senderName);
        }
        choices->addLayout(form({{Tr::tr("Save them as"), name_}}));
    }
    choices->addWidget(compared_);
    QLayout* code = checkCodeBlock(envelope.keyToCompare(), envelope.newKey ? Tr::tr("Their new check code")
                                                                            : Tr::tr("The sender's check code"));
    return new Panel(column(
        {text(Tr::tr("Anyone can use any name. To be sure who sent this, phone them and ask for their check code.")),
         row({{code, 1}, {choices, 1}}, 1)}));
}

QWidget* ReviewPane::folderBlock(const QString& spaceName) {
    QLabel* where = named("newFolder", text());
    const auto use = [this, where](const QString& folder) {
        folder_ = folder;
        where->setText(Tr::tr("The files will be in the folder “%1”.").arg(folderPlaceText(folder)));
    };
    use(usualFolder(spaceName));
    QPushButton* change =
        button({"changeFolder", Tr::tr("Change…"), [=, this] {
                    chooseFolder(this, Tr::tr("Where should the folder be?"),
                                 [=](const QString& chosen) { use(emptyFolderAt(chosen, spaceName)); });
                }});
    return boxed(row({symbol(icon("folder", Tone::Good), 1.6), {where, 1}, change}));
}

Acceptance ReviewPane::choices() const {
    return {name_ != nullptr ? name_->text().trimmed() : QString(),
            password_ != nullptr ? password_->text() : QString(), compared_ != nullptr && compared_->isChecked(),
            folder_};
}

QString ReviewPane::acceptLabel(const Review& review) {
    if (review.app) {
        return Tr::tr("Keep under Apps");
    }
    if (review.is(EnvelopeKind::Card)) {
        return Tr::tr("Add to my people");
    }
    if (review.is(EnvelopeKind::Request)) {
        return Tr::tr("Invite them…");
    }
    if (review.is(EnvelopeKind::KeyNotice)) {
        return Tr::tr("Use their new key");
    }
    if (review.isBundle()) {
        return review.envelope ? Tr::tr("Accept") : Tr::tr("Take the files");
    }
    if (std::holds_alternative<meadowcap::StopNotice>(review.found.what)) {
        return Tr::tr("Follow this notice");
    }
    if (review.is(EnvelopeKind::Receipt) && review.envelope->postBox && review.verdict == Verdict::ForMe) {
        return Tr::tr("Use this post box");
    }
    if (review.files) {
        return Tr::tr("Take the files");
    }
    if (review.verdict == Verdict::Genuine) {
        return Tr::tr("Add to my records");
    }
    const bool mine = review.offer || review.is(EnvelopeKind::Ticket) ||
                      (!review.items.empty() && review.items.front().chain &&
                       review.names.isMe(review.items.front().chain->receiver()));
    return mine ? Tr::tr("Accept") : Tr::tr("Keep for the audit");
}

} // namespace stile::ui
