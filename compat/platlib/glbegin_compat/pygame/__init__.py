"""Gives pygame's `OPENGL` mode a glbegin context. Events, images, fonts and sound stay pygame's own."""

import os

import pygame

from ..session import session
from . import display, events, timing


def patch() -> None:
    if session.headless:
        os.environ["SDL_VIDEODRIVER"] = "dummy"
        os.environ.setdefault("SDL_AUDIODRIVER", "dummy")
    vars(pygame.display).update(display.REPLACEMENTS)
    vars(pygame.event).update(events.REPLACEMENTS)
    vars(pygame.time).update(timing.FIXED if session.fixed_clock else timing.LIVE)
    if hasattr(pygame, "Clock"):  # pygame-ce
        vars(pygame)["Clock"] = pygame.time.Clock
