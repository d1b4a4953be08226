- id: wordish-docs
  name: wordish-docs
  description: Runs the shell examples in the pages that a commit bears on.
  entry: integrations/pre-commit
  language: script
  # One run reads each manual once, and runs its articles side by side.
  require_serial: true
  # A commit that only deletes a file names none, and may break an example all the same.
  always_run: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
