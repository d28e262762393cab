# French verbs of motion and handling in their contexts: eleve to epuise.
format: 1

rules:
  - en: "(x / raise.v :tense past :hint-voice passive :ARG2 y)"
    fr: "(x / élevé.adj :tense past :ARG1 y)"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(y :class human|pronoun)"
      - "(x :ARG1-of (b / à.prep|dans.prep|en.prep|par.prep|chez.prep|y.adv|ici.adv|là.adv))"
    unless_fr: ["(y / ce.pron)", "(x :aspect imperfective)"]
  - en: "(x / rise.v)"
    fr: "(x / s'élever.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / fumée.n|ballon.n|voix.n|flamme.n|vapeur.n|poussière.n|température.n|\
      soleil.n))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / rise.v)"
    fr: "(x / élever.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / fumée.n|ballon.n|voix.n|flamme.n|vapeur.n|poussière.n|température.n|\
      soleil.n))"
  - en: "(x / rise.v)"
    fr: "(x / élever.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / cri.n|murmure.n|tour.n|montagne.n|mur.n))"
  - en: "(x / get_away.v)"
    fr: "(x / s'éloigner.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (b / ville.n|tout.pron|bruit.n|foule.n))"
  - en: "(x / move_away.v)"
    fr: "(x / s'éloigner.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (b / *.n))"
    unless_fr: ["(x :ARG1 (c :class human))", "(x :ARG2 y)"]
  - en: "(x / grow_apart.v)"
    fr: "(x / s'éloigner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / ami.n|amie.n|famille.n))"
  - en: "(x / stray.v)"
    fr: "(x / s'éloigner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / sujet.n))"
  - en: "(x / emigrate.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / émigrer.v|immigrer.v :ARG1-of (p / dans.prep|en.prep|à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: ["(y :class place)", "(x / émigrer.v)"]
  - en: "(x / take.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / emmener.v :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / lieu.n|endroit.n|restaurant.n|hôpital.n|parc.n|pays.n|chambre.n|bar.n|café.n|\
      ville.n|magasin.n|musée.n)"
  - en: "(x / take_away.v)"
    fr: "(x / emmener.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (c :class human|pronoun))"
    unless_fr: ["(x :ARG1-of (b / *.prep|*.adv))", "(x :ARG3 r)"]
  - en: "(x / move.v :ARG1-of (d / to.prep :ARG2 (e / tear.n :det indef :number pl)))"
    fr: "(x / émouvoir.v :ARG1-of (b / à.prep|jusque.prep :ARG2 (c / larme.n :det def :number \
      pl)))"
    mainly: fr-en
    cost: -3
  - en: "(x / win.v)"
    fr: "(x / emporter.v :ARG2 (b / il.pron))"
    mainly: fr-en
    cost: -1.8
    if_fr: "(x :ARG1 (c / qui.pron|je.pron|tu.pron|nous.pron|vous.pron|on.pron|fille.n|garçon.n|\
      équipe.n|ils.pron|elles.pron))"
    unless_fr:
      - "(x :ARG1-of (d / avec.prep|dans.prep|à_la_maison.adv|chez.prep|partout.adv|où.adv))"
      - "(x :mood imperative)"
  - en: "(x / prevail.v)"
    fr: "(x / emporter.v :ARG2 (b / il.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / bon_sens.n|raison.n|justice.n|vérité.n|curiosité.n|amour.n|bien.n|\
      sagesse.n|peur.n))"
    unless_fr: "(x :ARG1-of (d / sur.prep))"
  - en: "(x / prevail.v :tense present)"
    fr: "(x / emporter.v :tense present :ARG2 (b / il.pron))"
    mainly: fr-en
    cost: -3.7
    if_fr: "(x :ARG1 (c / bon_sens.n|raison.n|justice.n|vérité.n|curiosité.n|amour.n|bien.n|\
      sagesse.n|peur.n))"
    unless_fr: "(x :ARG1-of (d / sur.prep))"
  - en: "(x / outweigh.v :ARG2 y)"
    fr: "(x / emporter.v :ARG2 (b / il.pron) :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
    unless_fr: "(x :ARG1 (d :class human|pronoun))"
  - en: "(x / outweigh.v :tense present :ARG2 y)"
    fr: "(x / emporter.v :tense present :ARG2 (b / il.pron) :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -4.7
    unless_fr: "(x :ARG1 (d :class human|pronoun))"
  - en: "(x / beat.v :ARG2 y)"
    fr: "(x / emporter.v :ARG2 (b / il.pron) :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
    if_fr: ["(x :ARG1 (d :class human|pronoun))", "(y :class human)"]
  - en: "(x / carry_away.v)"
    fr: "(x / emporter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / sur.prep :ARG2 (c / civière.n|brancard.n)))"
  - en: "(x / sweep_away.v)"
    fr: "(x / emporter.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :voice passive)"
      - "(x :ARG2 (b / pont.n|maison.n|village.n|route.n|toit.n|voiture.n))"
  - en: "(x / run.v)"
    fr: "(x / encourir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / risque.n))"
  - en: "(x / lock.v :ARG1-of (c / out_of.prep :ARG2 y))"
    fr: "(x / enfermer.v :ARG1-of (b / à_l'extérieur_de.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
  - en: "(x / get.v :ARG1-of (b / off.prep :ARG2 r))"
    fr: "(x / enlever.v :ARG3 r)"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :ARG2 (c / patte.n|main.n|pied.n))", "(x :mood imperative)"]
  - en: "(x / remove.v)"
    fr: "(x / enlever.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :ARG2 (b / *.n))"
    unless_fr:
      - "(x :ARG2 (c :class human))"
      - "(x :ARG2 (d / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|\
        chaussure.n|chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|\
        casquette.n|chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|\
        maillot_de_bain.n|costume.n|uniforme.n|écharpe.n|casque.n|jean.n|short.n|imperméable.n|\
        t-shirt.n|robe_de_soirée.n|blouson.n|tablier.n|perruque.n|bague.n|ceinture.n|montre.n|\
        maquillage.n|culotte.n|soutien-gorge.n|bonnet.n|affaire.n|tout.pron|sous-vêtement.n|\
        alliance.n))"
  - en: "(x / file.v)"
    fr: "(x / enregistrer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / plainte.n))"
  - en: "(x / save.v)"
    fr: "(x / enregistrer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / fichier.n|document.n|modification.n|changement.n))"
  - en: "(x / check_in.v)"
    fr: "(x / enregistrer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / bagage.n|valise.n))"
  - en: "(x / surround.v :ARG2 (y / self.pron) :ARG1-of (p / with.prep :ARG2 z))"
    fr: "(x / entourer.v :ARG2 (y / se.pron) :ARG1-of (p / de.prep :ARG2 z))"
    mainly: fr-en
    cost: -3
  - en: "(x / drag.v :ARG1-of (c / into.prep :ARG2 (d / this.pron)))"
    fr: "(x / entraîner.v :ARG1-of (b / là-dedans.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / go_on_a_diet.v)"
    fr: "(x / entreprendre.v :ARG2 (b / régime.n :det indef :number sg))"
    mainly: fr-en
    cost: -3
  - en: "(x / enter.v :ARG2 y)"
    fr: "(x / entrer.v :ARG1-of (b / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y / pièce.n|salle.n|classe.n|église.n|maison.n|bâtiment.n|chambre.n|magasin.n|\
      cuisine.n|bureau.n|salon.n|restaurant.n|grotte.n|ville.n|pays.n|tunnel.n|parc.n|\
      appartement.n|hôtel.n|jardin.n|salle_de_classe.n)"
  - en: "(x / get_into.v :ARG2 y)"
    fr: "(x / entrer.v|rentrer.v :ARG1-of (b / dans.prep|à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(y / université.n|fac.n)"
  - en: "(x / fit.v :ARG1-of (c / in.prep :ARG2 y))"
    fr: "(x / entrer.v|rentrer.v :ARG1-of (b / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(y / poche.n|sac.n|valise.n|boîte.n|coffre.n|tiroir.n)"
    unless_fr: "(x :ARG1 (d :class human))"
  - en: "(x / fit.v :tense present :ARG1-of (c / in.prep :ARG2 y))"
    fr: "(x / entrer.v|rentrer.v :tense present :ARG1-of (b / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -4.2
    if_fr: "(y / poche.n|sac.n|valise.n|boîte.n|coffre.n|tiroir.n)"
    unless_fr: "(x :ARG1 (d :class human))"
  - en: "(x / come_in.v)"
    fr: "(x / entrer.v)"
    mainly: fr-en
    cost: -0.8
    unless_fr:
      - "(x :ARG2 y)"
      - "(x :ARG1-of (b / dans.prep|à.prep|en.prep|par.prep|chez.prep|y.adv|là.adv))"
      - "(x :ARG1 (c / je.pron|nous.pron|on.pron))"
  - en: "(x / come_in.v)"
    fr: "(x / entrer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(c / pouvoir.v :ARG2 x)"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (b / *.prep))"]
  - en: "(x / get_into.v :ARG2 y)"
    fr: "(x / entrer.v|rentrer.v :ARG1-of (b / dans.prep|à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(y / \"Harvard\")"
  - en: "(x / join.v :ARG2 y)"
    fr: "(x / entrer.v :ARG1-of (b / à.prep|dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / parti.adj|armée.n|club.n|marine.n|police.n)"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / take_off.v :ARG1-of (c / for.prep :ARG2 y))"
    fr: "(x / s'envoler.v :ARG1-of (b / à_destination_de.prep|pour.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / run_out.v :tense present :perfect +)"
    fr: "(x / épuisé.adj :tense present)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (b / chance.n|patience.n|provision.n|réserve.n|stock.n))"
