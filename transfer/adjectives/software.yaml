# English and French adjectives: software, and the office work done with it.
format: 1

adjectives:
  binary: binaire
  Boolean: booléen
  built-in: intégré
  case-sensitive: sensible à la casse
  configurable: configurable
  customizable: personnalisable
  deprecated: {fr: obsolète, mainly: en-fr}
  downloadable: téléchargeable
  editable: modifiable
  executable: exécutable
  interactive: interactif
  invalid: {fr: non valide, mainly: fr-en}
  nested: imbriqué
  numeric: {fr: numérique, mainly: en-fr}
  open-source: {fr: libre, mainly: en-fr}
  preset: par défaut
  read-only: en lecture seule
  recursive: récursif
  undefined: non défini
  unsupported: non pris en charge
