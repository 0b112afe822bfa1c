private_pensions:
  label: Private pensions
  role: policy
  parameters:
    membership:
      label: Membership
      description: Whether a working household chooses to join the scheme it is offered, or must.
      kind: choice
      choices: [voluntary, compulsory]
    employee_rate:
      label: Employee contribution
      description: Share of earnings, by scheme.
      kind: table
      key_label: Scheme
      unit: rate
      minimum: 0
      maximum: 0.4
    employer_rate:
      label: Employer contribution
      description: Share of earnings, by scheme. It does not reduce wages.
      kind: table
      key_label: Scheme
      unit: rate
      minimum: 0
      maximum: 0.4
    access_at_state_pension_age:
      label: Drawn at the state pension age
      description: >-
        If on, private pensions are drawn at the whole age nearest the state pension age, and move with it.
      kind: switch
    access_age:
      label: Age when drawn
      description: Applies only if pensions are not drawn at the state pension age.
      kind: integer
      unit: years
      minimum: 50
      maximum: 75
    lump_sum_share:
      label: Tax-free lump sum
      description: Share of the pot taken as cash. The rest buys a price-linked annuity.
      unit: rate
      minimum: 0
      maximum: 1
    taxable_share:
      label: Taxable share of the annuity
      description: The rest is free of tax and levies, but still counts in means tests.
      unit: rate
      minimum: 0
      maximum: 1
    survivor_share:
      label: Survivor's share
      description: Share of a couple's annuity that is paid to one adult.
      unit: rate
      minimum: 0.25
      maximum: 1

pension_market:
  label: Pension schemes on offer
  role: assumption
  parameters:
    return:
      label: Return on pension wealth
      description: Real and certain. It also prices annuities.
      unit: rate
      minimum: -0.02
      maximum: 0.08
    low_wage_up_to:
      label: Top of the low wage band
      description: The household's full-time wage. It follows earnings.
      unit: currency/year
      minimum: 0
      maximum: 1000000
    middle_wage_up_to:
      label: Top of the middle wage band
      description: The household's full-time wage. It follows earnings.
      unit: currency/year
      minimum: 0
      maximum: 1000000
    chances_low_wage:
      label: Chance of each scheme, low wage
      description: Drawn each year for a household that was not a member the year before.
      kind: table
      key_label: Scheme
      unit: rate
      minimum: 0
      maximum: 1
    chances_middle_wage:
      label: Chance of each scheme, middle wage
      description: Drawn each year for a household that was not a member the year before.
      kind: table
      key_label: Scheme
      unit: rate
      minimum: 0
      maximum: 1
    chances_high_wage:
      label: Chance of each scheme, high wage
      description: Drawn each year for a household that was not a member the year before.
      kind: table
      key_label: Scheme
      unit: rate
      minimum: 0
      maximum: 1
