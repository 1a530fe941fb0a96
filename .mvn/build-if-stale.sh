# Shared by ./intarsia and ./bench, which set $root, and may name a Maven flag in $profiles.
# build_if_stale MODULE SOURCE... packages MODULE into MODULE/target/dist unless that is newer than every SOURCE.

is_fresh() {
  # Folders count too: their time changes when a file in them is removed.
  [ -f "$stamp" ] && [ -z "$(find "$@" -newer "$stamp" 2>&1)" ]
}

build_if_stale() {
  module=$1
  shift
  stamp=$root/$module/target/dist.stamp
  is_fresh "$@" || (build "$@" </dev/null >&2) || exit 1
}

build() {
  cd "$root" && mkdir -p target "$module/target" || exit 1
  command -v mvn >/dev/null || {
    echo "intarsia: building needs Maven and a JDK, version 17 or later"
    exit 1
  }
  # Runs that start together, as in a pipeline, build once. The system frees the lock of one that is killed.
  if command -v flock >/dev/null; then
    exec 9>target/build.lock
    flock 9
    is_fresh "$@" && exit 0
  fi
  echo "intarsia: building, which takes a moment..."
  rm -rf "$stamp" "$module/target/dist"
  : >"$stamp.$$"
  if MAVEN_OPTS="-XX:TieredStopAtLevel=1 $MAVEN_OPTS" mvn --batch-mode --quiet -Dquick -Dmaven.test.skip $profiles \
    --projects "$module" --also-make package >target/build.log 2>&1; then
    mv "$stamp.$$" "$stamp"
  else
    rm -f "$stamp.$$"
    cat target/build.log
    echo "intarsia: the build failed"
    exit 1
  fi
}
