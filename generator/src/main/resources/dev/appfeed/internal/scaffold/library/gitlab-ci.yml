# Validates and reviews each merge request, and publishes the default branch. README.md has the set-up.

workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH

stages: [check, publish]

variables:
  # Where appfeed comes from. A CI variable of this name wins.
  APPFEED_SOURCE: "@source@"
  # Dates and the base of a review come from the whole history.
  GIT_DEPTH: "0"

default:
  image: maven:3.9-eclipse-temurin-17
  before_script:
    - |
      @install@
      export PATH="$tool/bin:$PATH"

# Speeds up building appfeed from a git URL.
.maven-cache:
  variables:
    MAVEN_OPTS: -Dmaven.repo.local=$CI_PROJECT_DIR/.m2/repository
  cache:
    key: maven
    paths: [.m2/repository]

# Runs on the default branch too, since GitLab shows the findings that a merge request adds to that branch's.
validate:
  extends: .maven-cache
  stage: check
  interruptible: true
  script:
    - appfeed validate --format gitlab > code-quality.json
  artifacts:
    when: always
    reports:
      codequality: code-quality.json

# The only job that gets APPFEED_COMMENT_TOKEN. It does without the cache, which a merge request can write to.
review:
  stage: check
  interruptible: true
  rules:
    - if: $CI_MERGE_REQUEST_IID
  environment:
    name: review
    action: access
  script:
    - appfeed diff --format html > review.html || true
    - appfeed diff --comment
  artifacts:
    when: always
    expose_as: review
    paths: [review.html]

# The only job that gets APPFEED_GIT_TOKEN and APPFEED_SIGNING_KEY. Pages replaces the whole site, so the branch
# keeps the old versions.
publish:
  extends: .maven-cache
  stage: publish
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  resource_group: publish
  environment:
    name: publish
    url: $CI_PAGES_URL
  script:
    - appfeed publish --branch published --push --base-url "$CI_PAGES_URL"
    - mkdir public
    - git archive refs/heads/published | tar -x -C public
  pages: true
  artifacts:
    paths: [public]
