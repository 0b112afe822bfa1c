indexation:
  label: Indexation
  role: policy
  parameters:
    tax_thresholds:
      label: Tax bands and credits
      description: >-
        Share of real earnings growth passed on each year. 100% follows earnings and 0% follows prices.
      unit: rate
      minimum: 0
      maximum: 1.5
    benefits:
      label: Working-age and child benefits
      description: >-
        Share of real earnings growth passed on each year. 100% follows earnings and 0% follows prices.
      unit: rate
      minimum: 0
      maximum: 1.5
    state_pension:
      label: State pension, until it is paid
      description: >-
        Share of real earnings growth passed on to the rate at which a pension starts. 0% follows prices.
      unit: rate
      minimum: 0
      maximum: 1.5
    pensions_in_payment:
      label: State pension, in payment
      description: >-
        Share of real earnings growth passed on each year after the pension age. 0% follows prices.
      unit: rate
      minimum: 0
      maximum: 1.5
    horizon:
      label: Horizon
      description: >-
        Years from the start of working life for which the first three shares apply. After that those
        amounts follow earnings.
      kind: integer
      unit: years
      minimum: 0
      maximum: 100
