# French verbs of motion and handling in their contexts: pecher to produire.
format: 1

rules:
  - en: "(x / catch.v)"
    fr: "(x / pêcher.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (b / truite.n|poisson.n|saumon.n|carpe.n))"
      - "(x :tense past)"
      - "(x :ARG2 (c :det indef :number sg))"
  - en: "(x / bend_down.v)"
    fr: "(x / se_pencher.v)"
    mainly: fr-en
    cost: -1
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (b / *.prep|*.adv))"]
  - en: "(x / get_in.v)"
    fr: "(x / pénétrer.v :ARG1-of (b / y.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / get_in.v :ARG1-of (c / here.adv))"
    fr: "(x / pénétrer.v :ARG1-of (b / ici.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / pierce.v)"
    fr: "(x / percer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / langue.n|oreille.n|nez.n|nombril.n))"
  - en: "(x / bite.v)"
    fr: "(x / piquer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / moustique.n|puce.n|araignée.n|serpent.n|insecte.n))"
  - en: "(x / pitch.v)"
    fr: "(x / planter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / tente.n))"
  - en: "(x / stick.v)"
    fr: "(x / planter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / couteau.n|aiguille.n|épée.n|fourchette.n))"
  - en: "(x / hammer.v)"
    fr: "(x / planter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / clou.n))"
  - en: "(x / bend.v)"
    fr: "(x / plier.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / jambe.n|genou.n|bras.n|coude.n|doigt.n))"
  - en: "(x / bring.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / accusation.n))"
  - en: "(x / better_off.adj :tense present)"
    fr: "(x / porter.v :tense present :ARG2 (b / se.pron) :ARG1-of (c / mieux.adv))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1-of (d / sans.prep))"
  - en: "(x / carry.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / arme.n|arme_à_feu.n|pistolet.n|couteau.n|plateau.n|charge.n|livre.n|\
      seau.n|corps.n|cercueil.n))"
  - en: "(x / carry.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / sur.prep :ARG2 (c / épaule.n|dos.n)))"
  - en: "(x / carry.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b :class human))"
  - en: "(x / raise.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (b / main.n|verre.n))", "(x :ARG1-of (c / à.prep))"]
  - en: "(x / have.v :tense present)"
    fr: "(x / porter.v :tense present)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / graine.n|nom.n|titre.n|marque.n))"
  - en: "(x / pay.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / attention.n))"
  - en: "(x / take.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 y)"
      - "(x :ARG1-of (b / à.prep|en.prep|chez.prep|jusque.prep :ARG2 (c :class place)))"
      - "(x :mood imperative)"
    unless_fr: "(y / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|\
      chaussure.n|chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|\
      casquette.n|chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|maillot_de_bain.n|\
      costume.n|uniforme.adj|écharpe.n|casque.n|jean.n|short.n|imperméable.adj|t-shirt.n|\
      robe_de_soirée.n|blouson.n|tablier.n|perruque.n|montre.n|bijou.n)"
  - en: "(x / take.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG2 y)", "(x :ARG1-of (b / à.prep :ARG2 (c :class human)))"]
    unless_fr: "(y / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|\
      chaussure.n|chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|\
      casquette.n|chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|maillot_de_bain.n|\
      costume.n|uniforme.adj|écharpe.n|casque.n|jean.n|short.n|imperméable.adj|t-shirt.n|\
      robe_de_soirée.n|blouson.n|tablier.n|perruque.n|intérêt.n|attention.n)"
  - en: "(x / carry.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / pomme.n|pierre.n|bois.n|eau.n|planche.n|chaise.n|table.n|meuble.n|\
      piano.n|enfant.n|message.n|drapeau.n|fusil.n|épée.n|outil.n|ordinateur.n|bouteille.n|\
      caisse.n|colis.n|provision.n|course.n))"
  - en: "(x / lean.v :ARG1-of (c / against.prep :ARG2 z))"
    fr: "(x / poser.v :ARG1-of (c / contre.prep :ARG2 z))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 y)"
  - en: "(x / land.v)"
    fr: "(x / se_poser.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / avion.n|oiseau.n|hélicoptère.n|papillon.n|mouche.n|appareil.n|fusée.n))"
  - en: "(x / ask.v :ARG2 (y / question.n) :ARG3 r :hint-dative shifted)"
    fr: "(x / poser.v :ARG2 (y / question.n) :ARG1-of (b / à.prep :ARG2 r))"
    mainly: fr-en
    cost: -4.5
    if_fr: "(r :class human|pronoun)"
  - en: "(x / chase.v)"
    fr: "(x / poursuivre.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (b / je.pron|tu.pron|nous.pron|vous.pron))"
    unless_fr: "(x :ARG1-of (c / pour.prep))"
  - en: "(x / scream.v)"
    fr: "(x / pousser.v :ARG2 (b / cri.n :det indef :number pl))"
    mainly: fr-en
    cost: -3
  - en: "(x / grow.v)"
    fr: "(x / pousser.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1-of (b / vite.adv|bien.adv|lentement.adv|rapidement.adv|partout.adv))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1 (c / je.pron|tu.pron|nous.pron|vous.pron))"]
  - en: "(x / let_out.v)"
    fr: "(x / pousser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / soupir.n|cri.n|gémissement.n|hurlement.n))"
    unless_fr: "(x :ARG2 (c :number pl))"
  - en: "(x / play.v)"
    fr: "(x / pratiquer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / sport.n|tennis.n|football.n|golf.n))"
  - en: "(x / rush.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / se_précipiter.v :ARG1-of (p / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / lieu.n|place.n|pont.n|quai.n)"
  - en: "(x / prepare.v :ARG1-of (c / for.prep :ARG2 y))"
    fr: "(x / préparer.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (d :class human|pronoun))"
  - en: "(x / prepare_for.v)"
    fr: "(x / préparer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / voyage.n|examen.n|concours.n|avenir.n|retraite.n|départ.n))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / make.v)"
    fr: "(x / préparer.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (b / tasse.n|café.n|thé.n|sandwich.n|gâteau.n|tisane.n))"
  - en: "(x / protect.v)"
    fr: "(x / préserver.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1-of (b / de.prep))", "(x :ARG2 y)"]
  - en: "(x / keep_up.v :ARG2 (c / appearance.n :det indef :number pl))"
    fr: "(x / préserver.v|sauver.v :ARG2 (b / apparence.n :det def :number pl))"
    mainly: fr-en
    cost: -4
  - en: "(x / there_be.v :polarity - :ARG2 (c / hurry.n :number sg :quant (d / no.det)))"
    fr: "(x / presser.v :polarity - :ARG1 (b / rien.pron))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 y)"
  - en: "(x / run_out.v :progressive + :ARG1 (c / time.n :det mass :number sg))"
    fr: "(x / presser.v :ARG1 (b / temps.n :det def :number sg))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :tense present)"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / buy.v :ARG2 y)"
    fr: "(x / procéder.v :ARG2 (b / acquisition.n|achat.n :det def :number sg :ARG1-of (c / \
      de.prep :ARG2 y)))"
    mainly: fr-en
    cost: -4
  - en: "(x / perform.v)"
    fr: "(x / se_produire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / je.pron|tu.pron|nous.pron|vous.pron|groupe.n|chanteur.n|orchestre.n|\
      artiste.n|chanteuse.n))"
  - en: "(x / happen.v)"
    fr: "(x / produire.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :ARG1 (c :class human))"
