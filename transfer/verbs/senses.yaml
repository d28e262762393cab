# English and French verbs: senses.
format: 1

verbs:
  feel: sentir, se sentir, ressentir
  find: trouver
  hear: entendre
  hide: cacher, se cacher
  listen: écouter
  look: regarder
  look at: {fr: regarder, cost: {fr-en: 1}}
  look for: chercher
  observe: observer
  ring: sonner
  search, seek: {fr: chercher, cost: {fr-en: 1}}
  see: voir
  shine: briller
  show: montrer
  smell: {fr: sentir, cost: {fr-en: 1}}
  stare: fixer
  taste: goûter
  touch: toucher
  watch: {fr: regarder, cost: {fr-en: 1}}
