# shellcheck shell=bash
# What the scripts that try the packages share. They source expect.bash first.

# FOLDER [VARIABLE=VALUE]...: in a new folder, and with no other variables, a user who is not root
# does the main job. A manual with one wrong block stays in FOLDER/docs.
main_job() {
  local folder=$1 as_user=(env)
  shift
  ((EUID != 0)) || as_user=(setpriv --reuid=nobody --regid=nogroup --clear-groups)
  mkdir -m 777 "$folder"
  # shellcheck disable=SC2016 # The user's shell expands these.
  expect 0 "${as_user[@]}" env -i HOME="$folder" WORDISH_CACHE_DIR= "$@" bash -euxo pipefail -c '
    cd
    wordish-docs init
    wordish-docs build -W docs
    grep -q "data-wordish-status=\"passed\"" docs/_build/html/index.html
    wordish-docs build -q -b docbook docs
    wordish docs/index.rst | grep "All tests passed"
    rst2sh docs/index.rst | grep greeting.txt
    sed -i.old "s/HELLO, WORLD/GOODBYE/" docs/index.rst
    status=0
    wordish-docs check docs || status=$?
    ((status == 1))'
}

# FOLDER COMMAND...: that Sphinx must find the extension, and show the wrong block of main_job.
sphinx_job() {
  local folder=$1
  shift
  expect 1 env WORDISH_CACHE_DIR= "$@" -q -W -C -D extensions=wordish_docs "$folder/docs" "$folder/sphinx"
  grep -q '1 of . failing' "$folder/sphinx/badge.svg" || give_up "Sphinx's site shows no failure"
  test -s "$folder/sphinx/_static/wordish.css"
}
