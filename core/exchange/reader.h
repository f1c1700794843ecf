#pragma once

// The one reader behind file, paste, picture, camera, link and command line. It tells by content, and stores nothing.

#include "exchange/app_document.h"
#include "exchange/evidence.h"
#include "exchange/parts.h"
#include "links/address.h"
#include "meadowcap/stop_notice.h"
#include "willow/uri.h"
#include "words/task.h"

#include <set>

namespace stile {

inline constexpr qint64 maxTextMiB = 64;
inline constexpr qint64 maxPictureMiB = 320;

/// Whether an argument is the thing itself, such as a link or a key, and not the name of a file.
[[nodiscard]] bool isText(const QString& argument);
[[nodiscard]] Outcome<Source> sourceOf(const QString& argument);

/// Files for one reader. Nothing of it has been read yet.
struct BundleFile {
    Source source;
};

struct Found {
    /// The file or other source that it came from.
    QString from;
    /// A `TextContent` here is an envelope or recovery keys, never a part.
    std::variant<Problem, TextContent, Bulk, willow::Uri, links::LinkAddress, AppDocument, BundleFile,
                 meadowcap::StopNotice>
        what;
};

/// Keeps the parts of unfinished envelopes from one call to the next.
class Reader {
public:
    void add(const Source& source, const Task& task);
    /// The texts of QR codes. Those that are not Stile's are passed over.
    void addCodes(const QString& from, const QStringList& codes);

    /// What was found since the last call. An envelope that came twice is there once.
    [[nodiscard]] std::vector<Found> take() { return std::exchange(found_, {}); }
    /// `take`, and a problem for each envelope that still lacks parts.
    [[nodiscard]] std::vector<Found> finish();
    [[nodiscard]] const PartCollector& parts() const { return parts_; }

private:
    [[nodiscard]] Outcome<> read(const Source& source, const Task& task);
    [[nodiscard]] Outcome<> readPicture(const Source& source, const Task& task);
    [[nodiscard]] Outcome<> readOther(const QString& from, const QByteArray& file, const Task& task);
    [[nodiscard]] Outcome<> readContainer(const QString& from, const QByteArray& file, const Task& task);
    Outcome<bool> addSealed(const Source& source, const QByteArray& head);
    bool addAppDocument(const QString& from, const QByteArray& file);
    bool addText(const QString& from, const QByteArray& text);
    void addAllSpelt(const QString& from, const QByteArray& text, const std::vector<Outcome<TextContent>>& all);
    void completeParts(const Bytes& envelope);
    void addTextContent(const QString& from, TextContent inText);

    std::vector<Found> found_;
    PartCollector parts_;
    std::set<std::array<std::uint8_t, 32>> seen_;
};

} // namespace stile
