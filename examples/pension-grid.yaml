name: Pension age against weekly rate
baseline: ie-2005
axes:
  state_pension.weekly_rate: [170, 190, 210, 230]
  state_pension.age: {from: 65, to: 68, step: 1}
