# shellcheck shell=bash
# What the scripts in this folder share. The caller sets $root to the top of the checkout or package.

fail() {
  echo "cavity: $1" >&2
  exit "${2:-1}"
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" > /dev/null || fail "cannot find $java; install Java 17 or later, or set JAVA_HOME"

# $lib holds cavity.jar and jars/, and so serves as the home of the bundled Spark.
if [[ -f ${root:?}/pom.xml ]]; then lib=$root/driver/target; else lib=$root/lib; fi

# Builds a checkout whose jar is missing or older than its sources.
build_if_needed() {
  [[ -f $root/pom.xml ]] || return 0
  if [[ -f $lib/cavity.jar && -d $lib/jars && ! -e $lib/half-built ]]; then
    [[ -n $(cd "$root" && find pom.xml {worker-core,driver}/{pom.xml,src/main} worker-core/src/vector \
      -newer "$lib/cavity.jar" -print -quit) ]] || return 0
  fi
  command -v mvn > /dev/null || fail "cannot find mvn, which is needed to build; install Maven 3.8 or later"
  echo "cavity: building; the first time, this downloads Spark" >&2
  mkdir -p "$lib" && touch "$lib/half-built"
  local log
  log=$(cd "$root" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -pl driver -am package 2>&1 < /dev/null) ||
    fail "the build failed:"$'\n'"$log"
  rm -f "$lib/half-built"
}

# Copies standard input to standard error, less the JVM's notice that the vector module incubates.
without_incubator_notice() {
  trap '' INT
  local line
  while IFS= read -r line; do
    [[ $line == "WARNING: Using incubator modules"* ]] && break
    printf '%s\n' "$line"
    [[ $line == *"Picked up "* ]] || break
  done
  exec cat
} >&2

# Sets the array $command to the JVM command with which the bundled Spark runs one of its classes.
bundled_spark_command() {
  export SPARK_HOME=$lib SPARK_SCALA_VERSION=2.13 SPARK_CONF_DIR=${SPARK_CONF_DIR:-$root/conf}
  command=()
  local word
  while IFS= read -r -d '' word; do
    command+=("$word")
  done < <("$java" -Xmx64m -XX:TieredStopAtLevel=1 -cp "$lib/jars/*" org.apache.spark.launcher.Main "$@")
  ((${#command[@]} > 1)) || fail "spark-submit did not accept its options" 2
  # The launcher starts with a line that holds only a NUL.
  command=("${command[1]#$'\n'}" "${command[@]:2}")
}
