# shellcheck shell=bash disable=SC2034
# What the run scripts share: getting packages, and configuring a build.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build
jobs=$(getconf _NPROCESSORS_ONLN)

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Installs those of the given Debian packages that are missing.
install_packages() {
    local package missing=()
    for package; do
        [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *'ok installed' ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing missing packages: ${missing[*]}" >&2
    as_root apt-get update -qq >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

require_build_tools() {
    if [[ -e /etc/debian_version ]]; then
        install_packages g++ make cmake libboost-dev libexpat1-dev libboost-iostreams-dev \
            libboost-program-options-dev libboost-test-dev libarchive-dev zlib1g-dev \
            libdouble-conversion-dev
    elif ! command -v cmake >/dev/null || ! command -v "${CXX:-c++}" >/dev/null; then
        echo "Please install CMake, a C++14 compiler, libarchive, zlib, Expat, double-conversion, and" \
            "Boost 1.74 or later with its Iostreams, Program_options and Test libraries." >&2
        return 1
    fi
}

# configure DIRECTORY [CMAKE_OPTION...]. CMake's errors name any part of Boost that is missing.
configure() {
    cmake -S "$root" -B "$1" "${@:2}" >/dev/null
}

# without_our_warnings COMPILER ARGUMENT...: fails on an error, or a strict warning in boost_ext.
without_our_warnings() {
    local log
    log=$("$@" -Wall -Wextra -Wconversion -Wsign-conversion 2>&1) || { echo "$log" && return 1; }
    ! grep -E 'boost_ext/graph/[^ ]*: warning' <<<"$log"
}

# make_targets DIRECTORY TARGET...
make_targets() {
    cmake --build "$1" --parallel "$jobs" --target "${@:2}"
}
