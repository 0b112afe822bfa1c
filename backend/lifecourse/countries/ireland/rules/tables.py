"""Reading a keyed table inside a rule."""

from lifecourse.engine.jit import inline


@inline
def step(keys: tuple[float, ...], values: tuple[float, ...], key: float) -> float:
    """The value of the last key at or below `key`, or else of the first."""
    found = values[0]
    for at in range(1, len(keys)):
        value = values[at]
        found = value if key >= keys[at] else found
    return float(found)
