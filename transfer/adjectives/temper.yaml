# English and French adjectives: temper.
format: 1

adjectives:
  aggressive: agressif
  arrogant: arrogant
  bossy, authoritarian: autoritaire
  brutal: brutal
  careless: [négligent, {fr: imprudent, cost: {fr-en: 1}}]
  childish: puéril, enfantin
  clumsy: maladroit
  conceited: [vaniteux, {fr: "prétentieux, vain, suffisant", cost: {fr-en: 1}}]
  corrupt: corrompu
  cowardly: lâche
  crazy: fou, dingue, cinglé, taré, zinzin
  crude, coarse: [{fr: grossier, cost: {fr-en: 1}}, brut]
  cruel: cruel
  cunning, sly, crafty: rusé, sournois
  cynical: cynique
  dishonest: malhonnête
  disloyal: déloyal
  disobedient: désobéissant
  disrespectful: irrespectueux
  dumb: {fr: "bête, idiot, stupide", cost: {fr-en: 2}}
  evil: [{fr: mauvais, cost: {fr-en: 2}}, maléfique, diabolique, malfaisant]
  fierce, ferocious: féroce
  foolish: [{fr: idiot, cost: {fr-en: 2}}, insensé, {fr: stupide, cost: {fr-en: 2}}]
  fussy: [{fr: difficile, cost: {fr-en: 2}}, {fr: "pointilleux, tatillon", cost: {fr-en: 1}}]
  greedy: avide, cupide, gourmand
  gullible: crédule
  harsh: [{fr: dur, cost: {fr-en: 1}}, {fr: sévère, cost: {fr-en: 2}}, rude]
  haughty: hautain
  heartless: sans cœur
  hostile: hostile
  hypocritical: hypocrite
  ignorant: ignorant
  immature: immature
  impolite: {fr: impoli, cost: {fr-en: 1}}
  incompetent: incompétent
  insane: [{fr: fou, cost: {fr-en: 2}}, dément, {fr: insensé, cost: {fr-en: 1}}]
  insolent, cheeky: insolent, effronté
  intolerant: intolérant
  irresponsible: irresponsable
  irritable: irritable
  lazy: paresseux, fainéant
  mad: [{fr: "en colère, fou", cost: {fr-en: 1}}, {fr: fâché, mainly: en-fr}]
  mean, nasty: méchant
  naughty: vilain, coquin
  nuts: {fr: "dingue, cinglé", cost: {fr-en: 1}}
  obnoxious, hateful: odieux, détestable
  obstinate: obstiné
  picky: [{fr: difficile, cost: {fr-en: 2}}, pointilleux, tatillon]
  pretentious: prétentieux
  racist: raciste
  reckless: imprudent, téméraire
  rude: grossier, impoli, mal élevé, malpoli
  ruthless, merciless: impitoyable
  sarcastic: sarcastique
  selfish: égoïste
  severe: [sévère, {fr: grave, cost: {fr-en: 1}}]
  sexist: sexiste
  shameless: éhonté
  silly: {fr: "idiot, stupide, bête", cost: {fr-en: 1}}
  snobbish: snob
  stern: {fr: "sévère, grave", cost: {fr-en: 2}}
  stingy: radin, avare, pingre
  stubborn: têtu, entêté
  stupid: stupide, bête, idiot, débile
  touchy: susceptible
  unfaithful: infidèle
  unfriendly: inamical, antipathique
  vain: [{fr: vaniteux, cost: {fr-en: 1}}, {fr: prétentieux, cost: {fr-en: 2}}, vain]
  vicious: vicieux
  vulgar: vulgaire
  wicked: {fr: "méchant, mauvais", cost: {fr-en: 2}}
