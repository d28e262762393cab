# French determiners that count in dozens.
format: 1

determiners:
  une douzaine: pl measure
  une demi-douzaine: pl measure
  deux douzaines: pl measure
  trois douzaines: pl measure
