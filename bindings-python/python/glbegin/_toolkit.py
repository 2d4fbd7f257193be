"""All that `glbegin_compat` may use of glbegin, besides its public names. `_toolkit.pyi` has the types."""

from glbegin import _errors as errors
from glbegin import _libraries as libraries
from glbegin._errors import missing
from glbegin._native import current_context, egl_constants, registry, toolkit

__all__ = ["current_context", "describe", "egl_constants", "errors", "libraries", "missing", "registry"]
__all__ += toolkit.__all__

globals().update({name: getattr(toolkit, name) for name in toolkit.__all__})


def describe(error: BaseException) -> str:
    from glbegin._runner import report

    return report.describe(error)[2]
