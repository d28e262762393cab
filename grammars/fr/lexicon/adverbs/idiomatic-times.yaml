# French adverbs: idiomatic phrases of time and comment.
format: 1

adverbs:
  au début de l'année prochaine: when
  au début de la semaine prochaine: when
  au début du mois prochain: when
  au moins une fois par jour: when
  au moins une fois par mois: when
  au moins une fois par semaine: when
  beaucoup trop longtemps: when
  bien assez tôt: when
  bien longtemps: {is: when, cost: 0.5}
  bien trop longtemps: when
  comme à l'accoutumée: sentence when
  comme à l'habitude: sentence when
  comme à son habitude: sentence when
  contre toute attente: sentence when
  d'un instant à l'autre: when
  dans l'Antiquité: when
  dans l'heure: when
  dans les jours qui viennent: when
  dans les prochains jours: when
  de toute la journée: when
  de toute la nuit: when
  demain à cette heure-ci: when
  des tas de fois: when
  en ce moment même: when
  en venant ici: when
  encore longtemps: {is: when, cost: 0.5}
  encore un moment: when
  encore un petit peu: when
  il y a un moment: when
  juste par curiosité: sentence
  le dimanche matin: when
  le samedi soir: when
  le vendredi soir: when
  par temps chaud: when
  par temps froid: when
  pendant si longtemps: when
  plein de fois: when
  pour le dire brièvement: sentence
  pour plus d'informations: sentence manner
  quelques fois: {is: when, cost: 0.5}
  sur l'instant: when
  tout au moins: sentence mid
  tout du long: {is: when, cost: 0.5}
  tout le long: {is: when, cost: 0.5}
  très bientôt: when
  très certainement: mid sentence
  un seul instant: when
  une fois de temps en temps: when
  une fois encore: when
  une fois par an: when
  une fois par jour: when
  une fois par mois: when
  une fois par semaine: when
  une seule seconde: when
  à l'heure prévue: when
  à la même heure: when
  à perte de vue: manner sentence
  à trois reprises: when
  à un autre moment: when
  à une ou deux reprises: when
