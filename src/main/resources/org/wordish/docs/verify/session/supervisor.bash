# shellcheck shell=bash disable=SC2154
# The outer bash of articles. It reads the other scripts of this folder, these functions and then
# calls to them from its standard input, so it can run in a container or on another host. It feeds the
# article's own shell, signals for it, and tidies up when its input ends, which also happens when
# Java is killed. It must work in bash 3.2. Its names start with _w_, so that they shadow no
# exported variable.
#
# Descriptors: 5 is the input of the article's shell, 6 its keyboard, 7 that of the latest second
# terminal, and 251 and 252 our own two streams.
set +aeuvx +o pipefail
exec 251>&1 252>&2 >/dev/null 2>&1
trap : INT PIPE

# TEXT [DESCRIPTOR]: answers the call that is being carried out.
_w_reply() { printf '\036%ss %s %s\0' "$_w_token" "$_w_number" "$1" >&"${2:-252}"; }

# TOKEN: carries out calls, which each end in a NUL, for one article after another.
_w_serve() {
  _w_spare_homes=0
  _w_token=$1 _w_tag='' _w_scratch='' _w_exports='' _w_setup='' _w_number=0
  _w_read_stat "/proc/$$"
  _w_own_session=$_w_session
  _w_count_forks
  _w_keep_back_pagers
  trap '_w_sweep; _w_remove_scratch' EXIT
  while IFS= read -r -d '' _w_call; do eval "$_w_call"; done
  exit
}

# The caller's pagers and editors would wait for keys. The setting env can still name them.
_w_keep_back_pagers() {
  local name names
  # shellcheck disable=SC2016 # Each expands below to the names that start with its letter.
  printf -v names '${!%s*} ' {A..Z}
  eval "names=($names)"
  for name in "${names[@]}"; do
    case $name in *PAGER | *EDITOR | VISUAL | FCEDIT) export -n "${name?}" ;; esac
  done
}

# TAG LIMIT KEEP WIRING DIALECT: begins an article. Java has set _w_exports, _w_setup and
# _w_arguments. The wiring is "pipes" or "terminal", and ends the names of some functions.
_w_open() {
  _w_tag=WORDISH_TAG_$1=1 _w_limit=$2 _w_keep=$3 _w_wiring=$4 _w_dialect=$5 _w_program=$BASH
  _w_first='' _w_home='' _w_spared='' _w_groups=() _w_forks_before=$_w_forks _w_opened=$SECONDS
  [[ $5 == bash ]] || _w_program=${_w_zsh:=$(type -P zsh)}
  [[ $_w_program ]] || { echo 'the program "zsh" was not found' >&252; exit; }
}

# NAME HOME_NAME: gives the article a new, empty home. Starting mkdir and rm takes as long as a
# short article does, so from the second article on, one scratch folder holds several homes.
_w_make_home() {
  local count=1 folders=()
  if [[ ! $_w_scratch || $2 != "${_w_home_name-}" ]] || ((_w_spare_homes == 0)); then
    _w_remove_scratch
    [[ ! ${_w_temporary-} || $_w_keep ]] || count=8
    _w_temporary=${_w_temporary:-$(cd -P -- "${TMPDIR:-/tmp}" && pwd || echo /tmp)}
    for ((_w_spare_homes = 0; _w_spare_homes < count; _w_spare_homes++)); do
      folders+=("$_w_temporary/$1/$_w_spare_homes"{,"/$2"})
    done
    _w_make_scratch "$_w_temporary/$1" "${folders[@]}" >&252 || exit
  fi
  _w_home=$_w_scratch/$((--_w_spare_homes))/$2 _w_home_name=$2
}

