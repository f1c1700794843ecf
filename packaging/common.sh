# shellcheck shell=bash
# What the scripts share: the Debian packages, and the build.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# shellcheck disable=SC2034 # Read by the scripts that source this.
app_packages=(
    g++ cmake ninja-build pkg-config libgl-dev qt6-base-dev qt6-multimedia-dev qt6-pdf-dev qt6-svg-dev qt6-l10n-tools
    qtkeychain-qt6-dev libicu-dev libsodium-dev libsqlite3-dev libzxing-dev zlib1g-dev
    libboost1.81-dev libcurl4-openssl-dev libssl-dev nlohmann-json3-dev libbotan-2-dev libsecp256k1-dev
    # Loaded at run time.
    qt6-qpa-plugins qt6-image-formats-plugins libsecret-1-0 gstreamer1.0-plugins-base gstreamer1.0-plugins-good
    fonts-dejavu-core qt6-translations-l10n ca-certificates
)
# shellcheck disable=SC2034
test_packages=(
    etcd-server openssl rclone apache2-bin
    libgtest-dev libzbar-dev zbar-tools libheif-examples poppler-utils imagemagick make tzdata
    xvfb xauth xdotool dbus dbus-x11 gnome-keyring libsecret-tools desktop-file-utils shared-mime-info libglib2.0-bin
    at-spi2-core libatspi2.0-dev
)

# Installs those of the Debian packages that are missing. Elsewhere it lists them, and lets the build try.
need_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. Stile needs what Debian calls: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package; do
        if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed* ]]; then
            missing+=("$package")
        fi
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Ask an administrator to run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing: ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq
    if [[ " ${missing[*]} " == *" etcd-server "* && -d /run/systemd/system ]]; then
        # The package would start a database for good. The tests start their own.
        echo "Masking etcd.service, so that installing it starts nothing." >&2
        "${as_root[@]}" systemctl mask etcd.service
    fi
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Takes CMake's arguments.
configure() {
    local generator=()
    if [[ ! -f $root/build/CMakeCache.txt ]] && command -v ninja >/dev/null; then
        generator=(-G Ninja)
    fi
    cmake -S "$root" -B "$root/build" --log-level=WARNING "${generator[@]}" "$@"
}

# A compiler takes up to 1.5 GB here, so small computers run fewer at once than they have cores.
build_jobs() {
    local cores room
    cores=$(getconf _NPROCESSORS_ONLN)
    room=$(awk '/^MemAvailable/ { print int($2 / 1500000) }' /proc/meminfo 2>/dev/null || true)
    room=${room:-$cores}
    echo $((room < 1 ? 1 : (room < cores ? room : cores)))
}

# Takes the arguments of `cmake --build`.
build() {
    cmake --build "$root/build" --parallel "$(build_jobs)" "$@"
}
