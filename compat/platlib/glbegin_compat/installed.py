"""Importing this is calling `glbegin_compat.install`, for a fork server, which can only be told what to import."""

import glbegin_compat

glbegin_compat.install()
