"""Fixtures for tests of the whole product. The classes behind them are in support/."""

import pytest

from support import Display, Glbegin


@pytest.fixture
def glbegin(tmp_path):
    """The command, run in an empty folder with no display. Whatever it starts is ended after the test."""
    with Glbegin(tmp_path) as command:
        yield command


@pytest.fixture(scope="session")
def display():
    """An X server of this pytest worker's own, with no window manager."""
    with Display() as server:
        yield server


@pytest.fixture(params=["lua", "py"])
def language(request):
    """Each language's file extension in turn."""
    return request.param
