#!/usr/bin/env bash
# The whole railway beside SUMO, cold and warm, and at ten times the size. Trains of 200 m start 2 km apart, and run at
# 16 m/s for an hour in steps of 0.1 s.
#   whole process  its CPU time, with start-up, the JIT compilers and the report
#   cold           the same, less that of a run of one second
#   warm           the elapsed time of the quickest of five such hours in one process, with its set-up and charts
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
  local trains=$1 seconds=$2 times=${3:-1} project=$scratch/$1-$2${3:+-$3} i
  mkdir -p "$project/features" "$project/fixtures/layouts"
  write_layout $((trains * 5)) >"$project/fixtures/layouts/line.yaml"
  for ((i = 0; i < times; i++)); do write_feature "$trains" "$seconds" >"$project/features/line-$i.feature"; done
  printf 'requirements:\n  - {id: SPEED, title: Speed, text: Trains keep their speed.}\n' \
    >"$project/features/requirements.yaml"
  cpu_seconds ./signalbench run "$project/features" --threads 1 --no-html --out "$project/report"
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

minus() { awk -v a="$1" -v b="$2" 'BEGIN { print a - b }'; }

# Arguments: name, trains, seconds, and SUMO's seconds for the same work if there are any.
show() {
  awk -v name="$1" -v trains="$2" -v s="$3" -v sumo="${4:-}" 'BEGIN {
    printf "%-28s %6.2f s  %8.0f train updates a second", name, s, trains * 36000 / s
    if (sumo != "") printf "  %5.2f x SUMO", sumo / s
    printf "\n"
  }'
}

./signalbench --version >/dev/null
sumo_whole='' sumo_hour=''
if command -v sumo >/dev/null; then
  write_sumo
  for _ in 1 2 3; do run_sumo 3600; done >"$scratch/sumo-times"
  sumo_whole=$(sort -n "$scratch/sumo-times" | sed -n 2p)
  sumo_start=$(run_sumo 1)
  sumo_hour=$(minus "$sumo_whole" "$sumo_start")
  show "SUMO, whole process" 20 "$sumo_whole"
  show "SUMO, less start-up" 20 "$sumo_hour"
else
  echo "SUMO is not on the PATH, so there is no comparison. Debian's package is sumo."
fi

start=$(signalbench 20 1)
whole=$(signalbench 20 3600)
cold=$(minus "$whole" "$start")
show "20 trains, whole process" 20 "$whole" "$sumo_whole"
show "20 trains, cold" 20 "$cold" "$sumo_hour"
signalbench 20 3600 5 >/dev/null
warm=$(sed -n 's/.*"duration_ms": *\([0-9]*\).*/\1/p' "$scratch/20-3600-5/report/summary.json" | sort -n | sed -n 1p)
show "20 trains, warm" 20 "$(awk -v ms="$warm" 'BEGIN { print ms / 1000 }')" "$sumo_hour"

large_start=$(signalbench 200 1)
large_whole=$(signalbench 200 3600)
large=$(minus "$large_whole" "$large_start")
show "200 trains, cold" 200 "$large"
awk -v a="$large" -v b="$cold" 'BEGIN { printf "%-28s %6.2f x that of 20, cold\n", "cost of 200 trains", a / b }'
for run in 20-1 20-3600 200-3600; do
  printf '%-28s %6s kB\n' "report, trains-seconds $run" "$(du -sk --apparent-size "$scratch/$run/report" | cut -f1)"
done
