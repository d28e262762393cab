# "Être" with a preposition or a set phrase, into English.
format: 1

verbs:
  être (au regret): inf:de particle:au_regret state
  être (d'or): intr particle:d'or state
  être (d'un autre avis): intr particle:d'un_autre_avis state
  être (d'un avis différent): intr particle:d'un_avis_différent state
  être (d'un grand secours): intr dat particle:d'un_grand_secours state
  être (d'une aide quelconque): intr particle:d'une_aide_quelconque state
  être (d'une grande aide): intr dat particle:d'une_grande_aide state
  être (d'une grande utilité): intr dat particle:d'une_grande_utilité state
  être (d'une quelconque aide): intr particle:d'une_quelconque_aide state
  être (d'une quelconque utilité): intr particle:d'une_quelconque_utilité state
  être (dans les clous): intr particle:dans_les_clous state
  être (dans mes pattes): intr particle:dans_mes_pattes state
  être (dans nos pattes): intr particle:dans_nos_pattes state
  être (dans tes pattes): intr particle:dans_tes_pattes state
  être (dans vos pattes): intr particle:dans_vos_pattes state
  être (de la partie): intr particle:de_la_partie state
  être (des nôtres): intr particle:des_nôtres state
  être (du genre): inf:à particle:du_genre state
  être (du matin): intr particle:du_matin state
  être (du même âge): intr particle:du_même_âge state
  être (le genre): inf:à particle:le_genre state
  être (à l'origine): pp:de particle:à_l'origine state
