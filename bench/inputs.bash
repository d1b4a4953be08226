#!/usr/bin/env bash
# Writes the input of the benchmark.

# FOLDER COUNT: articles of 20 commands, as pages and as tests for cram.
write_articles() {
  local step n session='' page
  for step in 1 2 3 4; do
    session+="~\$ mkdir step$step; cd step$step
~\$ seq 3 > numbers
~\$ sort -r numbers | head -n 1
3
~\$ wc -l < numbers
3
~\$ sed 's/^/line /; 2q' numbers
line 1
line 2
"
  done
  session=${session%$'\n'}
  page=$'Steps\n=====\n\n.. sourcecode:: sh\n\n   '${session//$'\n'/$'\n   '}
  session=${session//'~$'/$}
  mkdir "$1"
  for ((n = 1; n <= $2; n++)); do
    echo "$page" >"$1/a$n.rst"
    echo "  ${session//$'\n'/$'\n  '}" >"$1/a$n.t"
  done
}

# FOLDER COUNT: commands that each print 1 MB, which is searched for a line in its middle.
write_flood() {
  local n
  mkdir "$1"
  {
    printf '.. sourcecode:: sh\n\n'
    for ((n = 0; n < $2; n++)); do printf '   %s\n' '~$ seq 158000' ... 80000 ...; done
  } >"$1/index.rst"
}

# FOLDER COUNT: one output of so many lines, each with five volatile values that all differ.
write_volatile() {
  mkdir "$1"
  volatile_lines "$2" b 2031-11-12 >"$1/printed"
  {
    printf '.. sourcecode:: sh\n   :volatile: hash uuid date time duration\n\n'
    # shellcheck disable=SC2016 # The article's shell expands it.
    echo '   ~$ cat "$WORDISH_SOURCE_DIR/printed"'
    volatile_lines "$2" a 2024-05-01 | sed 's/^/   /'
  } >"$1/index.rst"
}

# COUNT LETTER DATE
volatile_lines() {
  local n
  for ((n = 1; n <= $1; n++)); do
    printf '%s%07d job 123e4567-e89b-12d3-a456-%s%011d on %s at %02d:%02d took %d ms\n' \
      "$2" "$n" "$2" "$n" "$3" $((RANDOM % 24)) $((RANDOM % 60)) "$RANDOM"
  done
}

# FOLDER COUNT: a manual with one flat toctree, whose pages of 10 kB refer to each other.
write_manual() {
  local n part
  mkdir "$1"
  echo 'project = "Benchmark"' >"$1/conf.py"
  printf 'Benchmark\n=========\n\n.. toctree::\n   :glob:\n   :maxdepth: 1\n\n   page*\n' >"$1/index.rst"
  for ((n = 1; n <= $2; n++)); do
    {
      printf 'Page %d\n==========\n' "$n"
      for ((part = 1; part <= 15; part++)); do write_section "$n" "$part" $((n % $2 + 1)); done
    } >"$1/page$n.rst"
  done
}

# FOLDER COUNT: a site for Hugo, with a bare template, and the same Markdown pages of 10 kB in ours/.
write_markdown() {
  local n part
  mkdir -p "$1"/{content,layouts/_default}
  for ((n = 1; n <= $2; n++)); do
    {
      echo "# Page $n"
      for ((part = 1; part <= 30; part++)); do write_markdown_section "$part" $((n % $2 + 1)); done
    } >"$1/content/page$n.md"
  done
  cp -r "$1/content" "$1/ours"
  printf '%s\n' '# Benchmark' '' '```{toctree}' :glob: ':maxdepth: 1' '' 'page*' '```' >"$1/ours/index.md"
  printf '%s\n' 'disableKinds = ["taxonomy", "term", "rss"]' 'markup.highlight.codeFences = false' >"$1/hugo.toml"
  echo '{{.TableOfContents}}<main>{{.Content}}</main>' | tee "$1"/layouts/_default/{single,list}.html >/dev/null
}

# PART NEXT_PAGE
write_markdown_section() {
  printf '%s\n' '' "## Part $1" '' \
    "This part has *stress*, **weight** and \`code\`, and leads to [a page](page$2.md)." \
    'A "quotation" follows, and then a plain sentence, as long as most in a manual are.' '' \
    '- One item of a list.' "- Another, with a [link](https://example.org/$2)." '' \
    '| Name | Value |' '|---|---|' "| one | $1 |" '' '```text' "tool --part $1" '```'
}

# FILE COUNT: settings with as many rules, each of which is tried on every command, in vain.
write_rules() {
  local n
  for ((n = 1; n <= $2; n++)); do
    printf '%s\n' '[[rules]]' "command = '^(tool$n|other-tool)\\b'" "timeout = $n"
  done >"$1"
}

# PAGE PART NEXT_PAGE
write_section() {
  printf '%s\n' '' ".. _part-$1-$2:" '' "Part $2" ---------- '' \
    "This part has *stress*, **weight** and \`\`code\`\`, and leads to :ref:\`part-$3-$2\`," \
    "to :doc:\`page$3\` and to :func:\`tool_$3_$2\`. A \"quotation\" follows -- and then" \
    'a plain sentence, which is as long as most of the sentences in a manual are.' '' \
    '- One item of a list.' "- Another, with a \`link <https://example.org/$1>\`__." '' \
    ".. function:: tool_$1_$2(name, count=1)" '' '   Does a thing.' '' '   :param name: What to do it to.' '' \
    '.. note::' '' '   A remark beside the text.' '' \
    '======  ======' 'Name    Value' '======  ======' 'one     1' '======  ======' '' \
    '.. code-block:: none' '' "   tool --part $2"
}

# FOLDER FORMAT PAGES EXAMPLES: a manual in which rules make a file, commands and output of each example.
write_examples() {
  local n part suffix=md formats="'$2'"
  case $2 in
    rst) suffix=rst formats='' ;;
    markdown) formats='' ;;
    mdx) suffix=mdx ;;
    asciidoc) suffix=adoc ;;
  esac
  mkdir -p "$1/parts"
  write_rules "$1/rules" 10
  printf '%s\n' "formats = [$formats]" "exclude_patterns = ['parts']" \
    '[[rules]]' "after = 'Given (\\S+):'" "file = '\$1'" \
    '[[rules]]' "after = '^will print$'" 'output = true' \
    '[[rules]]' "section = 'Part 1'" 'timeout = 5' \
    '[[rules]]' "page = 'page*1'" "article = 'shared'" | cat - "$1/rules" >"$1/wordish.toml"
  for ((n = 1; n <= $3; n++)); do
    for ((part = 1; part <= $4; part++)); do
      write_example "$2" "$part" "$1/parts/$n-$part.txt"
    done >"$1/page$n.$suffix"
  done
  case $2 in
    mdbook) for ((n = 1; n <= $3; n++)); do echo "- [Page $n](page$n.md)"; done >"$1/SUMMARY.md" ;;
    snippets)
      printf '%s\n' 'docs_dir: .' nav: >"$1/mkdocs.yml"
      for ((n = 1; n <= $3; n++)); do echo "  - page$n.md"; done >>"$1/mkdocs.yml"
      ;;
  esac
}

