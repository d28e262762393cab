# Parts of the body, whose owner can be a dative: "se laver les mains".
format: 1

nouns:
  barbe: f countable=limb
  bras: m countable=limb
  cheveux: m pl countable=limb
  cheville: f countable=limb
  cœur: m countable=limb
  cou: m countable=limb
  dent: f countable=limb
  doigt: m countable=limb
  dos: m countable=limb
  épaule: f countable=limb
  genou: m countable=limb
  jambe: f countable=limb
  langue: f countable=limb
  lèvre: f countable=limb
  main: f countable=limb
  nez: m countable=limb
  œil: m countable=limb
  ongle: m countable=limb
  oreille: f countable=limb
  orteil: m countable=limb
  pied: m countable=limb
  poignet: m countable=limb
  tête: f countable=limb
  vie: f countable=limb
  visage: m countable=limb
