"""The Java process that serves this Python process, on pipes. It ends when its input does."""

import atexit
import io
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, cast

from sinew._errors import JavaError, UsageError, diagnostics_of, model_error

Progress = Callable[[int, int, str], object]
"""Is told how many of how many "frames" or "runs" are done, up to ten times a second."""

INSTALLATION = Path(__file__).with_name("_installation")
SECONDS_TO_END = 5
LINES_QUOTED = 20


def launcher() -> list[str]:
    if sys.platform == "win32":
        return [str(INSTALLATION / "bin/sinew.cmd")]
    return ["/bin/sh", str(INSTALLATION / "bin/sinew")]


class Process:
    """One life of Java."""

    def __init__(self) -> None:
        # In a group of its own, Java does not hear the Ctrl-C that is meant for a prompt. It stands in a folder that
        # holds no file of the user's, so that it never takes a path from where Python once was.
        self._errors = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        self._process = subprocess.Popen(
            [*launcher(), "pipe"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            bufsize=0,
            cwd=INSTALLATION / "bin",
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._input = cast(io.FileIO, self._process.stdin)
        self._output = cast(io.FileIO, self._process.stdout)
        self._lines = io.BufferedReader(self._output, 1 << 16)
        self._chatter: deque[bytes] = deque(maxlen=LINES_QUOTED)
        self.is_ready = False

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def send(self, line: bytes) -> None:
        rest = memoryview(line)
        try:
            while rest:
                rest = rest[self._input.write(rest) :]
        except (OSError, ValueError):
            raise self._ended("Java has ended") from None

    def receive(self, doing: str) -> tuple[str, Any]:
        for line in self._lines:
            if line.startswith(b'{"') and line.endswith(b"\n"):
                try:
                    [reply] = json.loads(line).items()
                except ValueError:
                    raise JavaError("Java printed into its reply; check SINEW_JAVA_OPTIONS") from None
                return cast(tuple[str, Any], reply)
            if line.strip():
                self._chatter.append(line[:500].rstrip())
        raise self._ended(f"Java ended while {doing}")

    def _ended(self, fault: str) -> JavaError:
        self.hang_up()
        status = self._wait()
        self._errors.seek(0)
        said = [*self._chatter, *self._errors.read().splitlines()[-LINES_QUOTED:]]
        lines = [f"{fault}, with status {status}", *(line.decode(errors="replace") for line in said)]
        return JavaError("\n".join(lines))

    def hang_up(self) -> None:
        """Java then discards what it has not finished writing, and ends."""
        self._input.close()

    def _wait(self) -> int:
        try:
            return self._process.wait(SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self._process.kill()
            return self._process.wait()

    def stop(self) -> None:
        self.release()
        if sys.platform != "win32" and not self.is_ready and self.is_alive():
            # The launcher may be storing class data, and reads no input until then.
            os.killpg(self._process.pid, signal.SIGTERM)
        self._wait()

    def release(self) -> None:
        """Closes the pipes. It takes no lock, so it is safe after a fork."""
        for file in (self._input, self._output, self._errors):
            file.close()

    def disown(self) -> None:
        """For the child of a fork, whose parent it goes on serving."""
        self.release()
        self._process.returncode = 0


class Session:
    """Gives Java one request at a time, and starts it whenever it is not running."""

    def __init__(self) -> None:
        self._turn = threading.RLock()
        self._busy = False
        self.process: Process | None = None

    def ask(self, request: Mapping[str, object], progress: Progress | None) -> Any:
        line = json.dumps(request).encode() + b"\n"
        with self._turn:
            self._refuse_reentry()
            try:
                self._busy = True
                process = self._running()
                process.send(line)
                while (reply := process.receive("working"))[0] == "progress":
                    if progress is not None:
                        progress(*reply[1])
                if reply[0] == "crash":
                    raise JavaError(reply[1])
            except BaseException:
                # As after Ctrl-C: Java may still be working, and its reply would be taken for that of the next request.
                self._stop()
                raise
            finally:
                self._busy = False
        kind, value = reply
        if kind == "fault":
            raise model_error(diagnostics_of(value))
        if kind == "usage":
            raise UsageError(value)
        return value

    def shutdown(self) -> None:
        with self._turn:
            self._refuse_reentry()
            self._stop()

    def close_at_exit(self) -> None:
        """Does not wait for a daemon thread's run."""
        if (process := self.process) is not None:
            process.hang_up()
        self.shutdown()

    def _refuse_reentry(self) -> None:
        if self._busy:
            raise UsageError("Sinew cannot be called from its own progress function")

    def _running(self) -> Process:
        if self.process is None or not self.process.is_alive():
            self._stop()
            with _spawning:
                self.process = Process()
            self.process.receive("starting")
            self.process.is_ready = True
        return self.process

    def _stop(self) -> None:
        process, self.process = self.process, None
        if process is not None:
            process.stop()


_session = Session()
# A fork between the making of the pipes and their being known here would keep them open, and Java alive.
_spawning = threading.Lock()


def ask(request: Mapping[str, object], progress: Progress | None = None) -> Any:
    return _session.ask(request, progress)


def shutdown() -> None:
    """Ends Java, which frees its memory. The next call starts it anew, with the environment as it is then."""
    _session.shutdown()


def _start_afresh() -> None:
    global _session
    _spawning.release()
    inherited, _session = _session, Session()
    if inherited.process is not None:
        inherited.process.disown()


atexit.register(lambda: _session.close_at_exit())
if sys.platform != "win32":
    os.register_at_fork(before=_spawning.acquire, after_in_parent=_spawning.release, after_in_child=_start_afresh)
