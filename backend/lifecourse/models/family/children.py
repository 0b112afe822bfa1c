"""Children, whose number follows from age and partnership (PENMOD, Table 2)."""

from collections.abc import Iterable

from lifecourse.models.family.feature import Feature, Plan
from lifecourse.models.family.setting import Setting


class Children(Feature):
    """Declares `children`, a mean that need not be whole."""

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self._means = [self.values.table(f"children.{kind}") for kind in ("single", "couple")]

    def options(self, age: int, plan: Plan) -> Iterable[Plan]:
        return [{"children": float(self._means[int(plan["couple"])].get(age, 0))}]
