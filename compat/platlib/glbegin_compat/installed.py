"""Importing this is calling `glbegin.install`, for a fork server, which can only be told what to import."""

import glbegin

glbegin.install()
