# English and French adverbs: phrases of manner and circumstance.
format: 1

adverbs:
  again: {fr: derechef, mainly: fr-en}
  all the time: {fr: à longueur de temps, mainly: fr-en, cost: -0.8}
  all the way through: {fr: en entier, mainly: en-fr}
  anyplace: {fr: n'importe où, mainly: en-fr}
  appropriately:
    - {fr: de manière appropriée, cost: {fr-en: -0.8}}
    - {fr: de façon appropriée, mainly: fr-en, cost: -0.8}
  arguably: {fr: sans doute, mainly: en-fr}
  as he pleases: {fr: à sa guise, cost: -0.8}
  as I please: {fr: à ma guise, cost: -0.8}
  as it is: {fr: en l'état actuel des choses, cost: {fr-en: -0.8}}
  as many times as necessary: {fr: autant de fois que nécessaire, cost: -0.8}
  as you please: [{fr: à ta guise, cost: -0.8}, {fr: à votre guise, mainly: fr-en, cost: -0.8}]
  at a high temperature: {fr: à haute température, cost: -0.8}
  at a loss for words: {fr: à court de mots, cost: -0.8}
  at a low temperature: {fr: à basse température, cost: -0.8}
  at face value: {fr: pour argent comptant, cost: -0.8}
  at gunpoint: {fr: sous la menace d'une arme, cost: {fr-en: -0.8}}
  at knifepoint: {fr: sous la menace d'un couteau, cost: {fr-en: -0.8}}
  at room temperature: {fr: à température ambiante, cost: -0.8}
  because of me: {fr: par ma faute, cost: -0.8}
  because of you:
    - {fr: par ta faute, cost: -0.8}
    - {fr: par votre faute, mainly: fr-en, cost: -0.8}
  belatedly: tardivement
  believe it or not:
    - {fr: croyez-le ou non, cost: -0.8}
    - {fr: crois-le ou non, mainly: fr-en, cost: -0.8}
  bluntly: [sans détour, {fr: sans détours, mainly: fr-en}]
  brazenly: effrontément
  by the lake: {fr: au bord du lac, cost: -0.8}
  by the river: {fr: au bord de la rivière, cost: -0.8}
  by trial and error: {fr: par tâtonnements, cost: {en-fr: -0.8}}
  by word of mouth: {fr: de bouche à oreille, cost: -0.8}
  down below: ici-bas
  downtown:
    - {fr: en centre-ville, mainly: fr-en}
    - {fr: dans le centre-ville, mainly: fr-en, cost: -0.8}
  drastically: {fr: radicalement, mainly: en-fr}
  during the day: {fr: de jour, mainly: en-fr}
  exceedingly: {fr: extrêmement, mainly: en-fr}
  far from here: {fr: loin d'ici, cost: {en-fr: -0.8}}
  fiercely: [{fr: farouchement, mainly: fr-en}, {fr: âprement, mainly: fr-en}]
  fifty-fifty: moitié-moitié
  for future reference: {fr: à l'avenir, mainly: en-fr, cost: -0.8}
  for her own good: {fr: pour son bien, mainly: en-fr, cost: -0.8}
  for his own good:
    - {fr: pour son bien, cost: -0.8}
    - {fr: pour son propre bien, mainly: fr-en, cost: -0.8}
  for my own good: {fr: pour mon bien, cost: -0.8}
  for next to nothing:
    - {fr: pour presque rien, cost: -0.8}
    - {fr: pour une bouchée de pain, mainly: fr-en, cost: -0.8}
    - {fr: pour trois fois rien, mainly: fr-en, cost: -0.8}
  for old times' sake: {fr: en souvenir du bon vieux temps, cost: -0.8}
  for the life of me: {fr: malgré tous mes efforts, cost: -0.8}
  for the record: {fr: pour mémoire, cost: {en-fr: -0.8}}
  for your information:
    - {fr: pour votre information, cost: -0.8}
    - {fr: pour ton information, mainly: fr-en, cost: -0.8}
    - {fr: pour info, mainly: fr-en}
  for your own good:
    - {fr: pour ton bien, cost: -0.8}
    - {fr: pour votre bien, mainly: fr-en, cost: -0.8}
    - {fr: pour ton propre bien, mainly: fr-en, cost: -0.8}
    - {fr: pour votre propre bien, mainly: fr-en, cost: -0.8}
  from all over: de partout
  from all over the world:
    - {fr: du monde entier, cost: -0.8}
    - {fr: des quatre coins du monde, mainly: fr-en, cost: -0.8}
  from around the world: {fr: du monde entier, mainly: en-fr, cost: -0.8}
  from bad to worse: {fr: de mal en pis, cost: -0.8}
  from day to day: {fr: de jour en jour, mainly: en-fr, cost: -0.8}
  from everywhere: {fr: de partout, mainly: en-fr}
  from here: d'ici
  from nowhere: {fr: de nulle part, cost: {fr-en: -0.8}}
  from that day on: {fr: à partir de ce jour-là, cost: -0.8}
  from the bottom of my heart: {fr: du fond du cœur, cost: -0.8}
  from today on: {fr: à partir d'aujourd'hui, cost: -0.8}
  from tomorrow on: {fr: à partir de demain, cost: -0.8}
  from year to year: {fr: d'année en année, mainly: en-fr, cost: -0.8}
  gropingly: à tâtons
  healthily: sainement
  in a different light: {fr: sous un autre jour, cost: -0.8}
  in a friendly way: {fr: amicalement, cost: {en-fr: -0.8}}
  in a good light: {fr: sous un bon jour, cost: -0.8}
  in a new light:
    - {fr: sous un nouveau jour, cost: -0.8}
    - {fr: sous un jour nouveau, mainly: fr-en, cost: -0.8}
  in a rush: [{fr: dare-dare, mainly: fr-en}, {fr: fissa, mainly: fr-en}]
  in a short time: {fr: en peu de temps, cost: -0.8}
  in childhood: étant enfant
  in critical condition: {fr: dans un état critique, cost: -0.8}
  in excellent condition: {fr: en excellent état, cost: -0.8}
  in fair condition: {fr: en assez bon état, cost: -0.8}
  in midair: {fr: en plein vol, cost: {fr-en: -0.8}}
  in mint condition: {fr: en excellent état, mainly: en-fr, cost: -0.8}
  in my haste: {fr: dans ma précipitation, cost: -0.8}
  in one piece: {fr: en un seul morceau, cost: -0.8}
  in plain sight: {fr: à la vue de tous, cost: -0.8}
  in poor condition: {fr: en mauvais état.adj, mainly: en-fr, cost: -0.8}
  in recent days: {fr: ces derniers jours, mainly: en-fr, cost: -0.8}
  in recent months: {fr: ces derniers mois, cost: -0.8}
  in recent weeks: {fr: ces dernières semaines, cost: -0.8}
  in serious condition: {fr: dans un état grave, cost: -0.8}
  in so little time: {fr: en si peu de temps, mainly: en-fr, cost: -0.8}
  in stable condition: {fr: dans un état stable, cost: -0.8}
  in such a short time: {fr: en si peu de temps, cost: -0.8}
  in the dead of night: {fr: en pleine nuit, mainly: en-fr, cost: -0.8}
  in the last few days: {fr: ces derniers jours, cost: -0.8}
  in the least: {fr: le moins du monde, cost: {fr-en: -0.8}}
  in the nick of time: {fr: juste à temps, mainly: en-fr, cost: -0.8}
  in the stock market: {fr: en bourse, mainly: en-fr, cost: -0.8}
  inappropriately:
    - {fr: de manière inappropriée, cost: {fr-en: -0.8}}
    - {fr: de façon inappropriée, mainly: fr-en, cost: -0.8}
  like it or not:
    - {fr: que ça vous plaise ou non, cost: -0.8}
    - {fr: que ça te plaise ou non, mainly: fr-en, cost: -0.8}
  long story short: {fr: bref, mainly: en-fr, cost: -0.8}
  lost for words: {fr: à court de mots, mainly: en-fr, cost: -0.8}
  metaphorically: métaphoriquement
  miserably: lamentablement
  more closely: {fr: de plus près, cost: {fr-en: -0.8}}
  near here: près d'ici
  nearby:
    - {fr: aux alentours, mainly: fr-en}
    - {fr: aux environs, mainly: fr-en}
    - {fr: dans les alentours, mainly: fr-en, cost: -0.8}
  needless to say: {fr: évidemment, mainly: en-fr, cost: -0.8}
  nimbly: prestement
  no matter what: {fr: quoi qu'il arrive, cost: -0.8}
  not far from here:
    - {fr: pas loin d'ici, cost: -0.8}
    - {fr: non loin d'ici, mainly: fr-en, cost: -0.8}
  off the record: {fr: officieusement, mainly: en-fr, cost: -0.8}
  off the top of my head: {fr: de mémoire, mainly: en-fr, cost: -0.8}
  on a clear day: {fr: par temps clair, cost: -0.8}
  on a rainy day: {fr: un jour de pluie, cost: {en-fr: -0.8}}
  on par: à égalité
  on rainy days: {fr: les jours de pluie, cost: {en-fr: -0.8}}
  on the stock market: {fr: en bourse, cost: {en-fr: -0.8}}
  on the tip of my tongue: {fr: sur le bout de la langue, cost: -0.8}
  on thin ice: {fr: sur la corde raide, cost: -0.8}
  on top of it all: {fr: pour couronner le tout, cost: -0.8}
  on weekdays: {fr: les jours de semaine, mainly: fr-en}
  once in a blue moon: {fr: tous les trente-six du mois, cost: -0.8}
  one of these days: {fr: un de ces quatre, mainly: fr-en, cost: -0.8}
  out of bounds: {fr: hors limites, cost: {en-fr: -0.8}}
  out of nowhere: {fr: de nulle part, mainly: en-fr, cost: -0.8}
  out there: {fr: là-dehors, mainly: fr-en}
  pressed for money: {fr: à court d'argent, cost: -0.8}
  pressed for time: {fr: à court de temps, cost: -0.8}
  red-handed:
    - {fr: en flagrant délit, cost: {fr-en: -0.8}}
    - {fr: la main dans le sac, mainly: fr-en, cost: -0.8}
  set in stone:
    - {fr: gravé dans le marbre.adj, cost: -0.8}
    - {fr: inscrit dans le marbre.adj, mainly: fr-en, cost: -0.8}
  shortly: {fr: incessamment, mainly: fr-en}
  soberly: sobrement
  strange as it may seem: {fr: aussi étrange que cela puisse paraître, cost: -0.8}
  the right way: {fr: comme il faut, mainly: en-fr}
  tirelessly: {fr: d'arrache-pied, mainly: fr-en}
  to her liking: {fr: à son goût, mainly: en-fr, cost: -0.8}
  to his liking: {fr: à son goût, cost: -0.8}
  to make a long story short: {fr: bref, mainly: en-fr, cost: -0.8}
  to my liking: {fr: à mon goût, cost: -0.8}
  to your liking: [{fr: à votre goût, cost: -0.8}, {fr: à ton goût, mainly: fr-en, cost: -0.8}]
  too closely: {fr: de trop près, cost: {fr-en: -0.8}}
  too many: en trop
  ultimately: [{fr: en définitive, mainly: fr-en}, {fr: in fine, mainly: fr-en}]
  unanimously: {fr: unanimement, mainly: fr-en}
  uncontrollably: {fr: de façon incontrôlable, cost: {fr-en: -0.8}}
  under sedation: sous calmants
  unofficially: officieusement
  up to the task: {fr: à la hauteur, cost: -0.8}
  very closely: {fr: de très près, cost: {fr-en: -0.8}}
  very recently: tout récemment
  wholly: {fr: entièrement, mainly: en-fr}
  wide open: grand ouvert.adj
  with a grain of salt: {fr: avec des pincettes, cost: -0.8}
  with age: avec l'âge
  with her bare hands: {fr: à mains nues, mainly: en-fr, cost: -0.8}
  with their bare hands: {fr: à mains nues, mainly: en-fr, cost: -0.8}
  with your bare hands: {fr: à mains nues, mainly: en-fr, cost: -0.8}
  without a hitch: [{fr: sans accroc, cost: {en-fr: -0.8}}, {fr: sans anicroche, mainly: fr-en}]
