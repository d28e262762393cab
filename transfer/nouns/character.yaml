# English and French nouns: character.
format: 1

nouns:
  ambition: ambition
  bravery: bravoure
  caution: prudence
  charm: charme
  conduct, driving: conduite
  conscience: conscience
  courtesy, politeness: politesse, courtoisie
  determination: détermination
  dignity: dignité
  discretion: discrétion
  generosity: générosité
  guts: cran, tripes
  hospitality: hospitalité
  ignorance: ignorance
  innocence: innocence
  instinct: instinct
  intelligence: intelligence
  laziness: paresse
  loyalty: loyauté
  madness: folie
  merit: mérite
  morale: moral
  nerve: nerf, culot
  nonsense: bêtise, absurdité
  perfection: perfection
  personality: personnalité
  prejudice: préjugé
  reputation: réputation
  rudeness: grossièreté, impolitesse
  sincerity: sincérité
  skill: compétence, habileté
  stupidity: [stupidité, {fr: bêtise, cost: {fr-en: 1}}]
  style: style
  temper: [sang-froid, {fr: humeur, cost: {fr-en: 1}}]
  vigilance: vigilance
  virtue: vertu
  weakness: faiblesse
  will: volonté, testament
  wisdom: sagesse

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / guts.n :number pl)"
    fr: "(x / cran.n :number sg)"
  - en: "(x / nonsense.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
