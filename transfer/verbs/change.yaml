# English and French verbs: change.
format: 1

verbs:
  begin: commencer
  remain: rester, demeurer
  seem: sembler
