#!/bin/sh
# Installs the Foldline plugins that lie beside this script, for the current user of a Mac.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
plugins=${HOME:?is not set}/Library/Audio/Plug-Ins
drafts=$plugins/.foldline-$$

refuse() {
  printf 'error: %s\nNothing was installed.\n' "$1" >&2
  exit 1
}

# Copies the bundle $1 to the drafts, and makes sure that the folder $2 can take it.
stage() {
  [ -f "$here/$1/Contents/MacOS/Foldline" ] || refuse "There is no $1 beside this script. Unpack the whole zip."
  { mkdir -p "$drafts" "$plugins/$2" && [ -w "$plugins/$2" ] && cp -R "$here/$1" "$drafts/"; } ||
    refuse "Cannot write to $plugins/$2."
  # macOS marks what is downloaded, and lets no DAW load a marked plugin that Apple has not notarised.
  xattr -cr "$drafts/$1" || refuse "The quarantine could not be lifted from $1."
  # Only a warning, since a bundle that fails this strict check may still load.
  codesign --verify "$drafts/$1" || echo "warning: macOS doubts the signature of $1. If it does not load, run the self-check." >&2
}

# Writing over a plugin would crash a DAW that has it loaded, so the old one is moved away.
put_in_place() {
  if [ -e "$plugins/$2/$1" ] || [ -L "$plugins/$2/$1" ]; then mv "$plugins/$2/$1" "$drafts/old-$1"; fi
  mv "$drafts/$1" "$plugins/$2/$1"
  echo "Installed $plugins/$2/$1"
}

trap 'rm -rf "$drafts"' EXIT
trap 'exit 1' HUP INT TERM
stage Foldline.clap CLAP
stage Foldline.vst3 VST3
put_in_place Foldline.clap CLAP
put_in_place Foldline.vst3 VST3
echo 'Now restart your DAW, and let it rescan its plugins.'
