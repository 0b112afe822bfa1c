state_pension:
  label: State pension
  role: policy
  timed: true
  parameters:
    weekly_rate:
      label: Weekly rate
      description: Paid in full to each adult from the state pension age. It is taxable.
      indexed_to: state_pension
      unit: currency/week
      minimum: 0
      maximum: 1000
      value: 180
      source: Callan, van de Ven and Keane (2011), section 7
      status: sourced
    age:
      label: Pension age
      timed: false
      description: >-
        Working-age benefits end at this age. A fraction of a year pays pro rata. Private pensions that
        follow it are drawn at the nearest whole age, so results have a step at each half year.
      unit: years
      minimum: 55
      maximum: 75
      value: 65
      source: Callan, van de Ven and Keane (2011), section 4.2.1
      status: sourced
    age_shift:
      label: Shift in the pension age
      timed: false
      description: Added to the pension age.
      unit: years
      minimum: -10
      maximum: 10
      value: 0
      source: No shift in the baseline
      status: assumed
