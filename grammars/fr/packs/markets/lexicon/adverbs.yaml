# French market reports: adverbs and set phrases.
format: 1

manners:
  également: {also: [aussi]}
  de nouveau:
  toujours:
  maintenant:
  déjà:
  probablement:
  actuellement:
  récemment:
  généralement:
  habituellement:
  précédemment:
  régulièrement:
  graduellement:
  rapidement:
  lentement:
  davantage:
  de façon saisonnière:
  respectivement:
  dans chaque cas:
  activement:
  facilement:
  largement:
  seulement en partie:
  ensuite:
  finalement:
  donc:
  ainsi:
  chaque mois:
  chaque semaine:
  souvent:
  moins souvent:
  surtout: {is: stands:focus, also: [essentiellement]}
  principalement: stands:focus
  en grande partie: stands:focus
  en partie: stands:focus
  seulement: stands:focus
  entièrement: stands:focus
  particulièrement: stands:focus
  presque: stands:focus
  pratiquement: stands:focus
  très: stands:degree
  assez: stands:degree
  relativement: stands:degree
  quelque peu: stands:degree
  extrêmement: stands:degree
  trop: stands:degree
  historiquement: stands:degree
  exceptionnellement: stands:degree
  tout juste: stands:degree
  à peu près: stands:degree
  à peine: stands:degree
  toutefois: {is: stands:front, also: [cependant]}
  néanmoins: stands:front
  de même: stands:front
  par ailleurs: stands:front
  de plus: {is: stands:front, also: [en outre]}
  par conséquent: stands:front
  dans l'ensemble: stands:front
  en revanche: stands:front
  ailleurs: stands:front
  à l'échelle mondiale: stands:front
  à l'échelle nationale: stands:front
  sur le marché intérieur: stands:front
  par exemple: stands:front
  en particulier: stands:front
  le cas échéant: stands:front
  à l'avenir: stands:front
  au total: stands:front

set phrases:
  à chaque extrémité:
  aux deux extrémités:
  aux deux extrémités de la fourchette:
  à chaque extrémité de la fourchette:
  en moyenne:
  sur un an:
  sur un mois:
  sur une semaine:
  sur la séance:
  depuis le début de l'année:
  à ce jour:
  jusqu'ici:
  à l'heure actuelle:
  de suite:
  comme prévu:
  aussi:
  par habitant:
  dans toutes les catégories:
  sur pied:
  en carcasse:
  sur la base de la matière grasse:
  sur la base des solides non gras:
  en équivalent paddy:
  en valeur brute:
  en équivalent usiné:
  livraison comprise:
  FAB:
  en vente:
  en stock:
  dans les fermes:
  à l'encan:
  pour l'exportation:
  pour l'abattage:
  à l'étranger:
  dans le monde entier:
  pendant la nuit:
  sous pression: attach=verb|predicate
  en demande: attach=predicate
  en quantité insuffisante: attach=predicate
  en cours: attach=predicate
  en avance: attach=verb|predicate
  en retard: attach=verb|predicate
  en bon état: attach=noun|predicate
  de l'histoire:
  d'autant:
  par produit:
  en valeur:
  en volume:
  à la récolte:
  au point médian:
  à la clôture:
  dans la foulée:
