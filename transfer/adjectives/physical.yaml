# English and French adjectives: physical.
format: 1

adjectives:
  big, large: grand
  closed: fermé
  firm: ferme
  heavy: lourd
  hot: chaud
  old: vieux
  small, little: petit
  strong: fort
