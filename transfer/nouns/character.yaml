# English and French nouns: character.
format: 1

nouns:
  aggressiveness: agressivité
  ambition: ambition
  arrogance: arrogance
  audacity, boldness: audace
  awareness: {fr: conscience, cost: {fr-en: 1}}
  bravery: bravoure
  brutality: brutalité
  caution: prudence
  charisma: charisme
  charm: charme
  cleanliness: propreté
  clumsiness: maladresse
  competence: {fr: compétence, cost: {fr-en: 1}}
  composure: [{fr: sang-froid, cost: {fr-en: 1}}, {fr: calme, cost: {fr-en: 1}}]
  conscience: conscience
  consciousness: {fr: conscience, cost: {fr-en: 2}}
  courtesy, politeness: politesse, courtoisie
  cowardice: lâcheté
  creativity: créativité
  cruelty: cruauté
  decency: décence
  dedication, devotion: dévouement
  determination: détermination
  dignity: dignité
  discipline: discipline
  discretion: discrétion
  ego: ego
  elegance: élégance
  endurance, stamina: endurance
  ethics: éthique
  excellence: excellence
  fame, renown: [{fr: célébrité, cost: {fr-en: 1}}, renommée]
  fidelity, faithfulness: fidélité
  flexibility: souplesse
  foolishness: [sottise, {fr: bêtise, cost: {fr-en: 2}}]
  frankness: franchise
  friendliness: amabilité
  generosity: générosité
  gentleness: douceur
  glory: gloire
  good will: bonne volonté
  goodness: bonté
  grace: grâce
  greatness: grandeur
  greed: avidité, cupidité
  guts: cran, tripes
  hospitality: hospitalité
  humility: humilité
  hypocrisy: hypocrisie
  idleness: oisiveté
  ignorance: ignorance
  incompetence: incompétence
  ingenuity: ingéniosité
  innocence: innocence
  insanity: [{fr: folie, cost: {fr-en: 1}}, démence]
  instinct: instinct
  integrity: intégrité
  intelligence: intelligence
  intuition: intuition
  irony: ironie
  laziness: [paresse, {fr: fainéantise, mainly: fr-en}]
  leadership: [leadership, {fr: direction, cost: {fr-en: 1}}]
  lifestyle, way of life: mode de vie, style de vie
  loyalty: loyauté
  madness: folie
  mastery: maîtrise
  maturity: maturité
  merit: mérite
  mindset, mentality: [mentalité, {fr: état d'esprit, cost: {fr-en: 1}}]
  mischief: espièglerie, malice
  modesty: modestie, pudeur
  morale: moral
  morality: moralité, morale
  naivety: naïveté
  nerve: [nerf, culot, {fr: toupet, mainly: fr-en}]
  nonsense:
    - bêtise
    - absurdité
    - {fr: balivernes, mainly: fr-en}
    - {fr: idioties, mainly: fr-en}
    - {fr: sornettes, mainly: fr-en}
  obedience: obéissance
  optimism: optimisme
  patriotism: patriotisme
  perfection: perfection
  perseverance: persévérance
  personality: personnalité
  pessimism: pessimisme
  popularity: popularité
  prejudice: préjugé
  prestige: prestige
  punctuality: ponctualité
  purity: pureté
  reputation: réputation
  rudeness: grossièreté, impolitesse
  sarcasm: sarcasme
  self-control: maîtrise de soi
  selfishness: égoïsme
  sense of humor: sens de l'humour
  sensitivity: sensibilité
  severity: sévérité
  shyness: timidité
  sincerity: sincérité
  skill: compétence, habileté
  slowness: lenteur
  softness: {fr: douceur, cost: {fr-en: 2}}
  solidarity: solidarité
  splendor: splendeur
  state of mind: état d'esprit
  stubbornness: entêtement, obstination
  stupidity: [stupidité, {fr: bêtise, cost: {fr-en: 1}}]
  style: style
  sweetness: {fr: douceur, cost: {fr-en: 1}}
  tact: tact
  temper: [{fr: caractère, mainly: en-fr}, {fr: humeur, cost: {fr-en: 1}}, sang-froid]
  temperament: tempérament
  tolerance: tolérance
  ugliness: laideur
  vanity: vanité
  vice: vice
  vigilance: vigilance
  vigor: vigueur
  virtue: vertu
  vocation: vocation
  weakness: [faiblesse, {fr: faible, mainly: fr-en}]
  will: volonté, testament
  willpower: {fr: volonté, cost: {fr-en: 1}}
  wisdom: sagesse
  zeal: zèle

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / guts.n :number pl)"
    fr: "(x / cran.n :number sg)"
  - en: "(x / nonsense.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / bêtise.n :number pl :det indef)"
