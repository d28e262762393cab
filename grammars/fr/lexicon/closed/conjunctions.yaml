# French conjunctions and interjections.
format: 1

conjunctions:
  et: word=and
  ou: word=or
  mais: word=but joins=clauses

subordinators:
  à moins (que): marker=que mood=subjunctive
  après (que): marker=que
  avant (que): marker=que mood=subjunctive
  bien (que): marker=que mood=subjunctive
  dès (que): marker=que
  jusqu'à ce (que): marker=que mood=subjunctive
  lorsque:
  même si:
  parce (que): marker=que
  pendant (que): marker=que
  puisque:
  quand:
  si:

interjections:
  oui:
  non:
  bonjour:
  salut:
  au revoir:
  bonsoir:
  bonne nuit:
  merci:
  s'il vous plaît:
  s'il te plaît:
