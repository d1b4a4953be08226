# shellcheck shell=bash disable=SC2154
# Finds an article's processes, and tells what they are doing. It is a part of supervisor.bash,
# which sets _w_tag, _w_limit and _w_first. Where there is no /proc, as on macOS, it asks ps.

# FOLDER: sets _w_state, _w_parent, _w_group, _w_session, _w_foreground (the group that has its
# terminal) and _w_exit_signal, which is -1 for a thread, from a process's folder in /proc.
_w_read_stat() {
  local parts=('')
  IFS=')' read -r -d '' -a parts <"$1/stat"
  # shellcheck disable=SC2068 # The fields behind the program's name are to be split.
  set -- ${parts[@]: -1}
  _w_state=$1 _w_parent=$2 _w_group=$3 _w_session=$4 _w_foreground=$6 _w_exit_signal=${36}
  [[ $4 ]]
}

# Prints a line for each process: its id, its parent, its group and, with no /proc, when it began.
_w_list_all() {
  local folder
  [[ -r /proc/$$/stat ]] || { ps -A -o pid= -o ppid= -o pgid= -o lstart=; return; }
  for folder in /proc/[0-9]*; do
    _w_read_stat "$folder" && echo "${folder#/proc/} $_w_parent $_w_group"
  done
}

# ID: sets _w_children to the ids of a process's children.
_w_find_children() {
  local file ids id parent
  _w_children=''
  if [[ -e /proc/$$/task/$$/children ]]; then
    for file in "/proc/$1/task/"*/children; do
      ids=''
      read -r ids <"$file"
      _w_children+=" $ids"
    done
  else
    while read -r id parent _; do
      [[ $parent == "$1" ]] && _w_children+=" $id"
    done < <(_w_list_all)
  fi
}

# ID: sets _w_group to a process's group, and fails if there is no such process.
_w_find_group() {
  local id
  _w_read_stat "/proc/$1" && return
  while read -r id _ _w_group _; do
    [[ $id == "$1" ]] && return
  done < <(_w_list_all)
  return 1
}

# ID SPARED: adds the processes below one to _w_below, but none in or below the list SPARED.
_w_find_below() {
  local id
  _w_find_children "$1"
  for id in $_w_children; do
    [[ " $2 " == *" $id "* ]] && continue
    _w_below+=" $id"
    _w_find_below "$id" "$2"
  done
}

# Sets _w_forks to how many processes the system has ever started.
_w_count_forks() {
  # Cutting the text with ${...#...} would take time by the square of its length.
  local text='' line='processes ([0-9]+)'
  read -r -d '' text </proc/stat
  _w_forks=''
  [[ $text =~ $line ]] && _w_forks=${BASH_REMATCH[1]}
}

# ID LOWEST_SESSION: adds a living process to _w_left if it has this article's tag or limit.
_w_collect_if_ours() {
  local text=''
  _w_read_stat "/proc/$1" && [[ $_w_state != Z && $_w_exit_signal != -1 ]] || return
  (($2 <= _w_session || _w_session == _w_own_session)) || return
  read -r -d '' text <"/proc/$1/limits"
  [[ $text == *" $_w_limit "* ]] || read -r -d $'\1' text <"/proc/$1/environ"
  [[ $text == *" $_w_limit "* || $text == *"$_w_tag"* ]] && _w_left[$1]=$1
}

# ID: with no /proc, notes the groups of a process and of those below it, with the time at which each
# one's leader began. The ps of macOS hides the environment of its own programs, and so their tag.
_w_note_groups() {
  [[ ! -r /proc/$$/stat && $1 ]] || return 0
  local id parent group began parents=() groups=() times=()
  while read -r id parent group began; do
    parents[id]=$parent groups[id]=$group times[id]=$began
  done < <(_w_list_all)
  # Ids are used again, and what has ended is no longer below the article's first process.
  [[ $1 != "$_w_first" || ${parents[$1]} == "$$" ]] || return 0
  for id in "${!parents[@]}"; do
    for ((parent = id; parent > 1 && parent != $1; parent = parents[parent])); do :; done
    group=${groups[id]}
    ((parent != $1 || group == groups[$$])) || _w_groups[group]=${times[group]}
  done
}

