# French verbs of motion and handling in their contexts: saigner to supporter.
format: 1

rules:
  - en: "(x / have.v :ARG2 (d / nosebleed.n :det indef :number sg))"
    fr: "(x / saigner.v :ARG1-of (b / de.prep :ARG2 (c / nez.n :det def :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / have.v :tense present :ARG2 (d / nosebleed.n :det indef :number sg))"
    fr: "(x / saigner.v :tense present :ARG1-of (b / de.prep :ARG2 (c / nez.n :det def :number \
      sg)))"
    mainly: fr-en
    cost: -3.7
  - en: "(x / get.v)"
    fr: "(x / saisir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / plaisanterie.n|blague.n|allusion.n))"
  - en: "(x / take.v)"
    fr: "(x / saisir.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (b / chance.n|occasion.n|opportunité.n))"
  - en: "(x / jump_at.v :ARG2 y)"
    fr: "(x / sauter.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / occasion.n|chance.n|opportunité.n|offre.n)"
  - en: "(x / skip.v)"
    fr: "(x / sauter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / nom.n|mot.n|étape.n|question.n|passage.n|paragraphe.n|tour.n))"
  - en: "(x / stun.v)"
    fr: "(x / scier.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :voice passive)"
      - "(x :ARG2 (b / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|\
        elles.pron))"
  - en: "(x / skip.v)"
    fr: "(x / sécher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / cours.n|classe.n|école.n|réunion.n|entraînement.n))"
  - en: "(x / skip_school.v)"
    fr: "(x / sécher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b :class human))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1 (c / il.pron|elle.pron|ils.pron|elles.pron))"]
  - en: "(x / hug.v)"
    fr: "(x / serrer.v :ARG1-of (b / dans.prep :ARG2 (c / bras.n :number pl :poss (d / je.pron|\
      tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron))))"
    mainly: fr-en
    cost: -4
  - en: "(x / hug.v)"
    fr: "(x / serrer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / poupée.n|peluche.n|oreiller.n|ours_en_peluche.n))"
  - en: "(x / shake_hands.v)"
    fr: "(x / serrer.v :ARG2 (b / main.n :det def :number sg) :owner (c / se.pron))"
    mainly: fr-en
    cost: -4
  - en: "(x / shake_hands.v :ARG2 y)"
    fr: "(x / serrer.v :ARG2 (b / main.n :det def :number pl) :ARG1-of (c / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
  - en: "(x / help.v :ARG2 (c / self.pron))"
    fr: "(x / servir.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (d :class human|pronoun))"
    unless_fr: ["(x :ARG1 (e / ce.pron))", "(x :ARG1-of (f / de.prep))", "(x :ARG3 r)"]
  - en: "(x / get_by.v)"
    fr: "(x / se_sortir.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -1
    unless_fr:
      - "(x :tense future)"
      - "(x :ARG1-of (c / comment.adv|bien.adv|mal.adv|de_manière.prep))"
  - en: "(x / do.v :progressive +)"
    fr: "(x / se_sortir.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :tense present)", "(x :ARG1-of (c / comment.adv|de_manière.prep))"]
  - en: "(x / get_away_with.v :ARG2 (c / it.pron))"
    fr: "(x / se_sortir.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(x :tense future)"
      - "(x :polarity -)"
      - "(x :ARG1 (d / tu.pron|vous.pron|il.pron|elle.pron|ils.pron))"
  - en: "(x / make_it.v)"
    fr: "(x / se_sortir.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(c / devoir.v|aller_faire.v|pouvoir.v :ARG2 x)"
  - en: "(x / do.v :ARG1-of (b / well.adv))"
    fr: "(x / s'en_sortir.v|se_débrouiller.v|s'en_tirer.v :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -4.5
    if_fr: "(b :ARG1-of n)"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / get_out.v)"
    fr: "(x / sortir_de.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :mood imperative)"
  - en: "(x / get_out.v)"
    fr: "(x / sortir_de.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / pétrin.n|impasse.n|baignoire.n|situation.n|ennui.n|piège.n|prison.n|\
      trou.n|piscine.n|douche.n|vie.n|tête.n))"
  - en: "(x / come_out.v)"
    fr: "(x / sortir_de.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / fumée.n|eau.n|sang.n|bruit.n|son.n|odeur.n|vapeur.n|flamme.n|mot.n|\
      lumière.n))"
  - en: "(x / leave.v)"
    fr: "(x / sortir_de.v)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :ARG2 (b / chambre.n|pièce.n|salle.n|classe.n|cuisine.n|bâtiment.n|appartement.n|\
      salle_de_bains.n))"
    unless_fr: "(x :mood imperative)"
  - en: "(x / come_out.v)"
    fr: "(x / sortir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / lune.n|soleil.n|étoile.n|livre.n|film.n|album.n|disque.n|roman.n|\
      version.n|vérité.n|journal.n|numéro.n))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / come_out.v)"
    fr: "(x / sortir.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1 (b / ce.pron))", "(c / venir_de.v :ARG2 x)"]
    unless_fr: "(x :ARG2 y)"
  - en: "(x / release.v)"
    fr: "(x / sortir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (b / téléphone.n|album.n|film.n|disque.n|version.n|produit.n|modèle.n))"
      - "(x :ARG2 (c :det indef))"
    unless_fr: "(x :ARG1-of (d / de.prep))"
  - en: "(x / go_out.v :ARG1-of (b / in.prep :ARG2 y))"
    fr: "(x / sortir_avec.v :ARG2 y)"
    mainly: fr-en
    cost: -4
    if_fr: "(y / pluie.n|temps.prep|froid.adj|chaleur.n|neige.n|tempête.n|vent.n)"
  - en: "(x / slip.v :ARG2 (b / mind.n :number sg :poss y))"
    fr: "(x / sortir_de_la_tête.v :ARG2 y)"
    mainly: fr-en
    cost: -3
  - en: "(x / get_out_of_here.v)"
    fr: "(x / sortir.v|dégager.v|partir.v|ficher.v :ARG1-of (b / d'ici.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x / sortir.v|dégager.v)"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / get_out.v :ARG2 (y / sight.n :poss p))"
    fr: "(x / sortir_de.v :ARG2 (y / vue.n :poss p))"
    mainly: fr-en
    cost: -4
  - en: "(x / go.v :ARG1-of (c / out_the_window.adv))"
    fr: "(x / sortir.v :ARG1-of (b / par_la_fenêtre.adv))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 y)"
  - en: "(x / go_outside.v)"
    fr: "(x / sortir.v :ARG1-of (b / dehors.adv))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 y)"
  - en: "(x / blow_out.v)"
    fr: "(x / souffler.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / bougie.n|allumette.n|chandelle.n))"
  - en: "(x / bring_up.v)"
    fr: "(x / soulever.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (b / ce.pron|ceci.pron|sujet.n))"
      - "(x :ARG1 (c / je.pron|tu.pron|nous.pron|vous.pron))"
      - "(x :tense past)"
  - en: "(x / raise.v)"
    fr: "(x / soulever.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / nuage.n|poussière.n|doute.n|inquiétude.n|protestation.n))"
  - en: "(x / move.v)"
    fr: "(x / soulever.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / montagne.n))"
  - en: "(x / have_to.v :ARG1-of (c / just.adv) :ARG2 v)"
    fr: "(x / suffire.v :ARG1-of (b / juste.adv|simplement.adv) :ARG2 v)"
    mainly: fr-en
    cost: -4
    if_fr: "(v / *.v)"
  - en: "(x / be.v :ARG1 (s / that.pron) :ARG2 (b / enough.det) :ARG1-of (c / for.prep :ARG2 y))"
    fr: "(x / suffire.v :ARG1 (s / ce.pron) :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
  - en: "(x / take.v :ARG2 (y / course.n :poss (c / it.pron)))"
    fr: "(x / suivre.v :ARG2 (y / cours.n :poss (b / il.pron)))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG1 (d :class human))"
  - en: "(x / hold.v)"
    fr: "(x / supporter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / poids.n|charge.n))"
  - en: "(x / hold.v)"
    fr: "(x / supporter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / étagère.n|glace.n|pont.n|branche.n|corde.n|plancher.n|toit.n))"
  - en: "(x / put_up.v)"
    fr: "(x / supporter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(b / avoir_à.v|devoir.v|vouloir.v :ARG2 x)", "(x :ARG2 y)"]
