# French verbs of motion and handling in their contexts: plier to refaire.
format: 1

rules:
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
