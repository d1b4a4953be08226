name: wordish-docs
description: Runs the shell examples in a manual, and builds, annotates or publishes a site that shows the results.

inputs:
  command:
    description: check, build, annotate or publish.
    default: check
  source:
    description: The source folder. For check, one or more files or folders, each on a line.
    default: docs
  out:
    description: For build, the folder of the site. For annotate and publish, that of a site which another generator has built.
    default: ""
  label:
    description: The name of this system in the results.
    default: ""
  results:
    description: For all but check, globs of JSON reports to show in place of a run, each on a line.
    default: ""
  flags:
    description: Further flags. Quotes keep words together, and nothing is expanded.
    default: ""
  package:
    description: >-
      The address or the path of an archive, a wheel or an npm package of wordish-docs. Without one,
      the action takes the wordish-docs on the PATH, or else builds it with Java and Maven.
    default: ""
  token:
    description: For publish, the token with which a Pages build is requested. Empty for no request.
    default: ${{ github.token }}

runs:
  using: composite
  steps:
    # Inputs reach the scripts as variables, so that none is ever read as code.
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/integrations/github-action"'
      env:
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_SOURCE: ${{ inputs.source }}
        INPUT_OUT: ${{ inputs.out }}
        INPUT_LABEL: ${{ inputs.label }}
        INPUT_RESULTS: ${{ inputs.results }}
        INPUT_FLAGS: ${{ inputs.flags }}
        INPUT_PACKAGE: ${{ inputs.package }}
    # A step of its own keeps the token out of the articles' environment. It also follows a failure,
    # since --allow-failures publishes and then fails.
    - if: ${{ !cancelled() && inputs.command == 'publish' && inputs.token != '' }}
      shell: bash
      run: '"$GITHUB_ACTION_PATH/integrations/github-pages-build"'
      env:
        GH_TOKEN: ${{ inputs.token }}

branding:
  icon: check-circle
  color: green
