#pragma once

// What the reader of one kind of container hands its contents to, and the limits that all of them share.

#include <QByteArrayList>
#include <string_view>

namespace stile {

inline constexpr qint64 maxUnpackedMiB = 128;
inline constexpr qint64 maxPieces = 20'000;

/// What is left for one file, with all the containers inside it. Below zero, the file is refused.
struct Allowance {
    qint64 bytes = maxUnpackedMiB << 20;
    qint64 pieces = maxPieces;

    [[nodiscard]] bool exceeded() const { return bytes < 0 || pieces < 0; }
};

class Pieces {
public:
    explicit Pieces(Allowance& allowance) : allowance_(allowance) {}

    /// To be asked before making something of a size that the file states. A no uses up the allowance.
    [[nodiscard]] bool haveRoomFor(qint64 size) {
        if (size > allowance_.bytes) {
            allowance_.bytes = -1;
        }
        return !allowance_.exceeded();
    }

    /// Counts work that leaves no piece.
    void spend(qint64 size) { allowance_.bytes -= size; }

    void add(const QByteArray& piece) {
        if (!piece.isEmpty()) {
            spend(piece.size());
            --allowance_.pieces;
            if (!allowance_.exceeded()) {
                all_ += piece;
            }
        }
    }
    void addCopy(std::string_view piece) { add(QByteArrayView(piece).toByteArray()); }

    /// Something is cut, corrupt or locked, so finding nothing does not show that there is nothing.
    void noteUnreadable() { unreadable_ = true; }

    [[nodiscard]] bool someUnreadable() const { return unreadable_; }
    [[nodiscard]] const QByteArrayList& all() const { return all_; }

private:
    Allowance& allowance_;
    QByteArrayList all_;
    bool unreadable_ = false;
};

[[nodiscard]] inline std::string_view charactersOf(const QByteArray& bytes) {
    return {bytes.data(), static_cast<std::size_t>(bytes.size())};
}

} // namespace stile
