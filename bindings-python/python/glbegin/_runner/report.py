"""Describes a script's exception for the window and for stderr."""

import linecache
import os
import traceback

from glbegin._errors import GLError, is_ours
from glbegin._runner.advice import advise
from glbegin._runner.modules import is_local, sources


def describe(error: BaseException) -> tuple[str, tuple[str, int] | None, str]:
    """A one-line message, the innermost place in the user's files, and a traceback without glbegin's frames."""
    for path, source in sources.items():
        linecache.cache[path] = (len(source), None, [line + "\n" for line in source.split("\n")], path)

    summary = traceback.TracebackException.from_exception(error)
    _hide_our_frames(summary)
    places = [(frame.filename, frame.lineno) for frame in summary.stack]
    if isinstance(error, SyntaxError) and error.filename:
        places.append((error.filename, error.lineno))
        text = error.msg
        if error.filename in sources and error.lineno:
            summary.text = linecache.getline(error.filename, error.lineno)
    elif isinstance(error, GLError):
        text = error.description
    else:
        text = str(summary)

    message = f"{type(error).__name__}: {text}".removesuffix(": ")
    report = "".join(summary.format()).rstrip()
    if advice := advise(error):
        message += f". {advice}"
        report += f"\n{advice}"
    location = next(((path, line) for path, line in reversed(places) if line and is_local(path)), None)
    if location:
        message = f"{os.path.basename(location[0])}:{location[1]}: {message}"
    return message, location, report


def _hide_our_frames(summary: traceback.TracebackException) -> None:
    summary.stack[:] = [
        frame
        for frame in summary.stack
        if not (is_ours(frame.filename) or frame.filename.startswith("<frozen importlib"))
    ]
    for earlier in summary.__cause__, summary.__context__, *(getattr(summary, "exceptions", None) or ()):
        if earlier is not None:
            _hide_our_frames(earlier)
