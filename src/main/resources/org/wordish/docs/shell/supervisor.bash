#!/usr/bin/env bash
# The outer bash of an article. It reads these functions, and then calls to them, from its standard
# input, so it can run in a container or on another host. It feeds the article's own bash, signals
# for it, and tidies up when its input ends, which also happens when Java is killed.
# It must work in bash 3.2. Its own names start with _w, so that they shadow no exported variable.
set +aeuvx +o pipefail
exec 251>&1 252>&2 >/dev/null 2>&1
_wtoken='' _wnumber='' _wscratch=''

_wsay() {
  printf '\036%s%s\0' "$_wtoken" "$1" >&251
  printf '\036%s%s\0' "$_wtoken" "${1::1}" >&252
}

# TOKEN NUMBER HOME_NAME WORKDIR
_wopen() {
  _wtoken=$1 _wnumber=$2
  trap _wclose EXIT
  trap : INT PIPE
  if [[ $4 ]]; then
    cd -P -- "$4" 2>&252 || exit
  else
    cd -P -- "${TMPDIR:-/tmp}" || cd -P /tmp || exit
    mkdir -m 700 "wordish-${1::12}" "wordish-${1::12}/$3" || {
      echo "cannot make a scratch folder in $PWD; TMPDIR names another place" >&252
      exit
    }
    _wscratch=$PWD/wordish-${1::12}
    cd "$_wscratch/$3" || exit
    export HOME=$PWD
    # Git sets these for its hooks. They would lead a tutorial's git into the author's repository.
    unset XDG_{CACHE,CONFIG,DATA,STATE,BIN}_HOME GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE GIT_COMMON_DIR GIT_PREFIX
  fi
  unset OLDPWD PROMPT_COMMAND IGNOREEOF TMOUT
  export TERM=dumb NO_COLOR=1 PAGER=cat COLUMNS=80
  local _wletter=$'\303\251' _wlocale
  for _wlocale in LANG=C.UTF-8 LC_ALL=C.UTF-8 LC_ALL=en_US.UTF-8; do
    ((${#_wletter} == 1)) || export "${_wlocale?}"
  done
}

# FOLDER SETUP. The tag and the limit pass to every process below, daemons too; the limit even
# survives `env -i`. The subshell tells of the shell's end, since jobs keep the streams open.
_wstart() {
  exec 5> >(
    # If the folder is gone, so is its stand-in: a cleanup's `rm *` must not hit another one.
    cd -- "$1" || { cd "$(mktemp -d)" && rmdir "$PWD"; }
    ulimit -Sx "$_wnumber"
    set -m
    (
      export "WORDISH_TAG_$_wtoken=1"
      HISTFILE='' PS1='' PS2='' exec -a bash "$BASH" --norc --noprofile --noediting +o history +H -i
    ) 5>&-
    _wsay "e $?"
  )
  _wsend "$2"
}

_wsend() { printf %s "$1" >&5; }
_whangup() { exec 5>&-; }
_wkill() { kill -KILL "$1"; }
_wask() { printf '%s\0%s' "$1" "$2" >&5; }

# Prints a line for each process: its id, its parent and its group.
_wprocesses() {
  local file stat
  [[ -r /proc/$$/stat ]] || { ps -A -o pid= -o ppid= -o pgid=; return; }
  for file in /proc/[0-9]*/stat; do
    read -r stat <"$file" || continue
    # shellcheck disable=SC2086 # The fields behind the program's name are to be split.
    set -- ${stat##*) }
    echo "${stat%% *} $2 $3"
  done
}

# SIGNAL SHELL SPARED_JOBS: has the shell drop its line, and signals what the command started.
_winterrupt() {
  local table found=" $2 " before='' id parent group
  table=$(_wprocesses)
  while [[ $found != "$before" ]]; do
    before=$found
    while read -r id parent group; do
      [[ $found == *" $parent "* && "$found $3 " != *" $id "* && " $3 " != *" $group "* ]] &&
        found+="$id "
    done <<<"$table"
  done
  # The orphans of a $(...) stay in the shell's group, and may hold its pipe open.
  [[ $1 == KILL ]] && while read -r id parent group; do
    [[ $group == "$2" && "$found $3 " != *" $id "* ]] && found+="$id "
  done <<<"$table"
  kill -INT "$2"
  for id in ${found#" $2 "}; do kill "-$1" "$id"; done
}

# Sets _wleft to the living processes that carry this article's tag or limit.
_wfind() {
  local file id stat
  _wleft=()
  if [[ ! -r /proc/$$/stat ]]; then
    while read -r id stat; do
      [[ $stat == *"WORDISH_TAG_$_wtoken=1"* ]] && _wleft+=("$id")
    done < <(ps axeww -o pid= -o command=)
    return
  fi
  while read -r file; do
    id=${file//[^0-9]/}
    read -r stat <"/proc/$id/stat" && [[ ${stat##*) } != Z* ]] && _wleft[id]=$id
  done < <(LC_ALL=C exec grep -lsaF -e "WORDISH_TAG_$_wtoken=1" -e " $_wnumber " /proc/[0-9]*/{limits,environ})
}

_wclose() {
  local round
  exec 5>&-
  cd /
  # Each process gets one TERM and half a second for its own tidying.
  for ((round = 0; round < 100; round++)); do
    _wfind
    ((${#_wleft[@]})) || break
    ((round == 0)) && kill -TERM "${_wleft[@]}"
    ((round >= 20)) && kill -KILL "${_wleft[@]}"
    sleep 0.02
  done
  [[ $_wscratch ]] || return
  # A tutorial may have mounted something here. Only GNU rm can be told to leave that alone.
  rm -rf --one-file-system "$_wscratch" && return
  find "$_wscratch" -xdev -type d -exec chmod u+rwx {} \;
  if [[ $(rm --version) == *GNU* ]]; then rm -rf --one-file-system "$_wscratch"; else rm -rf "$_wscratch"; fi
}
