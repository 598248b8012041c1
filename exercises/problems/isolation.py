"""Algebra has no bound on its cost, and a thread cannot be stopped. So symbolic draws run in a child process.

The child is kept for the next draw, since starting it costs more than most draws do.
"""

import atexit
import os
import pickle
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from exercises.problems.errors import ProblemError

MAX_SECONDS = 20
MAX_MEGABYTES = 1000  # of address space, of which the libraries take about a third
_ADVICE = "give some of its symbols values"

T = TypeVar("T")


class Isolation:
    _child: "subprocess.Popen[bytes] | None"

    def __init__(self, seconds: float = MAX_SECONDS, megabytes: int = MAX_MEGABYTES) -> None:
        self.seconds, self.megabytes = seconds, megabytes
        self._forget()
        atexit.register(self.stop)
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self._forget)

    def run(self, function: Callable[..., T], *arguments: object) -> T:
        """The function is one that the child can import. Its exceptions are raised here."""
        with self._lock:
            try:
                succeeded, result = self._exchange((function, arguments))
            except BaseException:
                self.stop()
                raise
            if isinstance(result, MemoryError):
                self.stop()
                raise ProblemError(f"the formulas need more than {self.megabytes:,} MB of memory; {_ADVICE}")
        if not succeeded:
            raise result
        value: T = result
        return value

    def stop(self) -> None:
        child, self._child = self._child, None
        if child:
            with suppress(OSError), child:
                child.kill()

    def _forget(self) -> None:
        self._lock = threading.Lock()
        self._child = None

    def _exchange(self, request: object) -> tuple[bool, Any]:
        if self._child is None or self._child.poll() is not None:
            self.stop()
            self._child = self._start()
        child = self._child
        assert child.stdin and child.stdout
        expired = threading.Event()

        def expire() -> None:
            expired.set()
            child.kill()

        timer = threading.Timer(self.seconds, expire)
        timer.daemon = True
        timer.start()
        try:
            pickle.dump(request, child.stdin)
            child.stdin.flush()
            reply: tuple[bool, Any] = pickle.load(child.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            cause = f"take more than {self.seconds:g} s to find" if expired.is_set() else "stopped their process"
            raise ProblemError(f"the formulas {cause}; {_ADVICE}") from None
        finally:
            timer.cancel()
        return reply

    def _start(self) -> "subprocess.Popen[bytes]":
        path = os.pathsep.join(filter(None, [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH")]))
        environment = {**os.environ, "PYTHONPATH": path, "OPENBLAS_NUM_THREADS": "1"}
        command = [sys.executable, "-P", "-m", __name__, str(self.seconds), str(self.megabytes)]
        return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)


def _serve(seconds: float, megabytes: int) -> None:
    """Ends when the parent closes the pipe. The alarm ends it if the parent dies in the middle of a draw."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(ImportError, ValueError):  # Windows has no such limit, and macOS refuses it
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (megabytes * 2**20,) * 2)
    alarm = getattr(signal, "alarm", lambda _: 0)
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    with suppress(EOFError, BrokenPipeError):
        while True:
            function, arguments = pickle.load(sys.stdin.buffer)
            alarm(int(seconds) + 5)
            replies.write(pickle.dumps(_outcome(function, arguments)))
            replies.flush()
            alarm(0)


def _outcome(function: Callable[..., object], arguments: tuple[object, ...]) -> tuple[bool, object]:
    try:
        return True, function(*arguments)
    except ProblemError as error:
        return False, ProblemError(error.cause, error.line)
    except MemoryError:
        return False, MemoryError()
    except Exception:
        return False, RuntimeError(f"a symbolic draw failed:\n{traceback.format_exc()}")


if __name__ == "__main__":
    _serve(float(sys.argv[1]), int(sys.argv[2]))
