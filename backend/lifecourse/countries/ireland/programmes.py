"""The taxes and benefits in Ireland's budget total, in the order that the rules report them."""

from lifecourse.models.programme import Programme

PROGRAMMES = (
    Programme("income_tax", "Income tax, before pension relief", is_tax=True),
    Programme(
        "pension_relief", "Income tax relief on pension contributions", is_tax=False, is_pension_relief=True
    ),
    Programme("prsi", "Employee PRSI", is_tax=True),
    Programme("health_levy", "Health levy", is_tax=True),
    Programme("jobseekers_allowance", "Jobseeker's allowance", is_tax=False),
    Programme("one_parent_payment", "One-parent family payment", is_tax=False),
    Programme("child_benefit", "Child benefit", is_tax=False),
    Programme("family_income_supplement", "Family income supplement", is_tax=False),
    Programme("state_pension", "State pension", is_tax=False),
)

NOT_MODELLED = [
    "Employer PRSI",
    "VAT and other indirect taxes",
    "Corporation and capital taxes",
    "Public service pensions",
    "Illness, disability and housing benefits",
    "Estates",
]
