"""Fixtures for tests of the whole product. The classes behind them are in support/."""

import signal

import pytest

from support import Display, Glbegin, wait_for


def pytest_configure():
    """A shell starts a background job with Ctrl-C ignored, and the programs that tests interrupt would inherit that."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture
def glbegin(tmp_path):
    """The command, run in an empty folder with no display. Whatever it starts is ended after the test."""
    with Glbegin(tmp_path) as command:
        yield command


@pytest.fixture(scope="session")
def _x_server():
    with Display() as server:
        yield server


@pytest.fixture
def display(_x_server):
    """An X server of this pytest worker's own, with no window manager and no windows."""
    # The last test's processes have ended, but the server may not have noticed yet.
    wait_for(lambda: not _x_server.windows(), lambda: "an earlier test's window is still open")
    return _x_server


@pytest.fixture(params=["lua", "py"])
def language(request):
    """Each language's file extension in turn."""
    return request.param
