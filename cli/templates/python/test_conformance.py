"""Plays the suite under pytest or unittest."""

import shutil
import subprocess
import sys
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent


class ConformanceTest(unittest.TestCase):
    def test_suite(self) -> None:
        command = [shutil.which("npx") or "npx", "--no-install", "scrollproof", "run"]
        command += ["--adapter", f'"{sys.executable}" "{HERE / "adapter.py"}"']
        command += ["--expected-failures", str(HERE / "expected-failures.yaml")]
        run = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        self.assertEqual(run.returncode, 0, f"\n{run.stdout}{run.stderr}")
