#include "exchange/containers/unpack.h"

#include "exchange/bare.h"
#include "exchange/containers/data_uri.h"
#include "exchange/containers/embedded.h"
#include "exchange/containers/kinds.h"
#include "exchange/refusal.h"
#include "picture/scan.h"
#include "words/text_encoding.h"

#include <QLocale>

namespace stile {
namespace {

struct ContainerKind {
    bool (*matches)(const QByteArray&);
    void (*split)(const QByteArray&, Pieces&);
};

constexpr std::array containersWithMark{ContainerKind{isZip, splitZip}, ContainerKind{isRtf, splitRtf},
                                        ContainerKind{isCompoundFile, splitCompoundFile},
                                        ContainerKind{isTnef, splitTnef}};

const ContainerKind* markedKindOf(const QByteArray& head) {
    const auto* kind = std::ranges::find_if(containersWithMark, [&](const auto& one) { return one.matches(head); });
    return kind == containersWithMark.end() ? nullptr : kind;
}

Problem pastLimit(const QString& sentence, qint64 limit) {
    return {Cause::ForeignKind, {sentence.arg(QLocale().toString(limit))}};
}

class Unpacker {
public:
    Outcome<> open(const QByteArray& file, int depth) {
        Pieces pieces(allowance_);
        sort(file, pieces);
        contents.someUnreadable |= pieces.someUnreadable();
        if (allowance_.bytes < 0) {
            return pastLimit(Tr::tr("It unpacks to more than %1 MiB."), maxUnpackedMiB);
        }
        if (allowance_.pieces < 0) {
            return pastLimit(Tr::tr("It has more than %1 parts."), maxPieces);
        }
        if (contents.pictures.size() > maxPicturesInOneFile) {
            return pastLimit(Tr::tr("It has more than %1 pictures."), maxPicturesInOneFile);
        }
        if (depth == maxContainerDepth && !pieces.all().isEmpty()) {
            return pastLimit(Tr::tr("It is packed more than %1 levels deep."), maxContainerDepth);
        }
        for (const QByteArray& piece : pieces.all()) {
            STILE_CHECK(open(piece, depth + 1));
        }
        return {};
    }

    Contents contents;

private:
    /// Puts `file` among the contents, or what it holds among the pieces.
    void sort(const QByteArray& file, Pieces& pieces) {
        if (const ContainerKind* kind = markedKindOf(file)) {
            kind->split(file, pieces);
        } else if (picture::looksLikePicture(file)) {
            if (!contents.pictures.contains(file)) {
                contents.pictures += file;
            }
        } else if (isBinary(file) && startsWithDrop(viewOf(file))) {
            contents.drops += file; // The files in a drop are its own affair.
        } else if (const QByteArray text = narrowed(file); isMail(text)) {
            splitMail(text, pieces);
        } else if (isBinary(text)) {
            contents.binaries += withoutEmbedded(file, pieces);
        } else if (hasDataUri(text)) {
            splitDataUris(text, pieces);
        } else {
            contents.texts += text;
        }
    }

    Allowance allowance_;
};

} // namespace

bool isContainer(const QByteArray& head) {
    return markedKindOf(head) != nullptr || isMail(narrowed(head));
}

Outcome<Contents> unpack(const QByteArray& file) {
    Unpacker unpacker;
    STILE_CHECK(unpacker.open(file, 0));
    return std::move(unpacker.contents);
}

} // namespace stile
