# shellcheck shell=bash
# What release/build and release/check share.

checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$checkout/Cargo.toml")
# shellcheck disable=SC2034  # The scripts use it.
name=cagework-$version
export PATH=$PATH:$HOME/.cargo/bin PIP_DISABLE_PIP_VERSION_CHECK=1

fail() {
    echo "error: $*" >&2
    exit 1
}

step() {
    printf '\n== [%ss] %s\n' "$SECONDS" "$1"
    "$@"
}

# Names every missing program at once, before any slow work starts. `a|b` means that either will do.
require() {
    local need missing=()
    for need in "$@"; do
        # shellcheck disable=SC2086  # Each alternative is a word.
        command -v ${need//|/ } >/dev/null || missing+=("${need//|/ or }")
    done
    if [[ " $* " == *" python3 "* ]] && command -v python3 >/dev/null; then
        python3 -c 'import ensurepip' 2>/dev/null || missing+=("Python's venv module (python3-venv on Debian)")
    fi
    ((${#missing[@]} == 0)) || fail "install these, or put them on PATH:$(printf '\n  %s' "${missing[@]}")"
}
