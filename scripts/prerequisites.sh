# shellcheck shell=bash
# Finds and installs what the other scripts need. Everything here writes to standard error only.

export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

# Waits for an exclusive lock on an open descriptor. macOS has no flock command.
wait_for_lock() {
    if command -v flock >/dev/null; then
        flock "$1"
    else
        perl -e 'open(my $file, ">&=", shift) or die; flock($file, 2) or die' "$1"
    fi
}

has_database() {
    [[ -n ${REGISTRY_PG_BIN:-} ]] && return 0
    local server
    for server in /usr/lib/postgresql/{1[5-9],[2-9][0-9]}; do
        [[ -x $server/bin/initdb && -f /usr/share/postgresql/${server##*/}/extension/postgis.control ]] && return 0
    done

    # Where there is no apt, the program looks further and names what it lacks.
    ! command -v apt-get >/dev/null
}

# Installs Debian packages, saying so first. Commands that start together take turns.
install_packages() (
    exec >&2
    local as_root=()
    if [[ $EUID != 0 ]]; then
        as_root=(sudo)
        [[ -t 0 ]] || as_root+=(--non-interactive)
    fi
    if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-true}" >/dev/null; then
        echo "Cannot install packages here. As root on Debian or Ubuntu, run: apt-get install $*"
        exit 1
    fi

    echo "Installing with ${as_root[0]:+sudo }apt-get: $*"
    exec 8<"${BASH_SOURCE[0]}"
    wait_for_lock 8
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)

    # One unreachable source fails the update, though the others may have what is needed.
    "${apt[@]}" update 8<&- || true
    if ! "${apt[@]}" install --yes --no-install-recommends "$@" 8<&- >/dev/null; then
        echo "That failed. As root, run: apt-get install $*"
        exit 1
    fi
)

install_database() {
    install_packages postgresql postgresql-postgis postgresql-postgis-scripts || return
    has_database && return
    echo "This system's PostgreSQL is older than 15: install a newer one, with PostGIS, from https://apt.postgresql.org." >&2
    return 1
}

# Takes pairs such as ogrinfo:gdal-bin, and installs the package of each command that is missing.
install_commands() {
    local pair missing=()
    for pair; do
        command -v "${pair%:*}" >/dev/null || missing+=("${pair#*:}")
    done
    [[ ${#missing[@]} == 0 ]] || install_packages "${missing[@]}"
}