# FORMAT PART FILE_TO_INCLUDE
write_example() {
  case $1 in
    rst) printf '%s\n' "Part $2" ============ '' ;;
    asciidoc) printf '%s\n' "== Part $2" '' ;;
    *) printf '%s\n' "## Part $2" '' ;;
  esac
  write_block "$1" "Given list$2:" text "item $2" "$3"
  write_block "$1" 'Then this' sh "~\$ sort list$2"
  write_block "$1" 'will print' text "item $2"
}

# FORMAT LEAD_IN LANGUAGE LINE [FILE_TO_INCLUDE]
write_block() {
  local line=$4
  printf '%s\n\n' "$2"
  case $1:${5-} in
    mdbook:?*) echo "$4" >"$5" && line="{{#include parts/${5##*/}}}" ;;
    snippets:?*) echo "$4" >"$5" && line="--8<-- \"parts/${5##*/}\"" ;;
  esac
  case $1 in
    rst) printf '%s\n' ".. code-block:: $3" '' "   $line" '' ;;
    asciidoc) printf '%s\n' "[source,$3]" ---- "$line" ---- '' ;;
    pre) printf '%s\n' "<pre class=\"language-$3\">" "$line" '</pre>' '' ;;
    mdx) printf '%s\n' '<Step>' "\`\`\`$3" "$line" '```' '</Step>' '' ;;
    *) printf '%s\n' "\`\`\`$3" "$line" '```' '' ;;
  esac
}
