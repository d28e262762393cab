# English bulletins: the date and time of issue.
format: 1

zones:
  NST:
  NDT:
  AST:
  ADT:
  EST:
  EDT:
  CST:
  CDT:
  MST:
  MDT:
  PST:
  PDT:

months:
  January:
  February:
  March:
  April:
  May:
  June:
  July:
  August:
  September:
  October:
  November:
  December:
