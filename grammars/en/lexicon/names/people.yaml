# English names: people.
format: 1

names:
  Alice: female human
  Anna: female human
  Anne: female human
  Bob: male human
  Claire: female human
  David: male human
  Emma: female human
  George: male human
  Jack: male human
  Jacques: male human
  Jane: female human
  Jean: male human
  Jeanne: female human
  Jim: male human
  John: male human
  Julie: female human
  Louis: male human
  Luc: male human
  Lucy: female human
  Marc: male human
  Marie: female human
  Mary: female human
  Max: male human
  Michael: male human
  Michel: male human
  Nancy: female human
  Paul: male human
  Peter: male human
  Pierre: male human
  Robert: male human
  Sarah: female human
  Sophie: female human
  Susan: female human
  Thomas: male human
  Tom: male human
