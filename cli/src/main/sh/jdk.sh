# Finds a JDK of version 25 or later. Sourced by the launchers and by ./check.

sufsel_cache=${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/sufsel

fail() {
  printf 'sufsel: %s\n' "$1" >&2
  exit 2
}

# Sets $jdk and $jdk_version if the folder $1 holds a recent enough JDK. Reads its release file:
# asking java itself would take as long as a small run.
accept_jdk() {
  [ -x "$1/bin/$jdk_tool" ] && [ -r "$1/release" ] || return 1
  while IFS='="' read -r key _ version _; do
    if [ "$key" = JAVA_VERSION ]; then
      [ "${version%%[!0-9]*}" -ge 25 ] 2>/dev/null && jdk=$1 jdk_version=$version
      return
    fi
  done <"$1/release"
  return 1
}

accept_jdk_on_path() {
  on_path=$(command -v "$jdk_tool") && on_path=$(readlink -f "$on_path") &&
    accept_jdk "${on_path%/bin/*}"
}

accept_installed_jdk() {
  for candidate in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
    "${CONDA_PREFIX:-}/lib/jvm" "$sufsel_cache/jdk/lib/jvm"; do
    accept_jdk "$candidate" && return
  done
  return 1
}

install_jdk() {
  conda=$(command -v micromamba || command -v conda) ||
    fail "no JDK 25 or later found: install one (such as openjdk-25-jdk, or from https://adoptium.net) and set JAVA_HOME to it"
  echo "sufsel: no JDK 25 or later found; installing conda-forge's into $sufsel_cache/jdk" >&2
  "$conda" create --yes --quiet --prefix "$sufsel_cache/jdk" --override-channels \
    --channel conda-forge 'openjdk=25' </dev/null >&2 &&
    accept_jdk "$sufsel_cache/jdk/lib/jvm" ||
    fail "could not install a JDK with $conda: install JDK 25 or later and set JAVA_HOME to it"
}

# Sets $jdk, or exits with a message. With the argument "java", a runtime without a compiler will do.
find_jdk() {
  jdk_tool=${1:-javac}
  accept_jdk "${JAVA_HOME:-}" || accept_jdk_on_path || accept_installed_jdk || install_jdk
}

# Runs Maven on $jdk, without the warnings that its own libraries draw there. A build is over before
# the optimising compiler would pay.
maven() {
  command -v mvn >/dev/null || fail "building needs Maven: install it, so that mvn is on the PATH"
  JAVA_HOME=$jdk \
    MAVEN_OPTS="-XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow ${MAVEN_OPTS:-}" \
    mvn --batch-mode --no-transfer-progress "$@"
}
