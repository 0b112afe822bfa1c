"""The model solved by dcegm: its own model functions, jitted solver and default upper envelope."""

import io
from contextlib import redirect_stdout

import dcegm
import jax
import numpy as np
from dcegm.toy_models import load_example_model_functions

from benchmarks.peers import model

# JAX computes in float32 unless told otherwise.
jax.config.update("jax_enable_x64", True)

WORK, RETIRE = 0, 1
PARAMETERS = {
    "discount_factor": model.DISCOUNT,
    "delta": model.COST_OF_WORK,
    "rho": model.RISK_AVERSION,
    **dict(zip(("constant", "exp", "exp_squared"), model.LOG_PAY, strict=True)),
    "income_shock_std": model.LOG_PAY_SD,
    "income_shock_mean": 0.0,
    "taste_shock_scale": model.TASTE_SCALE,
    "interest_rate": model.GROSS_RETURN - 1,
    "consumption_floor": model.WEALTH_FLOOR,
}


class Solver:
    def __init__(self, nodes: int = 500) -> None:
        # dcegm prints its progress, which would land among the benchmark's results.
        with redirect_stdout(io.StringIO()):
            self._solve = dcegm.setup_model(
                model_config={
                    "n_periods": model.PERIODS,
                    "choices": [WORK, RETIRE],
                    "continuous_states": {"assets_end_of_period": model.savings_grid(nodes)},
                    "n_quad_points": model.SHOCK_NODES,
                },
                model_specs={"min_age": model.FIRST_AGE, "n_choices": 2},
                **load_example_model_functions("dcegm_paper"),
            ).get_solve_func()
        # The first call compiles.
        self.solve()

    def solve(self) -> None:
        self._solution = solution = self._solve(PARAMETERS)
        jax.block_until_ready((solution.value, solution.policy, solution.endog_grid))

    def consumption(self, period: int, retired: bool, works: bool, wealth: float) -> float:
        model.check_choice(period, retired, works)
        states = {
            "period": np.array([period]),
            "lagged_choice": np.array([RETIRE if retired else WORK]),
            "assets_begin_of_period": np.array([wealth], dtype=float),
        }
        choices = np.array([WORK if works else RETIRE])
        return float(self._solution.policy_for_states_and_choices(states, choices))
