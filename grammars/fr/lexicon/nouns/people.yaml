# French nouns: people.
format: 1

nouns:
  enfant: m f human
  gens: m pl human
  héros: m h human
  personne: f human
