chosen_contributions:
  label: Chosen pension contributions
  role: policy
  parameters:
    enabled:
      label: Members choose their rate
      description: If on, a member chooses a rate each year, in place of the scheme's employee contribution.
      role: assumption
      kind: switch
    levels:
      label: Rates to choose from
      description: They are evenly spaced from the lowest to the highest. Each adds to the time of a run.
      role: assumption
      kind: integer
      unit: number
      minimum: 2
      maximum: 8
    lowest_rate:
      label: Lowest rate
      description: Share of earnings. Paying it earns the employer's contribution in full.
      unit: rate
      minimum: 0
      maximum: 0.4
    highest_rate:
      label: Highest rate
      description: Share of earnings.
      unit: rate
      minimum: 0
      maximum: 0.4

risky_asset:
  label: Risky asset
  role: assumption
  parameters:
    enabled:
      label: Households can hold a risky asset
      description: If on, a household chooses each year how much of its savings to hold in it.
      kind: switch
    levels:
      label: Shares to choose from
      description: They are evenly spaced from 0% to 100%. Each adds to the time of a run.
      kind: integer
      unit: number
      minimum: 2
      maximum: 5
    mean_return:
      label: Expected return
      description: Real, before tax. Gains are taxed as interest, and losses cannot be deducted.
      unit: rate
      minimum: 0
      maximum: 0.12
    return_spread:
      label: Spread of the return
      description: Standard deviation of the log return, drawn each year for each household.
      unit: number
      minimum: 0
      maximum: 0.4

bequests:
  label: Bequests
  role: assumption
  parameters:
    slope:
      label: Weight of an estate
      description: >-
        An estate is enjoyed like a year with this index of consumption and leisure: the constant, plus this
        weight times the estate in years of the unit of consumption. 0 means no bequest motive.
      unit: number
      minimum: 0
      maximum: 1
    constant:
      label: Index of an empty estate
      description: The higher it is, the richer a household must be before it saves to leave an estate.
      unit: number
      minimum: 0.01
      maximum: 10

housing:
  label: Pensioners' housing costs
  role: assumption
  parameters:
    costs_single:
      label: Costs of a single adult
      description: Taken from disposable income, and not counted as consumption.
      unit: currency/week
      minimum: 0
      maximum: 500
    costs_couple:
      label: Costs of a couple
      description: Taken from disposable income, and not counted as consumption.
      unit: currency/week
      minimum: 0
      maximum: 500
    from_age:
      label: First age with costs
      description: It does not move with the state pension age, so a later pension saves nobody their rent.
      kind: integer
      unit: years
      minimum: 55
      maximum: 80
    indexation:
      label: Growth of the costs
      description: >-
        Share of real earnings growth passed on each year of a life. 100% follows earnings and 0% follows
        prices.
      unit: rate
      minimum: 0
      maximum: 1.5
