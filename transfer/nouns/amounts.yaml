# An amount of what English sees as a mass and French counts.
format: 1

rules:
  # Some advice: des conseils. The noun's own rule changes the number.
  - en: "(x :quant (d / some.det))"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: 0.25
    if_en: "(x :number sg)"