# Adds the members of those groups to _w_left. A group that has a new leader is another one.
_w_collect_groups() {
  local id group began members=()
  while read -r id _ group began; do
    [[ ${_w_groups[group]+noted} ]] && members[id]=$group
    [[ ${_w_groups[id]+noted} && ${_w_groups[id]} != "$began" ]] && unset "_w_groups[$id]"
  done < <(_w_list_all)
  for id in "${!members[@]}"; do
    [[ ${_w_groups[members[id]]+noted} ]] && _w_left[id]=$id
  done
}

# ID: whether it is a living process of the article.
_w_is_ours() {
  local _w_left=()
  if [[ -r /proc/$$/stat ]]; then _w_collect_if_ours "$1" 0; else _w_find_ours; fi
  [[ ${_w_left[$1]} ]]
}

# Sets _w_left to the article's living processes, daemons included.
_w_find_ours() {
  local id text last=0 lowest=$_w_first pass
  _w_left=()
  if [[ ! -r /proc/$$/stat ]]; then
    while read -r id text; do
      [[ $text == *"$_w_tag"* ]] && _w_left[id]=$id
    done < <(ps axeww -o pid= -o command=)
    _w_collect_groups
    return
  fi
  # Reading every process is slow. Unless ids have wrapped round, ours are above our first, and so
  # is their session, if it is not this one.
  read -r last </proc/sys/kernel/ns_last_pid
  _w_count_forks
  if ((_w_first && last >= _w_first && _w_forks > _w_forks_before && _w_forks < _w_forks_before + 1000)); then
    id=$_w_first
  else
    for id in /proc/[0-9]*; do _w_collect_if_ours "${id#/proc/}" 0; done
    id=$last lowest=0
  fi
  # A daemon may fork and leave while we look, so look on until no id is new.
  for ((pass = 0; pass < 20; pass++)); do
    while ((id < last)); do
      [[ -e /proc/$((++id)) ]] && _w_collect_if_ours "$id" "$lowest"
    done
    read -r last </proc/sys/kernel/ns_last_pid
    ((id == last)) && break
    ((id < last)) || { _w_find_ours; return; }
  done
}

# THREAD_FOLDER TERMINAL: whether a thread waits for it, with no time limit.
_w_reads_terminal() {
  local call='' first='' limit='' reads='' selects=''
  read -r call first _ _ _ limit _ <"$1/syscall"
  case $HOSTTYPE in
    x86_64) reads=0 selects='23 270' ;;
    aarch64 | riscv64) reads=63 selects=72 ;;
  esac
  if [[ $call && " $selects " == *" $call "* && $first == 0x1 && $limit == 0x0 ]]; then
    first=0
  elif [[ ! $call || $call != "$reads" ]]; then
    return 1
  fi
  [[ $1/fd/$((first)) -ef $2 || $1/fd/$((first)) -ef /dev/tty ]]
}

# TERMINAL: sets _w_activity to what the processes in _w_below do. It is the first of BUSY, READING
# (the terminal), SLEEPING and BLOCKED that holds for any thread.
_w_find_activity() {
  local id thread channel
  _w_activity=BLOCKED
  for id in $_w_below; do
    for thread in "/proc/$id/task/"*; do
      channel=''
      if ! _w_read_stat "$thread" || [[ $_w_state == [RD] ]]; then
        _w_activity=BUSY
        return
      elif _w_reads_terminal "$thread" "$1"; then
        _w_activity=READING
      elif [[ $_w_activity == BLOCKED ]] && ! read -r channel <"$thread/wchan" && [[ $channel == *nanosleep* ]]; then
        _w_activity=SLEEPING
      fi
    done
  done
}

# Sets _w_port to a TCP port on which one of the processes in _w_below listens, or to nothing.
_w_find_port() {
  local id open address state inode
  _w_port=''
  for id in $_w_below; do
    open=$(ls -l "/proc/$id/fd")
    [[ $open == *socket:* ]] || continue
    while read -r _ address _ state _ _ _ _ _ inode _; do
      [[ $state == 0A && $open == *"socket:[$inode]"* ]] && _w_port=$((16#${address#*:})) && return
    done < <(cat "/proc/$id/net/tcp" "/proc/$id/net/tcp6")
  done
}
