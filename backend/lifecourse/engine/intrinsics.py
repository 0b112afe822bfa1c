"""The few machine-level operations that numba does not offer."""

from collections import namedtuple
from collections.abc import Callable
from typing import Any, cast

from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from lifecourse.engine.jit import Function


def _intrinsic(typer: Function) -> Callable[..., Any]:
    return cast(Callable[..., Any], intrinsic(typer))


def _reinterpreter(result: Any, argument: Any) -> Any:
    def generate(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
        return builder.bitcast(arguments[0], context.get_value_type(result))

    return result(argument), generate


@_intrinsic
def bits_of(_: Any, number: Any) -> Any:
    """The 64 bits of a float, as an integer."""
    return _reinterpreter(types.int64, types.float64)


@_intrinsic
def float_of(_: Any, bits: Any) -> Any:
    """The float that has these 64 bits."""
    return _reinterpreter(types.float64, types.int64)


@_intrinsic
def by_value(_: Any, record: Any) -> Any:
    """A record of floats as nested named tuples, whose fields stay in registers through a loop."""
    kind = _tuple_type(record)

    def generate(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
        # With nothing but floats in it, the record has the tuple's own layout.
        return builder.load(builder.bitcast(arguments[0], context.get_value_type(kind).as_pointer()))

    return kind(record), generate


def _tuple_type(kind: Any) -> Any:
    if isinstance(kind, types.Record):
        names, members = zip(*kind.members, strict=True)
        return types.BaseTuple.from_types([*map(_tuple_type, members)], namedtuple("Fields", names))
    if isinstance(kind, types.NestedArray):
        return types.UniTuple(_tuple_type(kind.dtype), kind.nitems)
    if kind != types.float64:
        raise TypeError(f"A record of parameters holds only floats, not {kind}.")
    return kind


@_intrinsic
def on_stack(_: Any, rows: Any, columns: Any, dtype: Any) -> Any:
    """A matrix of constant size on the stack, where the compiler can see that nothing else overlaps it."""
    if not isinstance(rows, types.IntegerLiteral) or not isinstance(columns, types.IntegerLiteral):
        return None
    kind, height, width = types.Array(dtype.instance_type, 2, "C"), rows.literal_value, columns.literal_value

    def generate(context: Any, builder: Any, *_: Any) -> Any:
        item = context.get_data_type(kind.dtype)
        size = context.get_abi_sizeof(item)
        data = cgutils.alloca_once(builder, item, size=height * width)
        sizes = [context.get_constant(types.intp, count) for count in (height, width, width * size, size)]
        matrix = context.make_array(kind)(context, builder)
        context.populate_array(
            matrix, data=data, shape=sizes[:2], strides=sizes[2:], itemsize=size, meminfo=None
        )
        return matrix._getvalue()

    return kind(rows, columns, dtype), generate
