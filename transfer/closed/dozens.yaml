# Determiners that count in dozens.
format: 1

determiners:
  a dozen: {fr: une douzaine, cost: -1}
  half a dozen: {fr: une demi-douzaine, cost: -1}
  two dozen: {fr: deux douzaines, cost: -1}
  three dozen: {fr: trois douzaines, cost: -1}
