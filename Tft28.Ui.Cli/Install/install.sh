#!/bin/sh
# The board's half of "tft28 install". It runs as root, in the folder that was uploaded.
# Usage: install.sh NAME enable-buses|keep-buses
# Wherever it is cut off, the board is left with one whole version, and a second run finishes the job.
set -eu
umask 022
export LC_ALL=C PATH="$PATH:/usr/local/sbin:/usr/sbin:/sbin"

name=$1
buses=$2
upload=$(dirname "$0")
unit=$name.service
unit_file=/etc/systemd/system/$unit
polkit_rules=/etc/polkit-1/rules.d/60-tft28-$name.rules
# The first is a link to one folder in the second.
program=/opt/$name
versions=/opt/.$name
# Lists the files that came with a version.
manifest=.tft28-files
groups='spi i2c gpio video input'
reboot_status=75
# The folders of the version that is being installed, and of the one that was running, if any.
new=
old=

say() { printf '%s\n' "$@"; }

fail() {
  say "$@"
  exit 1
}

# A power cut leaves the old file or the new one.
put() { install --mode=644 "$1" "$2.new" && sync "$2.new" && mv -T "$2.new" "$2"; }

# Finding no line is no error, but a full disk is.
filter() { grep "$@" || [ $? -eq 1 ]; }

check_board() {
  [ -d /run/systemd/system ] || fail 'The board does not run systemd.' 'Copy the program and start it by hand.'
  mkdir -p /opt 2>/dev/null || true
  for folder in /opt /etc; do
    [ -w $folder ] || fail "$folder is read-only." "Run 'sudo mount -o remount,rw /' on the board, and install again."
    if findmnt --noheadings --output OPTIONS --target $folder | grep -Eq 'upperdir=/(media/root-rw|upper)/'; then
      fail "$folder is an overlay in memory, so a reboot would undo the installation." \
        "Run 'sudo raspi-config nonint disable_overlayfs' on the board, reboot, and install again."
    fi
  done

  remedy='Give the program another AssemblyName.'
  if [ -e "/lib/systemd/system/$unit" ] || [ -e "/usr/lib/systemd/system/$unit" ]; then
    fail "The system has its own service called $name." "$remedy"
  fi
  if [ -e "$program" ] && [ ! -f "$program/$name" ]; then
    fail "$program exists, and holds something else." "$remedy"
  fi

  exec 9>/run/tft28-install.lock
  flock --nonblock 9 || fail 'Another installation is running on the board.' 'Wait for it, and install again.'
}

