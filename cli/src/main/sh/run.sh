# Starts a built sufsel. Sourced after jdk.sh by a launcher, which then calls run_sufsel.

# The JVM's settings keep its own memory within the allowance that MemoryCap.java makes for it.
# Without compressed pointers, one ahead-of-time cache fits a heap of any size.
# The cache holds no profiles: those of a short training run make the JIT compile hot loops badly.
# Loops are compiled early, and profiled at once however busy the optimiser is: most runs are short.
# The low limit on inlining holds the compiler's memory down. Memory accessors are exempt from it.
# The class generator behind picocli's annotations is done with before compiling it would pay.
jvm_options='-XX:+UseSerialGC -XX:-UseCompressedOops -Xms24m -Xmn8m -XX:-ShrinkHeapInSteps
  -XX:+UnlockDiagnosticVMOptions -XX:-AOTRecordTraining -XX:-AOTReplayTraining
  -Xss1m -XX:CICompilerCount=2 -XX:InlineSmallCode=1000 -XX:TrimNativeHeapInterval=500
  -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr
  -XX:Tier3BackEdgeThreshold=5000 -XX:Tier3DelayOn=1000 -Dpicocli.disable.closures=true
  -XX:CompileCommand=quiet -XX:CompileCommand=exclude,jdk.internal.classfile.*::*
  -XX:CompileCommand=inline,jdk.internal.misc.Unsafe::*Unaligned
  -XX:CompileCommand=inline,org.sufsel.memory.OffHeapArray$*::*
  -Djdk.reflect.useNativeAccessorOnly=true'

# Sets $memory to the value of --memory among the arguments, or to nothing.
find_memory_option() {
  memory='' previous=''
  for argument; do
    [ "$previous" != --memory ] || memory=$argument
    case $argument in
      --) break ;;
      --memory=*) memory=${argument#*=} ;;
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
  find_memory_option "$@"
  if to_megabytes "$memory"; then
    heap_options="-Xmx$((megabytes - 40))m -XX:MaxDirectMemorySize=${megabytes}m"
  else
    heap_options=-XX:MaxRAMPercentage=50
  fi
}

# Records the ahead-of-time cache $2 for the jar $1. It is left empty where the JVM cannot make one.
record_cache() (
  partial=$2.$$
  trap 'rm -f "$partial" "$partial.classes"' EXIT
  trap 'exit 130' HUP INT TERM
  # shellcheck disable=SC2086
  "$jdk/bin/java" $jvm_options -XX:AOTMode=record -XX:AOTConfiguration="$partial.classes" \
    -Dsufsel.train=true -jar "$1" &&
    "$jdk/bin/java" $jvm_options -XX:AOTMode=create -XX:AOTConfiguration="$partial.classes" \
      -XX:AOTCache="$partial" -cp "$1" ||
    : >"$partial"
  touch -r "$1" "$partial"
  mv -f "$partial" "$2"
) </dev/null >/dev/null 2>&1

# Whether the cache $2 was recorded for the jar $1, whose time it was given.
is_cache_of() {
  [ -e "$2" ] && [ ! "$2" -nt "$1" ] && [ ! "$2" -ot "$1" ]
}

# Sets $cache to the ahead-of-time cache of the program in the folder $1, and records it if need be.
# It lies in that folder, or in the user's cache folder if that one cannot be written.
find_cache() {
  cache=$1/jdk-$jdk_version.aot
  is_cache_of "$1/sufsel.jar" "$cache" || [ -w "$1" ] || cache=$sufsel_cache/aot$cache
  if ! is_cache_of "$1/sufsel.jar" "$cache" && mkdir -p "${cache%/*}" 2>/dev/null; then
    [ -w "${cache%/*}" ] || return 0
    [ ! -t 2 ] || echo "sufsel: recording a start-up cache, this once" >&2
    record_cache "$1/sufsel.jar" "$cache" || :
  fi
}

# Replaces this process with the program in the folder $1, which holds sufsel.jar and lib.
run_sufsel() {
  home=$1
  shift
  set -f # The options hold stars that are no file patterns.
  find_cache "$home"
  size_heap "$@"
  set -- -jar "$home/sufsel.jar" "$@"
  [ ! -s "$cache" ] || set -- -XX:AOTCache="$cache" "$@"
  [ ! -t 1 ] || set -- -Dsufsel.terminal.out=true "$@"
  [ ! -t 2 ] || set -- -Dsufsel.terminal.err=true "$@"
  # The locale lets Java open any UTF-8 file name. The rest make malloc frugal with threads, and give
  # large arrays huge pages that go back to the system as soon as they are freed.
  # shellcheck disable=SC2086
  exec env LC_ALL=C.UTF-8 MALLOC_ARENA_MAX=2 \
    GLIBC_TUNABLES="glibc.malloc.hugetlb=1:glibc.malloc.mmap_threshold=262144${GLIBC_TUNABLES:+:$GLIBC_TUNABLES}" \
    "$jdk/bin/java" $jvm_options $heap_options ${SUFSEL_JAVA_OPTS:-} "$@"
}
