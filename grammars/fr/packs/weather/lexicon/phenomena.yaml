# French forecasts: precipitation, obstructions to vision and the state of the sky.
format: 1

phenomena:
  averse: f count sg
  averses: f pl shower=plain
  bancs de brouillard: m pl
  blizzard: m
  bourrasque de neige: f count sg
  bourrasques: f pl
  bourrasques de neige: f pl
  brouillard: m
  brouillard givrant: m
  brouillard glacé: m
  bruine: f
  brume: f
  brume sèche: f
  chasse-poussière élevée: f
  conditions dangereuses d'engelures: f pl
  conditions de blizzard: f pl
  conditions de quasi-blizzard: f pl
  conditions de voile blanc: f pl
  cristaux de glace: m pl
  embruns verglaçants: m pl
  engelures: {is: f pl, also: [engelure]}
  foudre: f
  fumée: f
  fumée de feux de forêt: f
  gel: m
  gel au sol: m
  gel meurtrier: m
  grêle: f
  grésil: m
  nappes de brouillard: f pl
  nappes de brouillard givrant: f pl
  nappes de brouillard glacé: f pl
  neige: f
  neige en grains: f
  neige roulée: f
  orage: {is: m count sg pl, forms: {orage: sg, orages: pl}}
  pluie: f
  pluies torrentielles: f pl
  poudrerie: f
  poudrerie basse: f
  poussière: f
  précipitations: f pl
  smog: m
  tornade: {is: f count sg pl, forms: {tornade: sg, tornades: pl}}
  trombes marines: f pl
  vents destructeurs: m pl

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
  fréquent: extent
  possible: extent
  gros: intensity

fixed modifiers:
  d'effet de lac: extent
  par endroits: extent
  quelques: extent before pl

mixtures:
  mêlé:

odds:
  possibilité:
  probabilité:
  risque:

skies:
  alternance de soleil et de nuages:
  dégagement: sort=change
  dégagement graduel: sort=change
  dégagement partiel: sort=change
  éclaircies:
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
  doux: sky
  enfumé: sky
  ensoleillé: sky
  froid: sky
  humide: sky
  nuageux: sky
  plus doux: {is: sky, head: 2}
  plus froid: {is: sky, head: 2}
  venteux: sky

degrees:
  extrêmement:
  généralement:
  partiellement:
  très:
