# How Java is found and started, for the launchers of the checkout and of the archive.
# JAVA_HOME picks the JDK; JAVA_OPTS and then CAIRN_OPTS add JVM flags.
# The launcher sets $root, the folder that holds cloud-example.
# shellcheck shell=sh disable=SC2086,SC2154

fail() {
  printf 'cairn: %s\n' "$1" >&2
  exit 2
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is '$JAVA_HOME', which has no bin/java; set it to a JDK 17 or newer"
else
  java=$(command -v java) || fail "Java is not installed; install a JDK 17 or newer, or set JAVA_HOME"
fi

# In the C locale, Java cannot open a file with an accent in its name. It also falls back to that
# locale if the chosen one is not installed, which `locale` complains of.
case $(locale charmap 2>&1) in ANSI_X3.4-1968 | *ASCII | *locale*) export LC_ALL=C.UTF-8 ;; esac

# The JVM's own messages go to standard output unless told otherwise. Those about the class
# archive only say that this run cannot use it.
quiet='-XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning,cds*=off:stderr'
collector=-XX:+UseSerialGC
heap='-XX:MaxRAMPercentage=75 -XX:+UseCompressedOops'
class_archive=
# A search of a few seconds spends much of them waiting for the JIT compiler. Without loop tuning
# and with less inlining, it needs about half the time, and its code is up to a tenth slower.
# Other JVMs may not know these flags.
speed='-XX:+IgnoreUnrecognizedVMOptions -XX:InlineSmallCode=700 -XX:FreqInlineSize=60'
speed="$speed -XX:LoopUnrollLimit=0 -XX:-RangeCheckElimination -XX:-UseLoopPredicate -XX:-UseProfiledLoopPredicate"
# Collections stop all threads, and would spend most of that time copying growing tables.
speed="$speed -XX:PretenureSizeThreshold=64k"
# Large tables of states are read at random, which huge pages make cheaper.
if { read -r huge_pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null; then
  case $huge_pages in *'[madvise]'*) speed="$speed -XX:+UseTransparentHugePages" ;; esac
fi

require_java_17() {
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ -n "$version" ] || fail "'$java -version' fails; check JAVA_HOME and JAVA_TOOL_OPTIONS"
  [ "$version" -ge 17 ] || fail "'$java' is older than Java 17; install a JDK 17 or newer, or set JAVA_HOME"
}

# Sets $classpath to the jars in the folder $1.
set_classpath() {
  classpath=
  for jar in "$1"/*.jar; do
    classpath=${classpath:+$classpath:}$jar
  done
}

# Writes the classes that a training run loads to the archive $1, or leaves an empty file if that
# fails. An archive made at the exit of that run would leave out picocli, whose class files are too
# old for it.
archive_classes() (
  archive=$1
  scratch=$(mktemp -d "$archive-XXXXXX") || exit
  trap 'rm -rf "$scratch"' EXIT
  trap 'exit 2' HUP INT TERM
  # The user's JVM flags are meant for the job.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  set -f
  set -- $quiet $collector $heap -cp "$classpath"
  if "$java" "$@" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$scratch/classes.txt" \
    dev.cairn.cli.Main explore "$root/cloud-example/problems/cloud/cloud.cairn" --out "$scratch/training" &&
    "$java" "$@" -Xshare:dump -XX:SharedClassListFile="$scratch/classes.txt" \
      -XX:SharedArchiveFile="$scratch/classes.jsa"; then
    mv -f "$scratch/classes.jsa" "$archive"
  else
    : >>"$archive"
  fi
)

# Sets $classpath to the jars in the folder $1, and $class_archive to their archive in the folder
# $2, which is made on first use. Without one, Cairn only starts slower.
use_jars() {
  set_classpath "$1"
  # An archive fits only the very files that it was made from.
  key=$(LC_ALL=C TZ=UTC ls -ilLn "$java" "$1"/*.jar | cksum)
  archive=$2/classes-${key%% *}.jsa
  if [ ! -f "$archive" ]; then
    require_java_17
    [ -n "$2" ] && mkdir -p "$2" 2>/dev/null && [ -w "$2" ] || return 0
    [ ! -t 2 ] || echo "cairn: preparing a faster start (once)" >&2
    {
      find "$2"/classes-*.jsa* -prune -mtime +30 -exec rm -rf {} + || :
      archive_classes "$archive" || :
    } </dev/null >/dev/null 2>&1
  fi
  [ ! -s "$archive" ] || class_archive=$archive
}

# Becomes the JVM. The arguments follow Cairn's and the user's flags on its command line.
run_java() {
  options="${JAVA_OPTS:-} ${CAIRN_OPTS:-}"
  set -f
  for option in ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} $options; do
    case $option in
      -XX:+UseSerialGC | -XX:+UseParallelGC | -XX:+UseG1GC | -XX:+UseZGC | -XX:+UseShenandoahGC | -XX:+UseEpsilonGC)
        collector= ;;
      -Xmx* | -XX:MaxHeapSize=* | -XX:MaxRAM*) heap= ;;
    esac
  done

  [ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || options="-Dcairn.progress=true $options"

  set -- $options "$@"
  [ -z "$class_archive" ] || set -- -XX:SharedArchiveFile="$class_archive" "$@"
  exec "$java" $quiet $speed $collector $heap "$@"
}
