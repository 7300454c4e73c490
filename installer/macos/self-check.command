#!/bin/sh
# Runs the self-check, which macOS would refuse while it and the plugins are marked as downloaded.
set -eu

cd "$(dirname "$0")"
xattr -cr foldline-self-check Foldline.clap Foldline.vst3
exec ./foldline-self-check "$@"
