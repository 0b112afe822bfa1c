"""The consumption-retirement model of Iskhakov, Jorgensen, Rust and Schjerning (2017), solved by peers.

Needs the `peers` extra. Each `with_*` module has a `Solver`: building it sets up and compiles, `solve` is the
part to time, and `consumption` reads the last solution.
"""
