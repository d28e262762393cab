# Set phrases after "be", into French.
format: 1

verbs:
  avoir (un rendez-vous galant): intr particle:un_rendez-vous_galant state
  manigancer (quelque chose): {is: intr particle:quelque_chose, cost: 1}
  préparer (un mauvais coup): intr particle:un_mauvais_coup
  être (de très bonne humeur): intr particle:de_très_bonne_humeur state
  être (dos au mur): intr particle:dos_au_mur state
  être (en pause déjeuner): intr particle:en_pause_déjeuner state
  être (en état de choc): intr particle:en_état_de_choc state
  être (à bout de patience): intr particle:à_bout_de_patience state
