prsi:
  label: PRSI
  role: policy
  timed: true
  parameters:
    rate:
      label: Employee rate
      description: Class A, on each adult's earnings.
      unit: rate
      minimum: 0
      maximum: 0.5
      value: 0.04
      source: AccountingNet.ie, summary of PRSI for 2005
      status: sourced
    exempt_up_to:
      label: Exempt pay
      description: Nothing is due at or below this pay.
      indexed_to: tax_thresholds
      unit: currency/week
      minimum: 0
      maximum: 5000
      value: 287
      source: Not seen in a source
      status: recalled
    allowance:
      label: Free allowance
      description: Not charged, in each week until the ceiling is reached.
      indexed_to: tax_thresholds
      unit: currency/week
      minimum: 0
      maximum: 5000
      value: 127
      source: AccountingNet.ie, summary of PRSI for 2005
      status: sourced
    ceiling:
      label: Ceiling
      description: Earnings above this are not charged.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 10000000
      value: 44180
      source: Department of Social and Family Affairs, guide SW14 (2005)
      status: sourced
    end_age:
      label: End age
      description: Nothing is due from this age.
      kind: integer
      unit: years
      minimum: 55
      maximum: 121
      value: 66
      source: Not seen in a source
      status: recalled

health_levy:
  label: Health levy
  role: policy
  timed: true
  parameters:
    rate:
      label: Rate
      description: On all of an adult's private income once it passes the exempt amount.
      unit: rate
      minimum: 0
      maximum: 0.5
      value: 0.02
      source: Department of Social and Family Affairs, guide SW14 (2005)
      status: sourced
    exempt_up_to:
      label: Exempt income
      description: Nothing is due at or below this income.
      indexed_to: tax_thresholds
      unit: currency/week
      minimum: 0
      maximum: 5000
      value: 400
      source: Department of Social and Family Affairs, guide SW14 (2005)
      status: sourced
    end_age:
      label: End age
      description: Nothing is due from this age.
      kind: integer
      unit: years
      minimum: 55
      maximum: 121
      value: 70
      source: AccountingNet.ie, summary of PRSI for 2005
      status: sourced
