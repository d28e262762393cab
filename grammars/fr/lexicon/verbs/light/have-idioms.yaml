format: 1

verbs:
  aimer (les sucreries): intr particle:les_sucreries
  avoir (beaucoup de mal): inf:à particle:beaucoup_de_mal state
  avoir (bonne mémoire): intr particle:bonne_mémoire state
  avoir (congé): intr particle:congé state
  avoir (de fièvre): intr state particle:de_fièvre
  avoir (de mal): inf:à state particle:de_mal
  avoir (l'œil): pp:pour particle:l'œil state
  avoir (la gueule de bois): intr particle:la_gueule_de_bois state
  avoir (le cran): intr inf:de particle:le_cran state
  avoir (le nez bouché): intr particle:le_nez_bouché state
  avoir (le nez qui coule): intr particle:le_nez_qui_coule state
  avoir (mal aux oreilles): intr particle:mal_aux_oreilles state
  avoir (mal à l'estomac): intr particle:mal_à_l'estomac state
  avoir (mal à l'oreille): intr particle:mal_à_l'oreille state
  avoir (parfaitement le droit): inf:de particle:parfaitement_le_droit state
  avoir (tous les droits): inf:de particle:tous_les_droits state
  avoir (très mal à la tête): intr particle:très_mal_à_la_tête state
  avoir (un compte à régler): pp:avec particle:un_compte_à_régler state
  avoir (un gros rhume): intr particle:un_gros_rhume state
  avoir (un léger mal de tête): intr particle:un_léger_mal_de_tête state
  avoir (un petit problème): intr particle:un_petit_problème state
  avoir (une petite discussion): intr pp:avec particle:une_petite_discussion
  avoir (voix au chapitre): intr particle:voix_au_chapitre state
  faire (de cauchemars): intr particle:de_cauchemars
  faire (des cauchemars): intr particle:des_cauchemars
  (se) faire (opérer): intr particle:opérer reflexive invariable
  faire (un mauvais rêve): intr particle:un_mauvais_rêve
  faire (une fausse couche): intr particle:une_fausse_couche
  frôler (la catastrophe): intr particle:la_catastrophe
  passer (un mauvais moment): intr particle:un_mauvais_moment
  pleurer (un bon coup): intr particle:un_bon_coup
  (se) tromper (de numéro): intr particle:de_numéro reflexive
