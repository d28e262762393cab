# English and French verbs: motion.
format: 1

verbs:
  carry: porter
  come: venir
  cross: traverser
  go: aller
  leave: partir, quitter, laisser
  pilot: piloter
  swim: nager
