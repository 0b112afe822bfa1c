pension_relief:
  label: Pension tax relief
  role: policy
  timed: true
  parameters:
    method:
      label: Method
      description: >-
        Marginal deducts contributions from taxable income. Hybrid gives one rate of relief to all.
      kind: choice
      choices: [marginal, hybrid]
      value: marginal
      source: Callan, van de Ven and Keane (2011), section 5.3
      status: sourced
    hybrid_rate:
      label: Hybrid rate
      description: Relief on each euro contributed. It applies only if the method is hybrid.
      unit: rate
      minimum: 0
      maximum: 0.9
      value: 0.33
      source: National Pensions Framework (2010); not seen in a source
      status: recalled
    hybrid_refundable:
      label: Hybrid relief is refundable
      description: Whether hybrid relief is paid in full to those whose income tax is smaller.
      kind: switch
      value: false
      source: As with other tax credits
      status: assumed
    limit:
      label: Limit on relieved contributions
      description: Share of earnings, from each age.
      kind: table
      key_label: From age
      unit: rate
      minimum: 0
      maximum: 1
      value: {20: 0.15, 30: 0.2, 40: 0.25, 50: 0.3}
      source: Not seen in a source
      status: recalled
    earnings_cap:
      label: Earnings cap
      description: An adult's earnings above this do not count towards the limit.
      indexed_to: tax_thresholds
      unit: currency/year
      minimum: 0
      maximum: 10000000
      value: 254000
      source: Not seen in a source
      status: recalled
    covers_prsi_and_levy:
      label: Relief from PRSI and the levy
      description: Whether relieved contributions are also free of PRSI and the health levy.
      kind: switch
      value: true
      source: Callan, van de Ven and Keane (2011), equation 4
      status: sourced
