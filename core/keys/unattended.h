#pragma once

#include <utility>

namespace stile {

/// While one lives, the keys that its thread reads do not count as use of the vault, which so still locks when the user
/// is away.
class Unattended {
public:
    explicit Unattended(bool is = true) : before_(std::exchange(here(), is)) {}
    Unattended(const Unattended&) = delete;
    Unattended& operator=(const Unattended&) = delete;
    ~Unattended() { here() = before_; }

    [[nodiscard]] static bool isActive() { return here(); }

private:
    static bool& here() {
        thread_local bool is = false;
        return is;
    }

    bool before_;
};

} // namespace stile
