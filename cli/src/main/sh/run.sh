# Starts a built sufsel. Sourced after jdk.sh by a launcher, which then calls run_sufsel.

# Sets $value to that of the option $1 among the other arguments, or to nothing.
find_option() {
  option=$1 value='' previous=''
  shift
  for argument; do
    [ "$previous" != "$option" ] || value=$argument
    case $argument in
      --) break ;;
      "$option"=*) value=${argument#*=} ;;
    esac
    previous=$argument
  done
}

# Sets $megabytes to the size $1, or fails. Explaining a bad size is left to the program.
to_megabytes() {
  number=${1%%[!0-9.]*}
  whole=${number%%.*}
  fraction=${number#"$whole"}
  fraction=${fraction#.}000
  case $whole in '' | ???????????????*) return 1 ;; esac
  case $fraction in *.*) return 1 ;; esac
  # A leading 1 keeps the shell from reading zeros as the mark of an octal number.
  whole=${whole#"${whole%%[!0]*}"}
  thousandths=$((${whole:-0} * 1000 + 1${fraction%"${fraction#???}"} - 1000))
  case ${1#"$number"} in
    '') megabytes=$((thousandths / 1000 >> 20)) ;;
    [Kk]*) megabytes=$((thousandths / 1000 >> 10)) ;;
    [Mm]*) megabytes=$((thousandths / 1000)) ;;
    [Gg]*) [ ${#whole} -le 5 ] && megabytes=$(((thousandths << 10) / 1000)) ;;
    [Tt]*) [ ${#whole} -le 2 ] && megabytes=$(((thousandths << 20) / 1000)) ;;
    *) return 1 ;;
  esac && [ "$megabytes" -ge 64 ] && [ "$megabytes" -le $((16 << 20)) ]
}

# Sets $heap_options. The budget may be spent on the heap or off it, so each may grow to hold it.
size_heap() {
  find_option --memory "$@"
  if to_megabytes "$value"; then
    heap_options="-Xmx$((megabytes - 40))m -XX:MaxDirectMemorySize=${megabytes}m"
  else
    heap_options=-XX:MaxRAMPercentage=50
  fi
}

# The locale lets Java open any UTF-8 file name. The rest make malloc frugal with threads, and give
# large arrays huge pages that go back to the system as soon as they are freed. This replaces the
# process, which may be a subshell.
exec_java() {
  exec env LC_ALL=C.UTF-8 MALLOC_ARENA_MAX=2 \
    GLIBC_TUNABLES="glibc.malloc.hugetlb=1:glibc.malloc.mmap_threshold=262144${GLIBC_TUNABLES:+:$GLIBC_TUNABLES}" \
    "$jdk/bin/java" "@$home/jvm.options" "$@"
}

# Whether the JVM starts with these options. Its complaint is left in $complaint. Under a limit on
# address space it must start with 128 MiB to spare, for the threads and libraries that come later.
jvm_starts() {
  { complaint=$(
    exec </dev/null 2>&1
    [ "$address_space" = unlimited ] || ulimit -v $((address_space > 262144 ? address_space - 131072 : address_space))
    # shellcheck disable=SC2086
    exec_java $heap_options ${SUFSEL_JAVA_OPTS:-} -XX:+SuppressFatalErrorMessage -XX:-CreateCoredumpOnCrash --dry-run -jar "$home/sufsel.jar"
  ); } 2>/dev/null
}

# A JVM that cannot start exits with 1, which for sufsel is an answer. So where a limit or the
# user's options might stop it, it is tried first. Options meant for all Java programs give way.
check_start() {
  for_all_java=${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-}
  if [ "$address_space" != unlimited ]; then
    heap_options="$heap_options -XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=64m"
  elif [ -z "$for_all_java${SUFSEL_JAVA_OPTS:-}" ] && [ "$data_space" = unlimited ]; then
    return 0
  fi
  ! jvm_starts || return 0
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  if [ -n "$for_all_java" ] && jvm_starts; then
    echo "sufsel: ignoring JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS and _JAVA_OPTIONS, which clash with sufsel's own" >&2
    return 0
  fi
  reason=$(printf '%s\n' "${complaint:-it crashed}" | head -n 2 | tr '\n' ' ')
  fix='check SUFSEL_JAVA_OPTS'
  [ "$address_space$data_space" = unlimitedunlimited ] || fix='raise ulimit -v and -d, or give a smaller --memory'
  fail "Java does not start (${reason% }): $fix"
}

# Records the ahead-of-time cache $2 for the jar $1. It is left empty where the JVM cannot make one.
record_cache() (
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  partial=$2.$$
  trap 'rm -f "$partial" "$partial.classes"' EXIT
  trap 'exit 130' HUP INT TERM
  (exec_java -XX:AOTMode=record -XX:AOTConfiguration="$partial.classes" -Dsufsel.train=true -jar "$1") &&
    (exec_java -XX:AOTMode=create -XX:AOTConfiguration="$partial.classes" -XX:AOTCache="$partial" -cp "$1") ||
    : >"$partial"
  touch -r "$1" "$partial"
  mv -f "$partial" "$2"
) </dev/null >/dev/null 2>&1

# Whether the cache $2 was recorded for the jar $1, whose time it was given.
is_cache_of() {
  [ -e "$2" ] && [ ! "$2" -nt "$1" ] && [ ! "$2" -ot "$1" ]
}

# Sets $cache to the ahead-of-time cache of the program in the folder $1, and records it if need be.
# It lies in that folder, or in the user's cache folder if that one cannot be written or has the
# file keep-cache-out. A runtime takes only a cache of its own, and two of one version differ in the
# sizes of their files.
find_cache() {
  set -- "$1" $(wc -c "$jdk/lib/modules" "$jdk/release" "$jdk"/lib/server/libjvm.* 2>/dev/null)
  sizes=0
  for word; do
    case $word in *[!0-9]* | 0*) ;; *) sizes=$(((sizes * 31 + word) % 2147483647)) ;; esac
  done
  cache=$1/jdk-$jdk_version-$sizes.aot
  is_cache_of "$1/sufsel.jar" "$cache" || { [ -w "$1" ] && [ ! -e "$1/keep-cache-out" ]; } ||
    cache=$sufsel_cache/aot$cache
  if ! is_cache_of "$1/sufsel.jar" "$cache" && mkdir -p "${cache%/*}" 2>/dev/null; then
    # A recording that failed under a limit would leave the cache empty for good.
    [ -w "${cache%/*}" ] && [ "$address_space$data_space" = unlimitedunlimited ] || return 0
    [ ! -t 2 ] || echo "sufsel: recording a start-up cache, this once" >&2
    record_cache "$1/sufsel.jar" "$cache" || :
  fi
}

