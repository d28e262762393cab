# Forecasts: precipitation, obstructions to vision and the state of the sky.
format: 1

nouns:
  blizzard.wx: blizzard.wx
  blizzard conditions.wx: conditions de blizzard.wx
  blowing dust.wx: chasse-poussière élevée.wx
  blowing snow.wx: poudrerie.wx
  drifting snow.wx: poudrerie basse.wx
  drizzle.wx: bruine.wx
  fog.wx: brouillard.wx
  fog banks.wx: bancs de brouillard.wx
  fog patches.wx: nappes de brouillard.wx
  frost.wx: gel.wx
  frostbite.wx: engelures.wx
  hail.wx: grêle.wx
  haze.wx: brume sèche.wx
  ice crystals.wx: cristaux de glace.wx
  ice fog.wx: brouillard glacé.wx
  ice pellets.wx: grésil.wx
  mist.wx: brume.wx
  rain.wx: pluie.wx
  showers.wx: averses.wx
  smoke.wx: fumée.wx
  snow.wx: neige.wx
  snow grains.wx: neige en grains.wx
  snow pellets.wx: neige roulée.wx
  snow squalls.wx: bourrasques de neige.wx
  thunderstorm.wx, thundershower.wx: orage.wx
  waterspouts.wx: trombes marines.wx
  damaging winds.wx: vents destructeurs.wx
  downpours.wx: pluies torrentielles.wx
  dust.wx: poussière.wx
  freezing fog.wx: brouillard givrant.wx
  freezing spray.wx: embruns verglaçants.wx
  ground frost.wx: gel au sol.wx
  hazardous frostbite conditions.wx: conditions dangereuses d'engelures.wx
  killing frost.wx: gel meurtrier.wx
  lightning.wx: foudre.wx
  near blizzard conditions.wx: conditions de quasi-blizzard.wx
  precipitation.wx: précipitations.wx
  smog.wx: smog.wx
  squalls.wx: bourrasques.wx
  tornado.wx: tornade.wx
  whiteout conditions.wx: conditions de voile blanc.wx
  wildfire smoke.wx: fumée de feux de forêt.wx
  clear periods.wx: éclaircies.wx
  gradual clearing.wx: dégagement graduel.wx
  partial clearing.wx: dégagement partiel.wx
  ice fog patches.wx: nappes de brouillard glacé.wx
  freezing fog patches.wx: nappes de brouillard givrant.wx
  shower.wx: averse.wx
  snow squall.wx: bourrasque de neige.wx

  chance.wx:
    - probabilité.wx
    - {fr: possibilité.wx, unless_en: "(x :quant p)", cost: {en-fr: -1.5, fr-en: 0}}
  percent.wx: pour cent.wx
  risk.wx: risque.wx

  a few clouds.wx: quelques nuages.wx
  a mix of sun and cloud.wx: alternance de soleil et de nuages.wx
  clearing.wx: dégagement.wx
  cloudy periods.wx: passages nuageux.wx
  increasing cloudiness.wx: ennuagement.wx
  sunny breaks.wx: percées de soleil.wx
  sunny periods.wx: périodes ensoleillées.wx
  variable cloudiness.wx: nébulosité variable.wx

adjectives:
  a few.wx: quelques.wx
  colder.wx: plus froid.wx
  dense.wx: dense.wx
  freezing.wx: verglaçant.wx
  frequent.wx: fréquent.wx
  heavy.wx: fort.wx
  isolated.wx: isolé.wx
  lake effect.wx: d'effet de lac.wx
  large.wx: gros.wx
  light.wx: faible.wx
  local.wx: par endroits.wx
  mild.wx: doux.wx
  milder.wx: plus doux.wx
  mixed.wx: mêlé.wx
  occasional.wx: occasionnel.wx
  patchy.wx: {fr: par endroits.wx, cost: {fr-en: 1}}
  periods of.wx, intermittent.wx: intermittent.wx
  possible.wx: possible.wx
  scattered.wx: dispersé.wx
  severe.wx: violent.wx
  smoky.wx: enfumé.wx
  wet.wx: fondant.wx
  widespread.wx: généralisé.wx

  clear.wx: dégagé.wx
  cloudy.wx: nuageux.wx
  cold.wx: froid.wx
  hazy.wx, foggy.wx: brumeux.wx
  hot.wx: chaud.wx
  humid.wx: humide.wx
  overcast.wx: couvert.wx
  sunny.wx: ensoleillé.wx
  windy.wx: venteux.wx

adverbs:
  extremely.wx: extrêmement.wx
  mainly.wx: généralement.wx
  partly.wx: partiellement.wx
  very.wx: très.wx

rules:
  # French says what falls in a shower.
  - {en: "(x / flurries.wx.n)", fr: "(x / averses.wx.n :ARG2 (y / neige.wx.n))"}
  - {en: "(x / rain_showers.wx.n)", fr: "(x / averses.wx.n :ARG2 (y / pluie.wx.n))"}
  - en: "(x / flurries.wx.n :ARG1-of (w / wet.wx.adj))"
    fr: "(x / averses.wx.n :ARG2 (y / neige.wx.n :ARG1-of (w / fondant.wx.adj)))"
    cost: -0.5

  # Showers over one part of a region are "averses de pluie".
  - en: "(x / showers.wx.n)"
    fr: "(x / averses.wx.n :ARG2 (y / pluie.wx.n))"
    if_en: "(x :ARG1-of (p :ARG2 (s / sections.wx.n)))"
    if_fr: "(x :ARG1-of (p :ARG2 (s / secteur.wx.n)))"
    cost: -0.5
  - en: "(x / showers.wx.n)"
    fr: "(x / averses.wx.n :ARG2 (y / pluie.wx.n))"
    if_en: "(c :ARG2 x :ARG1-of (p :ARG2 (s / sections.wx.n)))"
    if_fr: "(c :ARG2 x :ARG1-of (p :ARG2 (s / secteur.wx.n)))"
    cost: -0.5

  - en: "(x / patchy.wx.adj)"
    fr: "(x / par_endroits.wx.adj)"
    if_fr: "(y / gel.wx.n :ARG1-of x)"
    mainly: fr-en
    cost: -0.5

  # English says "periods of" once for a mixture.
  - en: "(m / mixed.wx.adj :ARG2 y)"
    fr: "(m / mêlé.wx.adj :ARG2 (y :ARG1-of (i / intermittent.wx.adj)))"
    if_fr: "(x :ARG1-of (j / intermittent.wx.adj) :ARG1-of (d / devenant.wx.v :ARG2 m))"
    mainly: fr-en
    cost: -0.5

  # In "pluie ou bruine intermittente" the adjective covers both nouns, as "periods of" does.
  - en: "(x / or.wx.conj :op1 (a :ARG1-of (i / periods_of.wx.adj)) :op2 b)"
    fr: "(x / ou.wx.conj :op1 a :op2 (b :ARG1-of (i / intermittent.wx.adj)))"
    if_en: ["(a / rain.wx.n|snow.wx.n)", "(b / rain.wx.n|snow.wx.n|drizzle.wx.n)"]
    unless_en:
      - "(b :ARG1-of (m / periods_of.wx.adj))"
      - "(a :ARG1-of (v / freezing.wx.adj|wet.wx.adj))"
    if_fr: "(a / pluie.wx.n|neige.wx.n|bruine.wx.n)"
    unless_fr: "(a :ARG1-of (j / intermittent.wx.adj))"
    cost: -0.5
