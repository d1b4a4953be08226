# shellcheck shell=bash disable=SC2016,SC1001
# What an article's own bash is given first. Each command is typed between a call of _wordish_begin
# and one of _wordish_end. From an end to the next begin the article's prompts, prompt hooks and
# some options are put away, so that they neither print nor disturb our questions. An article may
# have redefined anything, so these functions call only builtins. @TOKEN@ stands for the random
# token of the markers.
\builtin set -m +o vi +o emacs
\builtin unset HISTFILE MAILCHECK
\builtin export -n PS1 PS2
# These prompts are not empty, and yet print nothing.
PS1='\[\]' PS2='\[\]' _wordish_hooks=() _wordish_away='' _wordish_notes='' _wordish_editor=''

# Bash copies a function for each call, so the three that every command needs are kept short.

# NUMBER STATUS WATCH LAST_ARGUMENT: gives the article its state back, $? and $_ included.
_wordish_begin() {
  _wordish_open=$1
  [[ ! $3$_wordish_away ]] || _wordish_bring_back "$3"
  \builtin return "$2"
}

# STATUS LAST_ARGUMENT PIPESTATUS...: ends a command. It is typed twice, since bash drops the rest
# of a line after an interrupt or a bad expansion.
_wordish_end() { [[ ! ${_wordish_open-} ]] || _wordish_mark "$@"; }

# Takes the same arguments, and prints the marker on both streams.
_wordish_mark() {
  [[ $- != *[aeuvx]* && $PS0$PS1$PS2${PROMPT_COMMAND[*]}$_wordish_level == '\[\]\[\]' && ! -e /dev/fd/249 ]] ||
    _wordish_put_away
  \builtin printf -v _wordish_parts %s, "${@:3}"
  \builtin printf '\036%s\0' "@TOKEN@d $_wordish_open $1 -$_wordish_notes $_wordish_parts ${!:-0} $$ $PWD" >&251
  \builtin printf '\036%s\0' "@TOKEN@d $_wordish_open" >&252
  _wordish_open='' _wordish_last=$2
}

