#include "exchange/picture_reading.h"

#include "exchange/app_document.h"
#include "exchange/link_search.h"
#include "exchange/text_search.h"
#include "picture/scan.h"

namespace stile {
namespace {

Problem problemOf(picture::ScanFault fault) {
    switch (fault) {
    case picture::ScanFault::Damaged: return Cause::PictureDamaged;
    case picture::ScanFault::TooManyPixels: return Cause::PictureTooLarge;
    case picture::ScanFault::TooManyPages: return {Cause::TooManyPages, {QString::number(picture::maxPages)}};
    case picture::ScanFault::NeedsHeifConvert: return Cause::NeedsHeifConvert;
    case picture::ScanFault::NeedsImagePlugin: return Cause::NeedsImagePlugin;
    case picture::ScanFault::PasswordProtected: return Cause::LockedPdf;
    case picture::ScanFault::Cancelled: break;
    }
    return Cause::Cancelled;
}

bool isFromStile(const QByteArray& codes) {
    return !findTextContents(codes).empty() || !findInvitationLinks(codes).empty() || !findAddresses(codes).empty() ||
           !findAppDocuments(codes, 1).empty();
}

} // namespace

Outcome<PictureReading> readPictures(const QByteArrayList& pictures, const Task& task) {
    PictureReading reading;
    std::optional<Problem> fault;
    bool unreadCode = false;
    bool otherCode = false;
    for (const QByteArray& file : pictures) {
        task.report(Tr::tr("Looking for a code in the picture…"));
        const auto scan = picture::scanFile(file, task.stop);
        if (task.cancelled()) {
            return Cause::Cancelled;
        }
        if (!scan) {
            fault = problemOf(scan.error());
            continue;
        }
        const QByteArray codes = scan->codes.join('\n').toUtf8();
        reading.text += codes + '\n' + (isFromStile(codes) ? QByteArray() : scan->text.toUtf8() + '\n');
        reading.hasDocument |= scan->isDocument;
        unreadCode |= scan->showsCode && scan->codes.isEmpty();
        otherCode |= !scan->codes.isEmpty();
    }
    if (fault) {
        reading.whyNothing = fault;
    } else if (unreadCode || otherCode) {
        reading.whyNothing = unreadCode ? Cause::NoCodeInPicture : Cause::OtherCode;
    }
    return reading;
}

} // namespace stile
