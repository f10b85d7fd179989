#!/usr/bin/env bash
# Double-click this file to start Plantscope and open its page.
set -u

# A Linux desktop runs a script with no window, where no message could be read and nothing could stop it.
if [ $# -eq 0 ] && [ ! -t 0 ] && [ ! -t 1 ] && [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
  for terminal in gnome-terminal:-- ptyxis:-- konsole:-e xfce4-terminal:-x x-terminal-emulator:-e xterm:-e; do
    if command -v "${terminal%:*}" >/dev/null; then exec "${terminal%:*}" "${terminal#*:}" bash "$0"; fi
  done
fi

# In the background, so that a signal to this script reaches the service at once.
bash "$(dirname "$0")/scripts/plantscope" serve --open "$@" &
service=$!
trap 'kill "$service" 2>/dev/null; wait "$service"; exit 130' HUP INT TERM
wait "$service"
status=$?
trap - HUP INT TERM

if [ -t 0 ]; then read -r -p 'Press Enter to close this window. '; fi
exit "$status"
