#!/bin/sh
# Runs Maven 3.9, which Tycho needs. An older installed Maven is asked to fetch it, once, so that
# the user's own mirror and proxy settings apply.
set -eu

version=3.9.16
store=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/strutwork
fetched=$store/apache-maven-$version

if [ ! -x "$fetched/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "mvnw: Maven was not found. Install Maven 3.8 or later and put mvn on the PATH." >&2
    exit 1
  fi
  case $(cd / && mvn --batch-mode --version) in
    *"Apache Maven 3.9."*) exec mvn "$@" ;;
  esac

  echo "Fetching Maven $version" >&2
  mkdir -p "$store"
  scratch=$(mktemp -d "$store/download.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  trap 'exit 130' INT TERM
  (
    cd "$scratch"
    mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2
    tar -xzf "apache-maven-$version-bin.tar.gz"
  )
  # Another run may have fetched it meanwhile.
  mv "$scratch/apache-maven-$version" "$store/" 2>/dev/null || [ -x "$fetched/bin/mvn" ]
  rm -rf "$scratch"
fi
exec "$fetched/bin/mvn" "$@"
