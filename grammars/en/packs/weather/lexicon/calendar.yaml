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

# Each is one token, so its hour cannot be reckoned apart. The concept is the 24-hour time.
clock times:
  "12:00 a.m.": {concept: '"0h00"', also: ["12:00 AM"]}
  "12:30 a.m.": {concept: '"0h30"', also: ["12:30 AM"]}
  "1:00 a.m.": {concept: '"1h00"', also: ["1:00 AM"]}
  "1:30 a.m.": {concept: '"1h30"', also: ["1:30 AM"]}
  "2:00 a.m.": {concept: '"2h00"', also: ["2:00 AM"]}
  "2:30 a.m.": {concept: '"2h30"', also: ["2:30 AM"]}
  "3:00 a.m.": {concept: '"3h00"', also: ["3:00 AM"]}
  "3:30 a.m.": {concept: '"3h30"', also: ["3:30 AM"]}
  "4:00 a.m.": {concept: '"4h00"', also: ["4:00 AM"]}
  "4:30 a.m.": {concept: '"4h30"', also: ["4:30 AM"]}
  "5:00 a.m.": {concept: '"5h00"', also: ["5:00 AM"]}
  "5:30 a.m.": {concept: '"5h30"', also: ["5:30 AM"]}
  "6:00 a.m.": {concept: '"6h00"', also: ["6:00 AM"]}
  "6:30 a.m.": {concept: '"6h30"', also: ["6:30 AM"]}
  "7:00 a.m.": {concept: '"7h00"', also: ["7:00 AM"]}
  "7:30 a.m.": {concept: '"7h30"', also: ["7:30 AM"]}
  "8:00 a.m.": {concept: '"8h00"', also: ["8:00 AM"]}
  "8:30 a.m.": {concept: '"8h30"', also: ["8:30 AM"]}
  "9:00 a.m.": {concept: '"9h00"', also: ["9:00 AM"]}
  "9:30 a.m.": {concept: '"9h30"', also: ["9:30 AM"]}
  "10:00 a.m.": {concept: '"10h00"', also: ["10:00 AM"]}
  "10:30 a.m.": {concept: '"10h30"', also: ["10:30 AM"]}
  "11:00 a.m.": {concept: '"11h00"', also: ["11:00 AM"]}
  "11:30 a.m.": {concept: '"11h30"', also: ["11:30 AM"]}
  "12:00 p.m.": {concept: '"12h00"', also: ["12:00 PM"]}
  "12:30 p.m.": {concept: '"12h30"', also: ["12:30 PM"]}
  "1:00 p.m.": {concept: '"13h00"', also: ["1:00 PM"]}
  "1:30 p.m.": {concept: '"13h30"', also: ["1:30 PM"]}
  "2:00 p.m.": {concept: '"14h00"', also: ["2:00 PM"]}
  "2:30 p.m.": {concept: '"14h30"', also: ["2:30 PM"]}
  "3:00 p.m.": {concept: '"15h00"', also: ["3:00 PM"]}
  "3:30 p.m.": {concept: '"15h30"', also: ["3:30 PM"]}
  "3:45 p.m.": {concept: '"15h45"', also: ["3:45 PM"]}
  "4:00 p.m.": {concept: '"16h00"', also: ["4:00 PM"]}
  "4:30 p.m.": {concept: '"16h30"', also: ["4:30 PM"]}
  "5:00 p.m.": {concept: '"17h00"', also: ["5:00 PM"]}
  "5:30 p.m.": {concept: '"17h30"', also: ["5:30 PM"]}
  "6:00 p.m.": {concept: '"18h00"', also: ["6:00 PM"]}
  "6:30 p.m.": {concept: '"18h30"', also: ["6:30 PM"]}
  "7:00 p.m.": {concept: '"19h00"', also: ["7:00 PM"]}
  "7:30 p.m.": {concept: '"19h30"', also: ["7:30 PM"]}
  "8:00 p.m.": {concept: '"20h00"', also: ["8:00 PM"]}
  "8:30 p.m.": {concept: '"20h30"', also: ["8:30 PM"]}
  "9:00 p.m.": {concept: '"21h00"', also: ["9:00 PM"]}
  "9:30 p.m.": {concept: '"21h30"', also: ["9:30 PM"]}
  "10:00 p.m.": {concept: '"22h00"', also: ["10:00 PM"]}
  "10:30 p.m.": {concept: '"22h30"', also: ["10:30 PM"]}
  "11:00 p.m.": {concept: '"23h00"', also: ["11:00 PM"]}
  "11:30 p.m.": {concept: '"23h30"', also: ["11:30 PM"]}
