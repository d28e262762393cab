# French adjectives: time.
format: 1

adjectives:
  à court terme:
  à jour:
  à long terme:
  à mi-temps:
  à plein temps:
  à temps partiel:
  à temps plein:
  à venir:
  annulé:
  antérieur:
  avancé:
  brusque:
  chronique:
  consécutif:
  constant: [after, {is: before attributive, cost: 0.3}]
  contemporain:
  continu:
  continuel:
  de tous les jours:
  dû: plain pp:à
  en cours:
  en direct:
  écoulé: {cost: 0.5}
  éphémère:
  éternel: [after, {is: before attributive, cost: 0.3}]
  expiré:
  futur: [before, {is: after attributive, cost: 0.3}]
  graduel:
  hâtif: h
  hebdomadaire:
  historique:
  horaire:
  immédiat:
  imminent:
  inachevé:
  incessant:
  incomplet:
  infini:
  initial:
  instantané:
  interminable:
  irrégulier:
  médiéval:
  mensuel:
  nocturne:
  occasionnel:
  opportun:
  passé:
  périodique:
  permanent:
  perpétuel:
  préalable:
  précipité:
  préhistorique:
  préliminaire:
  prématuré:
  prévu:
  primitif:
  progressif:
  prompt: [after, {is: before attributive, cost: 0.3}]
  provisoire:
  répétitif:
  restant:
  retardé:
  saisonnier:
  sans fin:
  simultané:
  successif:
  temporaire:
  ultérieur:
