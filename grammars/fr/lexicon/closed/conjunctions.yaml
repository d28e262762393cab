# French conjunctions.
format: 1

conjunctions:
  et: word=and
  ainsi que: {is: word=and joins=phrases, concept: et.conj, generating cost: 3}
  ou: {is: word=or, also: [ou bien]}
  mais: word=but joins=clauses
  mais pas: {is: word=except, also: [mais non]}
  alors: word=so joins=clauses
  donc: {is: word=so joins=clauses, also: [si bien que, et donc, du coup]}
  car: word=for joins=clauses
  puis: {is: word=then joins=clauses, also: [et puis]}
  et pourtant: word=yet joins=clauses
  sinon: word=else joins=clauses

subordinators:
  à condition (que): marker=que mood=subjunctive
  à mesure (que): {is: marker=que, also: [au fur et à mesure]}
  à moins (que): marker=que mood=subjunctive
  afin (que): marker=que mood=subjunctive
  alors (que): {is: marker=que, also: [alors même]}
  après (que): marker=que
  au cas où:
  au moment où: {also: [à l'instant où, juste au moment où]}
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
  le temps (que): marker=que mood=subjunctive
  lorsque:
  maintenant (que): marker=que
  même si:
  où (temps): {cost: 3}                           # le jour viendra où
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
  sauf si: {also: [excepté si]}
  si:
  si jamais:
  tandis (que): marker=que
  tant (que): {is: marker=que, also: [du moment]}
  une fois (que): marker=que
