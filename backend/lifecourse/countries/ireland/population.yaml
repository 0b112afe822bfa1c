population:
  label: Population
  role: assumption
  parameters:
    year:
      label: Year of the population
      description: >-
        Totals are the model's means per adult at each age, times the people of that age in this year.
      kind: choice
      choices: ["2005", "2025", "2050"]
