"""Prints, as JSON, the arguments of everything public in whichever `cisterna` Python finds."""

import inspect
import json

import cisterna


def arguments(function):
    parameters = inspect.signature(function).parameters.values()
    return [
        {
            "name": parameter.name,
            "kind": parameter.kind.name,
            "default": None if parameter.default is parameter.empty else repr(parameter.default),
        }
        for parameter in parameters
    ]


def public_names():
    found = {}
    for name in cisterna.__all__:
        value = getattr(cisterna, name)
        found[name] = arguments(value) if inspect.isfunction(value) else []
        if inspect.isclass(value):
            for method, function in inspect.getmembers(value, inspect.isfunction):
                is_private = method.startswith("_") and not method.endswith("__")
                if not is_private:
                    found[f"{name}.{method}"] = arguments(function)
    return found


if __name__ == "__main__":
    print(json.dumps(public_names()))
