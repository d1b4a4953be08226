# shellcheck shell=bash disable=SC2154
# The launcher's part for a checkout: it keeps the jars in $lib as new as the sources in $home.

# A folder's time changes when a file in it is deleted. Maven's own tests set WORDISH_NO_BUILD.
is_fresh() {
  local jars=("$lib"/wordish-docs-*.jar)
  [[ ${WORDISH_NO_BUILD-} ]] && return
  [[ ${#jars[@]} == 1 && -e ${jars[0]} && ! -e $home/target/.building ]] &&
    [[ -z $(exec find "$home"/{pom.xml,src/main,themes} -newer "${jars[0]}" -print -quit 2>/dev/null) ]]
}

# Launchers that start at once take turns, and the later ones find the work done.
rebuild() {
  { mkdir -p "$home/target" && : >>"$home/target/.lock"; } 2>/dev/null ||
    die "the jars need building, and $home/target is not writable"
  {
    flock 9 2>/dev/null || perl -e 'flock(STDIN, 2)' <&9
    is_fresh || build 9>&-
  } 9<>"$home/target/.lock"
}

build() {
  command -v mvn >/dev/null || die "Maven is needed to build this checkout, and mvn is not on the PATH"
  echo "wordish-docs: building the jars, which are missing or older than the sources" >&2
  local started=$home/target/.building log=$home/target/build.log
  touch "$started"
  if ! MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS-}" mvn -B -q -Dquick -f "$home/pom.xml" package >"$log" 2>&1 </dev/null; then
    cat "$log" >&2
    rm -f "$started" "$lib"/wordish-docs-*.jar
    die "the build failed"
  fi
  # A source that was saved during the build must count as newer than the jar.
  touch -r "$started" "$lib"/wordish-docs-*.jar
  rm "$started"
}
