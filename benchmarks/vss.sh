#!/usr/bin/env bash
# The CPU time of one event in the VSS logic, on lines of four lengths, against the shortest.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn -B -q -Dquick test-compile -pl sut >&2
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp sut/target/classes:sut/target/test-classes org.signalbench.sut.vss.VssBenchmark
