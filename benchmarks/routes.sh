#!/usr/bin/env bash
# The control table of a station of 500 routes against that of a junction of 4: processor time of the whole command,
# turn about, median of three.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
TIMEFORMAT='%U %S'

# At each end, the lines join in one ladder of points and fan out to the platforms in another. That makes one route
# for each line, platform, end and direction.
station() {
  awk -v lines="$1" -v platforms="$2" '
    function section(id) { sections = sections "  - {id: " id ", length_m: 400, detection: [Z" id "]}\n" }
    function signal(id, on, way) { signals = signals "  - {id: " id ", section: " on ", direction: " way "}\n" }
    function join(one, other) { joints = joints "  - [" one ", " other "]\n" }
    function ladder(name, track, port, count,    i) {
      for (i = 1; i < count; i++) {
        points = points "  - {id: " name i ", length_m: 40, detection: [Z" name i "]}\n"
        join(name i ".reverse", track i "." port)
        join(name i ".normal", i + 1 < count ? name (i + 1) ".toe" : track count "." port)
      }
    }
    function tracks(name, count,    i) {
      for (i = 1; i <= count; i++) {
        section(name i); signal(name i "U", name i, "a_to_b"); signal(name i "D", name i, "b_to_a")
      }
    }
    BEGIN {
      tracks("W", lines); tracks("T", platforms); tracks("E", lines)
      ladder("PW", "W", "b", lines); ladder("PA", "T", "a", platforms); join("PW1.toe", "PA1.toe")
      ladder("PE", "E", "a", lines); ladder("PB", "T", "b", platforms); join("PE1.toe", "PB1.toe")
      printf "sections:\n%spoints:\n%sconnections:\n%ssignals:\n%s", sections, points, joints, signals
    }'
}

measure() {
  local name=$1
  shift
  { time ./signalbench routes "$@" >/dev/null 2>&1; } 2>>"$scratch/$name"
}

median() { awk '{ print $1 + $2 }' "$scratch/$1" | sort -n | sed -n 2p; }

station 5 25 >"$scratch/station.yaml"
./signalbench routes "$scratch/station.yaml" | tail -n 1
for _ in 1 2 3; do
  measure junction junction
  for format in table csv json; do
    measure "$format" "$scratch/station.yaml" --format "$format"
  done
done
for name in junction table csv json; do
  awk -v name="$name" -v s="$(median "$name")" -v base="$(median junction)" \
    'BEGIN { printf "%-9s %5.2f s  %4.2f x\n", name, s, s / base }'
done
