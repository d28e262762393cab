# French adverbs: turns of phrase for time, place and manner.
format: 1

adverbs:
  au bon endroit: where
  au mauvais endroit: where
  au maximum: {is: sentence, cost: 0.5}
  au minimum: sentence
  au poids:
  avec les deux mains:
  ce jour là: when
  ce matin là: when
  ce soir là: when
  cette année là: when
  cette nuit là: when
  comme bon te semble:
  comme bon vous semble:
  comme il te plaira:
  comme il vous plaira:
  d'à côté: where
  dans le même temps: when
  de meilleure humeur: where
  des deux mains:
  en aucune façon: {cost: 0.5}
  en aucune manière: {cost: 0.5}
  en perspective:
  en très bons termes: where
  entre eux: {cost: 1}
  entre nous: {cost: 1}
  entre vous: {cost: 1}
  juste au coin: where
  la porte à côté: where
  la veille de Noël: {is: when, cost: 1}
  le jour de l'An: {is: when, cost: 1}
  le jour de Noël: {is: when, cost: 1}
  où bon te semble: where
  où bon vous semble: where
  où ça te chante: where
  où ça vous chante: where
  par fax:
  par lettre:
  par SMS:
  pour le pire:
  pour une affaire urgente:
  sans rien dire:
  sans succès:
  seul à seul:
  seul à seule:
  seule à seul:
  seule à seule:
  sur parole: {is: where, cost: 0.5}
  tout juste: mid
  toute la journée durant: when
  toute la nuit durant: when
  trop longtemps: {is: when, cost: 0.3}
  à ce moment là: when
  à cent pour cent:
  à dire vrai: sentence
  à elle toute seule:
  à lui tout seul:
  à moi tout seul:
  à notre façon:
  à notre manière:
  à notre rythme:
  à plus tard: {is: when, cost: 1.5}
  à son rythme:
