# French market reports: prepositions, conjunctions, and words that stand for another class.
format: 1

relations:
  # Comparisons
  par rapport: {is: "via:à", also: [relativement]}
  comparativement: via:à pause
  contre: pause

  # Levels
  pour s'établir: {is: "via:à", also: [pour se situer, pour se chiffrer]}
  au-dessus: via:de
  au-dessous: via:de

  # Causes
  en raison: {is: "via:de", also: [du fait, sous l'effet, par suite, à la suite]}
  principalement en raison: via:de pause
  en partie à cause: via:de pause
  à cause: {is: "via:de", concept: en_raison.mk.prep, generating cost: 1}
  grâce: via:à
  sous l'impulsion: via:de pause
  malgré:
  en dépit: {is: "via:de", concept: malgré.mk.prep, generating cost: 1}
  dans un contexte marqué par:
  d'après:
  compte tenu: via:de
  en réaction: via:à
  en prévision: via:de
  selon: pause
  en fonction: via:de
  conformément: via:à

  # Places and parties
  pour: attach=noun|verb|predicate
  par:
  en provenance: via:de
  à destination: via:de
  sur: {cost: 0.1}
  dans l'ensemble: via:de
  parmi:
  entre: {cost: 0.3}
  à l'extérieur: via:de
  près: via:de of:name|area
  sous:
  au sujet: via:de
  avec:
  sans: via:title
  y compris: pause
  à l'exception: via:de
  comme:
  tout comme: pause
  en (culture): {is: "via:title of:goods attach=verb", cost: 0.3}
  face: via:à
  en dehors: {is: "via:de", concept: à_l'extérieur.mk.prep, generating cost: 1}
  de même que:
  plutôt que:

  # Times
  depuis:
  pendant: {also: [durant]}
  avant:
  après:
  jusque: {is: "via:à", generating cost: 0.1}
  d'ici:
  en date: via:de

links:
  et: bond:phrases|clauses
  ou: bond:phrases|clauses
  ainsi que: bond:phrases
  mais: bond:clauses pause
  tandis que: {is: pause, also: [alors que]}
  car: {is: pause, also: [puisque, étant donné que]}
  parce que:
  même si: pause
  après que:
  lorsque:
  si:
  de sorte que: pause

gerundials:
  après (avoir fait):
  avant de:
  sans (faire):
  pour (faire): {also: [afin de]}

quantifiers:
  tout: {is: then=article, forms: {tout: m sg, toute: f sg, tous: m pl, toutes: f pl}}
  la plupart: pl then=de_article
  certain:
    forms: {un certain: m sg, une certaine: f sg, certains: m pl, certaines: f pl}
  plusieurs: pl
  beaucoup: pl then=de
  quelques: pl
  peu: then=de
  davantage: {is: then=de, also: [plus]}
  moins: then=de
  chaque: sg
  deux: then=numeral
  son: {cost: 1, forms: {son: m sg, sa: f sg, ses: pl}}
  leur: {forms: {leur: sg, leurs: pl}}

subjects:
  cela: {is: m sg, generating cost: 0.1}
  il: {forms: {il: m sg, elle: f sg}}
  ils: {forms: {ils: m pl, elles: f pl}}

actions:
  passer: takes:passage être
  être: takes:state lasts
  avoir (y): takes:presented clitic=y
  pouvoir (peut-être): takes:event softened lasts
  pouvoir: takes:event lasts
  devoir (obligation): takes:event lasts

pointers:
  dernier: {forms: {dernier: m, dernière: f}}
  prochain: {forms: {prochain: m, prochaine: f}}

directions:
  hausse: {also: [augmentation, progression]}
  baisse: {also: [recul, diminution, repli]}

terms:
  chiffre révisé: {is: m quantity, head: 1 2}

# These have their adjective's concept: "augmenter légèrement", but "en légère hausse".
manners:
  légèrement: {is: "stands:degree", concept: léger.mk.adj}
  nettement: {is: "stands:degree", concept: net.mk.adj}
  fortement: {is: "stands:degree", concept: fort.mk.adj}
  modérément: {is: "stands:degree", concept: modéré.mk.adj}
  modestement: {is: "stands:degree", concept: modeste.mk.adj}
  très légèrement: {is: "stands:degree", concept: marginal.mk.adj}
  considérablement: {is: "stands:degree", concept: considérable.mk.adj}

qualities:
  petit: before
  en ordre dispersé:
