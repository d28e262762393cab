# French conjunctions.
format: 1

conjunctions:
  et: word=and
  ou: {is: word=or, also: [ou bien]}
  mais: word=but joins=clauses
  mais pas: {is: word=except, also: [mais non]}
  alors: word=so joins=clauses
  donc: word=so joins=clauses
  car: word=for joins=clauses
  puis: {is: word=then joins=clauses, also: [et puis]}
  et pourtant: word=yet joins=clauses
  sinon: word=else joins=clauses

subordinators:
  à condition (que): marker=que mood=subjunctive
  à moins (que): marker=que mood=subjunctive
  afin (que): marker=que mood=subjunctive
  alors (que): marker=que
  après (que): marker=que
  au cas où:
  aussi longtemps (que): marker=que
  aussitôt (que): marker=que
  avant (que): marker=que mood=subjunctive
  bien (que): marker=que mood=subjunctive
  chaque fois (que): {is: marker=que, also: [à chaque fois]}
  comme: {cost: 0.5}
  comme si:
  d'ici (que): marker=que mood=subjunctive
  de sorte (que): {is: marker=que mood=subjunctive, also: [de manière à ce, de façon à ce]}
  depuis (que): marker=que
  dès (que): marker=que
  étant donné (que): {is: marker=que, also: [vu]}
  jusqu'à ce (que): marker=que mood=subjunctive
  là où:
  lorsque:
  maintenant (que): marker=que
  même si:
  parce (que): marker=que
  pendant (que): marker=que
  pour (que): marker=que mood=subjunctive
  pour (que sans temps): marker=que mood=untensed
  pour autant (que): marker=que mood=subjunctive
  pourvu (que): marker=que mood=subjunctive
  puisque:
  quand:
  quoique: mood=subjunctive
  sauf (que): marker=que
  sauf si:
  si:
  tandis (que): marker=que
  tant (que): marker=que
  une fois (que): marker=que
