#pragma once

// Turns pictures into the texts of the QR codes in them. Any thread may call these; SVG and PDF need a
// QGuiApplication to exist.

#include "willow/result.h"

#include <QByteArray>
#include <QByteArrayView>
#include <QImage>
#include <QStringList>

#include <cstdint>
#include <stop_token>

namespace stile::picture {

enum class ScanFault : std::uint8_t {
    Damaged,           ///< Cut, corrupt, or not a picture.
    TooManyPixels,     ///< Past `maxPixels`.
    TooManyPages,      ///< Past `maxPages`.
    NeedsHeifConvert,  ///< A HEIC file, and no `heif-convert` on the path.
    NeedsImagePlugin,  ///< Qt's plugin for this format is not installed.
    PasswordProtected, ///< A PDF that does not open without a password.
    Cancelled,
};

inline constexpr std::int64_t maxPixels = 100'000'000;
/// Every page is drawn and searched, so this bounds the wait.
inline constexpr int maxPages = 50;

enum class Effort : std::uint8_t {
    Frame, ///< A live camera frame: quick, since another follows.
    Thorough,
};

/// Judges by content. `head` is the first 4 KiB of a file or more, or all of a shorter one.
[[nodiscard]] bool looksLikePicture(QByteArrayView head);

/// The distinct texts of all QR codes in `image`; once stopped, those found so far.
[[nodiscard]] QStringList scanImage(const QImage& image, Effort effort = Effort::Thorough,
                                    const std::stop_token& stop = {});

struct Scan {
    QStringList codes;
    QString text;            ///< A PDF's text layer and link targets, or an SVG's source.
    bool showsCode = false;  ///< Whether something like a code is there, readable or not.
    bool isDocument = false; ///< A PDF or an SVG, as opposed to pixels.

    /// Takes in the codes of one more page or picture.
    void add(const Scan& more) {
        codes += more.codes;
        showsCode |= more.showsCode;
    }
};

/// `scanImage`, with what else there is to tell.
[[nodiscard]] Scan examineImage(const QImage& image, Effort effort, const std::stop_token& stop);

/// A sound picture without any code is a success with no `codes`.
willow::Result<Scan, ScanFault> scanFile(const QByteArray& file, const std::stop_token& stop = {});

} // namespace stile::picture
