#!/usr/bin/env bash
shopt -s expand_aliases
# The article's commands run inside these functions, so even local names have the prefix.
wordish_step=0 wordish_cleanup=()

# Follows each command: stops unless its status is the one given, and leaves that status in $?.
wordish_expect() {
  local wordish_status=$?
  ((++wordish_step))
  [[ $1 == any || $1 == "$wordish_status" ]] && return "$wordish_status"
  echo "$2: exit status $wordish_status, expected $1" >&2
  wordish_finish 1
}

# PLACE: stops, since a command of that set-up has failed.
wordish_set_up_failed() {
  echo "$1: the set-up failed" >&2
  wordish_finish 1
}

# Runs the cleanup commands whose turn has not come, and ends the background jobs.
wordish_finish() {
  trap - INT TERM
  [[ $(trap -p EXIT) == *wordish_finish* ]] && trap - EXIT
  set +e
  local wordish_n
  for wordish_n in "${!wordish_cleanup[@]}"; do
    ((wordish_n > wordish_step)) && eval "${wordish_cleanup[wordish_n]}"
  done
  if declare -F wordish_stop_all >/dev/null; then wordish_stop_all || set -- 1; fi
  for wordish_n in $(jobs -p); do kill "$wordish_n" 2>/dev/null; done
  exit "$1"
}
trap 'wordish_finish 1' EXIT INT TERM
