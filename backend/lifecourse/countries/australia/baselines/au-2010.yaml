about:
  title: Australia, 2010 (Iskhakov and Keane)
  country: Australia
  kind: paper
  currency: AUD
  price_year: 2005
  description: >-
    Men choose hours and saving from 19 to 100, and learn by working, under the means-tested Age Pension of
    2010. Estimated by Iskhakov and Keane (2021), Journal of Econometrics 223.
  examples:
    - description: The full rate of the Age Pension rises by a quarter.
      scenario:
        name: A 25% higher Age Pension
        baseline: au-2010
        changes:
          age_pension.annual_rate: 15758.31
    - description: The income taper, the asset taper, or both are doubled.
      scenario:
        name: Doubled tapers
        baseline: au-2010
        axes:
          age_pension.income_taper: [0.27749, 0.55498]
          age_pension.asset_taper: [0.00499, 0.00998]
    - description: Both tapers are doubled, and what that saves goes on a cut in income tax.
      scenario:
        name: Doubled tapers fund a tax cut
        baseline: au-2010
        changes:
          age_pension.income_taper: 0.55498
          age_pension.asset_taper: 0.00998
        balance: {with: income_tax.rate_scale}
    - description: There is no Age Pension, and taxes are unchanged.
      scenario:
        name: No Age Pension
        baseline: au-2010
        changes:
          age_pension.annual_rate: 0
    - description: How does work respond to a wage that is 10% lower for one year, as everyone foresaw?
      scenario:
        name: Frisch elasticities by age
        baseline: au-2010
        timed_changes:
          - {set: {wages.scale: 0.9}, from_age: 30, until_age: 30}
        axes:
          timed_changes.from_age: [30, 40, 50, 60, 65, 70]
    - description: How does work respond when the wage falls by 10% for good, with no warning?
      scenario:
        name: Marshallian elasticities by age
        baseline: au-2010
        timed_changes:
          - {set: {wages.scale: 0.9}, from_age: 30, announced: 30}
        axes:
          timed_changes.from_age: [30, 40, 50, 60, 65, 70]

data: []

# Added to a table's definitions.
caveats:
  timing: Contributions to superannuation, and their relief, are not modelled.
  official: No official total covers men alone under the paper's rules, so there are none here.
  distribution: Each man is counted alone, and his income includes the return on a home.
  inequality: Each man is counted alone, so these cannot be compared with official figures for households.

# Roughly the seconds that one core takes over a cell. They serve only to say how long a run will take.
effort: {draft: 0.25, standard: 1.4, fine: 8, thousand_households: 0.01}

sensitivity:
  preferences.risk_aversion: [0.95, 1.05]
  preferences.bequest_weight: [0.75, 1.25]
  preferences.taste_shock: [0.75, 1.25]
  wages.shock: [0.75, 1.25]
  saving.interest: [0.75, 1.25]
  mortality.level: [0.75, 1.25]

not_compared:
  - No total is compared with an official one, because none covers men alone under the paper's rules.
  - >-
    Hours, wages and wealth are not compared with the survey that the paper was estimated on, only with some of the
    results that the paper prints or plots.

