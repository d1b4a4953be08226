# shellcheck shell=bash disable=SC2154
# The second terminals in which background commands run. It is a part of supervisor.bash. What such
# a command prints is wrapped in markers, since all must go through the outer bash's two streams.

# NUMBER NAME: opens one, and replies with the path that the names of its pipes start with.
_w_open_second() {
  [[ ${_w_seconds-} ]] || { mkdir -m 700 "${TMPDIR:-/tmp}/$2" && _w_seconds=${TMPDIR:-/tmp}/$2; }
  if [[ ! $_w_seconds ]] || ! mkfifo "$_w_seconds/$1".{in,out,err}; then
    _w_reply ''
    return
  fi
  exec 7<>"$_w_seconds/$1.in"
  # With the tag and the limit, these processes end with the article's.
  set -m
  (
    export "${_w_tag?}" LC_ALL=C
    ulimit -Sx "$_w_limit"
    "_w_relay_$_w_wiring" "$1" "$_w_seconds/$1"
  ) </dev/null 5>&- 6>&- &
  set +m
  disown
  _w_relays[$1]=$!
  _w_note_groups "$!"
  _w_reply "$_w_seconds/$1"
}

# NUMBER PATH
_w_relay_pipes() {
  _w_relay "$1" 2 <"$2.err" &
  _w_relay "$1" 1 <"$2.out"
  wait
}

# NUMBER PATH. The first thing on the terminal is a marker with its name.
_w_relay_terminal() {
  _w_become_terminal "printf '\\036%sa 1 %s\\0' $_w_token \"\$(tty)\"; exec sleep 2147483647" <&7 | _w_relay "$1" 1
}

# NUMBER STREAM: passes its input on as it comes, in markers that a pipe takes in one piece. Three
# bytes that UTF-8 never has stand for those that would end such a marker.
_w_relay() {
  local text at
  while text=$(dd bs=32768 count=1 | tr '\036\0\n' '\375\376\377') && [[ $text ]]; do
    for ((at = 0; at < ${#text}; at += 450)); do
      printf '\036%s%s %s %s\0' "$_w_token" "$2" "$1" "${text:at:450}" >&252
    done
  done
}

# ID: takes note of the process that waits for a background command.
_w_adopt_second() {
  _w_spared+=" $1"
  _w_note_groups "$1"
}

# NUMBER ID TERMINAL. The relays come last, so the reply comes after all that has been printed.
_w_tell_second_activity() {
  local _w_below=$2 _w_activity=UNKNOWN
  if [[ -r /proc/$2/stat ]]; then
    _w_find_below "$2" ''
    _w_below+=" ${_w_relays[$1]}"
    _w_find_below "${_w_relays[$1]}" ''
    _w_find_activity "$3"
  fi
  _w_reply "$_w_activity"
}

# SIGNAL ID: signals a background command. Only an INT goes to the process that waits for it too.
_w_signal_second() {
  local id _w_below=''
  # A shell in the shell may number its processes differently.
  _w_is_ours "$2" || return
  if [[ $1 == INT ]] && _w_find_group "$2" && [[ $_w_group == "$2" ]]; then
    kill -INT -- "-$2"
  else
    _w_find_below "$2" ''
    for id in $_w_below; do kill "-$1" "$id"; done
  fi
}
