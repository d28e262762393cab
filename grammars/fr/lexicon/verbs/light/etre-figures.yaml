# More phrases with "être" and "avoir", into English.
format: 1

verbs:
  avoir (d'humour): intr particle:d'humour state
  avoir (de l'assurance): intr particle:de_l'assurance state
  avoir (de l'humour): intr particle:de_l'humour state
  avoir (l'esprit vif): intr particle:l'esprit_vif state
  avoir (la carrure): pp:de particle:la_carrure state
  avoir (la guigne): intr particle:la_guigne state
  avoir (la poisse): intr particle:la_poisse state
  avoir (la priorité): intr pp:sur particle:la_priorité state
  avoir (la scoumoune): intr particle:la_scoumoune state
  être (d'une opinion différente): intr particle:d'une_opinion_différente state
  être (de bonne compagnie): intr particle:de_bonne_compagnie state
  être (de taille): inf:à intr particle:de_taille state
  être (de très bonne compagnie): intr particle:de_très_bonne_compagnie state
  être (en formation): intr particle:en_formation state
  être (à l'appareil): intr particle:à_l'appareil state
