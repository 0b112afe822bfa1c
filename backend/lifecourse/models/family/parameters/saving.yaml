saving:
  label: Saving and borrowing
  role: assumption
  parameters:
    interest:
      label: Interest on savings
      description: Real, before tax.
      unit: rate
      minimum: 0
      maximum: 0.08
    debt_interest_low:
      label: Interest on a small debt
      description: Real. The rate rises in step with debt as a share of earnings.
      unit: rate
      minimum: 0
      maximum: 0.5
    debt_interest_high:
      label: Interest on a large debt
      description: Real. Reached when debt is a year's earnings.
      unit: rate
      minimum: 0
      maximum: 0.5
    assumed_earnings:
      label: Earnings that lenders assume
      description: Share of one adult's full-time pay, used when actual earnings are lower.
      unit: rate
      minimum: 0.1
      maximum: 1
    repayment_share:
      label: Credit limit
      description: >-
        A household can borrow what this share of its out-of-work income would repay. 0% rules out
        borrowing.
      unit: rate
      minimum: 0
      maximum: 0.9
    repaid_by_age:
      label: Debts are repaid by
      description: Nobody is in debt from this age.
      kind: integer
      unit: years
      minimum: 21
      maximum: 80
    second_earner_share:
      label: Savings in the second earner's name
      description: For tax, in a working couple that has not drawn its pension.
      unit: rate
      minimum: 0
      maximum: 1
