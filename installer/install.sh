#!/bin/sh
# Installs Foldline's CLAP and VST3 plugins for the current user, or removes them.
set -eu

usage='Usage: install.sh [FOLDER]     installs the plugins that are in FOLDER, or beside this script
       install.sh --uninstall  removes them, and keeps your sounds'
clap_folder=${HOME:?is not set}/.clap
vst3_folder=$HOME/.vst3
clap=$clap_folder/Foldline.clap
bundle=$vst3_folder/Foldline.vst3
binary_in_bundle=Contents/$(uname -m)-linux/Foldline.so
vst3=$bundle/$binary_in_bundle
clap_draft=$clap_folder/.foldline-$$.tmp
vst3_draft=$vst3_folder/.foldline-$$.tmp

refuse() {
  printf 'error: %s\nNothing was installed.\n' "$1" >&2
  exit 1
}

# Copies the library $1 to the draft $2, and checks that this system can load it.
stage() {
  [ -f "$1" ] || refuse "There is no plugin for this system at $1."
  { mkdir -p "${2%/*}" && cp -- "$1" "$2" && chmod 755 "$2" && touch -r "$1" "$2" && sync "$2"; } ||
    refuse "Cannot write to ${2%/*}."
  command -v ldd >/dev/null || return 0
  libraries=$(LC_ALL=C ldd "$2" 2>&1) || refuse "$1 is damaged, or is not for this system."
  missing=$(printf '%s\n' "$libraries" | sed -n '/not found/{s/ (required by .*//;s/.*: version /version /;p;}')
  [ -z "$missing" ] || refuse "This system lacks what the plugins need:
$missing"
}

# Writing over a library would crash a host that has it loaded. So both are copied first, and then renamed into place.
install_from() {
  trap 'rm -f "$clap_draft" "$vst3_draft"' EXIT
  trap 'exit 1' HUP INT TERM
  stage "$1/Foldline.clap" "$clap_draft"
  stage "$1/Foldline.vst3/$binary_in_bundle" "$vst3_draft"
  [ ! -d "$clap" ] || refuse "The folder $clap is in the way."
  # What a link leads to is not ours to change.
  [ ! -L "$bundle" ] || rm "$bundle"
  [ ! -d "$vst3" ] || refuse "The folder $vst3 is in the way."
  { mkdir -p "${vst3%/*}" && mv -f "$vst3_draft" "$vst3"; } || refuse "Cannot write to $bundle."
  mv -f "$clap_draft" "$clap"
  # Some hosts notice a new version by the time of the bundle's folder.
  touch -r "$vst3" "$bundle"
  printf 'Installed %s\n' "$clap" "$bundle"
}

uninstall() {
  removed=
  vst3_file=$vst3
  [ ! -L "$bundle" ] || vst3_file=$bundle
  for file in "$clap" "$vst3_file"; do
    [ -f "$file" ] || [ -L "$file" ] || continue
    rm -f "$file"
    printf 'Removed %s\n' "$file"
    removed=yes
  done
  # A bundle stays if anything else has been put in it.
  rmdir "${vst3%/*}" "$bundle/Contents" "$bundle" 2>/dev/null || true
  [ -n "$removed" ] || echo "Foldline is not installed in $clap_folder or $vst3_folder."
}

case $#:${1-} in
0:) install_from "$(dirname "$(readlink -f -- "$0")")" ;;
1:--uninstall) uninstall ;;
1:--help | 1:-h) echo "$usage" ;;
1:[!-]*) install_from "$1" ;;
*)
  echo "$usage" >&2
  exit 1
  ;;
esac
