# English names: people.
format: 1

names:
  Jack: male human
  Marie: female human
  Mary: female human
  Max: male human
  Tom: male human
