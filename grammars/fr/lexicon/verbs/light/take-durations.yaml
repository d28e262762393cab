# How long things take, and more uses of "take", "make" and "have", into French.
format: 1

verbs:
  avoir (le dernier mot): intr particle:le_dernier_mot state
  faire (de grands progrès): {is: intr particle:de_grands_progrès, cost: 1}
  fêter (un anniversaire): {is: intr particle:un_anniversaire, cost: 1}
  prendre (congé aujourd'hui): intr particle:congé_aujourd'hui
  prendre (congé demain): intr particle:congé_demain
  prendre (un verre ou deux): intr particle:un_verre_ou_deux
  saigner (du nez): intr particle:du_nez
