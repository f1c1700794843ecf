#include "exchange/parcel.h"

#include "exchange/bare.h"
#include "exchange/code_grid.h"
#include "exchange/parts.h"
#include "exchange/sheet.h"
#include "keys/sealed.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace stile {
namespace {

Outcome<QByteArray> bareCapabilities(const Envelope& envelope, ParcelFormat format) {
    if (envelope.kind == EnvelopeKind::Ticket) {
        return Cause::TicketNeedsEnvelope;
    }
    if (envelope.capabilities.empty()) {
        return Cause::NothingToSend;
    }
    return format == ParcelFormat::Hex ? hexLines(envelope.capabilities) : rawBytes(envelope.capabilities);
}

QString sheetTitle(EnvelopeKind kind) {
    switch (kind) {
    case EnvelopeKind::Card: return Tr::tr("A contact card from %1");
    case EnvelopeKind::Invitation: return Tr::tr("An invitation from %1");
    case EnvelopeKind::Ticket: return Tr::tr("A ticket from %1");
    case EnvelopeKind::Request: return Tr::tr("A request for access from %1");
    case EnvelopeKind::Receipt: return Tr::tr("A receipt from %1");
    case EnvelopeKind::Records: return Tr::tr("Records of a space from %1");
    case EnvelopeKind::KeyNotice: return Tr::tr("A notice of a new key from %1");
    }
    return {};
}

Sheet sheetFor(const Parcel& parcel) {
    const Envelope& envelope = parcel.envelope;
    const QString sender = isolated(envelope.senderName);

    Sheet sheet{.title = sheetTitle(envelope.kind).arg(sender), .sentence = parcel.publicSentence};
    if (!envelope.spaceName.isEmpty()) {
        sheet.subtitle = Tr::tr("For the space “%1”").arg(isolated(envelope.spaceName));
    }
    sheet.steps = {Tr::tr("Install Stile, a free app that keeps track of who may view and edit shared data."),
                   Tr::tr("Start it, choose Open, and hold this page up to the camera or give it a photo."),
                   Tr::tr("Stile tells you what this is. Nothing changes until you accept it.")};
    if (!envelope.note.isEmpty()) {
        sheet.note = Tr::tr("%1 writes: “%2”").arg(sender, isolated(safeLine(envelope.note, 300)));
    }
    sheet.lines << Tr::tr("To be sure who sent it, ask %1 to read you their check code:").arg(sender);
    sheet.fixedLines << checkCode(envelope.keyToCompare());
    if (parcel.isSecret()) {
        sheet.warning =
            envelope.ticketKey.size() == lockedKeySize
                ? Tr::tr("Keep this page safe. Anyone who has it and its password can use it, any number of times.")
                : Tr::tr("Keep this page safe. Anyone who has it can use it, any number of times.");
    }
    return sheet;
}

} // namespace

QString Parcel::text() const {
    return spell({Form::Envelope, bytes});
}

QString Parcel::fileName() const {
    static const QRegularExpression awkward(R"([/\\:*?"<>|.“”])");
    return safeLine(QString(title).replace(awkward, " "));
}

ParcelFormat formatForFile(const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "png" || ending == "svg") {
        return ending == "png" ? ParcelFormat::Png : ParcelFormat::Svg;
    }
    return ending == "pdf" ? ParcelFormat::Pdf : ParcelFormat::Stile;
}

Outcome<QByteArray> render(const Parcel& parcel, ParcelFormat format) {
    if (format == ParcelFormat::Stile) {
        const QString opening = QString::fromLatin1(fileOpening.data(), fileOpening.size()) +
                                keywordFor(parcel.envelope.kind) + ". Open it with the Stile app.";
        return (opening + (parcel.isSecret() ? " Anyone who has it can use it.\n" : "\n") + parcel.text() + '\n')
            .toUtf8();
    }
    if (format == ParcelFormat::Hex || format == ParcelFormat::Raw) {
        return bareCapabilities(parcel.envelope, format);
    }
    STILE_TRY(const QStringList texts, codeTexts(parcel.bytes));
    if (format == ParcelFormat::Pdf) {
        return sheetPdf(sheetFor(parcel), texts);
    }
    return format == ParcelFormat::Png ? codesPng(texts) : codesSvg(texts);
}

} // namespace stile
