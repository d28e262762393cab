# English and French adjectives: usages.
format: 1

adjectives:
  accountable: {fr: redevable, mainly: en-fr}
  dizzy: {fr: pris de vertige, mainly: fr-en}
  due: {fr: attendu, mainly: fr-en}
  formal: {fr: cérémonieux, mainly: fr-en}
  game: partant
  heated: {fr: passionné, mainly: en-fr}
  loaded: {fr: plein aux as, mainly: fr-en}
  lucky: {fr: faste, mainly: fr-en}
  outside: {fr: extérieur, mainly: en-fr}
  racy: {fr: osé, mainly: en-fr}
  related: {fr: parent, mainly: fr-en}
  smug: {fr: suffisant, mainly: en-fr}
  tall: {fr: de grande taille, mainly: fr-en}
  terrible: {fr: très mauvais, mainly: fr-en}
