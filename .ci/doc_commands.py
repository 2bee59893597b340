"""Runs the eeopt commands in the code blocks of a checkout's README and docs, in a scratch copy of examples/.

A command is skipped if it reads a file that the checkout lacks, has a placeholder such as FILE, or is a full
reproduction. It may fail only if its page shows the message. Usage: doc_commands.py CHECKOUT, with eeopt on the PATH.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

OUTPUT = re.compile(r"(?:\s(?:-o|--out|--output|--layout|--chart)[ =]|>)\s*\S+")
INPUT = re.compile(r"[\w./~-]+\.(?:jsonl?|ndjson|csv|tsv|txt|dat|np[yz]|mat|h5|hdf5)\b", re.IGNORECASE)
PLACEHOLDER = re.compile(r"\s\[?(?:[A-Z]{3,}|\.\.\.|…)")


def commands(page: str) -> Iterator[str]:
    for block in re.findall(r"^ *```.*?\n(.*?)^ *```", page, re.MULTILINE | re.DOTALL):
        for line in block.replace("\\\n", " ").splitlines():
            line = re.sub(r"\s+#.*", "", line.strip().removeprefix("$ "))
            line = re.sub(r"^(?:java -jar cli/target/eeopt\.jar|bin/eeopt) ", "eeopt ", line)
            if line.startswith("eeopt "):
                yield line


def is_runnable(command: str, checkout: Path) -> bool:
    inputs = INPUT.findall(OUTPUT.sub("", command))
    return (
        all(name.startswith("examples/") and (checkout / name).is_file() for name in inputs)
        and not PLACEHOLDER.search(command)
        and ("reproduce" not in command or "--quick" in command)
    )


def passes(command: str, page: str, checkout: Path) -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copytree(checkout / "examples", Path(scratch, "examples"))
        run = subprocess.run(
            ["bash", "-c", command], cwd=scratch, input="", capture_output=True, encoding="utf-8", timeout=900
        )
    message = run.stderr.strip()
    if run.returncode == 0 or (message and message in page):
        return True
    print(message)
    return False


def main(checkout: Path) -> int:
    results = []
    for file in [checkout / "README.md", *sorted(checkout.glob("docs/**/*.md"))]:
        page = file.read_text(encoding="utf-8")
        for command in commands(page):
            outcome = "skipped"
            if is_runnable(command, checkout):
                outcome = "ok" if passes(command, page, checkout) else "FAILED"
            print(f"{outcome:8}{file.name}: {command}", flush=True)
            results.append(outcome)
    return int("FAILED" in results or "ok" not in results)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
