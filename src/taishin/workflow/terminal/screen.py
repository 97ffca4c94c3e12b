"""Standard error, with a line of progress that a terminal redraws and a file gets now and then."""

import os
from dataclasses import dataclass
from typing import TextIO

from tqdm import tqdm

from taishin.workflow.terminal.forecast import TimeLeft

_ERASE_LINE = "\r\x1b[K"
_BAR = 20
"""Columns."""
_PLAIN_LINE_TIMES = tuple(15 * 1.6**index for index in range(20))
"""In seconds from the start, up to 31 hours. Ever longer gaps keep the lines few, however long the run."""


@dataclass(frozen=True)
class Status:
    done: int
    total: int
    failed: int
    elapsed: float
    left: TimeLeft
    doing: str = ""

    def wordings(self) -> list[str]:
        """From the fullest to the shortest."""
        left = f"about {rounded_time(self.left.seconds)} left"
        if self.left.is_guess:
            left += ", perhaps more"
        failed = f", {self.failed} failed" if self.failed else ""
        counts = f"{self.done}/{self.total}{failed}"
        return [
            f"{self.done} of {count_of_jobs(self.total)} done{failed} in {exact_time(self.elapsed)}; {left}",
            f"{counts}; {left}",
            f"{counts}; about {rounded_time(self.left.seconds)}{'+' if self.left.is_guess else ''}",
            counts,
        ]


class Screen:
    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._is_drawn = False
        self._plain_line_times = list(_PLAIN_LINE_TIMES)

    def say(self, text: str) -> None:
        self.erase()
        print(text, file=self._stream, flush=True)

    def erase(self) -> None:
        if self._is_drawn:
            self._is_drawn = False
            print(_ERASE_LINE, end="", file=self._stream, flush=True)

    def show(self, status: Status, is_shared: bool) -> None:
        """`is_shared` says that a job may print too, which would spoil a line that has no end."""
        is_due = bool(self._plain_line_times) and status.elapsed >= self._plain_line_times[0]
        self._plain_line_times = [time for time in self._plain_line_times if time > status.elapsed]
        if self._can_redraw() and not is_shared:
            self._is_drawn = True
            print(_ERASE_LINE + self._fitted(status), end="", file=self._stream, flush=True)
        elif is_due:
            self.say(status.wordings()[0])

    def _can_redraw(self) -> bool:
        if not self._stream.isatty() or os.environ.get("TERM") == "dumb":
            return False
        try:
            # From the background, the line would be drawn over the shell's prompt.
            return os.tcgetpgrp(self._stream.fileno()) == os.getpgrp()
        except OSError:
            return True

    def _fitted(self, status: Status) -> str:
        """A line that wrapped could not be erased. Two columns are left for the ^C that a terminal echoes."""
        width = (os.get_terminal_size(self._stream.fileno()).columns or 80) - 3
        wordings = status.wordings()
        text = next((text for text in wordings if len(text) <= width), wordings[-1])
        # By the width alone, so that the bar does not come and go as the text changes.
        layout = f"|{{bar:{_BAR}}}| {{desc}}" if width >= 100 else "{desc}"
        if len(text) + len(status.doing) + _BAR + 6 <= width and status.doing:
            text += f" | {status.doing}"
        is_ascii = not self._stream.encoding.lower().startswith("utf")
        return tqdm.format_meter(status.done, status.total, 0, max(width, 1), text, is_ascii, bar_format=layout)


def count_of_jobs(count: int) -> str:
    return "1 job" if count == 1 else f"{count} jobs"


def exact_time(seconds: float) -> str:
    minutes, seconds = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    if hours:
        return f"{hours} h {minutes} min"
    return f"{minutes} min {seconds} s" if minutes else f"{seconds} s"


def rounded_time(seconds: float) -> str:
    """No finer than an estimate deserves."""
    minutes = seconds / 60
    if seconds < 55:
        return f"{max(round(seconds / 10), 1) * 10} s"
    if minutes < 15:
        return f"{round(minutes)} min"
    if minutes < 90:
        return f"{round(minutes / 5) * 5} min"
    return f"{round(minutes / 60)} h"
