#!/usr/bin/env bash
# The run command beside stock Cucumber with the stock Allure adapter, on the same features and steps and as many threads.
# Whole process, turn about, median of three.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
[ -x /usr/bin/time ] || { echo "This benchmark needs GNU time as /usr/bin/time." >&2; exit 1; }

mvn --batch-mode --quiet --file benchmarks/stock/pom.xml org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath \
  -Dmdep.outputFile="$scratch/adapter" >&2
for count in 1000 10000; do benchmarks/stock/write-suite "$scratch/$count/features" "$count"; done

# Arguments: a name, and a command that writes into $out. A run that does not pass ends the benchmark.
out=$scratch/out
measure() {
  local name=$1
  shift
  rm -rf "$out"
  sync
  /usr/bin/time --append --output "$scratch/$name.times" --format '%e %M' "$@" >"$scratch/log" 2>&1 ||
    { tail "$scratch/log" >&2; exit 1; }
}

median() { cut -d' ' -f"$2" "$scratch/$1.times" | sort -n | sed -n 2p; }

# Arguments: a label, a name, and the name of what to compare with.
row() {
  awk -v label="$1" -v s="$(median "$2" 1)" -v kb="$(median "$2" 2)" -v base="$(median "${3:-$2}" 1)" -v other="${4:-}" \
    'BEGIN { printf "%-38s %6.2f s %5.0f MB", label, s, kb / 1024; if (other) printf "  %5.2f x %s", s / base, other; print "" }'
}

for _ in 1 2 3; do
  for count in 1000 10000; do
    measure "stock$count" "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Dallure.results.directory="$out" \
      -cp "$(cat "$scratch/adapter"):$root/runner/target/signalbench.jar" io.cucumber.core.cli.Main \
      --glue org.signalbench.steps --threads "$(nproc)" --plugin io.qameta.allure.cucumber7jvm.AllureCucumber7Jvm \
      "$scratch/$count/features"
    measure "ours$count" ./signalbench run "$scratch/$count/features" --no-html --out "$out"
  done
  measure file ./signalbench run features/atp/overspeed.feature --no-html --out "$out"
  measure suite ./signalbench run --out "$out"
done
row "stock, 1,000 scenarios" stock1000
row "stock, 10,000 scenarios" stock10000
row "run --no-html, 1,000 scenarios" ours1000 stock1000 "stock"
row "run --no-html, 10,000 scenarios" ours10000 stock10000 "stock"
row "run --no-html, 10,000 scenarios" ours10000 ours1000 "1,000"
row "run --no-html, one feature file" file
row "run, the shipped suite" suite

for _ in 1 2 3; do measure pages ./signalbench run "$scratch/10000/features" --out "$out"; done
row "run, 10,000 scenarios" pages
if command -v chromium >/dev/null; then
  mv "$out" "$scratch/report"
  browser=(chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --user-data-dir="$scratch/profile" --screenshot="$scratch/page.png")
  [ "$(id -u)" -ne 0 ] || browser+=(--no-sandbox)
  for _ in 1 2 3; do
    measure index "${browser[@]}" "file://$scratch/report/index.html"
    measure allure "${browser[@]}" --virtual-time-budget=5000 "file://$scratch/report/allure/index.html#requirements"
  done
  row "  Chromium starts and draws index.html" index
  row "  and Allure's Requirements tab" allure
fi
