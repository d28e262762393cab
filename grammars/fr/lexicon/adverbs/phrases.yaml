# French adverbs: phrases of manner and circumstance.
format: 1

adverbs:
  amicalement:
  au bord de la rivière: where
  au bord du lac: where
  aussi étrange que cela puisse paraître: sentence
  autant de fois que nécessaire:
  aux alentours: where
  aux environs: where
  avec des pincettes:
  avec l'âge:
  ces derniers jours: when
  ces derniers mois: when
  ces dernières semaines: when
  crois-le ou non: sentence
  croyez-le ou non: sentence
  d'arrache-pied:
  d'ici:
  dans le centre-ville: where
  dans les alentours: where
  dans ma précipitation:
  dans un état critique: where
  dans un état grave: where
  dans un état stable: where
  dare-dare:
  de bouche à oreille:
  de façon appropriée:
  de façon inappropriée:
  de façon incontrôlable:
  de mal en pis:
  de manière appropriée:
  de manière inappropriée:
  de nulle part:
  de partout:
  de plus près:
  de trop près:
  de très près:
  derechef:
  des quatre coins du monde:
  du fond du cœur:
  du monde entier:
  effrontément:
  en assez bon état: where
  en bourse: where
  en centre-ville: where
  en définitive: sentence mid
  en excellent état: where
  en flagrant délit:
  en l'état actuel des choses: sentence
  en peu de temps: when
  en plein vol: where
  en si peu de temps: when
  en souvenir du bon vieux temps:
  en trop: where
  en un seul morceau: where
  farouchement: degree mid
  fissa:
  hors limites: where
  ici-bas: where
  in fine: sentence
  incessamment: when
  la main dans le sac:
  lamentablement:
  le moins du monde: mid manner
  les jours de pluie: {is: when, cost: 0.5}
  les jours de semaine: {is: when, cost: 0.5}
  loin d'ici: where
  là-dehors: where
  malgré tous mes efforts:
  moitié-moitié:
  métaphoriquement:
  non loin d'ici: where
  officieusement: mid manner
  par ma faute:
  par ta faute:
  par temps clair: when
  par tâtonnements:
  par votre faute:
  pas loin d'ici: where
  pour argent comptant:
  pour couronner le tout: sentence
  pour info: sentence
  pour mon bien:
  pour mémoire: sentence
  pour presque rien:
  pour son bien:
  pour son propre bien:
  pour ton bien:
  pour ton information: sentence
  pour ton propre bien:
  pour trois fois rien:
  pour une bouchée de pain:
  pour votre bien:
  pour votre information: sentence
  pour votre propre bien:
  prestement:
  près d'ici: where
  que ça te plaise ou non: sentence
  que ça vous plaise ou non: sentence
  quoi qu'il arrive: sentence manner
  sainement:
  sans accroc:
  sans anicroche:
  sans détour:
  sans détours:
  sobrement:
  sous calmants: where
  sous la menace d'un couteau:
  sous la menace d'une arme:
  sous un autre jour:
  sous un bon jour:
  sous un jour nouveau:
  sous un nouveau jour:
  sur la corde raide: where
  sur le bout de la langue: where
  tardivement:
  tous les trente-six du mois: when
  tout récemment: when
  un de ces quatre: when
  un jour de pluie: {is: when, cost: 1}
  unanimement:
  à basse température:
  à court d'argent: where
  à court de mots: where
  à court de temps: where
  à haute température:
  à la hauteur: where
  à la vue de tous: where
  à longueur de temps: when
  à ma guise:
  à mon goût: where
  à partir d'aujourd'hui: when
  à partir de ce jour-là: when
  à partir de demain: when
  à sa guise:
  à son goût: where
  à ta guise:
  à température ambiante: where
  à ton goût: where
  à tâtons:
  à votre goût: where
  à votre guise:
  à égalité: where
  âprement:
  étant enfant: when
