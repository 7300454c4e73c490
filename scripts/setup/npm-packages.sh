#!/bin/sh
# Installs the npm packages if any is missing or out of date. It is a shell script because the others need them to run.
set -e
cd "$(dirname "$0")/../.."
if [ ! -d node_modules ] || ! npm ls --depth=0 --include=dev >/dev/null 2>&1; then
  echo "Installing the npm packages."
  npm ci --include=dev --no-audit --no-fund
fi
