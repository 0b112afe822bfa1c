wages:
  label: Wages
  role: assumption
  parameters:
    scale:
      label: Scale of the gross wage
      description: For experiments. Changed at some ages only, it gives elasticities. It leaves human capital and
        superannuation alone.
      role: policy
      timed: true
      unit: number
      minimum: 0.5
      maximum: 2
    constant_dropout:
      label: Log hourly wage, dropouts
      description: Of a low type at 19, with no experience.
      unit: number
      minimum: 1.5
      maximum: 4
    constant_high_school:
      label: Log hourly wage, high school
      description: Of a low type at 19, with no experience.
      unit: number
      minimum: 1.5
      maximum: 4
    constant_college:
      label: Log hourly wage, college
      description: Of a low type at 19, with no experience.
      unit: number
      minimum: 1.5
      maximum: 4
    high_type:
      label: Premium of the high type
      description: Added to the log wage.
      unit: number
      minimum: 0
      maximum: 1
    experience_dropout:
      label: Return to experience, dropouts
      description: Added to the log wage for each 3,000 hours worked.
      unit: number
      minimum: 0
      maximum: 0.05
    experience_high_school:
      label: Return to experience, high school
      description: Added to the log wage for each 3,000 hours worked.
      unit: number
      minimum: 0
      maximum: 0.05
    experience_college:
      label: Return to experience, college
      description: Added to the log wage for each 3,000 hours worked.
      unit: number
      minimum: 0
      maximum: 0.05
    experience_squared_dropout:
      label: Return to squared experience, dropouts
      description: Added to the log wage.
      unit: number
      minimum: -0.001
      maximum: 0.0002
    experience_squared_high_school:
      label: Return to squared experience, high school
      description: Added to the log wage.
      unit: number
      minimum: -0.001
      maximum: 0.0002
    experience_squared_college:
      label: Return to squared experience, college
      description: Added to the log wage.
      unit: number
      minimum: -0.001
      maximum: 0.0002
    age:
      label: Effect of age
      description: Added to the log wage for each year past 19.
      unit: number
      minimum: 0
      maximum: 0.05
    age_squared:
      label: Effect of squared age
      description: Added to the log wage, for years past 19.
      unit: number
      minimum: -0.002
      maximum: -0.0003
    shock:
      label: Wage shock at 19
      description: The standard deviation of the log. It is seen after hours are chosen.
      unit: number
      minimum: 0
      maximum: 0.6
    shock_growth:
      label: Growth of the wage shock
      description: Added to its standard deviation for each year past 19.
      unit: number
      minimum: 0
      maximum: 0.01

work:
  label: Work
  role: assumption
  parameters:
    last_age:
      label: Last age of work
      description: Nobody works after this age.
      kind: integer
      unit: years
      minimum: 74
      maximum: 95
