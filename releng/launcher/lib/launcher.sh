# shellcheck shell=sh
# What bin/sinew shares with the script that builds it in a checkout.

fail() {
  printf 'sinew: error: %s\n  help: %s\n' "$1" "$2" >&2
  exit 1
}

# find_java DEBIAN-PACKAGE
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java" "point it at Java 17 or newer, or unset it"
  else
    java=$(command -v java) || fail "Java was not found" "install Java 17 or newer (Debian: apt install $1)"
  fi
}

require_java_17() {
  release=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ -n "$release" ] || fail "$java does not start" "see what \`java -version\` says"
  [ "$release" -ge 17 ] || fail "$java is older than Java 17" "install Java 17 or newer, and set JAVA_HOME to it"
}

# Java 17 cannot open a file with an accent in its name under the C locale, or under one that is not installed.
allow_accents() {
  case $(locale charmap 2>&1) in
    *ANSI_X3.4* | *US-ASCII* | *locale:*) export LC_ALL=C.UTF-8 ;;
  esac
}

digest() {
  cksum | tr -c '0-9\n' -
}

# It is empty if only help or the version is wanted.
find_command() {
  command=
  for argument; do
    case $argument in
      -h | --help | -V | --version) command= && break ;;
      -*) ;;
      *) command=${command:-$argument} ;;
    esac
  done
}
