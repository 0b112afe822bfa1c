costing:
  label: Costing
  role: assumption
  parameters:
    discount_rate:
      label: Discount rate
      description: The government's real yearly rate, for one cohort's present value. Households do not use it.
      unit: rate
      minimum: 0
      maximum: 0.15
