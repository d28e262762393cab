# French verbs of motion and handling in their contexts: passer.
format: 1

rules:
  - en: "(x / go.v :tense present :progressive + :ARG1-of (c / how.adv))"
    fr: "(x / se_passer.v :tense present :ARG1-of (c / comment.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (b / ce.pron))"
    unless_fr: "(d / *.v :ARG2 x)"
  - en: "(x / pass.v)"
    fr: "(x / passer.v :ARG1-of (b / avec_succès.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (c / examen.n|examen_d'entrée.n|test.n|concours.n|épreuve.n|permis.n|\
      permis_de_conduire.n|entretien.n|examen_de_conduite.n|examen_final.n|partiel.n))"
  - en: "(x / put_on.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|\
      chaussure.n|chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|\
      casquette.n|chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|maillot_de_bain.n|\
      costume.n|uniforme.n|écharpe.n|casque.n|jean.n|short.n|imperméable.n|t-shirt.n|\
      robe_de_soirée.n|blouson.n|tablier.n|perruque.n))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / spend.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (b / vacances.n|vacances_d'été.n|cours.n|totalité.n|moitié.n|reste.n|\
      partie.n|majorité.n|enfance.n|jeunesse.n|lune_de_miel.n|congé.n|retraite.n|séjour.n|\
      la_plupart.det))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / spend.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1-of (b / combien_de_temps.adv))", "(x :ARG1-of (c / à_faire.prep))"]
    unless_fr: "(x :ARG2 y)"
  - en: "(x / spend.v :ARG2 (e / most.det :of y))"
    fr: "(x / passer.v :ARG2 (b / celui.n :det def :number sg :ARG1-of (c / clair.adj :degree \
      superlative) :ARG1-of (d / de.prep :ARG2 y)))"
    mainly: fr-en
    cost: -4
  - en: "(x / have.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -3.5
    if_fr:
      - "(x :ARG2 (b / voyage.n|vol.n|journée.n|soirée.n|week-end.n|vacances.n|nuit.n|moment.n|\
        séjour.n|anniversaire.n|temps.n))"
      - "(x :ARG2 (d :ARG1-of (e / bon.adj|agréable.adj|chouette.adj|excellent.adj|\
        merveilleux.adj|joyeux.adj|mauvais.adj|formidable.adj|super.adj|beau.adj|horrible.adj)))"
    unless_fr: ["(x :ARG2 (f :ARG1-of (g / de.prep)))", "(x :ARG2 (h :compound c))"]
  - en: "(x / have.v :ARG2 (y / time.n :det indef :number sg :ARG1-of (b / good.adj)))"
    fr: "(x / passer.v :ARG2 (y / temps.n :det mass :number sg :ARG1-of (b / bon.adj)))"
    mainly: fr-en
    cost: -5
  - en: "(x / spend.v :ARG2 (y / time.n) :ARG1 s :ARG1-of (c / participial.prep :ARG2 (v :ARG1 \
      s)))"
    fr: "(x / passer.v :ARG2 (y / temps.n :task (v :ARG2 y :ARG1 (b / on.pron))) :ARG1 s)"
    mainly: fr-en
    cost: -3.5
    unless_fr: "(x :ARG3 r)"
  - en: "(x / spend.v :ARG2 y :ARG1 s :ARG1-of (c / participial.prep :ARG2 (v :ARG1 s)))"
    fr: "(x / passer.v :ARG2 (y :task (v :ARG2 y :ARG1 (b / on.pron))) :ARG1 s)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y :class time)"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / make.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / appel.n|coup_de_fil.n|coup_de_téléphone.n))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / drop_by.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG1-of (b / plus_tard.adv|demain.adv|quand.conj|ce_soir.adv|un_de_ces_jours.adv|\
        n'importe_quand.adv))"
      - "(x :ARG1 (c / je.pron|tu.pron|nous.pron|vous.pron))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (d / *.prep))"]
  - en: "(x / stop_by.v :ARG1-of (c / at.prep :ARG2 y))"
    fr: "(x / passer.v :ARG1-of (b / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / librairie.n|magasin.n|boulangerie.n|café.n|supermarché.n|pharmacie.n|banque.n)"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / on.prep :tense present :ARG2 (c / radio.n :det def :number sg))"
    fr: "(x / passer.v :tense present :ARG1-of (b / à_la_radio.adv))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 y)"
  - en: "(x / on.prep :tense past :ARG2 (c / radio.n :det def :number sg))"
    fr: "(x / passer.v :tense past :aspect imperfective :ARG1-of (b / à_la_radio.adv))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 y)"
  - en: "(x / go_through_customs.v)"
    fr: "(x / passer.v :ARG1-of (b / à.prep :ARG2 (c / douane.n :det def :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / climb_over.v :ARG2 y)"
    fr: "(x / passer.v :ARG1-of (b / par-dessus.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / barrière.n|mur.n|clôture.n|grille.n|haie.n)"
  - en: "(x / sweep.v :ARG2 (c / floor.n :det def :number sg))"
    fr: "(x / passer_le_balai.v :ARG1-of (b / par_terre.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / need.v :polarity -)"
    fr: "(x / se_passer_de.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / explication.n|commentaire.n))"
    unless_fr: ["(x :polarity -)", "(x :ARG1 (c :class human))"]
  - en: "(x / need.v :tense present :polarity -)"
    fr: "(x / se_passer_de.v :tense present)"
    mainly: fr-en
    cost: -2.7
    if_fr: "(x :ARG2 (b / explication.n|commentaire.n))"
    unless_fr: ["(x :polarity -)", "(x :ARG1 (c :class human))"]
  - en: "(x / go.v :ARG1-of (b / in.prep :ARG2 y))"
    fr: "(x / se_passer_de.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(y / manière.n|façon.n)", "(x :ARG1 (c / chose.n|tout.pron))"]
  - en: "(x / happen.v)"
    fr: "(x / se_passer.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG1-of (b / comment.adv))"
      - "(c / penser.v|savoir.v|croire.v :ARG2 x)"
      - "(x :tense past)"
  - en: "(x / go.v :tense past :ARG1 y :ARG1-of (w / where.adv))"
    fr: "(x / passer.v :tense present :ARG2 y :ARG1-of (w / où.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :voice passive)"
    unless_fr: "(x :ARG1 s)"
  - en: "(x / do_without.v :ARG2 (d / it.pron))"
    fr: "(x / passer.v :ARG2 (b / en.pron) :ARG3 (c / se.pron))"
    mainly: fr-en
    cost: -4
    if_fr: "(e / pouvoir.v|devoir.v|falloir.v :ARG2 x)"
  - en: "(x / drop_by.v :ARG1-of (c / at.prep :ARG2 (d / place.n :number sg :poss y)))"
    fr: "(x / passer.v :ARG1-of (b / chez.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / come_by.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / facteur.n|médecin.n|plombier.n|livreur.n))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (c / *.prep))"]
  - en: "(x / on.prep :tense present :ARG2 (b / tv.n :det none :number sg))"
    fr: "(x / passer_à_la_télé.v|passer_à_la_télévision.v :tense present)"
    mainly: fr-en
    cost: -2
  - en: "(x / spend.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (b / anniversaire.n|hiver.n|été.n|enfance.n|temps_libre.n))"
      - "(x :ARG1-of (c / *.prep|*.adv))"
    unless_fr: "(x :ARG2 (d :ARG1-of (e / bon.adj|joyeux.adj|excellent.adj)))"
  - en: "(x / spend.v :ARG1-of (c / on.prep :ARG2 (y / what.pron)))"
    fr: "(x / passer.v :ARG1-of (b / à.prep :ARG2 (y / quoi.pron)))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (d / temps.n|la_plupart.det))"
  - en: "(x / come_by.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(c / merci.intj|remercier.v :ARG2 x)"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (b / *.prep|*.adv))"]
  - en: "(x / go_by.v :tense present :perfect + :ARG1 y)"
    fr: "(x / passer.v :tense present :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :voice passive)", "(y :class time)"]
    unless_fr: "(x :ARG1 s)"
  - en: "(x / pick_up.v :ARG1 s :ARG2 y)"
    fr: "(x / passer.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / prendre.v :ARG1 s :ARG2 y)))"
    mainly: fr-en
    cost: -4
    if_fr: "(y :class human|pronoun)"
  - en: "(x / spend.v :ARG2 (c / afternoon.n :det none :number sg :whole (d / all.det)))"
    fr: "(x / passer.v :ARG1-of (b / toute_l'après-midi.adv))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1-of (e / à_faire.prep))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / spend.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / et.conj :op1 (c / temps.n)))"
  - en: "(x / spend.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (b / temps.n))"
  - en: "(x / gone.adj :tense present :ARG1 y)"
    fr: "(x / passer.v :tense present :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(x :voice passive)"
      - "(y / migraine.n|douleur.n|mal_de_tête.n|fièvre.n|rhume.n|colère.n)"
    unless_fr: "(x :ARG1 s)"
  - en: "(x / drop_by.v)"
    fr: "(x / passer.v :ARG1-of (b / à_la_maison.adv))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 y)"
  - en: "(x / go_over_to.v :ARG2 (y / side.n))"
    fr: "(x / passer.v :ARG1-of (b / de.prep :ARG2 (y / côté.n|bord.n)))"
    mainly: fr-en
    cost: -3
    if_fr: "(y :ARG1-of (c / autre.adj))"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / spend.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (b / tiers.n|quart.n|plus.det))", "(x :ARG1-of (c / à_faire.prep))"]
    unless_fr: "(x :ARG3 r)"
  - en: "(x / move_on_to.v :ARG2 y)"
    fr: "(x / passer.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / sujet.adj|question.n|point.n|étape.n|chapitre.n|leçon.n|suite.n)"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / over.adj :ARG1 y)"
    fr: "(x / passer.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :voice passive)", "(y / celui.n|danger.n|orage.n|crise.n)", "(x :tense present)"]
    unless_fr: "(x :ARG1 s)"
