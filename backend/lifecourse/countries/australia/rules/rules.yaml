age_pension:
  label: Age Pension
  role: policy
  timed: true
  parameters:
    annual_rate:
      label: Full rate
      description: Before the means tests. 0 abolishes the pension.
      unit: currency/year
      minimum: 0
      maximum: 60000
      value: 12606.65
      source: Iskhakov and Keane (2021), equation 26, from 2010
      status: sourced
    age:
      label: Pension age
      timed: false
      description: A fraction of a year pays pro rata.
      unit: years
      minimum: 55
      maximum: 80
      value: 65
      source: Iskhakov and Keane (2021), section 3
      status: sourced
    income_taper:
      label: Income taper
      description: Pension lost for each dollar of last year's gross earnings.
      unit: rate
      minimum: 0
      maximum: 1
      value: 0.27749
      source: Iskhakov and Keane (2021), equation 26
      status: sourced
    asset_taper:
      label: Asset taper
      description: Pension lost each year for each dollar of wealth above the threshold.
      unit: rate
      minimum: 0
      maximum: 0.1
      value: 0.00499
      source: Iskhakov and Keane (2021), equation 26
      status: sourced
    asset_threshold:
      label: Asset threshold
      description: Wealth includes the home. The harsher of the two tests applies.
      unit: currency
      minimum: 0
      maximum: 5000000
      value: 117082.6
      source: Iskhakov and Keane (2021), equation 26
      status: sourced
    smoothing:
      label: Rounding of corners
      description: The paper rounds the corners of the means tests over about this amount. 0 makes them sharp.
      unit: currency/year
      minimum: 0
      maximum: 500
      value: 100
      source: Iskhakov and Keane (2021), equation 26
      status: sourced

income_tax:
  label: Income tax
  role: policy
  timed: true
  parameters:
    lower_threshold:
      label: Tax-free earnings
      description: Only earnings are taxed.
      unit: currency/year
      minimum: 0
      maximum: 200000
      value: 17391.8
      source: Iskhakov and Keane (2021), equation 27
      status: sourced
    upper_threshold:
      label: Start of the upper rate
      description: Of yearly earnings.
      unit: currency/year
      minimum: 0
      maximum: 1000000
      value: 73176.6
      source: Iskhakov and Keane (2021), equation 27
      status: sourced
    lower_rate:
      label: Lower rate
      description: Between the two thresholds.
      unit: rate
      minimum: 0
      maximum: 0.9
      value: 0.29907
      source: Iskhakov and Keane (2021), equation 27
      status: sourced
    upper_rate:
      label: Upper rate
      description: Above the second threshold.
      unit: rate
      minimum: 0
      maximum: 0.9
      value: 0.3793
      source: Iskhakov and Keane (2021), equation 27
      status: sourced
    rate_scale:
      label: Scale of all rates
      description: 'Multiplies both rates: 0.9 cuts them by a tenth.'
      unit: number
      minimum: 0
      maximum: 2
      value: 1
      source: No change
      status: assumed
