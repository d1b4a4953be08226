# shellcheck shell=bash
# What the scripts that try a package or another tool share. They work in a folder of their own.

work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT

# STATUS COMMAND...: the command must end with this exit status. Its output is kept for "says".
expect() {
  local status=0 wanted=$1
  shift
  "$@" >"$work/.log" 2>&1 || status=$?
  ((status == wanted)) || give_up "wanted the exit status $wanted, and not $status, of: $*"
}

# TEXT...: the latest command must have said each.
says() {
  local text
  for text; do
    grep -qF -- "$text" "$work/.log" || give_up "wanted the text: $text"
  done
}

give_up() {
  [[ ! -e $work/.log ]] || cat "$work/.log"
  echo "$1" >&2
  exit 1
}
