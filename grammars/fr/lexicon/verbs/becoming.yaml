# French verbs: becoming.
format: 1

verbs:
  (s')aggraver: intr reflexive
  aller (de travers): intr être particle:de_travers
  aller (droit au but): intr être particle:droit_au_but
  aller (mieux): intr être particle:mieux
  avoir (de la chance): intr inf:de que_subj state particle:de_la_chance
  (se) blesser: intr reflexive
  (se) brûler: intr reflexive
  (se) compliquer: intr reflexive
  devenir: attribute adj être no_passive
  (s')effrayer: intr reflexive
  (s')égarer: intr reflexive
  (s')emballer: intr reflexive
  (s')embrouiller: intr reflexive
  empirer: intr np
  (s')emporter: intr reflexive
  (s')énerver: intr pp:contre reflexive
  (s')enivrer: intr reflexive
  (s')ennuyer: intr reflexive
  (s')enrichir: intr reflexive
  (s')exciter: intr reflexive
  (se) fâcher: intr pp:contre reflexive
  (se) faire (arrêter): intr particle:arrêter reflexive invariable
  (se) faire (élire): intr particle:élire reflexive invariable
  faire (faillite): intr particle:faillite
  (se) faire (frapper): intr particle:frapper reflexive invariable
  (se) faire (mal): intr particle:mal reflexive invariable
  faire (passer): np particle:passer
  (se) faire (payer): intr particle:payer reflexive invariable
  (se) faire (prendre): intr particle:prendre reflexive invariable
  (se) faire (tremper): intr particle:tremper reflexive invariable
  (se) faire (tuer): intr particle:tuer reflexive invariable
  (se) faire (vacciner): intr particle:vacciner reflexive invariable
  (se) faire (virer): intr particle:virer reflexive invariable
  (se) faire (voler): intr particle:voler reflexive invariable
  (se) familiariser: intr pp:avec reflexive
  (se) fatiguer: intr reflexive
  (se) fiancer: intr reflexive
  (se) gâter: intr reflexive
  grossir: intr
  (s')habiller: intr reflexive
  (s')habituer: pp:à inf:à reflexive
  (s')impliquer: intr pp:dans reflexive
  (se) laisser (emporter): intr particle:emporter reflexive invariable
  (se) lasser: intr pp:de inf:de reflexive
  (se) mettre (en colère): intr pp:contre particle:en_colère reflexive
  (se) mouiller: intr reflexive
  (s')organiser: intr reflexive
  partir: intr purpose être
  (se) perdre: intr reflexive
  prendre (du retard): intr particle:du_retard
  prendre (peur): intr particle:peur
  (se) préparer: [intr pp:pour inf:à reflexive, {is: pp:à reflexive, cost: 0.1}]
  (se) réaliser: intr reflexive
  redevenir: attribute adj être no_passive
  refroidir: intr np
  (se) refroidir: intr reflexive
  (se) salir: intr reflexive
  (se) soûler: intr reflexive
  tomber (devenir): {is: adj être, cost: 1}
  tomber (en morceaux): intr être particle:en_morceaux
  tourner (mal): intr particle:mal
  vieillir: intr