# Replaces this process with the program in the folder $1: sufsel.jar, lib and jvm.options.
run_sufsel() {
  home=$1
  shift
  address_space=$(ulimit -v 2>/dev/null) || address_space=unlimited
  data_space=$(ulimit -d 2>/dev/null) || data_space=unlimited
  find_cache "$home"
  set -f # The user's options may hold stars that are no file patterns.
  size_heap "$@"
  check_start
  find_option --tmp "$@"
  temporary=${value:-${TMPDIR:-}}
  set -- -jar "$home/sufsel.jar" "$@"
  [ ! -s "$cache" ] || set -- -XX:AOTCache="$cache" "$@"
  # The JVM would take the descriptor of a closed standard input for one of its own files.
  if ! { true 3<&0; } 2>/dev/null; then
    case "$* " in *[\ =]/dev/stdin\ * | *[\ =]/dev/fd/0\ *) fail "standard input is closed" ;; esac
    set -- -Dsufsel.input.closed=true "$@"
    exec </dev/null
  fi
  [ ! -t 1 ] || set -- -Dsufsel.terminal.out=true "$@"
  [ ! -t 2 ] || set -- -Dsufsel.terminal.err=true "$@"
  # shellcheck disable=SC2086
  set -- $heap_options ${SUFSEL_JAVA_OPTS:-} "$@"
  # Decoders unpack their native code into the JVM's own temporary folder.
  [ ! -d "$temporary" ] || set -- -Djava.io.tmpdir="$temporary" "$@"
  exec_java "$@"
}