# The model's values. Those of the tax and pension rules stand beside the rules.
parameters:
  costing.discount_rate:
    value: 0.07
    source: Australian Government guidance on cost-benefit analysis, central rate
    status: recalled
  wages.scale:
    value: 1
    source: No change
    status: assumed
  wages.constant_dropout:
    value: 2.45647
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.constant_high_school:
    value: 2.56761
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.constant_college:
    value: 2.78766
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.high_type:
    value: 0.39311
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.experience_dropout:
    value: 0.01974
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.experience_high_school:
    value: 0.02164
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.experience_college:
    value: 0.03041
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.experience_squared_dropout:
    value: 0
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.experience_squared_high_school:
    value: -0.00002
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.experience_squared_college:
    value: -0.00017
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.age:
    value: 0.02676
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.age_squared:
    value: -0.00076
    source: Iskhakov and Keane (2021), Table 6
    status: sourced
  wages.shock:
    value: 0.24485
    source: Iskhakov and Keane (2021), Table 7
    status: sourced
  wages.shock_growth:
    value: 0.00421
    source: Iskhakov and Keane (2021), Table 7
    status: sourced
  work.last_age:
    value: 84
    source: Iskhakov and Keane (2021), section 3
    status: sourced
  preferences.risk_aversion:
    value: 0.79488
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  preferences.discount_factor_dropout:
    value: 0.96806
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  preferences.discount_factor_high_school:
    value: 0.96732
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  preferences.discount_factor_college:
    value: 0.96963
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  preferences.work_cost:
    value:
      1000: 1.4139
      2000: 2.0088
      2250: 2.9213
      2500: 2.8639
      3000: 3.8775
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  preferences.work_cost_low_type:
    value: 0.50321
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  preferences.work_cost_old:
    value: 0.00008
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  preferences.work_cost_young:
    value: 0.05083
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  preferences.bequest_weight:
    value: 0.68659
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  preferences.bequest_aversion:
    value: 0.48834
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  preferences.taste_shock:
    value: 0.2995
    source: Iskhakov and Keane (2021), Table 5
    status: sourced
  saving.interest:
    value: 0.04
    source: Not printed in the paper; chosen with the paper's plotted profiles in view
    status: assumed
  saving.credit_limit:
    value: 20000
    source: Iskhakov and Keane (2021), section 3
    status: sourced
  saving.parental_transfer:
    value: 5513.08
    source: Iskhakov and Keane (2021), Table 7
    status: sourced
  saving.transfers_until:
    value: 23
    source: Iskhakov and Keane (2021), section 3
    status: sourced
  saving.endowment:
    value: 1000
    source: Iskhakov and Keane (2021), section 3
    status: sourced
  saving.endowment_spread:
    value: 1.4896
    source: Iskhakov and Keane (2021), Table 7
    status: sourced
  superannuation.access_age:
    value: 65
    source: Iskhakov and Keane (2021), section 3
    status: sourced
  superannuation.multiple_dropout:
    value: 6478.38
    source: Iskhakov and Keane (2021), Table 7
    status: sourced
  superannuation.multiple_high_school:
    value: 5434.73
    source: Iskhakov and Keane (2021), Table 7
    status: sourced
  superannuation.multiple_college:
    value: 6303.47
    source: Iskhakov and Keane (2021), Table 7
    status: sourced
  population.cohort:
    value: 156544
    source: 'Australian Human Mortality Database: men aged 19 in 2020'
    status: derived
  population.size_dropout:
    value: 2488
    source: Iskhakov and Keane (2021), Table 1
    status: sourced
  population.size_high_school:
    value: 5254
    source: Iskhakov and Keane (2021), Table 1
    status: sourced
  population.size_college:
    value: 2391
    source: Iskhakov and Keane (2021), Table 1
    status: sourced
  population.high_type_dropout:
    value: 0.69306
    source: Iskhakov and Keane (2021), Table 7
    status: sourced
  population.high_type_high_school:
    value: 0.8013
    source: Iskhakov and Keane (2021), Table 7
    status: sourced
  population.high_type_college:
    value: 0.90089
    source: Iskhakov and Keane (2021), Table 7
    status: sourced
  population.graduation_age:
    value: 23
    source: Iskhakov and Keane (2021), section 3
    status: sourced
  mortality.from_age:
    value: 40
    source: Iskhakov and Keane (2021), equation 28
    status: sourced
  mortality.level:
    value: 0.0006569
    source: Iskhakov and Keane (2021), equation 28
    status: sourced
  mortality.gradient:
    value: 0.1078507
    source: Iskhakov and Keane (2021), equation 28
    status: sourced
