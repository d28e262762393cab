# English and French nouns: usages.
format: 1

nouns:
  basketball: {fr: ballon de basket, mainly: fr-en}
  blank: {fr: blanc, mainly: en-fr}
  cartwheel: {fr: roue, mainly: en-fr}
  euphemism: {fr: euphémisme, mainly: en-fr}
  favorite: {fr: préféré, mainly: fr-en}
  follower: {fr: suiveur, mainly: fr-en}
  football: {fr: ballon de football, mainly: fr-en}
  leftover: {fr: reste, mainly: en-fr}
  line: {fr: lignée, mainly: fr-en}