remove_unused_versions() {
  in_use=$(readlink -f "$program")
  for version in "$versions"/*; do
    [ "$(readlink -f "$version")" = "$in_use" ] || rm -rf --one-file-system "$version"
  done
}

# A copy that never came into use must not keep the disk full.
clean_up() {
  rm -rf "$upload"
  if [ -n "$new" ] && [ "$(readlink "$program")" != "$new" ]; then
    rm -rf "$new"
  fi
}

# Files that were added on the board, such as its own settings, go along to the new version.
keep_added_files() {
  [ -d "$program" ] || return 0
  cat "$new/$manifest" >"$upload/ours"
  [ ! -f "$program/$manifest" ] || cat "$program/$manifest" >>"$upload/ours"
  (cd "$program" && find . -mindepth 1 \( ! -type d -o -empty \) -print0) >"$upload/present"
  filter -zvxFf "$upload/ours" "$upload/present" >"$upload/added"
  (cd "$program" && xargs -0r cp -a --parents -t "$new") <"$upload/added"
}

add_version() {
  mkdir -p "$versions"
  new=$(mktemp -d "$versions/XXXXXX")
  mv -T "$upload/program" "$new" ||
    fail "The program could not be copied to $versions, so nothing was changed." 'Make room there, and install again.'
  touch "$new/$manifest"
  (cd "$new" && find . ! -type d) >"$new/$manifest"
  chown -R root:root "$new"
  chmod -R u=rwX,go=rX "$new"
  keep_added_files
  sync -f "$new"
}

is_bus_on() { [ "$(raspi-config nonint "get_$1")" = 0 ]; }

# A bus that config.txt turns on can still lack its node, as I2C does until raspi-config has added its module.
enable_bus() {
  bus=$1 title=$2 node=$3
  if ! is_bus_on "$bus"; then
    say "Turning $title on."
    touch "/run/tft28-enabled-$bus"
  elif [ -e "$node" ]; then
    return
  fi

  raspi-config nonint "do_$bus" 0 || true
  is_bus_on "$bus" ||
    fail "raspi-config could not turn $title on." 'Make the boot partition writable, or install with --keep-buses.'
  udevadm settle --timeout=10 || true
}

# A node does not always appear at once. The mark is in /run, so that a second run knows too, until the reboot.
note_waiting_bus() {
  bus=$1 title=$2 node=$3
  if [ -e "/run/tft28-enabled-$bus" ] && [ ! -e "$node" ]; then
    waiting_buses="${waiting_buses:+$waiting_buses and }$title"
  fi
}

for_each_bus() {
  "$1" spi SPI /dev/spidev0.0
  "$1" i2c I2C /dev/i2c-1
}

# An update leaves them alone, because a board that is in service may have other uses for their pins.
enable_buses() {
  if [ "$buses" = enable-buses ] && [ ! -e "$unit_file" ] && command -v raspi-config >/dev/null; then
    for_each_bus enable_bus
  fi
  waiting_buses=
  for_each_bus note_waiting_bus
}

# Rules that give the devices to the group tft28 lock everyone else out. Other lines in that file are the user's.
remove_exclusive_rules() {
  rules=/etc/udev/rules.d/99-tft28.rules
  [ -f $rules ] || return 0
  devices='SUBSYSTEM=="(spidev|i2c-dev|gpio|graphics|pwm|backlight)"|ID_INPUT_TOUCHSCREEN'
  filter -Ev "($devices).*tft28" $rules >"$upload/kept.rules"
  if grep -Eqv '^[[:space:]]*(#|$)' "$upload/kept.rules"; then
    put "$upload/kept.rules" $rules
  else
    rm $rules
  fi
}

grant_devices() {
  for group in tft28 $groups; do
    getent group "$group" >/dev/null || groupadd --system "$group"
  done
  if ! getent passwd tft28 >/dev/null; then
    useradd --system --gid tft28 --no-create-home --shell /usr/sbin/nologin tft28
  fi
  usermod --append --groups "$(echo "$groups" | tr ' ' ,)" tft28

  mkdir -p /etc/udev/rules.d
  put "$upload/60-tft28.rules" /etc/udev/rules.d/60-tft28.rules
  remove_exclusive_rules
  udevadm control --reload
  udevadm trigger --action=add --subsystem-match=spidev --subsystem-match=i2c-dev --subsystem-match=gpio \
    --subsystem-match='*gpiomem*' --subsystem-match=pwm --subsystem-match=backlight
  udevadm trigger --action=add --subsystem-match=tty --sysname-match=tty8
  find /dev -maxdepth 2 -type c -group tft28 -exec udevadm trigger --action=add {} +
  udevadm settle --timeout=30 || true

  # Some systems have other groups for the buses, such as dialout.
  find /dev -maxdepth 1 \( -name 'spidev*' -o -name 'i2c-*' -o -name 'gpiochip*' \) -type c ! -gid 0 -printf '%g\n' |
    sort -u | xargs -r -I GROUP usermod --append --groups GROUP tft28
}

property() { systemctl show --value --property="$1" "$unit"; }

link_to() { ln -sfT "$1" "$versions/link" && mv -T "$versions/link" "$program"; }

# A program that was copied there by hand is a folder. It becomes a version like any other.
adopt_copied_program() {
  if [ -d "$program" ] && [ ! -L "$program" ]; then
    copied=$(mktemp -d "$versions/XXXXXX")
    mv -T "$program" "$copied"
    link_to "$copied"
  fi
}

note_running_version() {
  if [ "$(property ActiveState)" = active ] && [ -d "$program" ]; then
    old=$(readlink -f "$program")
    cp "$(property FragmentPath)" "$versions/old.service"
    rm -f "$versions/old.rules"
    [ ! -f "$polkit_rules" ] || cp "$polkit_rules" "$versions/old.rules"
  fi
}

# A version that brings no rules loses those of the last one.
use_polkit_rules() {
  if [ -f "$1" ]; then
    mkdir -p "${polkit_rules%/*}" && put "$1" "$polkit_rules"
  else
    rm -f "$polkit_rules"
  fi
}

warn_of_missing_polkit() {
  if [ -f "$upload/polkit.rules" ] && [ ! -d /usr/share/polkit-1/rules.d ]; then
    say 'The board has no polkit, so the system pages can change nothing.' "Run 'sudo apt install polkitd' there."
  fi
}

# It must also outlive its first moments.
comes_up() {
  systemctl restart "$unit" 2>/dev/null || return 1
  first_run=$(property InvocationID)
  sleep 2
  [ "$(property ActiveState)" = active ] && [ "$(property InvocationID)" = "$first_run" ]
}

# Takes a version's folder, its unit and its polkit rules. The last version runs on from its own folder until the restart.
start_version() {
  put "$2" "$unit_file" &&
    use_polkit_rules "$3" &&
    link_to "$1" &&
    systemctl enable --quiet --no-reload "$unit" &&
    systemctl daemon-reload &&
    sync &&
    comes_up
}

# Once it has begun, neither Ctrl+C nor a lost connection may leave the board with a version that does not start.
switch_version() {
  trap '' HUP INT TERM PIPE
  say "Starting $name."
  adopt_copied_program
  note_running_version
  started_at=$(date +%s.%6N)
  if start_version "$new" "$upload/program.service" "$upload/polkit.rules"; then
    outcome=running
    return
  fi

  outcome=failed
  journalctl --sync || true
  log=$(journalctl --unit="$unit" --since="@$started_at" --lines=100 --no-hostname --quiet) || true
  if [ -n "$old" ]; then
    outcome=restored
    start_version "$old" "$versions/old.service" "$versions/old.rules" || outcome=restored-but-failed
  fi
}

show_log() {
  say "$1 Its log says:" '' "$log" ''
  case $log in
    *"start operation timed out"*) say 'With Type=notify in its unit, the program must call AddSystemd().' ;;
  esac
}

report() {
  reboot_advice="$waiting_buses will be on after a reboot. Run 'sudo reboot' on the board."
  watch_advice="Correct the cause and install again, or watch 'journalctl -fu $name' on the board."
  case $outcome in
    running)
      say "$name is running, and starts at each boot."
      [ -z "$waiting_buses" ] || say "$reboot_advice"
      ;;
    restored)
      show_log "The new version of $name did not start."
      [ -z "$waiting_buses" ] || say "$reboot_advice"
      fail 'The old version is running again. Correct the cause, and install again.'
      ;;
    restored-but-failed)
      show_log "The new version of $name did not start."
      fail "The old version is back, but does not start either. systemd keeps trying. $watch_advice"
      ;;
    failed)
      if [ -n "$waiting_buses" ]; then
        say "$name is installed, but the board needs a reboot." "$reboot_advice"
        exit $reboot_status
      fi
      show_log "$name is installed, but did not start."
      fail "systemd keeps trying. $watch_advice"
      ;;
  esac
}

trap clean_up EXIT
trap 'exit 1' HUP INT TERM PIPE
check_board
add_version
enable_buses
grant_devices
warn_of_missing_polkit
switch_version
remove_unused_versions
report
