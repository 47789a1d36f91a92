set -e
: "${APPFEED_SOURCE:?set this CI variable to the git URL or the release archive of appfeed; see README.md}"
url=${APPFEED_SOURCE%%#*}
pin=${APPFEED_SOURCE#"$url"}
pin=${pin#?}
tool=$(mktemp -d)
case $url in
  *.tar.gz | *.tgz)
    curl --fail --silent --show-error --location --retry 3 --output "$tool/archive" "$url"
    [ -z "$pin" ] || echo "${pin#sha256=}  $tool/archive" | sha256sum --check --quiet --strict
    tar -xzf "$tool/archive" -C "$tool" --strip-components 1
    ;;
  *)
    git init --quiet "$tool"
    git -C "$tool" fetch --quiet --depth 1 "$url" "${pin:-HEAD}"
    git -C "$tool" checkout --quiet FETCH_HEAD
    ;;
esac
"$tool/bin/appfeed" --version
