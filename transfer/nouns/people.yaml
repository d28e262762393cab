# English and French nouns: people.
format: 1

nouns:
  child: enfant
  hero: héros
  people: gens
  person: personne