# Sets _wordish_notes to the options that were on, with H for prompt hooks, P for a stream that
# leads into a process, M for streams that have been merged, and U if there is surely no alias.
_wordish_put_away() {
  _wordish_flags=${-//[!aeuvx]/}
  \builtin set +aeuvx
  \builtin export -n _wordish_flags
  [[ ! $_wordish_level ]] || _wordish_unwatch
  _wordish_away=1 _wordish_notes=$_wordish_flags _wordish_ps0=$PS0 _wordish_ps1=$PS1 _wordish_ps2=$PS2
  # A line editor would echo our lines, and swallow their tabs.
  [[ ! -o vi ]] || { _wordish_editor='vi'; \builtin set +o vi; }
  [[ ! -o emacs ]] || { _wordish_editor=emacs; \builtin set +o emacs; }
  ((BASH_VERSINFO < 4 || ${#BASH_ALIASES[@]})) || _wordish_notes+=U
  [[ ! ${PROMPT_COMMAND[*]} ]] || { _wordish_swap_hooks away; _wordish_notes+=H; }
  [[ ! -p /dev/fd/249 || /dev/fd/249 -ef /dev/fd/251 ]] || _wordish_notes+=P
  [[ ! -p /dev/fd/254 || /dev/fd/254 -ef /dev/fd/251 || /dev/fd/254 -ef /dev/fd/252 ]] || _wordish_notes+=P
  [[ ! /dev/fd/254 -ef /dev/fd/249 ]] || _wordish_notes+=M
  [[ ! $PS0 ]] || PS0=''
  [[ ! $PS1 ]] || PS1=''
  [[ ! $PS2 ]] || PS2=''
}

# WATCH
_wordish_bring_back() {
  [[ $_wordish_away ]] || _wordish_ps0='' _wordish_ps1='' _wordish_ps2='' _wordish_flags=''
  [[ ! $_wordish_ps0 ]] || PS0=$_wordish_ps0
  [[ ! $_wordish_ps1 ]] || PS1=$_wordish_ps1
  [[ ! $_wordish_ps2 ]] || PS2=$_wordish_ps2
  ((${#_wordish_hooks[@]} == 0)) || _wordish_swap_hooks back
  [[ ! $_wordish_editor ]] || \builtin set -o "$_wordish_editor"
  _wordish_away='' _wordish_notes='' _wordish_editor='' _wordish_hooks=()
  [[ ! $1 ]] || _wordish_watch "$1"
  [[ ! $_wordish_flags ]] || \builtin set "-$_wordish_flags"
}

# Since bash 5.1 PROMPT_COMMAND may be an array. A plain variable must not become one.
_wordish_swap_hooks() {
  \builtin local index name
  for index in "${!PROMPT_COMMAND[@]}"; do
    name="PROMPT_COMMAND[$index]"
    ((index > 0)) || name=PROMPT_COMMAND
    [[ $1 == back ]] || _wordish_hooks[index]=${!name}
    [[ $1 == back ]] || \builtin printf -v "$name" %s ''
    [[ $1 == away ]] || \builtin printf -v "$name" %s "${_wordish_hooks[index]}"
  done
}

_wordish_return() { \builtin return "$1"; }

# NUMBER SCRIPT: answers with the status of a script in a subshell, and the start of its output.
# Bash would write a marker with a line end in parts, between which another could come.
_wordish_ask() {
  _wordish_said=$(\builtin eval "$2" </dev/null 2>&1) && _wordish_state=0 || _wordish_state=$?
  _wordish_said=${_wordish_said::900}
  \builtin printf '\036%s\0' "@TOKEN@a $1 $_wordish_state ${_wordish_said//$'\n'/ }" >&252
}

# NAMES: until the command ends, has each pipeline's statuses looked at, in functions and subshells
# too. With names, it does so only if one of them is a function or an alias.
_wordish_watch() {
  [[ $_wordish_flags != *[xv]* && $- != *T* && ! $_wordish_own_trap ]] || \builtin return 0
  \builtin local name wanted='' IFS=' '
  for name in $1; do
    if [[ $name == . ]] || \builtin declare -F -- "$name" || \builtin alias -- "$name"; then wanted=1; fi
  done
  [[ $wanted ]] || \builtin return 0
  _wordish_level=$BASH_SUBSHELL
  \builtin set -T
  # A function that a DEBUG trap calls cannot remove a RETURN trap, so the trap itself does.
  \builtin trap '_wordish_step "${PIPESTATUS[@]}" "$_"; [[ $_wordish_level ]] || \builtin trap - RETURN' DEBUG
  # No command follows the last pipeline of a function or a sourced file. This gives it one.
  \builtin trap '((1))' RETURN
}

_wordish_unwatch() {
  \builtin trap - DEBUG RETURN
  \builtin set +T
  _wordish_level=''
}

# PIPESTATUS... LAST_ARGUMENT: runs before each simple command, and at the end of a subshell.
_wordish_step() {
  if (($# > 2)); then
    while (($# > 1)) && [[ $1 == 0 || $1 == 141 ]]; do \builtin shift; done
    (($# == 1)) || \builtin printf '\036%s\0' "@TOKEN@f 0" >&252
  fi
  if [[ $_wordish_level && $BASH_SUBSHELL != "$_wordish_level" ]]; then
    \builtin trap '_wordish_step "${PIPESTATUS[@]}" _' EXIT
    _wordish_level=$BASH_SUBSHELL
  fi
  # Tracing would show these lines, and the article's own traps must work as they always do.
  case $BASH_COMMAND in
    trap*DEBUG* | trap*RETURN*) _wordish_own_trap=1 && _wordish_unwatch ;;
    set*\ -*[xvT]* | set*xtrace* | set*verbose*) _wordish_unwatch ;;
  esac
}
