jobseekers_allowance:
  label: Jobseeker's allowance
  role: policy
  timed: true
  parameters:
    personal_rate:
      label: Personal rate
      description: For a family of working age in which nobody works more than the hours limit.
      indexed_to: benefits
      unit: currency/week
      minimum: 0
      maximum: 1000
      value: 148.8
      source: Same as Unemployment Benefit (Department of Social and Family Affairs, Budget 2005)
      status: recalled
    adult_increase:
      label: Increase for a partner
      description: Added for a couple.
      indexed_to: benefits
      unit: currency/week
      minimum: 0
      maximum: 1000
      value: 98.7
      source: Same as Unemployment Benefit (Department of Social and Family Affairs, Budget 2005)
      status: recalled
    child_increase:
      label: Increase for each child
      description: Added for each dependent child.
      indexed_to: benefits
      unit: currency/week
      minimum: 0
      maximum: 500
      value: 16.8
      source: Same as Unemployment Benefit (Department of Social and Family Affairs, Budget 2005)
      status: recalled
    maximum_hours:
      label: Hours limit
      description: "The most that an adult can work and still claim: three working days."
      unit: hours/week
      minimum: 0
      maximum: 80
      value: 24
      source: Dáil debate of 7 November 2001, at eight hours a day
      status: derived
    earnings_taper:
      label: Earnings taper
      description: Allowance lost for each euro of net earnings above the disregard.
      unit: rate
      minimum: 0
      maximum: 1
      value: 0.6
      source: Dáil debate of 7 November 2001
      status: sourced
    daily_disregard:
      label: Earnings disregard
      description: For each eight hours worked, in a family without children.
      indexed_to: benefits
      unit: currency/day
      minimum: 0
      maximum: 500
      value: 12.7
      source: Dáil debate of 7 November 2001
      status: sourced
    other_income_taper:
      label: Taper on other income
      description: Allowance lost for each euro of interest or private pension.
      unit: rate
      minimum: 0
      maximum: 1
      value: 1
      source: Callan, van de Ven and Keane (2011), section 2.2, tests benefits against all income
      status: assumed

one_parent_payment:
  label: One-parent family payment
  role: policy
  timed: true
  parameters:
    personal_rate:
      label: Personal rate
      description: >-
        For a lone parent of working age, in place of jobseeker's allowance if it is worth more. It is
        treated as free of income tax.
      indexed_to: benefits
      unit: currency/week
      minimum: 0
      maximum: 1000
      value: 148.8
      source: Not seen in a source
      status: recalled
    child_increase:
      label: Increase for each child
      description: Added for each dependent child.
      indexed_to: benefits
      unit: currency/week
      minimum: 0
      maximum: 500
      value: 19.3
      source: Not seen in a source
      status: recalled
    earnings_disregard:
      label: Earnings disregard
      description: Earnings up to this do not reduce the payment.
      indexed_to: benefits
      unit: currency/week
      minimum: 0
      maximum: 5000
      value: 146.5
      source: Dáil question of 22 March 2005
      status: sourced
    earnings_taper:
      label: Earnings taper
      description: Payment lost for each euro of earnings above the disregard.
      unit: rate
      minimum: 0
      maximum: 1
      value: 0.5
      source: Dáil question of 22 March 2005
      status: sourced
    earnings_limit:
      label: Earnings limit
      description: Nothing is paid above these earnings.
      indexed_to: benefits
      unit: currency/week
      minimum: 0
      maximum: 5000
      value: 293
      source: Dáil question of 22 March 2005
      status: sourced
    other_income_taper:
      label: Taper on other income
      description: Payment lost for each euro of interest or private pension.
      unit: rate
      minimum: 0
      maximum: 1
      value: 1
      source: Callan, van de Ven and Keane (2011), section 2.2, tests benefits against all income
      status: assumed

child_benefit:
  label: Child benefit
  role: policy
  timed: true
  parameters:
    first_two:
      label: First and second child
      description: For each child, whatever the family's income.
      indexed_to: benefits
      unit: currency/month
      minimum: 0
      maximum: 2000
      value: 141.6
      source: Department of Social and Family Affairs, rate from April 2005
      status: sourced
    third_onwards:
      label: Third and later children
      description: >-
        For each child, whatever the family's income. A change costs nothing in a model whose families have
        at most two children, as in ie-2005.
      indexed_to: benefits
      unit: currency/month
      minimum: 0
      maximum: 2000
      value: 177.3
      source: Department of Social and Family Affairs, rate from April 2005
      status: sourced

family_income_supplement:
  label: Family income supplement
  role: policy
  timed: true
  parameters:
    limit:
      label: Income limit
      description: >-
        By number of children; the last is for that many or more. In ie-2005 no family has more than two, so
        only the first two limits apply.
      kind: table
      key_label: Children
      indexed_to: benefits
      unit: currency/week
      minimum: 0
      maximum: 5000
      value: {1: 446, 2: 472, 3: 497, 4: 522, 5: 554, 6: 580, 7: 601, 8: 623}
      source: "Department of Social and Family Affairs: the 2004 limits plus 39 euro. The last is recalled"
      status: derived
    rate:
      label: Rate
      description: Share of the gap between net income and the limit.
      unit: rate
      minimum: 0
      maximum: 1
      value: 0.6
      source: Department of Social and Family Affairs, which shows 2003
      status: sourced
    minimum_payment:
      label: Minimum payment
      description: The least that a family below its limit receives.
      indexed_to: benefits
      unit: currency/week
      minimum: 0
      maximum: 500
      value: 20
      source: Department of Social and Family Affairs, from January 2004
      status: sourced
    minimum_hours:
      label: Minimum hours
      description: The family's joint hours of work must reach this.
      unit: hours/week
      minimum: 1
      maximum: 80
      value: 19
      source: Not seen in a source
      status: recalled
