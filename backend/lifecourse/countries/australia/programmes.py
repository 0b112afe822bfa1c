"""The taxes and benefits in Australia's budget total."""

from lifecourse.models.programme import Programme

PROGRAMMES = (
    Programme("income_tax", "Income tax on earnings", is_tax=True),
    Programme("age_pension", "Age Pension", is_tax=False),
)

NOT_MODELLED = [
    "Women",
    "Tax on interest and on superannuation",
    "Superannuation balances before they are paid",
    "GST and other indirect taxes",
    "Working-age, disability and family benefits",
    "Estates",
]
