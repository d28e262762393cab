format: 1

verbs:
  brûler (un feu rouge): intr particle:un_feu_rouge
  garder (au chaud): np split particle:au_chaud
  garder (secret): np split particle:secret
  griller (un feu rouge): intr particle:un_feu_rouge
  mettre (au courant): np np_pp:de split particle:au_courant
  mettre (au lit): np split particle:au_lit
  mettre (au monde): np particle:au_monde
  mettre (au pied du mur): np split particle:au_pied_du_mur
  mettre (au point): np particle:au_point
  mettre (dans l'embarras): np split particle:dans_l'embarras
  mettre (de bonne humeur): np split particle:de_bonne_humeur
  mettre (de l'ordre): intr pp:dans particle:de_l'ordre
  mettre (de mauvaise humeur): np split particle:de_mauvaise_humeur
  mettre (en attente): np split particle:en_attente
  mettre (en cause): np particle:en_cause
  mettre (en examen): np particle:en_examen
  mettre (en marche): np particle:en_marche
  mettre (en prison): np split particle:en_prison
  mettre (en péril): np split particle:en_péril
  mettre (en question): np particle:en_question
  mettre (en route): np particle:en_route
  mettre (en vente): np split particle:en_vente
  mettre (la pagaille): intr particle:la_pagaille
  mettre (la pression): dat particle:la_pression
  mettre (le bordel): intr particle:le_bordel
  mettre (le désordre): intr particle:le_désordre
  mettre (à l'abri): np split particle:à_l'abri
  mettre (à l'épreuve): np split particle:à_l'épreuve
  mettre (à la porte): np split particle:à_la_porte
  mettre (à mort): np particle:à_mort
  mettre (à profit): np particle:à_profit
  passer (au feu rouge): intr être particle:au_feu_rouge
  passer (au vert): intr être particle:au_vert
  passer (aux aveux): intr être particle:aux_aveux
  passer (commande): intr particle:commande
  passer (devant): pp:devant être
  passer (la serpillière): intr particle:la_serpillière
  passer (le balai): intr particle:le_balai
  passer (le temps): intr particle:le_temps
  passer (par): pp:par être
  passer (pour): pp:pour être
  passer (un savon): dat particle:un_savon
  passer (voir): np être particle:voir
  passer (à côté): pp:de intr être particle:à_côté
  passer (à l'acte): intr être particle:à_l'acte
  passer (à l'action): intr être particle:à_l'action
  passer (à la télé): intr être particle:à_la_télé
  passer (à la télévision): intr être particle:à_la_télévision
  passer (à tabac): np particle:à_tabac
  passer (à table): intr être particle:à_table
  prendre (ma journée): intr particle:ma_journée
  prendre (mauvaise tournure): intr particle:mauvaise_tournure
  prendre (sa journée): intr particle:sa_journée
  prendre (ta journée): intr particle:ta_journée
  prendre (une mauvaise tournure): intr particle:une_mauvaise_tournure
  prendre (votre journée): intr particle:votre_journée
  rendre (les armes): intr particle:les_armes
  retenir (en otage): np split particle:en_otage
  tenir (au chaud): np split particle:au_chaud
  (se) tenir (au courant): intr pp:de particle:au_courant reflexive
  tenir (chaud): dat particle:chaud
  tenir (debout): intr particle:debout
  tenir (en otage): np split particle:en_otage
  tenir (en place): intr particle:en_place
  tenir (le coup): intr particle:le_coup
  tenir (lieu): pp:de particle:lieu
  tenir (parole): intr particle:parole
  tenir (pour responsable): np split particle:pour_responsable
  tenir (responsable): np split particle:responsable
  tenir (à cœur): dat state particle:à_cœur
