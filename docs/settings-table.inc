.. Generated from the program's table of settings. After a change to that, run
   mvn -DskipTests package && cp target/share/settings-table.inc docs/

.. list-table::
   :header-rows: 1
   :widths: 3 3 5

   * - Setting
     - Default
     - Meaning
   * - ``prompts``
     - ``["~$ ", "~# "]``
     - What starts a command's line: a text, or re: and a regular expression. Its flag is ``--prompt``.
   * - ``languages``
     - ``["sh", "bash", "zsh", "shell", "console", "shell-session"]``
     - The languages of the code blocks that are run.
   * - ``literal_blocks``
     - ``false``
     - Also run literal and indented blocks that have a prompt.
   * - ``promptless_blocks``
     - ``false``
     - Run a shell block with no prompt as a list of commands, but not a console block.
   * - ``output_languages``
     - ``[]``
     - The languages of the blocks that show the output of the block before.
   * - ``directives``
     - ``[]``
     - The directives whose commands are run: prompt, terminal, or an unknown one.
   * - ``formats``
     - ``[]``
     - What is read besides reST and Markdown: mdx, asciidoc, pre, mdbook or snippets.
   * - ``editors``
     - ``[]``
     - The editors that are not run; their file gets the text that the page shows.
   * - ``files_from_cat``
     - ``false``
     - A cat at the start of a block writes the file that it shows.
   * - ``remarks``
     - ``false``
     - Lines that start with #, directly before a prompt, may be a remark.
   * - ``placeholders``
     - ``{}``
     - The value that is used for each text which stands in for a reader's own.
   * - ``match``
     - ``"ellipsis"``
     - How to compare: ellipsis, string or re. Its flag is ``--match``.
   * - ``ignore_stderr``
     - ``true``
     - A page may leave standard error out. Its flag is ``--ignore-stderr``.
   * - ``ignore_unshown_output``
     - ``false``
     - Output where the page shows none is unchecked, and no failure.
   * - ``normalize_whitespace``
     - ``false``
     - Any run of white space matches any other.
   * - ``volatile``
     - ``[]``
     - The kinds of text that may differ: hash, uuid, date, time, duration, size, version, or re: and a regular expression.
   * - ``rules``
     - ``[]``
     - Options, set-ups and articles for the commands that each rule selects.
   * - ``bailout_on_abort``
     - ``true``
     - After an abort, run only the article's cleanup. Its flag is ``--bailout-on-abort``.
   * - ``timeout``
     - ``120``
     - The seconds that one command may take. Its flag is ``--timeout``.
   * - ``shell``
     - ``"bash"``
     - A command that ends in a bash, such as a container's. Its flag is ``--shell``.
   * - ``dialects``
     - ``["bash"]``
     - The shells that each article runs in: bash, zsh or both. Its flag is ``--dialect``.
   * - ``env``
     - ``{}``
     - Variables for every article. A value may use $NAME.
   * - ``home``
     - ``"/home/user"``
     - How the scratch folder's path is shown and compared.
   * - ``terminal``
     - ``false``
     - Run every article on a terminal.
   * - ``color``
     - ``false``
     - Run every article on a terminal that has colours.
   * - ``answers``
     - ``{}``
     - What to type at each question: a text, or a list of texts to use in turn.
   * - ``repl_prompts``
     - ``[]``
     - The prompts of programs into which the page types lines.
   * - ``sandbox``
     - ``false``
     - Run everything under bubblewrap. Its flag is ``--sandbox``.
   * - ``sandbox_folders``
     - ``[]``
     - Empty, private folders that can be written in the sandbox.
   * - ``sandbox_network``
     - ``false``
     - Give the sandbox this machine's network. Its flag is ``--sandbox-network``.
   * - ``inputs``
     - ``[]``
     - Globs of the files on which reused results depend, in place of all that git tracks.
   * - ``versions``
     - ``[]``
     - Commands whose first line says what the manual was verified with.
