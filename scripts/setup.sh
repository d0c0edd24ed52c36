# shellcheck shell=bash
# Finds or installs the tools that build.sh needs. It never runs sudo: system packages are
# installed only as root, and otherwise the command is printed.

CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/orthocipher
WASM=wasm32-unknown-unknown
mkdir -p "$CACHE"
export PATH="$PWD/node_modules/.bin:$CACHE/tools/bin:$PATH:$HOME/.cargo/bin"

say() { printf '\n==> %s\n' "$*" >&2; }
fail() { printf '\n%s\n' "$*" >&2 && exit 1; }
is_macos() { [[ $(uname) == Darwin ]]; }
has() { command -v "$1" >/dev/null; }
can_use_apt() { [[ $(id -u) == 0 ]] && has apt-get; }
is_debian() { grep -qs '^ID=debian' /etc/os-release; }
is_debian_12() { is_debian && grep -q '^VERSION_ID="12"' /etc/os-release; }

apt_install() {
    can_use_apt || fail "Run this, then try again:  sudo apt-get install --no-install-recommends $*"
    say "Running as root: installing the system packages $*"
    apt-get update -qq >&2
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# Ubuntu's /usr/bin/firefox is a script that starts the snap.
is_snap() { [[ $1 == */snap/* || $(readlink "$1") == */snap* ]] || grep -qsI /snap/bin/ "$1"; }

# A snap is passed over: it cannot read the profile that a test makes in the temporary folder.
first_found() {
    local name path
    for name in "$@"; do
        path=$(command -v "$name") && ! is_snap "$path" && echo "$path" && return
    done
    return 0
}

need_node_packages() {
    has npm || fail "Install Node.js (20.19, or 22.12 or later), with npm, then try again."
    if ! cmp -s package-lock.json node_modules/.installed-lock; then
        say "Installing npm packages"
        # npm has just done this itself when it runs us to prepare a git dependency.
        [[ ${npm_lifecycle_event:-} == prepare && -x node_modules/.bin/esbuild ]] ||
            npm ci --include=dev --ignore-scripts --no-audit --no-fund >&2
        cp package-lock.json node_modules/.installed-lock
    fi
}

# Tried, not looked for: macOS has a cc that only offers to install one.
can_link() { cc -x c -o "$CACHE/linked" - <<<'int main(void) { return 0; }' 2>/dev/null; }

need_c_linker() {
    local why="Rust needs a C linker, cc, for its build scripts."
    can_link && return
    is_macos && fail "$why Run this, then try again:  xcode-select --install"
    has apt-get || fail "$why Install GCC or Clang, then try again."
    say "$why"
    apt_install gcc libc6-dev
}

has_wasm_target() { has rustc && [[ -d $(rustc --print sysroot)/lib/rustlib/$WASM ]]; }

use_debian_rust() {
    local llvm
    [[ -x /usr/bin/cargo-clippy && -x /usr/bin/rustfmt && -d /usr/lib/rustlib/src/rust/library ]] ||
        apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
    llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    [[ -x /usr/bin/lld-$llvm ]] || apt_install "lld-$llvm"
    PATH="$(scripts/debian-wasm-toolchain.sh "$CACHE/debian-rust"):$PATH"
}

need_rust() {
    need_c_linker
    if has_wasm_target; then
        return
    elif [[ ! -d $CACHE/debian-rust ]] && has rustup; then
        say "Adding the wasm target with rustup"
        # A closed network makes rustup hang, so it gets a deadline where there is another way.
        if is_debian_12; then timeout 60 rustup target add $WASM; else rustup target add $WASM; fi && return
    fi
    is_debian_12 || fail "Install Rust with rustup and run this, then try again:  rustup target add $WASM"
    say "Using Debian's Rust, with a wasm standard library built here"
    use_debian_rust
}

need_rust_linters() {
    cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
    rustup component add rustfmt clippy || fail "Install rustfmt and Clippy, then try again."
}

# Unoptimised and with no debug information, because these tools take longer to compile than they will ever run.
need_cargo_tool() {
    local command=$1 crate=$2 version=$3
    [[ $("$command" --version 2>/dev/null) =~ ^$command\ v?$version ]] && return
    say "Installing $crate $version into $CACHE/tools"
    local install=(env CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0
        cargo install --debug --force --root "$CACHE/tools" "$crate@$version" "${@:4}")
    # A mirror of the registry may lack a version that the tool's lock file names.
    if ! "${install[@]}" --locked >&2; then
        say "That failed with the tool's own lock file, so trying the newest versions that it allows"
        "${install[@]}" >&2
    fi
    hash -r
}

# It brings the wasm test runner too. wasm-pack finds both on the PATH, and so downloads neither.
need_wasm_bindgen() {
    need_cargo_tool wasm-bindgen wasm-bindgen-cli \
        "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
}

need_wasm_pack() { need_cargo_tool wasm-pack wasm-pack 0.15.1; }

# Prints where the download is.
download_browser() {
    say "Downloading $1 into $CACHE/browsers"
    browsers install "$1@stable" --path "$CACHE/browsers" --format '{{path}}' ||
        fail "Could not download $1. Install it, set $2 to its path, then try again."
}

# The driver must match the browser, so the two are found or fetched together.
need_chrome() {
    local mac="/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
    CHROME_BIN=${CHROME_BIN:-$(first_found chromium chromium-browser google-chrome "$mac")}
    CHROMEDRIVER=${CHROMEDRIVER:-$(first_found chromedriver)}
    if [[ -n $CHROME_BIN && -n $CHROMEDRIVER ]]; then
        :
    elif is_debian && can_use_apt; then
        apt_install chromium chromium-driver fonts-dejavu-core
        CHROME_BIN=/usr/bin/chromium CHROMEDRIVER=/usr/bin/chromedriver
    else
        CHROME_BIN=$(download_browser chrome CHROME_BIN)
        CHROMEDRIVER=$(download_browser chromedriver CHROMEDRIVER)
    fi
    export CHROME_BIN CHROMEDRIVER
}

need_firefox() {
    FIREFOX_BIN=${FIREFOX_BIN:-$(first_found firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox)}
    if [[ -n $FIREFOX_BIN ]]; then
        :
    elif is_debian && can_use_apt; then
        apt_install firefox-esr
        FIREFOX_BIN=/usr/bin/firefox-esr
    else
        FIREFOX_BIN=$(download_browser firefox FIREFOX_BIN)
    fi
    export FIREFOX_BIN
}

need_webkit() {
    has WebKitWebDriver && has Xvfb && return
    has apt-get || fail "The tests drive WebKitGTK. Install WebKitWebDriver and Xvfb, then try again."
    apt_install webkit2gtk-driver xvfb
}

need_latex() {
    has pdflatex && return
    has brew && fail "The tests compile LaTeX. Run this, then try again:  brew install --cask basictex"
    has apt-get || fail "The tests compile LaTeX. Install pdflatex (TeX Live's basic scheme), then try again."
    apt_install texlive-latex-base
}

need_xmllint() {
    has xmllint && return
    has apt-get || fail "The tests check a SCORM package against its schemas. Install xmllint (libxml2), then try again."
    apt_install libxml2-utils
}

need_shellcheck() {
    has shellcheck && return
    has brew && fail "The lint needs ShellCheck. Run this, then try again:  brew install shellcheck"
    has apt-get || fail "The lint needs ShellCheck. Install it, then try again."
    apt_install shellcheck
}

need_mdbook() { need_cargo_tool mdbook mdbook 0.5.4 --no-default-features; }

need_python() {
    export PYTHON=$CACHE/python/bin/python
    cmp -s scripts/requirements.txt "$CACHE/python/installed.txt" && "$PYTHON" -c '' && return
    say "Installing Python packages into $CACHE/python"
    if ! python3 -c 'import ensurepip' 2>/dev/null; then
        has apt-get || fail "Install Python 3, then try again."
        apt_install python3 python3-venv
    fi
    python3 -m venv --clear "$CACHE/python"
    "$PYTHON" -m pip install --quiet --disable-pip-version-check -r scripts/requirements.txt >&2
    cp scripts/requirements.txt "$CACHE/python/installed.txt"
}
