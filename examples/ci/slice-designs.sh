#!/bin/sh
# Slices every design under designs/ into slices/, with one pinned release of Strutwork.
# Copy it into the repository that holds the designs. It needs Java 17 or later, and curl.
set -eu

: "${STRUTWORK_URL:?is the address of the Linux archive}"
: "${STRUTWORK_SHA256:?is the checksum of that archive}"

release=.strutwork/$STRUTWORK_SHA256
if [ ! -d "$release" ]; then
  mkdir -p .strutwork
  download=$(mktemp -d .strutwork/download.XXXXXX)
  trap 'rm -rf "$download"' EXIT
  curl --fail --silent --show-error --location --output "$download/archive" "$STRUTWORK_URL"
  echo "$STRUTWORK_SHA256  $download/archive" | sha256sum --check --quiet
  tar -xzf "$download/archive" -C "$download"
  mv "$download/strutwork" "$release"
fi

"$release/strutwork" build designs -o slices
