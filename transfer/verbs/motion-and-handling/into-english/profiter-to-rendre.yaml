# French verbs of motion and handling in their contexts: profiter to rendre.
format: 1

rules:
  - en: "(x / take_advantage.v)"
    fr: "(x / profiter.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1-of (b / pour.prep :ARG2 (c / *.v)))", "(x :ARG2 y)"]
  - en: "(x / enjoy.v)"
    fr: "(x / profiter.v :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(x :ARG2 y)"
  - en: "(x / enjoy.v)"
    fr: "(x / profiter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / plage.n|soleil.n|vue.n|paysage.n|vacances.n|week-end.n|soirée.n|\
      séjour.n|spectacle.n|repas.n|vie.n|journée.n|voyage.n))"
    unless_fr: "(x :ARG1-of (c / pour.prep))"
  - en: "(x / last.v)"
    fr: "(x / prolonger.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
  - en: "(x / walk_around.v)"
    fr: "(x / se_promener.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / en.prep :ARG2 (c / sous-vêtement.n|pyjama.n|slip.n|caleçon.n)))"
  - en: "(x / provoke.v)"
    fr: "(x / provoquer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b :class human|pronoun))"
    unless_fr: ["(x :ARG2 (c / ce.pron))", "(x :ARG2 (d / il.pron|elle.pron|ils.pron))"]
  - en: "(x / hold_on.v :mood imperative)"
    fr: "(x / quitter.v :mood imperative :polarity -)"
    mainly: fr-en
    cost: -4
    unless_fr: "(x :ARG2 y)"
  - en: "(x / leave_work.v)"
    fr: "(x / quitter.v :ARG2 (b / travail.n :number sg :poss (c / je.pron|tu.pron|il.pron|\
      elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1-of (d / habituellement.adv|à_quelle_heure.adv|tôt.adv|tard.adv|\
      d'habitude.adv|généralement.adv))"
  - en: "(x / part.v)"
    fr: "(x / quitter.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / ils.pron|elles.pron|nous.pron|et.conj))"
  - en: "(x / patch_up.v)"
    fr: "(x / raccommoder.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / chose.n))"
  - en: "(x / catch_up.v)"
    fr: "(x / rattraper.v :ARG2 (b / retard.n :det def :number sg))"
    mainly: fr-en
    cost: -3
  - en: "(x / catch_up.v)"
    fr: "(x / rattraper.v :ARG2 (b / retard.n :number sg :poss (c / je.pron|tu.pron|il.pron|\
      elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -4
  - en: "(x / cross_off.v :ARG2 y :ARG1-of (c / from.prep :ARG2 z))"
    fr: "(x / rayer.v :ARG2 (y :ARG1-of (b / de.prep :ARG2 z)))"
    mainly: fr-en
    cost: -3
    if_fr: "(z / liste.n)"
  - en: "(x / recover.v)"
    fr: "(x / recouvrir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / usage.n|vue.n|santé.n|liberté.n|raison.n|force.n|mémoire.n))"
  - en: "(x / collect.v)"
    fr: "(x / récupérer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / signature.n))"
  - en: "(x / pick_up.v)"
    fr: "(x / récupérer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / ticket.n|commande.n|ordonnance.n|linge.n))"
  - en: "(x / pick_up.v)"
    fr: "(x / récupérer.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (b :class human))"
      - "(x :ARG1-of (c / en_chemin.adv|à.prep|en_route.adv|au_passage.adv|devant.adv))"
  - en: "(x / pick_up.v)"
    fr: "(x / récupérer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / bagage.n|bagages.n|valise.n))"
  - en: "(x / reduce.v :ARG1-of (c / to.prep :ARG2 (y :det indef)))"
    fr: "(x / réduire.v :ARG1-of (b / en.prep :ARG2 (y :det none)))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / cendre.n|miette.n|ruine.n)"
  - en: "(x / make.v :ARG1-of (b / again.adv))"
    fr: "(x / refaire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (c / erreur.n|faute.n|bêtise.n|lit.n))"
  - en: "(x / loosen.v)"
    fr: "(x / relâcher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / vis.n|écrou.n|nœud.n|ceinture.n))"
  - en: "(x / put_off.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / concert.n|réunion.n|match.n|partie.n|rendez-vous.n|départ.n|voyage.n|\
      mariage.n|fête.n))"
    unless_fr: "(x :ARG3 (c :class human))"
  - en: "(x / put_off.v :ARG1-of (c / until.prep :ARG2 y))"
    fr: "(x / remettre.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -5
    if_fr: "(y :class time)"
  - en: "(x / put_back_on.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|\
      chaussure.n|chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|\
      casquette.n|chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|maillot_de_bain.n|\
      costume.n|uniforme.n|écharpe.n|casque.n|jean.n|short.n|imperméable.n|t-shirt.n|\
      robe_de_soirée.n|blouson.n|tablier.n|perruque.n))"
    unless_fr: ["(x :ARG3 r)", "(x :ARG1-of (c / dans.prep|sur.prep))"]
  - en: "(x / give.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(x :ARG2 (b / prix.n|cadeau.n|médaille.n|diplôme.n|récompense.n|message.n|lettre.n))"
      - "(x :ARG3 (c :class human|pronoun))"
  - en: "(x / recover.v :tense present :perfect + :ARG1 y)"
    fr: "(x / remettre.v :tense present :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :voice passive)", "(y / je.pron|tu.pron|nous.pron|vous.pron)"]
    unless_fr: "(x :ARG1 s)"
  - en: "(x / put_off.v :ARG1-of (b / until.prep :ARG2 y))"
    fr: "(x / remettre.v :ARG3 y)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n|semaine.n|\
      mois.n|lendemain.n|année.n)"
  - en: "(x / rely.v :ARG2 y)"
    fr: "(x / se_remettre.v :ARG2 (b / ce.pron) :ARG1-of (c / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
  - en: "(x / hand_over.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (b / arme.n|pistolet.n|clé.n|argent.n|rançon.n))"
    unless_fr: ["(x :ARG1-of (c / dans.prep|sur.prep|à.prep|en.prep))", "(x :ARG3 r)"]
  - en: "(x / give.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / présent.n|cadeau.n))"
  - en: "(x / cheer_up.v :ARG2 y)"
    fr: "(x / remonter.v :ARG2 (b / moral.n :det def :number sg :ARG1-of (c / de.prep :ARG2 y)))"
    mainly: fr-en
    cost: -4
  - en: "(x / cheer_up.v :ARG2 y)"
    fr: "(x / remonter.v :ARG2 (b / moral.n :det def :number sg) :ARG3 y)"
    mainly: fr-en
    cost: -4
  - en: "(x / cheer_up.v)"
    fr: "(x / remonter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / je.pron|tu.pron|nous.pron|vous.pron))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / fill_in_for.v)"
    fr: "(x / remplacer.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (b :class human|pronoun))"
      - "(x :ARG1-of (c / pendant_que.conj|pendant.prep))"
      - "(x :ARG1 (d :class human))"
  - en: "(x / fill_in.v)"
    fr: "(x / remplir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / blanc.n|case.n))"
  - en: "(x / fill.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / se_remplir.v :ARG2 y)"
    mainly: fr-en
    cost: -3
  - en: "(x / fill_in.v :ARG1-of (p / with.prep :ARG2 y))"
    fr: "(x / remplir.v :ARG1-of (p / par.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (b / blanc.n|case.n))"
  - en: "(x / wag.v)"
    fr: "(x / remuer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / queue.n))"
  - en: "(x / dig_up.v)"
    fr: "(x / remuer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / passé.n))"
  - en: "(x / pay.v :ARG2 (y / visit.n) :ARG3 r)"
    fr: "(x / rendre.v :ARG2 (y / visite.n) :ARG3 r)"
    mainly: fr-en
    cost: -4
  - en: "(x / hand_in.v)"
    fr: "(x / rendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / devoir.n|devoirs.n|copie.n|rapport.n|dissertation.n))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / return.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / rendre.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :ARG2 (b / livre.n))", "(y / bibliothèque.n)"]
  - en: "(x / walk.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / se_rendre.v :ARG1-of (b / à_pied.adv) :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
