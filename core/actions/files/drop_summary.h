#pragma once

// What a batch of entries amounts to, for a person: who wrote how much where, and what that deletes.

#include "exchange/evidence.h"
#include "home/records.h"

namespace stile {

class DropSummary {
public:
    /// `saved` is the date of the file, if it is one.
    explicit DropSummary(QDateTime saved = {}) : saved_(std::move(saved)) {}

    /// For a sound entry.
    void add(const Evidence& item);

    /// A few sentences for each writer in each section, up to twenty of them.
    [[nodiscard]] QStringList paragraphs(const Overview& known, const Calendar& here, Bulk::Format format) const;

    /// `space`, with the clocks that the entries' dates give away.
    [[nodiscard]] Space withClocks(Space space, const QDateTime& now) const;

private:
    /// A count, and the first few by name.
    struct Listed {
        std::int64_t count = 0;
        std::vector<Path> first;

        void add(const Path& path);
        [[nodiscard]] QString names(const Wording& wording) const;
    };
    struct Writing {
        Listed files;
        /// An empty entry erases all that is older, at its path and below.
        Listed emptied;
        Listed withoutContent;
        std::uint64_t bytes = 0;
        bool erasesSection = false;
        std::vector<Timestamp> dates;
    };
    struct Whose {
        NamespaceId space;
        UserKey section;
        UserKey writer;

        auto operator<=>(const Whose&) const = default;
    };

    [[nodiscard]] static QString paragraph(const Whose& whose, const Writing& writing, const Wording& wording,
                                           Bulk::Format format);

    QDateTime saved_;
    std::map<Whose, Writing> writings_;
};

} // namespace stile
