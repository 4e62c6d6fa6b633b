"""Gives a function that takes a TypedDict of keywords the signature that help() and completion show."""

from __future__ import annotations

import difflib
import functools
import inspect
from typing import Any, Callable, TypeVar, cast

from ._errors import UnknownKeyword

_Function = TypeVar("_Function", bound=Callable[..., Any])


def takes(keywords: type) -> Callable[[_Function], _Function]:
    """Lists the keywords in the signature, and refuses others."""

    def decorate(function: _Function) -> _Function:
        signature = inspect.signature(function)
        own = [parameter for parameter in signature.parameters.values() if parameter.kind is not parameter.VAR_KEYWORD]
        listed = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None) for name in keywords.__annotations__]
        signature = signature.replace(parameters=own + listed)

        @functools.wraps(function)
        def checked(*arguments: Any, **given: Any) -> Any:
            for name in given:
                if name not in signature.parameters:
                    near = difflib.get_close_matches(name, signature.parameters, n=1)
                    hint = f"Did you mean {near[0]}?" if near else f"See help(modfair.{function.__name__})."
                    raise UnknownKeyword(f"{function.__name__} has no keyword {name}. {hint}")
            return function(*arguments, **given)

        setattr(checked, "__signature__", signature)
        return cast(_Function, checked)

    return decorate
