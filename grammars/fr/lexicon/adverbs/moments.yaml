# Fixed phrases that say when.
format: 1

adverbs:
  année après année: when
  après la tombée de la nuit: when
  au bon moment: when
  au bout du compte: when
  au coucher du soleil: when
  au crépuscule: when
  au dernier moment: when
  au fil des années: when
  au fil des ans: when
  au fil du temps: when
  au final: when
  au fur et à mesure:
  au lever du soleil: when
  au mauvais moment: when
  au petit matin: when
  au pied levé:
  au plus tard: when
  au plus tôt: when
  au point du jour: when
  au premier abord: when
  aussitôt: when mid
  avant la nuit: when
  avant-hier soir: when
  avec le temps: when
  bien des fois: when
  ce jour-là: when
  ce matin-là: when
  ce mois-ci: when
  ce soir-là: when
  ces dernières années: when
  ces temps-ci: when
  cette année-là: when
  cette fois-ci: when
  cette nuit-là: when
  d'année en année: when
  d'avance: when
  d'un jour à l'autre: when
  d'une minute à l'autre: when
  dans l'immédiat: when
  dans l'intervalle: when
  dans le temps: when
  dans les temps: manner where
  dans un avenir proche: when
  dans un instant: when
  dans un moment: when
  dans un premier temps: when
  dans un proche avenir: when
  de bon matin: when
  de jour: when
  de nuit: when
  de prime abord: when
  de sitôt: when
  depuis peu: when
  depuis toujours: when
  du début à la fin: when
  du matin au soir: when
  du premier coup:
  dès le début: when
  dès le départ: when
  dès lors: when
  dès maintenant: when
  dès à présent: when
  en ce temps-là: when
  en plein jour: when
  en pleine nuit: when
  en premier lieu: when
  en semaine: when
  en temps utile: when
  en temps voulu: when
  en un clin d'œil: when
  en un instant: when
  entre temps: when
  hier au soir: when
  il n'y a pas longtemps: when
  il y a bien longtemps: when
  il y a peu: when
  il y a peu de temps: when
  il y a quelque temps: when
  il y a très longtemps: when
  il y a un instant: when
  illico: when mid
  jadis: when
  jusqu'à nouvel ordre: when
  jusqu'à plus tard: when
  jusqu'à récemment: when
  jusque tard: when
  juste à ce moment-là: when
  juste à temps: when
  la veille au soir: when
  le lendemain matin: when
  le lendemain soir: when
  maintes et maintes fois: when
  maintes fois: when
  nuit et jour: when
  par avance: when
  par intermittence: when
  par le passé: when
  pendant ce temps-là: when
  pendant la journée: when
  pendant le week-end: when
  peu après: when
  pile à l'heure: manner where
  plus d'une fois: when
  pour l'heure: when
  pour la deuxième fois: when
  pour la seconde fois: when
  pour la vie:
  pour plus tard: when
  sans attendre: when mid
  sans crier gare:
  sans préavis:
  sans prévenir:
  sans tarder: when mid
  sur le champ: when mid
  sur le long terme: when
  tard dans la nuit: when
  tard hier soir: when
  tard le soir: when
  tous les deux jours: when
  tôt ce matin: when
  tôt demain matin: when
  tôt le matin: when
  un jour sur deux: when
  un petit moment: when
  une autre fois: when
  une dernière fois: when
  une minute: when
  une nouvelle fois: when
  une ou deux fois: when
  une seconde: when
  une semaine sur deux: when
  vingt-quatre heures sur vingt-quatre: when
  à ce jour: when
  à ce stade: when
  à cet instant: when
  à cette heure-ci: when
  à cette époque: when
  à cette époque-là: when
  à court terme: when
  à de nombreuses reprises: when
  à deux reprises:
  à l'arrivée: {is: when, cost: 0.6}
  à l'heure actuelle: when
  à la fin des fins: when
  à la longue: when
  à la nuit tombée: when
  à la pointe du jour: when
  à la première heure: when
  à la tombée de la nuit: when
  à long terme: when
  à longueur de journée: when
  à maintes reprises: when
  à partir de ce moment-là: when
  à un certain moment: when
  à un moment donné: when
  à une époque: when
