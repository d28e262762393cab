# Bulletins write a time without blanks: 15h30.
format: 1

figures:
  - {mark: "#h", pattern: "0?(1?[0-9]|2[0-4])h([0-5][0-9])", write: "{}h{:0>2}"}
