# shellcheck shell=sh disable=SC2154 # bin/appfeed sets java, java_home and lib
# Sourced by bin/appfeed. Keeps a class-data archive, with which the JVM maps classes instead of loading them.
# There is one for each installation and Java. Nothing here may print, or fail a run.

# Moving an archive to a random address touches all of it. A Java without this option makes no archive, so never gets it.
unrelocated='-XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0'

# Succeeds if $class_archive is there and sound.
find_class_archive() {
  slot=
  cache=${XDG_CACHE_HOME:-}
  case $cache in /*) ;; *) cache=${HOME:-}/.cache ;; esac
  # An archive is code, so another user's is neither run nor written to, as under sudo.
  is_ours "$cache/appfeed/classes" || return 1
  slot=$(printf '%s\n' "$lib" "$java_home" | cksum)
  slot=$cache/appfeed/classes/${slot%% *}
  class_archive=$slot/classes.jsa
  class_archive_is_sound && return
  [ "${APPFEED_CLASS_CACHE:-}" = now ] && (make_class_archive 0) && class_archive_is_sound
}

# After this run, so as to take none of its processor or memory.
# Call it with no redirection: the shell would keep a copy of the caller's pipe, whose reader would then wait.
make_class_archive_later() {
  [ -n "$slot" ] && [ -z "${CI:-}" ] || return 0
  (
    exec </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
    cd /
    {
      while kill -0 $$; do sleep 1; done
      make_class_archive 19
    } &
  ) || true
}

# Whether the folder, or the nearest one above it that exists, belongs to this user.
is_ours() {
  folder=$1
  until [ -e "$folder/" ]; do folder=${folder%/*}; done
  # shellcheck disable=SC3067 # dash, ash, ksh and bash all have -O
  [ -O "$folder/" ]
}

# The JVM knows a jar only by its size and time, and every build gives ours the same time.
archived_from() {
  TZ=UTC LC_ALL=C ls -lLn "$java_home/lib/modules" "$lib"/*.jar
  cksum "$lib"/appfeed-*.jar
}

# The JVM can crash on a damaged archive, hence the checksum.
class_archive_is_sound() {
  [ -f "$slot/checked" ] && { archived_from && cksum <"$class_archive"; } | cmp -s - "$slot/checked"
}

# Takes the niceness, and is run in a subshell.
# The work folder is the lock; after a failure it stays, which puts the next try off for an hour.
make_class_archive() {
  set +e
  niceness=$1
  umask 077
  work=$slot/making
  mkdir -p "$slot" && cd "$slot" || return
  find "$work" -prune -mmin +60 -exec rm -rf {} +
  mkdir "$work" && cd "$work" || return
  if ! class_archive_is_sound; then
    ln -sfn "$lib" "$slot/installation"
    delete_old_class_archives
    archived_from >checked
    clean_java -XX:DumpLoadedClassList=loaded -Duser.home="$work" -Djava.io.tmpdir="$work" \
      dev.appfeed.internal.cli.CdsTrainingRun || return
    # Java 17 crashes while archiving a lambda that involves a class as old as picocli's.
    grep -v '^@lambda-proxy.*picocli' loaded >classes
    dump_classes || { grep -v '^@lambda-proxy' loaded >classes && dump_classes; } || return
    cksum <classes.jsa >>checked && mv -f classes.jsa checked "$slot" || return
  fi
  cd / && rm -rf "$work"
}

dump_classes() {
  # shellcheck disable=SC2086 # a list of words
  clean_java $unrelocated -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=classes.jsa
}

# With none of the user's variables, and so none of their secrets, settings or agents.
clean_java() {
  nice -n "$niceness" env -i PATH="$PATH" LC_ALL="${LC_ALL:-${LC_CTYPE:-${LANG:-}}}" "$java_home/bin/java" -Xmx256m \
    -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:-CreateCoredumpOnCrash \
    -cp "$lib/appfeed-cli.jar" "$@"
}

# Those of installations that are gone, and any made over 90 days ago. One that is still needed comes back.
delete_old_class_archives() {
  for other in "${slot%/*}"/*; do
    if [ -L "$other/installation" ] && [ ! -e "$other/installation" ]; then rm -rf "$other"; fi
    find "$other" -prune -mtime +90 -exec rm -rf {} +
  done
}
