# French names: people.
format: 1

names:
  Alice: f human
  Anna: f human
  Anne: f human
  Bob: m human
  Claire: f human
  David: m human
  Emma: f human
  George: m human
  Jack: m human
  Jacques: m human
  Jane: f human
  Jean: m human
  Jeanne: f human
  Jim: m human
  John: m human
  Julie: f human
  Louis: m human
  Luc: m human
  Lucy: f human
  Marc: m human
  Marie: f human
  Mary: f human
  Max: m human
  Michael: m human
  Michel: m human
  Nancy: f human
  Paul: m human
  Peter: m human
  Pierre: m human
  Robert: m human
  Sarah: f human
  Sophie: f human
  Susan: f human
  Thomas: m human
  Tom: m human
