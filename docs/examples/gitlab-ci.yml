default:
  # Java and Maven are needed only to build from source.
  image: maven:3-eclipse-temurin-17
  before_script:
    - |
      if [ -n "$WORDISH_PACKAGE" ]; then
        mkdir -p /tmp/wordish-docs
        curl -fsSL "$WORDISH_PACKAGE" | tar -xz --strip-components=1 -C /tmp/wordish-docs
      elif ! command -v wordish-docs; then
        git clone --depth 1 "$WORDISH_DOCS_URL" /tmp/wordish-docs
      fi
    - export PATH="/tmp/wordish-docs/bin:$PATH"

manual:
  stage: test
  script:
    - wordish-docs check docs --report junit:manual.xml --report json:results.json
  artifacts:
    when: always
    paths: [results.json]
    reports:
      junit: manual.xml

pages:
  stage: deploy
  script:
    - wordish-docs build -W docs public --results results.json
  artifacts:
    paths: [public]
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
