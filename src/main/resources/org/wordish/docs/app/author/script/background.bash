# shellcheck shell=bash disable=SC2154
wordish_started=()

# SECONDS STATUS PATTERN COMMAND leave|interrupt: starts it beside this shell, and waits until its
# output fits the pattern or, with none, has stayed the same for a second. If it ends before that,
# this returns its status; otherwise the one given.
wordish_start() {
  local wordish_end=$((SECONDS + $1)) wordish_log wordish_calm=0 wordish_before=''
  wordish_fill "$4" && wordish_log=$(mktemp -d) || return
  : >"$wordish_log/out"
  echo "$2" >"$wordish_log/wanted"
  # With job control it gets a process group of its own, and does not ignore Ctrl-C.
  (
    set +e -m
    {
      trap : INT
      (export PYTHONUNBUFFERED=1; eval "$wordish_text") </dev/null 2>&1 | tee -i "$wordish_log/out"
      echo "${PIPESTATUS[0]}" >"$wordish_log/status"
    } &
    echo $! >"$wordish_log/id"
  )
  wordish_started=("$wordish_log" ${wordish_started[@]+"${wordish_started[@]}"})
  until [[ -s $wordish_log/status ]] || ((wordish_calm >= 10)); do
    wordish_fits "${3:-/}" "$wordish_log/out" /dev/null && break
    ((SECONDS < wordish_end)) || { echo "what the page shows never came" >&2; return 124; }
    if [[ ! $3 && $wordish_seen == "$wordish_before" ]]; then ((++wordish_calm)); else wordish_calm=0; fi
    wordish_before=$wordish_seen
    sleep 0.1
  done
  if [[ -s $wordish_log/status ]]; then
    wordish_fits '*' "$wordish_log/out" /dev/null
    set -- "$(<"$wordish_log/status")"
    wordish_stop "$wordish_log"
    return "$1"
  fi
  [[ $5 == leave ]] || wordish_stop "$wordish_log"
  return "${2/any/0}"
}

# FOLDER: presses Ctrl-C if its command still runs, and kills one that goes on for ten seconds.
wordish_stop() {
  local round
  for ((round = 0; round <= 100; round++)); do
    [[ -s $1/id && ! -s $1/status ]] || break
    ((round > 0)) || kill -INT -- "-$(<"$1/id")" 2>/dev/null || break
    ((round < 100)) || kill -KILL -- "-$(<"$1/id")"
    sleep 0.1
  done
  rm -rf "$1"
}

# Fails if one of them has ended by itself with a status that is not wanted.
wordish_stop_all() {
  local folder failed=0
  for folder in ${wordish_started[@]+"${wordish_started[@]}"}; do
    if [[ -s $folder/status && $(<"$folder/status") != "$(<"$folder/wanted")" && $(<"$folder/wanted") != any ]]; then
      echo "a background command ended with status $(<"$folder/status")" >&2
      failed=1
    fi
    wordish_stop "$folder"
  done
  return "$failed"
}
