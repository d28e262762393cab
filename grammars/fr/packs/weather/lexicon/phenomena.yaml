# French forecasts: precipitation, obstructions to vision and the state of the sky.
format: 1

phenomena:
  averses: f pl shower=plain
  bancs de brouillard: m pl
  blizzard: m
  bourrasques de neige: f pl
  brouillard: m
  brouillard glacé: m
  bruine: f
  brume: f
  brume sèche: f
  chasse-poussière élevée: f
  conditions de blizzard: f pl
  cristaux de glace: m pl
  engelures: {is: f pl, also: [engelure]}
  fumée: f
  gel: m
  grêle: f
  grésil: m
  nappes de brouillard: f pl
  neige: f
  neige en grains: f
  neige roulée: f
  orage: {is: m count sg pl, forms: {orage: sg, orages: pl}}
  pluie: f
  poudrerie: f
  poudrerie basse: f
  trombes marines: f pl

modifiers:
  dispersé: extent
  généralisé: extent
  intermittent: extent
  isolé: extent
  occasionnel: extent
  faible: intensity
  fort: intensity
  dense: variety
  fondant: variety
  verglaçant: variety
  violent: variety

fixed modifiers:
  par endroits: extent
  quelques: extent before pl

mixtures:
  mêlé:

odds:
  probabilité:
  risque:

skies:
  alternance de soleil et de nuages:
  dégagement: sort=change
  ennuagement: sort=change
  nébulosité variable:
  passages nuageux:
  percées de soleil:
  périodes ensoleillées:
  quelques nuages:

states:
  brumeux: sky
  chaud: sky
  couvert: sky
  dégagé: sky
  ensoleillé: sky
  froid: sky
  humide: sky
  nuageux: sky
  venteux: sky

degrees:
  extrêmement:
  généralement:
  partiellement:
  très:
