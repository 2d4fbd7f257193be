"""All that `glbegin_compat` may use of glbegin, besides its public names. `_toolkit.pyi` has the types."""

from glbegin import _errors as errors
from glbegin._errors import missing
from glbegin._native import current_context, registry, toolkit

__all__ = ["current_context", "describe", "errors", "missing", "registry", *toolkit.__all__]

globals().update({name: getattr(toolkit, name) for name in toolkit.__all__})


def describe(error: BaseException) -> str:
    from glbegin._runner import report

    return report.describe(error)[2]
