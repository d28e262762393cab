# French verbs of motion and handling in their contexts: lacher to marcher.
format: 1

rules:
  - en: "(x / fail.v)"
    fr: "(x / lâcher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / frein.n|moteur.n|cœur.n|batterie.n|mémoire.n))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / give_way.v)"
    fr: "(x / lâcher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / corde.n|branche.n|pont.n|plancher.n|barrage.n|genou.n|jambe.n))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / loosen_up.v)"
    fr: "(x / lâcher.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :mood imperative)"
  - en: "(x / take.v :ARG2 (d / eye.n :number pl :poss (e / i.pron)) :ARG1-of (f / off.prep :ARG2 \
      y))"
    fr: "(x / lâcher.v|quitter.v :ARG2 y :ARG1-of (b / de.prep :ARG2 (c / œil.n :det def :number \
      pl)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (g / je.pron))"
  - en: "(x / take.v :ARG2 (d / eye.n :number pl :poss (e / you.pron)) :ARG1-of (f / off.prep \
      :ARG2 y))"
    fr: "(x / lâcher.v|quitter.v :ARG2 y :ARG1-of (b / de.prep :ARG2 (c / œil.n :det def :number \
      pl)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (g / tu.pron|vous.pron))"
  - en: "(x / take.v :ARG2 (d / eye.n :number pl :poss (e / he.pron)) :ARG1-of (f / off.prep \
      :ARG2 y))"
    fr: "(x / lâcher.v|quitter.v :ARG2 y :ARG1-of (b / de.prep :ARG2 (c / œil.n :det def :number \
      pl)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (g / il.pron))"
  - en: "(x / take.v :ARG2 (d / eye.n :number pl :poss (e / she.pron)) :ARG1-of (f / off.prep \
      :ARG2 y))"
    fr: "(x / lâcher.v|quitter.v :ARG2 y :ARG1-of (b / de.prep :ARG2 (c / œil.n :det def :number \
      pl)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (g / elle.pron))"
  - en: "(x / leave_behind.v)"
    fr: "(x / laisser.v :ARG1-of (b / derrière.prep :ARG2 (c / je.pron|tu.pron|il.pron|elle.pron|\
      nous.pron|vous.pron|ils.pron|elles.pron|on.pron)))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 y)"
  - en: "(x / leave_behind.v)"
    fr: "(x / laisser.v :ARG1-of (b / derrière.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 y)"
  - en: "(x / let.v :ARG2 (b / go.v :ARG1 y))"
    fr: "(x / laisser_partir.v :ARG2 y)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y :class human|pronoun)"
    unless_fr: "(y / ce.pron)"
  - en: "(x / dump.v :ARG2 y)"
    fr: "(x / laisser_tomber.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(y :class human|pronoun)", "(x :ARG1-of (b / pour.prep :ARG2 (c :class human)))"]
  - en: "(x / forget.v :mood imperative :ARG2 (b / it.pron))"
    fr: "(x / laisser_tomber.v :mood imperative)"
    mainly: fr-en
    cost: -3
    unless_fr: ["(x :ARG2 y)", "(x :polarity -)"]
  - en: "(x / pass_up.v)"
    fr: "(x / laisser_passer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / chance.n|occasion.n|opportunité.n|offre.n))"
  - en: "(x / let.v :ARG2 (b / go.v :ARG1 (y / that.pron)))"
    fr: "(x / laisser_passer.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -3
  - en: "(x / fall_for.v :ARG2 y)"
    fr: "(x / se_laisser_avoir.v :ARG1-of (b / par.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / keep_waiting.v :ARG2 y)"
    fr: "(x / laisser.v :ARG2 (b / poireauter.v :ARG1 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / give.v :ARG2 (c / seat.n :number sg :poss (d / you.pron)) :ARG3 y)"
    fr: "(x / laisser.v :ARG2 (b / place.n :det def :number sg) :ARG3 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (e / tu.pron|vous.pron))"
  - en: "(x / let_down.v)"
    fr: "(x / laisser_tomber.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (b / équipe.n|famille.n|ami.n|parent.n|collègue.n))"
  - en: "(x / leave_doing.v :ARG2 (c / lie_around.v :ARG1 y))"
    fr: "(x / laisser.v :ARG2 (b / traîner.v :ARG1 y))"
    mainly: fr-en
    cost: -3
    unless_fr: "(y :class human)"
  - en: "(x / let.v :ARG2 (v :hint-voice passive :ARG2 (e / self.pron) :ARG1 z))"
    fr: "(x / laisser.v :ARG2 (v :ARG2 (e / se.pron) :ARG1 z))"
    mainly: fr-en
    cost: -3
    if_fr: "(v :voice passive)"
  - en: "(x / leave_behind.v)"
    fr: "(x / laisser.v :ARG1-of (b / en_arrière.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 y)"
  - en: "(x / send.v)"
    fr: "(x / lancer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / signal.n|invitation.n|message.n))"
  - en: "(x / launch.v)"
    fr: "(x / lancer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / appel.n|programme.n|entreprise.n|site.n|mode.n|opération.n|\
      recherche.n))"
  - en: "(x / give.v)"
    fr: "(x / lancer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / sourire.n|avertissement.n))"
  - en: "(x / glance.v :ARG2 y)"
    fr: "(x / lancer.v|jeter.v :ARG2 (b / regard.n :det indef :number sg) :ARG1-of (c / à.prep \
      :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / embark_on.v :ARG2 y)"
    fr: "(x / se_lancer.v :ARG1-of (b / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
  - en: "(x / go_for.v :ARG2 (c / it.pron))"
    fr: "(x / lancer.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :mood imperative)"
    unless_fr: "(x :ARG1-of (d / *.prep))"
  - en: "(x / clear.v :ARG1-of (p / of.prep :ARG2 y))"
    fr: "(x / laver.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / accusation.n|soupçon.n)"
  - en: "(x / brush.v :ARG2 (y / tooth.n))"
    fr: "(x / laver.v :ARG2 (y / dent.n))"
    mainly: fr-en
    cost: -3
  - en: "(x / lift.v)"
    fr: "(x / lever.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / caisse.n|boîte.n|carton.n|valise.n|pierre.n|poids.n|sac.n|table.n))"
  - en: "(x / pick_up.v)"
    fr: "(x / se_lever.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / vent.n))"
  - en: "(x / break.v)"
    fr: "(x / se_lever.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / jour.n|aube.n))"
  - en: "(x / lift.v)"
    fr: "(x / se_lever.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / brouillard.n|brume.n))"
  - en: "(x / rise.v)"
    fr: "(x / se_lever.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (b / rideau.n|soleil.n|lune.n|tempête.n))"
  - en: "(x / tie.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / ligoter.v|attacher.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / chaise.n|arbre.n|poteau.n|lit.n)"
  - en: "(x / stay.v)"
    fr: "(x / loger.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / dans.prep|à.prep|chez.prep))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / mince.v :ARG2 (d / word.n :det indef :number pl))"
    fr: "(x / mâcher.v :ARG2 (b / mot.n :number pl :poss (c / je.pron|tu.pron|il.pron|elle.pron|\
      nous.pron|vous.pron|ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -4
  - en: "(x / hold.v)"
    fr: "(x / maintenir.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / temps.n))"
  - en: "(x / keep.v)"
    fr: "(x / maintenir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / chambre.n|porte.n|fenêtre.n|maison.n|contact.n|chaleur.n))"
  - en: "(x / eat.v :ARG2 (d / anything.pron))"
    fr: "(x / manger.v :ARG1-of (b / de.prep :ARG2 (c / tout.pron)))"
    mainly: fr-en
    cost: -3
  - en: "(x / eat_out.v)"
    fr: "(x / manger.v :ARG1-of (b / à_l'extérieur.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / go.v)"
    fr: "(x / marcher.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG1 (b / affaire.n|commerce.n|travail.n|étude.n))"
      - "(x :ARG1-of (c / bien.adv|mal.adv|comment.adv))"