_w_set_environment() {
  if [[ $_w_home ]]; then
    export HOME=$_w_home
    # Git sets these for its hooks. They would lead a tutorial's git into the author's repository.
    unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE GIT_COMMON_DIR GIT_PREFIX
    unset XDG_{CACHE,CONFIG,DATA,STATE,BIN}_HOME ZDOTDIR
  fi
  unset PROMPT_COMMAND IGNOREEOF TMOUT
  export TERM=dumb NO_COLOR=1 PAGER=cat COLUMNS=80 "${_w_tag?}"
  # The usual prompts of Python 3.13 and IPython redraw their lines, and indent by themselves.
  export PYTHON_BASIC_REPL=1 IPY_TEST_SIMPLE_PROMPT=1
  [[ $_w_dialect == bash ]] || export SHELL=$_w_program
  local _w_letter=$'\303\251' _w_locale
  for _w_locale in LANG=C.UTF-8 LC_ALL=C.UTF-8 LC_ALL=en_US.UTF-8; do
    ((${#_w_letter} == 1)) || export "${_w_locale?}"
  done
}

_w_prepare_pipes() { :; }

_w_exec_on_pipes() {
  # shellcheck disable=SC2086 # The arguments are to be split.
  HISTFILE='' PS1='' PS2='' exec -a "$_w_dialect" "$_w_program" $_w_arguments 250<&0 6<&- 7<&-
}

# Finds the programs before the article's own PATH can hide them. Opening a pipe for both reading
# and writing gives the keyboard its two ends.
_w_prepare_terminal() {
  _w_script=${_w_script:-$(type -P script)} _w_stty=${_w_stty:-$(type -P stty)}
  [[ $_w_script && $_w_stty ]] && exec 6<> <(:) && return
  echo 'the program "script" or "stty" was not found' >&252
  exit
}

# COMMANDS: becomes a new terminal, whose keyboard is our input, and has a bash run them on it.
# Descriptor 251 is closed, since bash 3.2 would not let those commands open it anew.
_w_become_terminal() {
  SHELL=$BASH exec "$_w_script" -qec "'$_w_stty' rows 24 cols 80 iutf8 2>&252 || exit; $1" /dev/null 6<&- 7<&- 2>&252 251>&-
}

# The shell still reads its commands from the pipe. The terminal is for those commands: as
# descriptor 253 it is their input, and as 251 their output, which "script" passes on to ours.
_w_exec_on_terminal() {
  local restore='unset SHELL'
  [[ ${SHELL+set} && $(declare -p SHELL) == 'declare -x'* ]] && printf -v restore 'SHELL=%q' "$SHELL"
  _w_become_terminal "$restore; $(declare -f _w_exec_on_pipes; declare -p _w_dialect _w_program _w_arguments)
    exec 253<&0 251>&1 <&250 && _w_exec_on_pipes" 250<&0 <&6 >&251
}

# FOLDER, where no folder means the home. The tag and the limit pass to every process below, daemons
# too; the limit even survives `env -i`. The outer subshell tells of the shell's end, since jobs
# keep the streams open. Without job control, bash 3.2 and 5.3 would start it with SIGINT ignored.
_w_start() {
  "_w_prepare_$_w_wiring"
  set -m
  exec 5> >(
    set -m
    (
      _w_set_environment
      if [[ ! $_w_first ]]; then
        cd -P -- "${1:-$HOME}" 2>&252 || exit
      else
        # If the folder is gone, so is its stand-in: a cleanup's `rm *` must not hit another one.
        cd -- "${1:-/dev/null}" || { cd "$(mktemp -d)" && rmdir "$PWD"; }
      fi
      unset OLDPWD
      eval "$_w_exports"
      ulimit -Sx "$_w_limit"
      "_w_exec_on_$_w_wiring"
    ) 5>&-
    printf '\036%se 0 %s\0' "$_w_token" "$?" >&251
    printf '\036%se 0\0' "$_w_token" >&252
  )
  set +m
  # Bash 3.2 keeps the pipe open under a second number, so the shell would never see its end.
  exec 63>&- 62>&- 61>&- 60>&- 59>&- 58>&- 57>&- 56>&- 55>&- 54>&-
  _w_first=${_w_first:-$!}
  _w_send_setup
}

_w_send_setup() {
  printf '%s_wordish_program=%q _wordish_open=%s; _wordish_end 0 %s 0\n' "$_w_setup" "$_w_program" "$_w_number" "$_w_dialect" >&5
}
_w_send() { printf %s "$1" >&5; }
_w_type() { printf %s "$2" >&"$1"; }
_w_hang_up() { _w_note_groups "$_w_first"; exec 5>&-; }
_w_kill() { kill -KILL "$1"; }

# SHELL: the processes that it has at its prompt are background jobs, which no timeout may end.
_w_spare_jobs() {
  _w_find_children "$1"
  _w_spared+=$_w_children
  _w_note_groups "$_w_first"
  _w_reply ''
}

# SHELL WITH_JOBS. Unless something is busy, the reply comes after all that has been printed.
_w_tell_activity() {
  local _w_below=$1 _w_activity=UNKNOWN
  if _w_read_stat "/proc/$1"; then
    _w_below+=" $_w_parent"
    if [[ $2 ]]; then _w_find_below "$1" ''; else _w_find_below "$1" "$_w_spared"; fi
    _w_find_activity "/proc/$1/fd/253"
  fi
  if [[ $_w_activity == BUSY ]]; then _w_reply BUSY; else _w_reply "$_w_activity" 251; fi
}

# ID: replies with a port on which a process below this one listens, earlier jobs aside.
_w_tell_port() {
  local _w_below='' _w_port
  _w_find_below "$1" "$_w_spared"
  _w_find_port
  _w_reply "$_w_port"
}

# TERMINAL: replies 1 if it hands its program whole lines, and not each key.
_w_tell_line_mode() { if [[ $("$_w_stty" -a <"$1") == *-icanon* ]]; then _w_reply ''; else _w_reply 1; fi; }

# SHELL. The echo of a typed Ctrl-C may come after its command has ended. So the signal is sent
# directly, unless the program reads that key itself or belongs to another user.
_w_control_c_on_terminal() {
  if [[ $("$_w_stty" -a <"/proc/$1/fd/253") != *-isig* ]] && _w_read_stat "/proc/$1"; then
    ((_w_foreground > 1)) && kill -INT -- "-$_w_foreground" && return
  fi
  _w_type 6 $'\003'
}

# SHELL: does what a terminal does at Ctrl-C. The command's latest process is in the foreground.
# With job control that has a group of its own, and the shell hears nothing.
_w_control_c_on_pipes() {
  local id latest='' _w_below=$1
  _w_find_children "$1"
  for id in $_w_children; do [[ " $_w_spared " == *" $id "* ]] || latest=$id; done
  if [[ $latest ]] && _w_find_group "$latest" && [[ $_w_group != "$1" ]]; then
    kill -INT -- "-$_w_group"
  else
    _w_find_below "$1" "$_w_spared"
    for id in $_w_below; do kill -INT "$id"; done
  fi
}

# SIGNAL SHELL: has the shell drop its line, and signals what the command started.
_w_interrupt() {
  local id group jobs _w_below=$_w_spared
  [[ $1 == KILL ]] && for id in $_w_spared; do _w_find_below "$id" ''; done
  jobs=$_w_below _w_below=''
  _w_find_below "$2" "$_w_spared"
  # The orphans of a $(...) stay in the shell's group, and may hold its pipe open.
  [[ $1 == KILL ]] && while read -r id _ group _; do
    [[ $group == "$2" && " $2 $jobs " != *" $id "* ]] && _w_below+=" $id"
  done < <(_w_list_all)
  kill -INT "$2"
  for id in $_w_below; do kill "-$1" "$id"; done
  _w_reply ''
}

# Fails if a process could not be ended, such as one of another user.
_w_sweep() {
  local round
  [[ ! $_w_tag ]] || _w_note_groups "$_w_first"
  exec 5>&- 6>&- 7>&-
  [[ ! ${_w_seconds-} ]] || rm -rf -- "$_w_seconds"
  _w_seconds=''
  [[ $_w_tag ]] || return 0
  # Each process gets one TERM and half a second for its own tidying.
  for ((round = 0; round < 100; round++)); do
    _w_find_ours
    ((${#_w_left[@]})) || break
    ((round == 0)) && kill -TERM "${_w_left[@]}"
    ((round >= 20)) && kill -KILL "${_w_left[@]}"
    sleep 0.02
  done
  ((round < 100))
}

# A quick article cannot have filled the disk, so its home may wait to be removed with the others.
_w_tidy() {
  _w_sweep && _w_tag='' && if [[ $_w_keep ]] || ((SECONDS > _w_opened)); then _w_remove_scratch; fi
  _w_reply "$?"
}
