preferences:
  label: Preferences
  role: assumption
  parameters:
    risk_aversion:
      label: Relative risk aversion
      description: Over consumption in thousands of dollars. Other preferences were estimated with it.
      unit: number
      minimum: 0.3
      maximum: 4
    discount_factor_dropout:
      label: Discount factor, dropouts
      description: The weight of next year against this year.
      unit: number
      minimum: 0.8
      maximum: 1
    discount_factor_high_school:
      label: Discount factor, high school
      description: The weight of next year against this year.
      unit: number
      minimum: 0.8
      maximum: 1
    discount_factor_college:
      label: Discount factor, college
      description: The weight of next year against this year.
      unit: number
      minimum: 0.8
      maximum: 1
    work_cost:
      label: Disutility of work
      description: For a high type aged 25 to 40.
      kind: table
      key_label: Hours
      unit: number
      minimum: 0
      maximum: 20
    work_cost_low_type:
      label: Extra disutility, low type
      description: As a share of the disutility of work.
      unit: rate
      minimum: 0
      maximum: 2
    work_cost_old:
      label: Extra disutility, older men
      description: A share of it, times the square of years past 40.
      unit: number
      minimum: 0
      maximum: 0.002
    work_cost_young:
      label: Extra disutility, young men
      description: A share of it, for each year short of 25.
      unit: number
      minimum: 0
      maximum: 0.5
    bequest_weight:
      label: Weight of bequests
      description: 0 removes the motive.
      unit: number
      minimum: 0
      maximum: 10
    bequest_aversion:
      label: Curvature of bequests
      description: Below risk aversion, bequests are a luxury.
      unit: number
      minimum: 0.2
      maximum: 4
    taste_shock:
      label: Scale of taste shocks
      description: Extreme-value shocks to the utility of each level of hours.
      unit: number
      minimum: 0
      maximum: 2
