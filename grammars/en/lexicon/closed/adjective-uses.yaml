# Second entries for the English adjectives that need no noun after "the": the poor.
format: 1

adjectives:
  absurd: frame=nominal
  blind: frame=nominal
  brave: frame=nominal
  dead: frame=nominal
  deaf: frame=nominal
  disabled: frame=nominal
  elderly: frame=nominal
  famous: frame=nominal
  guilty: frame=nominal
  homeless: frame=nominal
  hungry: frame=nominal
  impossible: frame=nominal
  inevitable: frame=nominal
  injured: frame=nominal
  innocent: frame=nominal
  obvious: frame=nominal
  old: frame=nominal
  poor: frame=nominal
  powerful: frame=nominal
  rich: frame=nominal
  sick: frame=nominal
  strong: frame=nominal
  unemployed: frame=nominal
  unexpected: frame=nominal
  unknown: frame=nominal
  weak: frame=nominal
  wealthy: frame=nominal
  wise: frame=nominal
  wounded: frame=nominal
  young: frame=nominal
