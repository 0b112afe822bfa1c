income_tax:
  label: Income tax
  role: policy
  timed: true
  parameters:
    standard_rate:
      label: Standard rate
      description: On income within the standard-rate band.
      unit: rate
      minimum: 0
      maximum: 0.9
      value: 0.2
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    higher_rate:
      label: Higher rate
      description: On income above the standard-rate band.
      unit: rate
      minimum: 0
      maximum: 0.9
      value: 0.42
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    rate_scale:
      label: Scale on all rates
      description: Multiplies the standard, higher and marginal relief rates. 1.05 turns 20% into 21%.
      unit: number
      minimum: 0
      maximum: 2
      value: 1
      source: No scaling in the baseline
      status: assumed
    band_single:
      label: Band, single person
      description: Income taxed at the standard rate.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 1000000
      value: 29400
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    band_one_parent:
      label: Band, lone parent
      description: Income taxed at the standard rate.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 1000000
      value: 33400
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    band_married:
      label: Band, couple
      description: Joint income taxed at the standard rate, before any increase for a second income.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 1000000
      value: 38400
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    band_second_income:
      label: Largest increase in a couple's band
      description: The band rises by the lower of the two incomes, up to this amount.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 1000000
      value: 20400
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    credit_single:
      label: Personal credit, single person
      description: Taken off the tax due. No credit is refundable.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 50000
      value: 1580
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    credit_married:
      label: Personal credit, couple
      description: Taken off the couple's joint tax.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 100000
      value: 3160
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    credit_paye:
      label: Employee (PAYE) credit
      description: For each adult, up to the standard-rate tax on their own earnings and pensions.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 50000
      value: 1270
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    credit_one_parent:
      label: One-parent family credit
      description: On top of the personal credit.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 50000
      value: 1580
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    credit_home_carer:
      label: Home carer credit
      description: For a couple with children, in place of the increase in the band if it is worth more.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 50000
      value: 770
      source: AccountingNet.ie, summary of income tax for 2005
      status: sourced
    home_carer_income_limit:
      label: Home carer's income limit
      description: The credit tapers once the lower income passes this.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 100000
      value: 5080
      source: Not seen in a source
      status: recalled
    home_carer_taper:
      label: Home carer credit taper
      description: Credit lost for each euro above the limit.
      unit: rate
      minimum: 0
      maximum: 1
      value: 0.5
      source: Not seen in a source
      status: recalled
    credit_age:
      label: Age credit
      description: For each adult from the exemption age.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 50000
      value: 205
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    exemption_age:
      label: Exemption age
      description: The age credit and the exemption limits apply from this age.
      kind: integer
      unit: years
      minimum: 55
      maximum: 121
      value: 65
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    exemption_single:
      label: Exemption limit, single person
      description: No tax is due on income up to this, from the exemption age.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 500000
      value: 16500
      source: Chartered Accountants Ireland and AccountingNet.ie, Budget 2005 tax tables
      status: sourced
    exemption_married:
      label: Exemption limit, couple
      description: No tax is due on joint income up to this, from the exemption age.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 1000000
      value: 33000
      source: Twice the single limit; not seen in a source
      status: recalled
    marginal_relief_rate:
      label: Marginal relief rate
      description: From the exemption age, tax is at most this share of income above the limit.
      unit: rate
      minimum: 0
      maximum: 0.9
      value: 0.4
      source: Department of Finance, Budget 2004, which shows 2003 and 2004
      status: sourced
    marginal_relief_limit:
      label: Marginal relief limit
      description: Marginal relief is given on incomes up to this many times the exemption limit.
      unit: number
      minimum: 1
      maximum: 10
      value: 2
      source: Taxes Consolidation Act 1997, section 188(5), as enacted
      status: sourced
