# shellcheck shell=bash
# What the scripts share: finding tools, and installing those that are missing.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() { printf '%s: %s\n' "${0##*/}" "$*" >&2; }
fail() { say "$*" && exit 1; }
have() { command -v "$1" >/dev/null; }

need_go() {
    if ! have go && [[ -x /usr/local/go/bin/go ]]; then
        PATH=$PATH:/usr/local/go/bin
    fi
    have go || fail "Go $(awk '$1 == "go" { print $2 }' "$root/go.mod") or newer is needed: see https://go.dev/dl/"
}

# install_packages PACKAGE...: installs those of the Debian packages that are missing.
install_packages() {
    if ! have apt-get; then
        say "this system has no apt-get, so see to it that it has the equivalents of: $*"
        return
    fi
    local package missing=() apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
    for package; do
        [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *"ok installed"* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        have sudo || fail "packages are missing; as root, run: apt-get install ${missing[*]}"
        apt=(sudo "${apt[@]}")
    fi
    say "installing ${missing[*]}"
    # One unreachable package source need not stop the installation.
    "${apt[@]}" update >&2 </dev/null || say "apt-get update failed; trying with the lists at hand"
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null </dev/null ||
        fail "could not install ${missing[*]}"
}

build_vgm() {
    need_go
    (cd "$root" && go build -o bin/vgm ./cmd/vgm)
}

# Sets clang to the path of the one that vgm uses, and clang_major to its version.
find_clang() {
    local found pattern='clang ([0-9]+)[0-9.]* at (.*)$'
    found=$("$root/bin/vgm" version)
    [[ $found =~ $pattern ]] || return 1
    # shellcheck disable=SC2034 # for the scripts that source this file
    clang_major=${BASH_REMATCH[1]} clang=${BASH_REMATCH[2]}
}

# Builds bin/vgm and sees to it that it has a clang.
set_up() {
    build_vgm
    find_clang && return
    if [[ -z ${VGM_CLANG:-} ]] && have apt-get; then
        install_packages clang
    fi
    find_clang || fail "$("$root/bin/vgm" version | tail -n +2)"
}
