"""Gives pygame's `OPENGL` mode a glbegin context. Events, images, fonts and sound stay pygame's own."""

import os

import pygame

from glbegin._toolkit import program

from . import display, events, scripted, timing


def patch() -> None:
    if program.is_headless:
        os.environ["SDL_VIDEODRIVER"] = "dummy"
        os.environ.setdefault("SDL_AUDIODRIVER", "dummy")
    vars(pygame.display).update(display.REPLACEMENTS)
    vars(pygame.event).update(events.REPLACEMENTS)
    vars(pygame.time).update(timing.FIXED if program.has_fixed_clock else timing.LIVE)
    if program.has_input:
        vars(pygame.key).update(scripted.KEY)
        vars(pygame.mouse).update(scripted.MOUSE)
    if hasattr(pygame, "Clock"):  # pygame-ce
        vars(pygame)["Clock"] = pygame.time.Clock
