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
    # GitLab caches only within the checkout, where a commit could plant files.
    - git ls-files -z .cache | xargs -0 rm -rf
    - |
      @install@
      export PATH="$tool/bin:$PATH"

# Keeps the charts' dependencies, and speeds up building appfeed from a git URL.
.cached:
  variables:
    MAVEN_OPTS: -Dmaven.repo.local=$CI_PROJECT_DIR/.m2/repository
    XDG_CACHE_HOME: $CI_PROJECT_DIR/.cache
  cache:
    key: appfeed
    paths: [.m2/repository, .cache/appfeed/charts]

# Runs on the default branch too, since GitLab shows the findings that a merge request adds to that branch's.
validate:
  extends: .cached
  stage: check
  interruptible: true
  script:
    - appfeed validate --fetch --format gitlab > code-quality.json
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
    - appfeed diff --fetch --format html > review.html || true
    - appfeed diff --fetch --comment
  artifacts:
    when: always
    expose_as: review
    paths: [review.html]

# The only job that gets APPFEED_GIT_TOKEN and APPFEED_SIGNING_KEY. Pages replaces the whole site, so the branch
# keeps the old versions.
publish:
  extends: .cached
  stage: publish
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  resource_group: publish
  environment:
    name: publish
    url: $CI_PAGES_URL
  script:
    - appfeed publish --fetch --branch published --push --base-url "$CI_PAGES_URL"
    - mkdir public
    - git archive refs/heads/published | tar -x -C public
  pages: true
  artifacts:
    paths: [public]
