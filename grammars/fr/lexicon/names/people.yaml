# French names: people.
format: 1

names:
  Jack: m human
  Marie: f human
  Mary: f human
  Max: m human
  Tom: m human
