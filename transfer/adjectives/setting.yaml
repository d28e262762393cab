# English and French adjectives: setting.
format: 1

adjectives:
  abandoned: abandonné
  adjacent: adjacent
  aerial: aérien
  arctic: arctique
  arid: aride
  barren, sterile: stérile
  celestial, heavenly: céleste
  central: central
  clear: {fr: dégagé, mainly: fr-en}
  cloudless, unobstructed: {fr: dégagé, mainly: en-fr}
  cloudy: nuageux
  coastal: côtier
  continental: continental
  cosmic: cosmique
  distant: lointain, distant
  domestic: [domestique, {fr: intérieur, cost: {fr-en: 2}}]
  east: de l'est
  eastern: oriental, de l'est
  endangered: menacé
  exotic: exotique
  external: externe
  extinct: {fr: "éteint, disparu", cost: {fr-en: 1}}
  extraterrestrial, alien: extraterrestre
  faraway: [{fr: lointain, cost: {fr-en: 1}}, éloigné]
  fertile: fertile
  flooded: inondé
  foggy, misty: brumeux
  front: avant
  global, worldwide: [mondial, {fr: global, cost: {fr-en: 1}}]
  haunted: hanté
  indoor: d'intérieur
  inhabited: habité
  inner, interior: intérieur
  internal: interne
  isolated: isolé
  located, situated: situé
  lunar: lunaire
  marine: marin
  mountainous: montagneux
  municipal: municipal
  native:
    - natal
    - {fr: maternel, cost: {fr-en: 1}}
    - natif
    - {fr: indigène, cost: {fr-en: 1}}
    - {fr: maternel, if_en: "(x :ARG1 (y / language.n|tongue.n))", mainly: en-fr, cost: -5}
    - fr: natal
      if_en: "(x :ARG1 (y / city.n|country.n|land.n|town.n|village.n))"
      mainly: en-fr
      cost: -6
  near: {fr: proche, cost: {fr-en: 2}}
  nearby, neighboring: [voisin, {fr: proche, cost: {fr-en: 1}}]
  north: nord
  northern: du nord, septentrional
  offline: hors ligne
  one-way: à sens unique
  online: en ligne
  outdoor: de plein air
  outer, exterior: extérieur
  overcast: {fr: couvert, cost: {fr-en: 1}}
  polar: polaire
  polluted: pollué
  populated: peuplé
  provincial: provincial
  rainy: pluvieux
  rear: arrière
  regional: régional
  remote: [{fr: isolé, cost: {fr-en: 1}}, reculé, {fr: éloigné, cost: {fr-en: 1}}]
  residential: résidentiel
  rocky: rocheux
  rural: rural
  sandy: sablonneux
  shady: ombragé, louche
  snowy: enneigé, neigeux
  solar: solaire
  south: sud
  southern: du sud, méridional
  starry: étoilé
  stormy: orageux
  sunny: ensoleillé
  surrounding: environnant
  temperate: tempéré
  terrestrial: terrestre
  top: [{fr: supérieur, cost: {fr-en: 2}}, {fr: premier, cost: {fr-en: 1}}]
  tropical: tropical
  underground: souterrain
  underwater: sous-marin
  uninhabited: inhabité
  universal: universel
  upper: {fr: supérieur, cost: {fr-en: 2}}
  urban: urbain
  volcanic: volcanique
  west: ouest
  western: occidental, de l'ouest
  wild: sauvage
  windy: venteux
