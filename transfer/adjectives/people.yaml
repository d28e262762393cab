# English and French adjectives: people.
format: 1

adjectives:
  hungry: avoir faim.v, affamé
  sick, ill: malade
