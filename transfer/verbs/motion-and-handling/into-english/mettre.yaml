# French verbs of motion and handling in their contexts: mettre.
format: 1

rules:
  - en: "(x / put_on.v)"
    fr: "(x / mettre.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (b / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|\
      chaussure.n|chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|\
      casquette.n|chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|maillot_de_bain.n|\
      costume.n|uniforme.n|écharpe.n|casque.n|jean.n|short.n|imperméable.n|t-shirt.n|\
      robe_de_soirée.n|blouson.n|tablier.n|perruque.n|maquillage.n|rouge_à_lèvres.n|parfum.n|\
      lentille.n|lentille_de_contact.n|bonnet.n|collier.n|bague.n|montre.n|boucle_d'oreille.n|\
      sandale.n))"
    unless_fr:
      - "(x :ARG1-of (c / dans.prep|sur.prep|sous.prep|à.prep|où.adv|là.adv|ici.adv|devant.adv|\
        derrière.adv|y.adv|près_de.adv))"
      - "(x :ARG2 (d :ARG1-of (e / sur.prep|dans.prep|sous.prep)))"
  - en: "(x / put_in.v)"
    fr: "(x / mettre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (y / poivre.n|sel.n|sucre.n|lait.n|ail.n|épice.n))"
      - "(y :quant (b / trop.det|assez.det))"
    unless_fr: ["(y :ARG1-of (c / *.prep))", "(x :ARG1-of (d / *.prep|y.adv|où.adv))"]
  - en: "(x / turn_on.v)"
    fr: "(x / mettre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / courant.n|chauffage.n|radio.n|télé.n|télévision.n|climatisation.n|\
      contact.n))"
    unless_fr: "(x :ARG1-of (c / dans.prep|sur.prep|sous.prep|où.adv|là.adv|ici.adv))"
  - en: "(x / put_on.v :ARG2 (d / pajamas.n :det def :number pl))"
    fr: "(x / mettre.v :ARG2 (b / se.pron) :ARG1-of (c / en_pyjama.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / step_aside.v)"
    fr: "(x / mettre_de_côté.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -4
  - en: "(x / mail.v)"
    fr: "(x / mettre.v :ARG1-of (b / à.prep :ARG2 (c / poste_courrier.n|poste.n :det def :number \
      sg)))"
    mainly: fr-en
    cost: -4
  - en: "(x / launch.v)"
    fr: "(x / mettre.v :ARG1-of (b / à.prep :ARG2 (c / eau.n :det def :number sg)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG2 (d / bateau.n|navire.n|canot.n|barque.n))"
  - en: "(x / turn_down.v :ARG2 (d / it.pron))"
    fr: "(x / mettre.v :ARG2 (b / moins.det) :ARG1-of (c / fort.adv))"
    mainly: fr-en
    cost: -4
  - en: "(x / push_aside.v)"
    fr: "(x / mettre.v :ARG1-of (b / à.prep :ARG2 (c / écart.n :det def :number sg)))"
    mainly: fr-en
    cost: -4
  - en: "(x / get_angry.v)"
    fr: "(x / mettre.v :ARG2 (b / se.pron) :ARG1-of (c / en.prep :ARG2 (d / colère.n :det none \
      :number sg)))"
    mainly: fr-en
    cost: -4
  - en: "(x / aim.v :ARG1-of (d / at.prep :ARG2 y))"
    fr: "(x / mettre.v :ARG2 y :ARG1-of (b / en.prep :ARG2 (c / joue.n :det none :number sg)))"
    mainly: fr-en
    cost: -4
  - en: "(x / get_hold.v :ARG2 (d / it.pron))"
    fr: "(x / mettre.v :ARG2 (b / main.n :det def :number sg) :ARG1-of (c / dessus.adv))"
    mainly: fr-en
    cost: -4
  - en: "(x / handcuff.v :ARG2 y)"
    fr: "(x / mettre.v :ARG2 (b / menotte.n :det def :number pl) :ARG1-of (c / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
  - en: "(x / punch.v :ARG2 y)"
    fr: "(x / mettre.v :ARG2 (b / coup_de_poing.n :det indef :number sg) :ARG1-of (c / à.prep \
      :ARG2 y))"
    mainly: fr-en
    cost: -4
  - en: "(x / put_in_charge.v :ARG3 y)"
    fr: "(x / mettre.v :ARG1-of (b / en.prep :ARG2 (c / charge.n :det none :number sg)) :ARG1-of \
      (d / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
  - en: "(x / use.v)"
    fr: "(x / mettre.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (b / force.n|énergie.n))", "(x :ARG1-of (c / pour.prep))"]
  - en: "(x / agree_on.v :ARG2 y)"
    fr: "(x / se_mettre_d'accord.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(y :class human)"
  - en: "(x / take.v :ARG1 s :ARG2 (d / time.n :det indef :number sg :ARG1-of (e / long.adv)) \
      :ARG1-of (f / to.conj :ARG2 v))"
    fr: "(x / mettre.v :ARG1 s :ARG2 (b / temps.n :det mass :number sg) :ARG1-of (c / \
      à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -3
  - en: "(x / wear.v :ARG2 (y / what.pron))"
    fr: "(x / mettre.v :ARG2 (y / quoi.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (c / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|\
      elles.pron))"
    unless_fr: "(x :ARG1-of (b / dans.prep|sur.prep|à.prep|où.adv|y.adv|dedans.adv|sous.prep))"
  - en: "(x / stand.v)"
    fr: "(x / mettre.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1-of (c / là.adv|ici.adv|là-bas.adv))"
  - en: "(x / take_up.v :ARG2 (y :det mass))"
    fr: "(x / mettre.v :ARG2 (b / se.pron) :ARG1-of (c / à.prep :ARG2 (y :det def)))"
    mainly: fr-en
    cost: -4
    if_fr: "(y / tennis.n|sport.n|golf.n|yoga.n|jogging.n|piano.n|judo.n|ski.n|football.n|\
      jardinage.n|peinture.n|natation.n|danse.n)"
  - en: "(x / put_back.v :ARG1-of (d / in.prep :ARG2 (y / place.n :poss (e / it.pron))))"
    fr: "(x / mettre.v|remettre.v :ARG1-of (b / à.prep :ARG2 (y / place.n :poss (c / il.pron))))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x / remettre.v)", "(x :ARG2 z)"]
    unless_fr: "(z :class human)"
  - en: "(x / put.v :ARG1-of (p / on.prep :ARG2 (y / edge.n)))"
    fr: "(x / mettre.v :ARG1-of (p / à.prep :ARG2 (y / bord.n)))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 z)"
  - en: "(x / put.v :ARG2 (y / mind.n :poss p) :ARG1-of (c / to.prep :ARG2 (d / it.pron)))"
    fr: "(x / mettre.v :ARG1-of (b / y.adv) :ARG2 (y / esprit.n :poss p))"
    mainly: fr-en
    cost: -4
  - en: "(x / stand.v)"
    fr: "(x / mettre.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3.2
    if_fr:
      - "(x :ARG1-of (c / devant.adv|derrière.adv|à_côté_de.prep|près_de.adv))"
      - "(x :ARG1 (d :class human|pronoun))"
  - en: "(x / make_a_point.v :tense present)"
    fr: "(x / mettre_un_point_d'honneur.v :tense present)"
    mainly: fr-en
    cost: -3.7
  - en: "(x / put.v)"
    fr: "(x / se_mettre_vêtement.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / dans.prep|sur.prep|sous.prep|derrière.adv))"
  - en: "(x / take.v :ARG2 y :ARG1-of (c / to.conj :ARG2 v))"
    fr: "(x / mettre.v :ARG2 y :ARG1-of (b / à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y :class time)"
  - en: "(x / add.v)"
    fr: "(x / mettre.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (y / sucre.n|sel.n|poivre.n|lait.n|eau.n))"
      - "(y :quant (b / plus.det|davantage.det))"
    unless_fr: "(x :ARG1-of (c / *.prep))"
  - en: "(x / get_become.v :ARG2 (e / angry.adj :ARG1 s :ARG1-of (t1 / very.adv)))"
    fr: "(x / mettre.v :ARG2 (b / se.pron) :ARG1-of (t1 / très.adv) :ARG1-of (c / en.prep :ARG2 \
      (d / colère.n :det none :number sg)) :ARG1 s)"
    mainly: fr-en
    cost: -5.5
  - en: "(x / get_become.v :ARG2 (b / angry.adj :ARG1 s :ARG1-of (t1 / very.adv)))"
    fr: "(x / se_mettre_en_colère.v :ARG1 s :ARG1-of (t1 / très.adv))"
    mainly: fr-en
    cost: -4
