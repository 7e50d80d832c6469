# shellcheck shell=bash
# Sourced by the scripts that need Debian packages.

# Installs those of the packages that are missing, with sudo when not root.
install_missing() {
    local package missing=() as_root=()
    for package in "$@"; do
        [ "$(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian. Install your system's equivalents of these, then use CMake: ${missing[*]}" >&2
        return 1
    fi
    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. Run this as root, then try again: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}"
    # One unreachable source of the machine's own need not stop the installation.
    "${as_root[@]}" apt-get update -qq || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}"
}

# The same for packages that only some Debian releases have.
install_where_available() {
    local package available=()
    for package in "$@"; do
        [ -z "$(apt-cache show "$package" 2>/dev/null)" ] || available+=("$package")
    done
    install_missing "${available[@]}"
}
