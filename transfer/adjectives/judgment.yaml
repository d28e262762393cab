# English and French adjectives: judgment.
format: 1

adjectives:
  absurd: absurde
  acceptable: acceptable
  additional, extra: supplémentaire
  adequate: adéquat
  admirable: admirable
  adorable: adorable
  amazing: [étonnant, {fr: incroyable, cost: {fr-en: 2}}, stupéfiant]
  amusing: [{fr: amusant, cost: {fr-en: 2}}, divertissant]
  annoying: [agaçant, énervant, {fr: ennuyeux, cost: {fr-en: 1}}, embêtant]
  appropriate: approprié
  astonishing, astounding: [{fr: étonnant, cost: {fr-en: 1}}, {fr: stupéfiant, cost: {fr-en: 1}}]
  atrocious: atroce
  attractive: attirant, séduisant, attrayant
  awesome: [{fr: génial, cost: {fr-en: 1}}, {fr: impressionnant, cost: {fr-en: 1}}]
  awful: [affreux, {fr: horrible, cost: {fr-en: 1}}, {fr: terrible, cost: {fr-en: 1}}]
  bad: [mauvais, {fr: mal, cost: {fr-en: 1}}, {fr: grave, cost: {fr-en: 2}}]
  bearable, tolerable: supportable, tolérable
  beautiful, handsome: beau
  bizarre: [{fr: bizarre, cost: {fr-en: 2}}, {fr: particulier, cost: {fr-en: 1}}]
  boring: ennuyeux
  catastrophic: catastrophique
  charming: charmant
  cheap: bon marché
  classy: [{fr: élégant, cost: {fr-en: 2}}, {fr: chic, cost: {fr-en: 2}}]
  clear: clair
  comfortable: confortable, à l'aise
  comforting: réconfortant
  comical, comic: comique
  common: commun, courant
  correct: correct
  cozy: [douillet, {fr: confortable, cost: {fr-en: 1}}]
  creepy, spooky: [flippant, {fr: sinistre, cost: {fr-en: 1}}]
  cute: mignon
  dear: {fr: cher, cost: {fr-en: 1}}
  delicious: délicieux
  delightful: [{fr: délicieux, cost: {fr-en: 1}}, {fr: charmant, cost: {fr-en: 2}}]
  depressing: déprimant
  disappointing: décevant
  disastrous: désastreux
  discouraging: décourageant
  disgraceful: {fr: honteux, cost: {fr-en: 2}}
  disgusting: dégoûtant
  disturbing, troubling, upsetting: dérangeant, troublant
  dramatic: [dramatique, {fr: spectaculaire, cost: {fr-en: 1}}]
  dreadful: [épouvantable, {fr: affreux, cost: {fr-en: 1}}]
  dull: [{fr: ennuyeux, cost: {fr-en: 2}}, terne]
  effective, efficient: efficace
  elegant: élégant
  embarrassing: embarrassant, gênant
  encouraging: encourageant
  enjoyable: [{fr: agréable, cost: {fr-en: 2}}, plaisant]
  entertaining: [{fr: amusant, cost: {fr-en: 2}}, {fr: divertissant, cost: {fr-en: 1}}]
  exact: exact
  excellent: excellent
  exciting: passionnant, excitant
  exhausting: épuisant
  expensive: cher, coûteux
  exquisite: exquis
  extraordinary: extraordinaire
  fabulous: fabuleux
  fair: juste, équitable
  false: faux
  familiar: familier
  fancy: [chic, {fr: sophistiqué, cost: {fr-en: 1}}]
  fantastic: fantastique
  fascinating: fascinant
  fashionable, trendy: à la mode, branché
  favorite: préféré, favori
  flawless, impeccable: impeccable
  frustrating: frustrant
  fun: [{fr: amusant, cost: {fr-en: 1}}, marrant, {fr: drôle, cost: {fr-en: 1}}]
  funny: [drôle, amusant, {fr: marrant, cost: {fr-en: 1}}, {fr: bizarre, cost: {fr-en: 2}}]
  glorious: glorieux
  good: [bon, bien, {fr: doué, cost: {fr-en: 2}}]
  good-looking: {fr: beau, cost: {fr-en: 2}}
  gorgeous:
    - {fr: magnifique, cost: {fr-en: 1}}
    - {fr: superbe, cost: {fr-en: 1}}
    - {fr: splendide, cost: {fr-en: 1}}
  grand: [{fr: grand, cost: {fr-en: 2}}, grandiose]
  great:
    - génial, formidable
    - {fr: grand, cost: {fr-en: 2}}
    - {fr: super, cost: {fr-en: 1}}
    - {fr: excellent, cost: {fr-en: 1}}
  gross: [{fr: dégoûtant, cost: {fr-en: 1}}, dégueulasse, {fr: brut, cost: {fr-en: 2}}]
  hideous: hideux
  hilarious: hilarant
  horrible: horrible
  humiliating: humiliant
  ideal: idéal
  illegal: illégal
  imperfect: imparfait
  impressive: impressionnant
  inadequate, insufficient: insuffisant, inadéquat
  inappropriate: inapproprié, déplacé
  incredible, unbelievable: incroyable
  inexcusable: inexcusable
  inspiring: inspirant
  insulting: insultant
  interesting: intéressant
  intolerable: intolérable
  intriguing: intrigant
  ironic: ironique
  irresistible: irrésistible
  irritating: [irritant, {fr: agaçant, cost: {fr-en: 1}}]
  legal: légal, juridique
  logical: logique
  lousy: nul, minable
  lovely:
    - {fr: charmant, cost: {fr-en: 1}}
    - ravissant
    - {fr: adorable, cost: {fr-en: 1}}
    - {fr: joli, cost: {fr-en: 2}}
  luxurious: luxueux
  magic, magical: magique
  magnificent: magnifique
  majestic: majestueux
  marvelous: {fr: merveilleux, cost: {fr-en: 1}}
  mediocre: médiocre
  memorable: mémorable
  miraculous: miraculeux
  monotonous: monotone
  moving, touching: émouvant, touchant
  mysterious: mystérieux
  natural: naturel
  neat, tidy: soigné, ordonné, rangé
  negative: négatif
  normal: normal
  obscene: obscène
  obvious: évident
  odd: [{fr: étrange, cost: {fr-en: 1}}, {fr: bizarre, cost: {fr-en: 1}}, impair]
  offensive: [offensant, {fr: choquant, cost: {fr-en: 1}}]
  old-fashioned: démodé, vieux jeu
  ordinary: ordinaire
  outdated, obsolete, out of date: dépassé, obsolète, périmé
  outstanding, exceptional: exceptionnel
  painful: douloureux, pénible
  pathetic: pathétique, lamentable
  peaceful: paisible, pacifique
  peculiar: [{fr: bizarre, cost: {fr-en: 2}}, {fr: particulier, cost: {fr-en: 2}}]
  perfect: parfait
  phenomenal: phénoménal
  picturesque: pittoresque
  pitiful: pitoyable
  pleasant: agréable
  positive: positif
  powerful: puissant
  precious: précieux
  precise, accurate: précis
  preposterous, grotesque: grotesque
  pretty: joli
  promising: prometteur
  proper: [convenable, {fr: approprié, cost: {fr-en: 2}}, {fr: correct, cost: {fr-en: 2}}]
  rare: rare
  real: [réel, {fr: vrai, cost: {fr-en: 1}}]
  reassuring: rassurant
  refreshing: rafraîchissant
  regrettable: [{fr: regrettable, cost: {fr-en: 1}}, {fr: malheureux, cost: {fr-en: 2}}]
  relaxing: relaxant, reposant
  reliable: fiable
  remarkable: remarquable
  revolting, repulsive: répugnant, révoltant
  rewarding: gratifiant
  ridiculous: ridicule
  right:
    - {fr: correct, cost: {fr-en: 1}}
    - {fr: bon, cost: {fr-en: 1}}
    - {fr: juste, cost: {fr-en: 1}}
    - {fr: avoir raison.v, if_en: "(x :ARG1 (y :class human))", cost: {en-fr: -5}}
  safe:
    - {fr: sûr, cost: {fr-en: 1}}
    - en sécurité, sauf, sans danger
    - {fr: en sécurité, if_en: "(x :ARG1 (y :class human))", only: en-fr, cost: -5}
  satisfactory, satisfying: satisfaisant
  scandalous, outrageous: scandaleux
  scary, frightening: effrayant
  sensational: sensationnel
  sexy: sexy
  shameful: honteux
  shocking: choquant
  sinister: sinistre
  special: spécial
  spectacular: spectaculaire
  splendid: splendide
  stimulating: stimulant
  strange: étrange, bizarre
  stressful: stressant
  stunning, dazzling: éblouissant, époustouflant
  stylish, chic: [{fr: élégant, cost: {fr-en: 1}}, {fr: chic, cost: {fr-en: 1}}]
  sublime: sublime
  sufficient: suffisant
  suitable: [adapté, {fr: convenable, cost: {fr-en: 1}}, {fr: approprié, cost: {fr-en: 1}}]
  super: super
  superb: superbe
  surprising: surprenant
  tasteless, bland: fade, insipide
  tasty: [savoureux, {fr: délicieux, cost: {fr-en: 2}}]
  tedious: fastidieux
  tempting: tentant
  terrible: [terrible, {fr: horrible, cost: {fr-en: 2}}, {fr: affreux, cost: {fr-en: 2}}]
  terrific: [{fr: formidable, cost: {fr-en: 2}}, {fr: génial, cost: {fr-en: 2}}]
  terrifying: terrifiant
  threatening: menaçant
  thrilling: palpitant
  tiring: fatigant
  too bad: dommage
  tragic: tragique
  true: vrai, véritable
  ugly: laid, moche
  unacceptable: inacceptable
  unbearable: insupportable
  unexpected: inattendu
  unfair: injuste
  unforgettable: inoubliable
  unforgivable: impardonnable
  unfortunate: [regrettable, {fr: malheureux, cost: {fr-en: 2}}]
  uninteresting: inintéressant
  unique: unique
  unpleasant: désagréable
  unusual: inhabituel
  urgent: urgent
  usual: habituel
  vile, despicable: ignoble, méprisable
  violent: violent
  weird: [{fr: étrange, cost: {fr-en: 2}}, {fr: bizarre, cost: {fr-en: 2}}]
  wonderful: [merveilleux, {fr: formidable, cost: {fr-en: 1}}]
  worrying, alarming: inquiétant, alarmant
  wrong:
    - {fr: faux, cost: {fr-en: 1}}
    - {fr: mauvais, cost: {fr-en: 1}}
    - mal
    - {fr: erroné, cost: {fr-en: 1}}
    - {fr: incorrect, cost: {fr-en: 1}}
    - {fr: avoir tort.v, if_en: "(x :ARG1 (y :class human))", cost: {en-fr: -6}}
