# Sourced by the scripts that install what they need.

fail() {
    echo "error: $*" >&2
    exit 1
}

# need COMMAND PACKAGE...: installs the Debian packages unless COMMAND, a name or a path, is there.
need() {
    local command=$1 sudo=
    shift
    command -v "$command" > /dev/null || [ -e "$command" ] && return
    command -v apt-get > /dev/null || fail "$command is missing; on Debian it comes with: $*"
    [ "$(id -u)" = 0 ] || sudo=sudo
    $sudo apt-get update -qq
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" > /dev/null
}
