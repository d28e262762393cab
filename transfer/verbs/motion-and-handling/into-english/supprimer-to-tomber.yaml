# French verbs of motion and handling in their contexts: supprimer to tomber.
format: 1

rules:
  - en: "(x / kill.v :ARG2 (c / self.pron))"
    fr: "(x / supprimer.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (d :class human|pronoun))"
    unless_fr: "(x :ARG1 (e / ce.pron))"
  - en: "(x / appear.v)"
    fr: "(x / surgir.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1-of (b / de.prep|de_sous.prep|de_derrière.prep))"
  - en: "(x / get_over.v)"
    fr: "(x / surmonter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / rhume.n|grippe.n|rupture.n|choc.n))"
  - en: "(x / jump.v)"
    fr: "(x / sursauter.v)"
    mainly: fr-en
    cost: -1
  - en: "(x / borrow.v :ARG2 (z :det mass) :ARG3 y)"
    fr: "(x / taper.v :ARG2 y :ARG1-of (b / de.prep :ARG2 (z :det def)))"
    mainly: fr-en
    cost: -3
    if_fr: ["(z / argent.n)", "(y :class human|pronoun)"]
  - en: "(x / reach_for.v :ARG1 s :ARG2 y)"
    fr: "(x / tendre.v :ARG2 (b / bras.n :det def :number sg) :ARG1-of (c / pour.prep :ARG2 (d / \
      attraper.v|prendre.v|saisir.v :ARG2 y :ARG1 s)) :ARG1 s)"
    mainly: fr-en
    cost: -4
  - en: "(x / get.v)"
    fr: "(x / tenir.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1-of (b / de.prep :ARG2 (c / où.adv)))", "(x :ARG2 y)"]
  - en: "(x / see_as.v :ARG2 y :ARG3 z)"
    fr: "(x / tenir.v :ARG2 y :ARG1-of (b / pour.prep :ARG2 z))"
    mainly: fr-en
    cost: -3
    if_fr: ["(y :class human|pronoun)", "(z / *.n)", "(z :class human)"]
  - en: "(x / see_as.v :tense present :ARG2 y :ARG3 z)"
    fr: "(x / tenir.v :tense present :ARG2 y :ARG1-of (b / pour.prep :ARG2 z))"
    mainly: fr-en
    cost: -3.7
    if_fr: ["(y :class human|pronoun)", "(z / *.n)", "(z :class human)"]
  - en: "(x / hold_hands.v)"
    fr: "(x / tenir.v :ARG2 (b / main.n :det def :number pl) :owner (c / se.pron))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (d / ils.pron|elles.pron|nous.pron|et.conj))"
  - en: "(x / hold_hands.v)"
    fr: "(x / tenir.v :ARG2 (b / main.n :det def :number sg) :owner (c / se.pron))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (d / ils.pron|elles.pron|nous.pron|et.conj))"
  - en: "(x / hold_on_to.v :ARG2 y)"
    fr: "(x / se_tenir.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / branche.n|corde.n|rampe.n|barre.n|poignée.n|bras.n)"
  - en: "(x / fit.v)"
    fr: "(x / tenir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / dans.prep))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / fit.v :tense present)"
    fr: "(x / tenir.v :tense present)"
    mainly: fr-en
    cost: -2.7
    if_fr: "(x :ARG1-of (b / dans.prep))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / want.v)"
    fr: "(x / tenir_à.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / *.v))"
  - en: "(x / hold_on.v)"
    fr: "(x / tenir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (c :class human))", "(d / pouvoir.v|arriver_à_faire.v :ARG2 x)"]
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (b / *.prep|*.adv))"]
  - en: "(x / keep.v :ARG2 (b / word.n :number sg :poss (c / we.pron)))"
    fr: "(x / tenir_parole.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (d / nous.pron))"
  - en: "(x / keep.v :ARG2 (b / word.n :number sg :poss (c / i.pron)))"
    fr: "(x / tenir_parole.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (d / je.pron))"
  - en: "(x / keep.v :ARG2 (b / word.n :number sg :poss (c / you.pron)))"
    fr: "(x / tenir_parole.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (d / tu.pron|vous.pron))"
  - en: "(x / keep.v :ARG2 (b / word.n :number sg :poss (c / she.pron)))"
    fr: "(x / tenir_parole.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (d / elle.pron))"
  - en: "(x / keep.v :ARG2 (b / word.n :number sg :poss (c / they.pron)))"
    fr: "(x / tenir_parole.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (d / ils.pron|elles.pron))"
  - en: "(x / tempt.v :ARG2 (c / fate.n :det mass :number sg))"
    fr: "(x / tenter.v :ARG2 (b / diable.n :det def :number sg))"
    mainly: fr-en
    cost: -4
  - en: "(x / try.v :ARG2 (y / luck.n))"
    fr: "(x / tenter.v :ARG2 (y / chance.n))"
    mainly: fr-en
    cost: -3
    if_fr: "(y :poss p)"
  - en: "(x / end_up.v)"
    fr: "(x / terminer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / au_tribunal.adv|en_prison.adv))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / shoot.v)"
    fr: "(x / tirer.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :voice passive)"
      - "(x :ARG2 (b :class human|pronoun))"
      - "(x :ARG1-of (c / dans.prep :ARG2 (d / jambe.n|bras.n|dos.n|tête.n|pied.n|épaule.n|\
        ventre.n)))"
  - en: "(x / run_off.v)"
    fr: "(x / se_tirer_partir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / avec.prep))"
  - en: "(x / pull.v :ARG2 (y / trigger.n))"
    fr: "(x / tirer.v :ARG1-of (b / sur.prep :ARG2 (y / gâchette.n|détente.n)))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 z)"
  - en: "(x / shoot.v :ARG2 y)"
    fr: "(x / tirer.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(y :class human)", "(x :tense past)"]
    unless_fr: "(x :ARG2 z)"
  - en: "(x / manage.v)"
    fr: "(x / se_tirer.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1-of (c / tout_seul.adv|seul_attribut.adv|sans_aide.prep|sans.prep))"
  - en: "(x / pull.v :ARG1-of (c / on.prep :ARG2 y))"
    fr: "(x / tirer.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / manche.n|corde.n|ficelle.n|laisse.n|queue.n|fil.n|poignée.n|levier.n|cordon.n|\
      chaîne.n)"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / pull.v)"
    fr: "(x / tirer_sur.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / manche.n|corde.n|ficelle.n|laisse.n|queue.n|fil.n|poignée.n|levier.n|\
      cordon.n|chaîne.n))"
  - en: "(x / shoot.v)"
    fr: "(x / tirer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (b / temps.prep :ARG2 (c / fois.n)))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / get.v :ARG1-of (c / for.prep :ARG2 y))"
    fr: "(x / tirer.v :ARG1-of (b / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (d / combien.pron))"
  - en: "(x / kick.v :ARG2 (y / ball.n))"
    fr: "(x / tirer.v :ARG1-of (b / dans.prep :ARG2 (y / ballon.n|balle.n)))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 z)"
  - en: "(x / fall.v :ARG1-of (b / on.prep :ARG2 y))"
    fr: "(x / tomber_dessus.v :ARG2 y)"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :ARG1 (c :class human))"
  - en: "(x / come_across.v)"
    fr: "(x / tomber_sur.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (b / *.n))"
      - "(x :ARG2 (d / article.n|copie.n|livre.n|photo.n|lettre.n|mot.n|site.n|annonce.n|\
        document.n|phrase.n|journal.n|vidéo.n))"
    unless_fr: "(x :ARG2 (c :class human))"
  - en: "(x / come_across.v :ARG2 y)"
    fr: "(x / tomber.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(x :ARG1 (c :class human))"
      - "(y / timbre.n|article.n|copie.n|livre.n|photo.n|lettre.n|mot.n|site.n|annonce.n|\
        document.n|phrase.n|journal.n|vidéo.n|lagune.n|village.n|trésor.n)"
    unless_fr: "(x :ARG1-of (d / dans.prep))"
  - en: "(x / lose.v :ARG2 (c / mind.n :number sg :poss (d / you.pron)))"
    fr: "(x / tomber_sur.v :ARG2 (b / tête.n :det def :number sg))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (e / tu.pron|vous.pron))"
  - en: "(x / fall_asleep.v)"
    fr: "(x / tomber.v :ARG1-of (b / de.prep :ARG2 (c / sommeil.n :det mass :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / run_into.v :ARG2 y)"
    fr: "(x / tomber.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    if_fr: ["(y :class human)", "(x :ARG1 (c :class human))", "(y / *.n)"]
    unless_fr: "(x :ARG1-of (d / dans.prep))"
  - en: "(x / fall_down_the_stairs.v)"
    fr: "(x / tomber.v :ARG1-of (b / de.prep :ARG2 (c / marche.n :det def :number pl)))"
    mainly: fr-en
    cost: -3
  - en: "(x / come_across.v :ARG2 y)"
    fr: "(x / tomber.v :ARG1-of (b / par_hasard.adv) :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (d :class human))"
