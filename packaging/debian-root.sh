# shellcheck shell=bash
# Sourced by the scripts that try the project in a fresh Debian system. They need to run as root.
# shellcheck source=packaging/apt.sh
. packaging/apt.sh

# Where bootstrapped systems and compiler caches are kept between runs. It is safe to delete.
roots_cache=${ACCLTL_ROOTS:-/var/tmp/accltl-roots}

# make_root SUITE FOLDER: a minimal system of that Debian release, from the mirror that this machine's apt uses.
make_root() {
    local suite=$1 folder=$2 mirror
    local archive=$roots_cache/$suite.tar
    mkdir -p "$roots_cache" "$folder"
    if [ -f "$archive" ]; then
        tar -C "$folder" -xf "$archive"
        return
    fi
    install_missing debootstrap
    apt-get update -qq || true
    # shellcheck disable=SC2016 # apt expands these itself.
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    debootstrap --variant=minbase "$suite" "$folder" "$mirror" >/dev/null
    # The root has to reach the mirror in the way that this machine does.
    apt-config dump Acquire | grep -iE 'proxy|check-(date|valid-until)' >"$folder/etc/apt/apt.conf.d/90host" || true
    # Nothing in it has to survive a crash.
    echo force-unsafe-io >"$folder/etc/dpkg/dpkg.cfg.d/unsafe-io"
    tar -C "$folder" -cf "$archive.part" .
    mv "$archive.part" "$archive"
}

# in_root FOLDER COMMAND: runs a shell command there, with a clean environment. Its mounts end with it.
in_root() {
    mkdir -p "$1/root/.cache/ccache" "$roots_cache/ccache"
    # shellcheck disable=SC2016 # The inner shell expands these.
    unshare --mount sh -ec '
        mount -t proc proc "$1/proc"
        mount --rbind /dev "$1/dev"
        mount --bind "$3" "$1/root/.cache/ccache"
        exec chroot "$1" env -i HOME=/root PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 CCACHE_BASEDIR=/src \
            ACCLTL_WARNINGS_AS_ERRORS="${ACCLTL_WARNINGS_AS_ERRORS:-}" bash -euo pipefail -c "$2"' sh "$1" "$2" "$roots_cache/ccache"
}

# clone_into FOLDER: makes /src/accltl there, by cloning this checkout's last commit from a local URL.
clone_into() {
    mkdir -p "$1/src"
    git clone --quiet --depth 1 "file://$PWD" "$1/src/accltl"
}
