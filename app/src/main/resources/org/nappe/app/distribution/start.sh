# shellcheck shell=bash
# What the launchers of a checkout and of a bundle share.

# No flag silences the JVM's notice that the vector module is incubating, so it is cut from standard error.
without_incubator_notice() {
  trap '' INT
  local line
  while IFS= read -r line && [[ $line == *"Picked up "* ]]; do printf '%s\n' "$line"; done
  [[ -z $line || $line == "WARNING: Using incubator modules"* ]] || printf '%s\n' "$line"
  exec cat
}

# Usage: start JAVA HOME ARGUMENT...    The arguments say what the JVM runs.
start() {
  local java=$1 home=$2 terminal=false modules=(--add-modules "ALL-DEFAULT,jdk.incubator.vector") options
  shift 2
  # Under the plain C locale the JVM cannot open a file whose name has an accent.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  [[ -t 2 && ${TERM:-dumb} != dumb ]] && terminal=true
  # Help computes nothing, and starts sooner without those modules and the optimising compiler.
  case ${*: -1} in --help | -h | --version | -V) modules=(-XX:TieredStopAtLevel=1) ;; esac
  read -ra options <<<"${NAPPE_JAVA_OPTIONS:-}"
  exec "$java" -XX:+UseSerialGC -Xmn48m -XX:-UsePerfData -XX:MaxRAMPercentage=60 \
    -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -Dnappe.terminal=$terminal -Dnappe.home="$home" \
    ${options[@]+"${options[@]}"} "${modules[@]}" "$@" 2> >(without_incubator_notice >&2)
}
