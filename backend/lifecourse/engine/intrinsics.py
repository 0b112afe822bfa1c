"""The few machine-level operations that numba does not offer."""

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
def local_copy(_: Any, record: Any) -> Any:
    """A record copied to the stack, where the compiler can see that no store in a loop changes it."""

    def generate(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
        source = arguments[0]
        copy = cgutils.alloca_once(builder, source.type.pointee)
        cgutils.raw_memcpy(builder, copy, source, context.get_constant(types.intp, record.size), 1)
        return copy

    return record(record), generate


@_intrinsic
def stack_matrix(_: Any, rows: Any, columns: Any) -> Any:
    """A matrix of constant size on the stack, where the compiler can see that nothing else overlaps it."""
    if not isinstance(rows, types.IntegerLiteral) or not isinstance(columns, types.IntegerLiteral):
        return None
    kind, shape = types.Array(types.float64, 2, "C"), (rows.literal_value, columns.literal_value)

    def generate(context: Any, builder: Any, *_: Any) -> Any:
        data = cgutils.alloca_once(builder, context.get_value_type(types.float64), size=shape[0] * shape[1])
        size, height, width, stride = (context.get_constant(types.intp, n) for n in (8, *shape, 8 * shape[1]))
        matrix = context.make_array(kind)(context, builder)
        context.populate_array(
            matrix, data=data, shape=[height, width], strides=[stride, size], itemsize=size, meminfo=None
        )
        return matrix._getvalue()

    return kind(rows, columns), generate
