# English and French adjectives: judgment.
format: 1

adjectives:
  absurd: absurde
  acceptable: acceptable
  additional: [{fr: supplémentaire, cost: {fr-en: 1}}, additionnel]
  adequate: adéquat
  admirable: admirable
  appropriate: approprié
  atrocious: atroce
  awesome: {fr: "génial, impressionnant", cost: {fr-en: 1}}
  awful: [affreux, {fr: "horrible, terrible", cost: {fr-en: 1}}]
  bad: [mauvais, {fr: mal, cost: {fr-en: 1}}, {fr: grave, cost: {fr-en: 2}}]
  bearable, tolerable: supportable, tolérable
  bizarre: [{fr: bizarre, cost: {fr-en: 2}}, {fr: particulier, cost: {fr-en: 1}}]
  catastrophic: catastrophique
  cheap: bon marché
  clogged, stuffy: bouché
  comical, comic: comique
  common: commun, courant
  dear: {fr: cher, cost: {fr-en: 1}}
  disastrous: désastreux
  disgraceful: {fr: honteux, cost: {fr-en: 2}}
  dramatic: [dramatique, {fr: spectaculaire, cost: {fr-en: 1}}]
  dreadful: [épouvantable, {fr: affreux, cost: {fr-en: 1}}]
  effective, efficient: efficace
  enjoyable: [{fr: agréable, cost: {fr-en: 2}}, plaisant]
  excellent: excellent
  exceptional: {fr: exceptionnel, cost: {fr-en: 1}}
  expensive: cher, coûteux, onéreux
  extra: supplémentaire
  extraordinary: extraordinaire
  fabulous: fabuleux
  fair: juste, équitable
  familiar: familier
  fantastic: fantastique
  favorite: préféré, favori
  flawless, impeccable: impeccable
  fun: [amusant, marrant, {fr: drôle, cost: {fr-en: 1}}]
  funny:
    - drôle
    - {fr: "amusant, marrant", cost: {fr-en: 1}}
    - {fr: bizarre, cost: {fr-en: 2}}
    - rigolo
  good: [bon, bien, {fr: doué, cost: {fr-en: 2}}]
  great:
    - génial, formidable
    - {fr: grand, cost: {fr-en: 2}}
    - super
    - {fr: excellent, cost: {fr-en: 1}}
  gross: [{fr: dégoûtant, cost: {fr-en: 1}}, dégueulasse, {fr: brut, cost: {fr-en: 2}}]
  hilarious: hilarant
  horrible: horrible
  ideal: idéal
  illegal: illégal
  imperfect: imparfait
  impressive: impressionnant
  inadequate, insufficient: insuffisant, inadéquat
  inappropriate: inapproprié, déplacé
  incredible, unbelievable: incroyable
  inexcusable: inexcusable
  intolerable: intolérable
  ironic: ironique
  irresistible: irrésistible
  legal: légal, juridique
  lousy: nul, minable
  magic, magical: magique
  marvelous: {fr: merveilleux, cost: {fr-en: 1}}
  mediocre: médiocre
  memorable: mémorable
  miraculous: miraculeux
  mysterious: mystérieux
  natural: naturel
  negative: négatif
  normal: normal
  obscene: obscène
  odd: [{fr: bizarre, cost: {fr-en: 2}}, {fr: étrange, cost: {fr-en: 1}}, impair]
  offensive: [offensant, {fr: choquant, cost: {fr-en: 1}}]
  ordinary: ordinaire
  outdated, obsolete, out of date: dépassé, obsolète, périmé
  painful: douloureux, pénible
  pathetic: pathétique, lamentable
  peaceful: paisible, pacifique
  peculiar: {fr: "bizarre, particulier", cost: {fr-en: 2}}
  perfect: parfait
  phenomenal: phénoménal
  pitiful: pitoyable
  pleasant: agréable
  positive: positif
  powerful: puissant
  precious: précieux
  preposterous, grotesque: grotesque
  proper: [{fr: approprié, cost: {fr-en: 2}}, convenable, {fr: correct, cost: {fr-en: 2}}]
  rare: rare
  regrettable: [{fr: regrettable, cost: {fr-en: 1}}, {fr: malheureux, cost: {fr-en: 2}}]
  reliable: fiable
  remarkable: remarquable
  repulsive: {fr: "répugnant, révoltant", cost: {fr-en: 1}}
  ridiculous: ridicule
  safe:
    - {fr: sûr, cost: {fr-en: 1}}
    - en sécurité, sauf, sans danger
    - {fr: en sécurité, if_en: "(x :ARG1 (y :class human))", mainly: en-fr, cost: -5}
    - {fr: sans danger, if_en: "(x :ARG1 (y / it.pron|that.pron|this.pron))", mainly: en-fr, cost: -6}
  safe for:
    - {fr: sûr pour, cost: {en-fr: 2}}
    - {fr: sûr pour, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y :class human|animal))"}
  satisfactory: satisfaisant
  scandalous, outrageous: scandaleux
  sensational: sensationnel
  shameful: honteux
  sinister: sinistre
  special: spécial
  spectacular: spectaculaire
  strange: [étrange, {fr: bizarre, cost: {fr-en: 1}}]
  sufficient: suffisant
  suitable: [{fr: convenable, cost: {fr-en: 1}}, adapté, {fr: approprié, cost: {fr-en: 1}}]
  super: {fr: super, cost: {fr-en: 1}}
  terrible: [terrible, {fr: "horrible, affreux", cost: {fr-en: 2}}]
  terrific: {fr: "formidable, génial", cost: {fr-en: 2}}
  too bad: dommage
  tragic: tragique
  unacceptable: inacceptable
  unbearable: insupportable
  unexpected: inattendu, imprévu
  unfair: injuste
  unforgettable: inoubliable
  unforgivable: impardonnable
  unfortunate: [regrettable, {fr: malheureux, cost: {fr-en: 2}}]
  unique: unique
  unpleasant: désagréable
  unusual: inhabituel
  urgent: urgent
  usual: habituel
  vile, despicable: ignoble, méprisable
  violent: violent
  weird: [bizarre, {fr: étrange, cost: {fr-en: 2}}]
  wonderful: [merveilleux, {fr: formidable, cost: {fr-en: 1}}]
