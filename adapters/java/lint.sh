#!/usr/bin/env bash
# Lints the Java adapter. Needs a JDK 17 or later, and Maven, which fetches what pom.xml pins.
set -euo pipefail
cd "$(dirname "$0")"

mvn --batch-mode --no-transfer-progress dependency:copy-dependencies checkstyle:check
find src -name '*.java' -print0 |
  xargs -0 javac --release 17 -encoding UTF-8 -Xlint:all -Werror -cp target/lanterna.jar -d target/classes
