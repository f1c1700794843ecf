#pragma once

// How an expected failure travels: as a value that carries its cause.
//
//     STILE_TRY(const Path path, parsePath(text));   // returns the error, or declares `path`
//     STILE_CHECK(checkStep(capability, 0));         // returns the error, or goes on

#include <cstddef>
#include <cstdint>
#include <utility>
#include <variant>

namespace stile::willow {

enum class Fault : std::uint8_t {
    Incomplete,         ///< The bytes end before the value does.
    TrailingBytes,      ///< Bytes follow the value.
    MalformedPath,      ///< A path's lengths contradict each other.
    PathTooLong,        ///< Past 4096 components or 4096 bytes.
    BadEscape,          ///< A `%` without two hex digits after it.
    MalformedArea,      ///< An area's header contradicts itself.
    EmptyTimes,         ///< A time range that ends where it starts, or earlier.
    WiderSubspace,      ///< An area reaches outside the subspace of the one before it.
    WiderPath,          ///< An area reaches outside the path of the one before it.
    WiderTimes,         ///< An area reaches outside the times of the one before it.
    TooManyDelegations, ///< Past `meadowcap::maxDelegations`.
    WrongNamespaceKind, ///< A communal capability for an owned namespace, or the reverse.
    BadSignature,
    NotTheReceiver, ///< The signing key is not the one that the capability is made out to.
    WrongMode,
    OtherNamespace,
    OutsideArea,
    BadEntrySignature,
    WrongPayload, ///< A payload does not hash to its entry's digest.
    MalformedDrop,
    MalformedUri,
    MalformedNotice, ///< A stop notice that is not one, of a later version, or not signed by its signer.
};

struct Error {
    Fault fault;
    /// Where in a chain: 0 is its beginning, 1 the first delegation. 0 where there is no chain.
    std::size_t step = 0;

    bool operator==(const Error&) const = default;
};

/// A `T`, or the `E` that says why there is none. `Result<>` carries success alone, written `return {};`.
template <class T = std::monostate, class E = Error>
class [[nodiscard]] Result {
public:
    Result() = default;
    Result(T value) : state_(std::in_place_index<0>, std::move(value)) {}
    template <class Failure>
        requires std::is_convertible_v<Failure, E>
    Result(Failure error) : state_(std::in_place_index<1>, std::move(error)) {}

    explicit operator bool() const { return state_.index() == 0; }
    [[nodiscard]] const E& error() const { return std::get<1>(state_); }

    const T& operator*() const& { return std::get<0>(state_); }
    T& operator*() & { return std::get<0>(state_); }
    T operator*() && { return std::get<0>(std::move(state_)); }
    const T* operator->() const { return &std::get<0>(state_); }
    T* operator->() { return &std::get<0>(state_); }

private:
    std::variant<T, E> state_;
};

} // namespace stile::willow

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are declarations and names.
#define STILE_JOINED(a, b) a##b
#define STILE_JOIN(a, b) STILE_JOINED(a, b)
#define STILE_TRY_AS(attempt, declaration, ...)                                                                        \
    auto attempt = (__VA_ARGS__);                                                                                      \
    if (!attempt) {                                                                                                    \
        return attempt.error();                                                                                        \
    }                                                                                                                  \
    declaration = std::move(*attempt)
#define STILE_TRY(declaration, ...) STILE_TRY_AS(STILE_JOIN(attempt, __LINE__), declaration, __VA_ARGS__)
#define STILE_CHECK(...)                                                                                               \
    if (const auto STILE_JOIN(attempt, __LINE__) = (__VA_ARGS__); !STILE_JOIN(attempt, __LINE__))                      \
    return STILE_JOIN(attempt, __LINE__).error()
// NOLINTEND(bugprone-macro-parentheses)
