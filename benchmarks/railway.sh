#!/usr/bin/env bash
# The whole railway beside SUMO, and at ten times the size. It compares CPU time, less that of a run of one second.
# Trains of 200 m start 2 km apart, and run at 16 m/s for an hour in steps of 0.1 s.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
TIMEFORMAT='%U %S'

# A TTD of two VSSs for each km, a physical balise each 5 km, and a virtual one each km between them.
write_layout() {
  local km=$1 i
  echo "line:"
  for ((i = 0; i < km; i++)); do echo "  - {id: T$i, length_m: 1000, vss: [V${i}a, V${i}b]}"; done
  echo "balises:"
  for ((i = 0; i < km; i++)); do
    echo "  - {id: B$i, kind: $( ((i % 5)) && echo virtual || echo physical), position_m: $((i * 1000 + 700))}"
  done
}

# The last check shows that the last train has kept its speed all the way.
write_feature() {
  local trains=$1 seconds=$2 i
  printf 'Feature: Benchmark\n@req:SPEED\nScenario: %s trains\nGiven the layout "line"\n' "$trains"
  for ((i = 0; i < trains; i++)); do
    echo "And train T$i of the type \"reference\" is placed at $((i * 2000 + 500)) m"
  done
  echo "And the whole railway runs with moving block"
  for ((i = 0; i < trains; i++)); do
    echo "And train T$i wakes in level 3"
    echo "And the driver of train T$i drives at up to 57.6 km/h"
  done
  echo "When $seconds s pass"
  echo "Then train T0 really passes $((seconds * 16 + 500)) m within 40 s"
}

cpu_seconds() {
  { time "$@" >"$scratch/log" 2>&1; } 2>"$scratch/time" || { cat "$scratch/log" >&2; return 1; }
  awk '{ print $1 + $2 }' "$scratch/time"
}

signalbench() {
  local trains=$1 seconds=$2 project=$scratch/$1-$2
  mkdir -p "$project/features" "$project/fixtures/layouts"
  write_layout $((trains * 5)) >"$project/fixtures/layouts/line.yaml"
  write_feature "$trains" "$seconds" >"$project/features/line.feature"
  printf 'requirements:\n  - {id: SPEED, title: Speed, text: Trains keep their speed.}\n' \
    >"$project/features/requirements.yaml"
  cpu_seconds ./signalbench run "$project/features" --no-html --out "$project/report"
}

write_sumo() {
  local i
  cat >"$scratch/line.nod.xml" <<XML
<nodes><node id="a" x="0" y="0"/><node id="b" x="100000" y="0"/></nodes>
XML
  cat >"$scratch/line.edg.xml" <<XML
<edges><edge id="line" from="a" to="b" speed="16" allow="rail"/></edges>
XML
  netconvert --xml-validation never -n "$scratch/line.nod.xml" -e "$scratch/line.edg.xml" -o "$scratch/line.net.xml" >/dev/null
  {
    echo '<routes><vType id="train" vClass="rail" carFollowModel="Rail" trainType="RB425" length="200" maxSpeed="16"/>'
    echo '<route id="line" edges="line"/>'
    for ((i = 19; i >= 0; i--)); do
      echo "<vehicle id=\"T$i\" type=\"train\" route=\"line\" depart=\"0\" departPos=\"$((i * 2000 + 500))\"/>"
    done
    echo '</routes>'
  } >"$scratch/line.rou.xml"
}

run_sumo() {
  cpu_seconds sumo --xml-validation never -n "$scratch/line.net.xml" -r "$scratch/line.rou.xml" --step-length 0.1 \
    --end "$1" --railsignal-moving-block --no-step-log
}

# Prints the CPU time of an hour.
hour() {
  local long short
  long=$("$@" 3600) && short=$("$@" 1) && awk -v long="$long" -v short="$short" 'BEGIN { print long - short }'
}

show() {
  awk -v name="$1" -v trains="$2" -v s="$3" \
    'BEGIN { printf "%-24s %6.2f s of CPU  %8.0f train updates a second\n", name, s, trains * 36000 / s }'
}

ratio() { awk -v name="$1" -v a="$2" -v b="$3" 'BEGIN { printf "%-24s %6.2f x\n", name, a / b }'; }

small=$(hour signalbench 20)
large=$(hour signalbench 200)
show "20 trains, 100 km" 20 "$small"
show "200 trains, 1000 km" 200 "$large"
ratio "cost of 200 trains" "$large" "$small"
if command -v sumo >/dev/null; then
  write_sumo
  sumo=$(hour run_sumo)
  show "SUMO, 20 trains" 20 "$sumo"
  ratio "speed against SUMO" "$sumo" "$small"
else
  echo "SUMO is not on the PATH, so there is no comparison. Debian's package is sumo."
fi
for run in 20-1 20-3600 200-3600; do
  printf '%-24s %6s kB\n' "report, trains-seconds $run" "$(du -sk --apparent-size "$scratch/$run/report" | cut -f1)"
done
