import warnings

import lifecourse


def calculated(*families, baseline="ie-2005", scenario=None, **options):
    """Families are single and aged 40 unless they say otherwise. The warnings are left in `attrs`."""
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        records = [{"adults": 1, "age": 40} | family for family in families]
        return lifecourse.calculate(baseline, records, scenario, **options)


def warned(frame):
    return {note["code"]: note["message"] for note in frame.attrs["warnings"]}


def paid(family, **options):
    """The amounts that are not zero."""
    row = calculated(family, **options).drop(columns="id").iloc[0]
    return row[row != 0].to_dict()
