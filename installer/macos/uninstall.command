#!/bin/sh
# Removes the current user's Foldline plugins from a Mac, and keeps their sounds.
set -eu

plugins=${HOME:?is not set}/Library/Audio/Plug-Ins
removed=
for bundle in "$plugins/CLAP/Foldline.clap" "$plugins/VST3/Foldline.vst3"; do
  [ -e "$bundle" ] || [ -L "$bundle" ] || continue
  rm -rf "$bundle"
  echo "Removed $bundle"
  removed=yes
done
[ -n "$removed" ] || echo "Foldline is not installed in $plugins."
