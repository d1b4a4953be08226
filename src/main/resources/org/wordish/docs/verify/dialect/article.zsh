# What an article's own zsh is given first. It does what article.bash does for bash, and the
# comments there explain the functions. They must work whichever options the article has set.
# A marker's first byte is in printf's argument: in the format, zsh would write it by itself, and a
# job's output could come between the two parts.
\builtin unsetopt banghist
\builtin unset HISTFILE MAILCHECK
\builtin typeset +x PS1 PS2
# These prompts are not empty, and yet print nothing.
PS1='%{%}' PS2='%{%}' _wordish_away='' _wordish_notes=K _wordish_watching=''

# STATUS UNUSUAL WATCH LAST_ARGUMENT. Only in an unusual shell are the streams looked at.
_wordish_begin() {
  [[ -z $_wordish_away ]] || _wordish_bring_back
  [[ $_wordish_notes == *N* ]] || \builtin setopt banghist
  _wordish_notes='' _wordish_unusual=$2
  [[ -z $3 ]] || _wordish_watch "$3"
  \builtin return "$1"
}

# STATUS LAST_ARGUMENT PIPESTATUS...
_wordish_end() { [[ -z ${_wordish_open-} ]] || _wordish_mark "$@"; }

# The notes add C if # starts a comment, and N if a ! is not looked up in the history. That history
# would hold our own lines, so zsh never looks there while it reads them. K says that the notes
# have been taken since the last begin.
_wordish_mark() {
  [[ -z $_wordish_watching ]] || _wordish_unwatch
  if [[ $_wordish_notes != *K* ]]; then
    [[ -o banghist ]] || _wordish_notes+=N
    [[ ! -o interactivecomments ]] || _wordish_notes+=C
    [[ $- != *[aeuvx]* && $PS1$PS2${precmd_functions-}${preexec_functions-} == '%{%}%{%}' &&
      ${+functions[precmd]}${+functions[preexec]} == 00 ]] || _wordish_put_away
    _wordish_notes+=K
  fi
  \builtin unsetopt banghist
  \builtin local streams=''
  if [[ -n ${_wordish_unusual-} ]]; then
    [[ ! -p /dev/fd/1 || /dev/fd/1 -ef /dev/fd/251 ]] || streams+=P
    [[ ! -p /dev/fd/2 || /dev/fd/2 -ef /dev/fd/251 || /dev/fd/2 -ef /dev/fd/252 ]] || streams+=P
    [[ ! /dev/fd/1 -ef /dev/fd/2 ]] || streams+=M
  fi
  \builtin printf '%s\0' $'\036'"@TOKEN@d $_wordish_open $1 -${_wordish_notes%K}$streams ${(j:,:)@[3,-1]}, ${!:-0} $$ $PWD" >&251
  \builtin printf '%s\0' $'\036'"@TOKEN@d $_wordish_open" >&252
  _wordish_open='' _wordish_last=$2
}

_wordish_put_away() {
  \builtin local hook
  _wordish_notes+=${-//[^aeuvx]/}
  _wordish_flags=${-//[^aeuv]/}
  \builtin set +aeuv
  \builtin typeset -g +x _wordish_flags _wordish_notes
  _wordish_away=1 _wordish_ps1=$PS1 _wordish_ps2=$PS2 PS1='' PS2=''
  _wordish_precmd_functions=("${precmd_functions[@]}") precmd_functions=()
  _wordish_preexec_functions=("${preexec_functions[@]}") preexec_functions=()
  for hook in precmd preexec; do _wordish_rename "$hook" "_wordish_$hook"; done
}

_wordish_bring_back() {
  \builtin local hook
  for hook in precmd preexec; do _wordish_rename "_wordish_$hook" "$hook"; done
  precmd_functions=(${_wordish_precmd_functions[@]}) preexec_functions=(${_wordish_preexec_functions[@]})
  _wordish_away='' PS1=$_wordish_ps1 PS2=$_wordish_ps2
  [[ -z $_wordish_flags ]] || \builtin set "-$_wordish_flags"
}

# FUNCTION NEW_NAME
_wordish_rename() {
  [[ ${+functions[$1]} == 0 ]] || { functions[$2]=${functions[$1]}; \builtin unfunction "$1"; }
}

_wordish_return() { \builtin return "$1"; }

# NUMBER SCRIPT. As in other shells, "command" finds builtins there.
_wordish_ask() {
  _wordish_said=$(\builtin setopt posixbuiltins noevallineno; \builtin eval "$2" </dev/null 2>&1) &&
    _wordish_state=0 || _wordish_state=$?
  \builtin printf '%s\0' $'\036'"@TOKEN@a $1 $_wordish_state ${${_wordish_said:0:900}//$'\n'/ }" >&252
}

# NAMES. A trap that is a function leaves pipestatus as it was. This one runs after each command.
_wordish_watch() {
  [[ $- != *[xv]* && ${+functions[TRAPDEBUG]} == 0 ]] || \builtin return 0
  \builtin local name
  for name in ${(s: :)1}; do
    [[ $name != . && ${+functions[$name]}${+aliases[$name]} == 00 ]] || _wordish_watching=1
  done
  [[ -n $_wordish_watching ]] || \builtin return 0
  \builtin unsetopt debugbeforecmd
  TRAPDEBUG() {
    [[ "${pipestatus[*]}" != *?[^0-9]?* || -z "${(j::)${(@)pipestatus:#(0|141)}}" ]] ||
      \builtin printf '%s\0' $'\036'"@TOKEN@f 0" >&252
  } 2>/dev/null
}

_wordish_unwatch() {
  [[ ${functions[TRAPDEBUG]-} != *@TOKEN@* ]] || \builtin unfunction TRAPDEBUG
  \builtin setopt debugbeforecmd
  _wordish_watching=''
}
