# shellcheck shell=bash
wordish_written=''

# FILE: notes it as one that was written from the page.
wordish_remember() { wordish_written+="<$(cksum <"$1")>"; }

# FILE: whether it is missing, or is still as the page wrote it.
wordish_is_the_pages() { [[ ! -e $1 || $wordish_written == *"<$(cksum <"$1")>"* ]]; }

# FILE LINE OLD NEW...: replaces each run of lines. One that stands twice must start at its LINE.
wordish_patch() {
  local file=$1 rest='' changed='' before newline=$'\n' passed=0 ends
  [[ ! -e $file ]] || IFS= read -r -d '' rest <"$file" || :
  [[ ! $rest || $rest == *$newline ]] || rest+=$newline
  shift
  (($#)) || return
  while (($#)); do
    [[ $newline$rest == *"$newline$2"* ]] || return
    before=$newline$rest
    before=${before%%"$newline$2"*}$newline
    before=${before#"$newline"}
    if [[ ${rest:${#before}} == *"$newline$2"* ]]; then
      ends=$(($1 - passed - (${#2} > 0)))
      ((ends >= 0)) || return
      before=$(printf %s "$rest" | awk -v ends="$ends" 'NR <= ends'; echo .)
      before=${before%.}
      [[ $rest == "$before$2"* ]] || return
    fi
    ends=$before$2
    rest=${rest:${#ends}} ends=${ends//[!$newline]/}
    changed+=$before$3 passed=$((passed + ${#ends}))
    shift 3
  done
  printf %s "$changed$rest" >|"$file"
}
