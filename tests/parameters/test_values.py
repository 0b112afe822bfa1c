from hypothesis import given, settings
from hypothesis import strategies as st

from lifecourse.parameters.values import TimedChange, Values

CHANGES = st.builds(
    TimedChange,
    set=st.dictionaries(st.sampled_from("ab"), st.sampled_from([1.0, 2.0]), min_size=1),
    from_age=st.integers(3, 6),
    until_age=st.none() | st.integers(6, 9),
    phase_in_years=st.none() | st.integers(1, 4),
    announced=st.none() | st.integers(0, 3),
)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.lists(CHANGES, max_size=4))
def test_turning_points_leave_out_only_repeats(timed):
    def policies(points):
        return {tuple(known.at(age).by_name.items()) for known, age in points}

    values = Values({"a": 0.0, "b": 0.0}, timed)
    every = [(known, age) for _, known in values.beliefs() for age in known.turning_ages()]
    assert policies(values.turning_points()) == policies(every)
