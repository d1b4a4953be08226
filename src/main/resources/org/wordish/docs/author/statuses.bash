#!/usr/bin/env bash
shopt -s expand_aliases
wordish_step=0 wordish_cleanup=()

# Follows each command: stops unless its status is the one given, and leaves that status in $?.
wordish_expect() {
  local status=$?
  ((++wordish_step))
  [[ $1 == any || $1 == "$status" ]] && return "$status"
  echo "$2: exit status $status, expected $1" >&2
  wordish_finish 1
}

# Runs the cleanup commands whose turn has not come, and ends the background jobs.
wordish_finish() {
  trap - INT TERM
  [[ $(trap -p EXIT) == *wordish_finish* ]] && trap - EXIT
  set +e
  local step job
  for step in "${!wordish_cleanup[@]}"; do
    ((step > wordish_step)) && eval "${wordish_cleanup[step]}"
  done
  for job in $(jobs -p); do kill "$job" 2>/dev/null; done
  exit "$1"
}
trap 'wordish_finish 1' EXIT INT TERM
