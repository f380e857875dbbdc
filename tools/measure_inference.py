#!/usr/bin/env python3
"""Compare go-to-definition with the methods that sends really reach when a project's tests run.

The binary must be built with `--features trace-sends`. docs/inference.md explains the figures.
"""

from __future__ import annotations

import argparse
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlparse
from urllib.request import url2pathname

LINE_END = re.compile(rb"\r\n|\r|\n")
# What stands right before the selector of a send that plain lookup settles.
LOOKED_UP = re.compile(rb"(?<![\w$#])(self|super|[A-Z]\w*)\s*$")


class Place(NamedTuple):
    path: str
    offset: int


class Line(NamedTuple):
    path: str
    number: int


class Verdict(NamedTuple):
    send: Place
    reached: set[Line]
    answer: list[Line]


class Server:
    def __init__(self, binary: str, folders: list[Path], libraries: list[Path]) -> None:
        self.process = subprocess.Popen([binary], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.last_id = 0
        self.request("initialize", {
            "capabilities": {"general": {"positionEncodings": ["utf-8"]}},
            "workspaceFolders": [{"uri": it.as_uri(), "name": it.name} for it in folders],
            "initializationOptions": {"libraries": [str(it) for it in libraries]},
        })
        self.send({"method": "initialized", "params": {}})

    def definition(self, place: Place) -> list[Line]:
        before = LINE_END.split(text_of(place.path)[:place.offset])
        answer = self.request("textDocument/definition", {
            "textDocument": {"uri": Path(place.path).as_uri()},
            "position": {"line": len(before) - 1, "character": len(before[-1])},
        })
        return [Line(model_path(it["uri"]), it["range"]["start"]["line"]) for it in answer or []]

    def request(self, method: str, params: dict[str, Any]) -> Any:
        assert self.process.stdout
        self.last_id += 1
        self.send({"id": self.last_id, "method": method, "params": params})
        while True:
            length = 0
            while header := self.process.stdout.readline().strip():
                if header.startswith(b"Content-Length:"):
                    length = int(header.split(b":")[1])
            message = json.loads(self.process.stdout.read(length))
            if "method" not in message:
                return message["result"]

    def send(self, message: dict[str, Any]) -> None:
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()


def model_path(uri: str) -> str:
    """The server opens built-in files from a cache folder, and the trace calls that `kernel`."""
    return re.sub(r"^.*/smalltalk-lsp[^/]*/kernel-[^/]+/", "kernel/", url2pathname(urlparse(uri).path))


@cache
def text_of(path: str) -> bytes:
    built_in = Path(__file__).parent.parent / "src" / path
    return (built_in if path.startswith("kernel/") else Path(path)).read_bytes().removeprefix(b"\xef\xbb\xbf")


@cache
def line_of(place: Place) -> Line:
    return Line(place.path, len(LINE_END.findall(text_of(place.path), 0, place.offset)))


def traced_sends(binary: str, folders: list[Path], libraries: list[Path]) -> dict[Place, set[Line]]:
    """The methods that each send in the project's own files reached."""
    with tempfile.NamedTemporaryFile("r", encoding="utf-8") as trace:
        loads = [word for library in libraries for word in ("--load", library)]
        subprocess.run([binary, "test", *folders, *loads], capture_output=True, check=False,
                       env={**os.environ, "SMALLTALK_LSP_TRACE_SENDS": trace.name})
        records = [line.split("\t") for line in set(trace.read().splitlines())]
    reached: dict[Place, set[Line]] = defaultdict(set)
    for sender, offset, target, target_offset in records:
        # Code that a test compiles has no file to navigate in or to.
        has_files = os.path.isabs(sender) and (os.path.isabs(target) or target.startswith("kernel/"))
        if has_files and not any(Path(sender).is_relative_to(it) for it in libraries):
            reached[Place(sender, int(offset))].add(line_of(Place(target, int(target_offset))))
    return reached


def measure(binary: str, tracing_binary: str, project: str) -> list[Verdict]:
    own, _, loaded = project.partition("+")
    folders, libraries = ([Path(it).resolve() for it in part.split(",") if it] for part in (own, loaded))
    reached = traced_sends(tracing_binary, folders, libraries)
    server = Server(binary, folders, libraries)
    try:
        return [Verdict(send, reached[send], server.definition(send)) for send in sorted(reached)]
    finally:
        server.process.kill()
        server.process.wait()


def needs_inference(send: Place) -> bool:
    return not LOOKED_UP.search(text_of(send.path)[max(send.offset - 80, 0):send.offset])


def is_listed(verdict: Verdict) -> bool:
    return verdict.reached <= set(verdict.answer)


def is_first(verdict: Verdict) -> bool:
    return verdict.reached == set(verdict.answer[:1])


def row(name: str, verdicts: list[Verdict]) -> str:
    single = [it for it in verdicts if len(it.reached) == 1]
    if not single:
        return f"| {name} | 0 | | | |"
    listed = 100 * sum(map(is_listed, verdicts)) / len(verdicts)
    first = 100 * sum(map(is_first, single)) / len(single)
    length = statistics.mean(len(it.answer) for it in verdicts)
    return f"| {name} | {len(verdicts):,} | {listed:.1f}% | {first:.1f}% | {length:.1f} |"


def miss(verdict: Verdict) -> str:
    def quoted(line: Line) -> str:
        return LINE_END.split(text_of(line.path))[line.number].decode(errors="replace").strip(" [")

    text, offset = text_of(verdict.send.path), verdict.send.offset
    around = LINE_END.split(text[:offset])[-1][-50:] + b"$0" + LINE_END.split(text[offset:offset + 30])[0]
    send = line_of(verdict.send)
    wanted = sorted(verdict.reached - set(verdict.answer) or verdict.reached)[0]
    return "\t".join([
        "late" if is_listed(verdict) else "absent", f"{send.path}:{send.number + 1}",
        " ".join(around.decode(errors="replace").split()), quoted(wanted), *map(quoted, verdict.answer[:1]),
    ])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("projects", nargs="+", metavar="FOLDER[,FOLDER...][+LIBRARY[,LIBRARY...]]")
    parser.add_argument("--binary", default="target/release/smalltalk-lsp")
    parser.add_argument("--server", help="another binary, with the same kernel, to ask for definitions")
    parser.add_argument("--misses", type=Path, help="a file for each miss: kind, place, code, truth, first answer")
    arguments = parser.parse_args()

    print("| Project | Sends | Listed | First | Mean answers |\n|---|--:|--:|--:|--:|")
    everything: list[Verdict] = []
    for project in arguments.projects:
        verdicts = measure(arguments.server or arguments.binary, arguments.binary, project)
        print(row(Path(re.split("[,+]", project)[0]).name, verdicts), flush=True)
        everything += verdicts
    print(row("All", everything))
    print(row("Not to self, super or a class", [it for it in everything if needs_inference(it.send)]))
    if arguments.misses:
        wrong = [it for it in everything if not is_listed(it) or len(it.reached) == 1 and not is_first(it)]
        arguments.misses.write_text("".join(miss(it) + "\n" for it in wrong), encoding="utf-8")
    if not everything:
        print("No send was traced. Is the binary built with --features trace-sends?", file=sys.stderr)
    return int(not everything)


if __name__ == "__main__":
    sys.exit(main())
