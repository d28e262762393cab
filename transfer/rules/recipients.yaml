# A preposition that becomes a French dative, and other changes of structure.
format: 1

rules:
  - {en: "(v :ARG1-of (p / to.prep :ARG2 y))", fr: "(v :ARG3 y)", mainly: en-fr, cost: -0.4,
     if_en: [
       "(v / do.v|sell.v|explain.v|bring.v|read.v|sing.v|throw.v|say.v|prove.v|describe.v|\
         suggest.v|return.v|leave.v|pass.v|hand.v|mention.v|confess.v|admit.v|recommend.v|\
         repeat.v :ARG2 o)",
       "(y :class human|pronoun)"],
     if_fr: "(v / faire.v|vendre.v|expliquer.v|lancer.v|jeter.v|laisser.v|chanter.v|lire.v)"}
  - {en: "(v :ARG1-of (p / from.prep :ARG2 y))", fr: "(v :ARG3 y)", mainly: en-fr, cost: -1,
     if_en: [
       "(v / hide.v|steal.v|buy.v|borrow.v|take.v|take_away.v|conceal.v|snatch.v|rent.v|order.v \
         :ARG2 o)",
       "(y :class human)"],
     unless_en: "(o / order.n|advice.n|lesson.n|call.n)",
     if_fr: "(v / cacher.v|voler.v|acheter.v|emprunter.v|prendre.v|dissimuler.v|arracher.v|\
       louer.v)"}
  - en: "(x / for.prep :ARG2 (y / what.pron))"
    fr: "(x / pourquoi.adv)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / do.v|need.v|want.v|learn.v|come.v|say.v|study.v|hit.v|stop.v|call.v|cry.v|run.v|\
        buy.v :ARG1-of x)"
  - en: "(x / about.prep :ARG1 s :ARG2 y)"
    fr: "(x / parler_de.v :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :tense t)"
      - "(s / book.n|movie.n|story.n|song.n|novel.n|article.n|poem.n|film.n|play.n|letter.n|\
        lecture.n|chapter.n)"
  - {en: "(x / about.prep)", fr: "(x / à_l'idée.prep)", mainly: en-fr, cost: -1,
     if_en: [
       "(a / worried.adj|nervous.adj|anxious.adj|concerned.adj|uneasy.adj|enthusiastic.adj \
         :ARG1-of x)",
       "(x :ARG2 (y / *.v))"]}
  - en: "(x / worried.adj|concerned.adj :ARG2 v)"
    fr: "(x / inquiet.adj :ARG1-of (p / à_l'idée.prep :ARG2 v))"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / *.v)"
    unless_en: "(v :tense t)"
  - en: "(x / at.prep :ARG2 (y :det mass))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / good.adj|bad.adj :ARG1-of x)"
  - en: "(x / to.prep :ARG2 (y :det mass))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / translate.v :ARG1-of x)"
  - en: "(x / from.prep|out_of.prep :ARG2 (y :det mass))"
    fr: "(x / de.prep :ARG2 (y :det def))"
    mainly: en-fr
    cost: -0.15
    if_en: "(y / space.n|work.n|sea.n)"
  - {en: "(x / out_of.prep)", fr: "(x / hors_de.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / stay.v|keep.v|dash.v|rush.v|run.v|jump.v|throw.v|fall.v|push.v|drag.v|lean.v \
       :ARG1-of x)",
     unless_en: "(x :ARG2 (y / window.n))"}
  - {en: "(x / out_of.prep)", fr: "(x / à_l'abri_de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / rain.n|sun.n|wind.n|cold.n))"}
  - {en: "(x / from.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v / see.v|tell.v|know.v :ARG1-of x)",
       "(x :ARG2 (y / face.n|look.n|voice.n|accent.n|expression.n))"]}
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1,
     if_en: ["(v / turn.v :ARG1-of x)", "(v :ARG2 (b / back.n))"]}
  - {en: "(x / with.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -0.6,
     if_en: ["(v / have.v :ARG1-of x)", "(v :ARG2 (o :poss z))", "(x :ARG2 (y :class pronoun))"],
     unless_en: "(o :class human)"}
  - {en: "(x / time.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / fois.n :quant q))"}
  - {en: "(x / at.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / début.n|fin.n|vitesse.n :det def))",
     unless_fr: "(v / aller.v|retourner.v :ARG1-of x)"}
  - {en: "(x / for.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / en_retard.adj :ARG1-of x)",
     unless_fr: "(x :ARG2 (y / horloge.n))"}
  - {en: "(x / about.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: [
       "(v / connaître.v|comprendre.v :ARG1-of x)",
       "(v :ARG2 (o / rien.pron|quelque_chose.pron))"]}
  - {en: "(x / at.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -0.7,
     if_fr: "(v / bon.adj|doué.adj :ARG1-of x)"}
  - en: "(x / to.prep :ARG2 (a / age.n :det def :number sg :ARG1-of (o / of.prep :ARG2 n)))"
    fr: "(x / jusque.prep :ARG2 (a / an.n :number pl :count n))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / vivre.v :ARG1-of x)"
  - {en: "(x / through.prep)", fr: "(x / par.prep)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / exprimer.v|communiquer.v|apprendre.v|s'exprimer.v :ARG1-of x)",
     unless_fr: ["(v :voice passive)", "(x :ARG2 (y :det none))"]}
  - {en: "(x / among.prep)", fr: "(x / au_milieu_de.prep)", mainly: fr-en, cost: -0.15,
     if_fr: "(x :ARG2 (y :number pl))"}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / nager.v|se_baigner.v :ARG1-of x)"}
  - {en: "(x / to_the_left.adv)", fr: "(x / à_gauche.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / tourner.v|aller.v|regarder.v|virer.v :ARG1-of x)"}
  - {en: "(x / to_the_right.adv)", fr: "(x / à_droite.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / tourner.v|aller.v|regarder.v|virer.v :ARG1-of x)"}
  - {en: "(x / so.adv)", fr: "(x / à_ce_point.adv|à_ce_point-là.adv)", mainly: fr-en, cost: -0.2,
     if_fr: "(v / *.adj :ARG1-of x)"}
  - {en: "(x / bad.adj)", fr: "(x / mal.adj)", mainly: fr-en, cost: -1,
     if_fr: "(v / se_sentir.v :ARG2 x)"}
  - {en: "(x / damp.adj)", fr: "(x / humide.adj)", mainly: fr-en, cost: -0.15,
     if_fr: "(x :ARG1 y)",
     unless_fr: "(y / air.n|temps.n|climat.n|été.n|ce.pron|journée.n|chaleur.n)"}
  - {en: "(x / right.adj)", fr: "(x / opportun.adj)", mainly: fr-en, cost: -0.15,
     if_fr: "(x :ARG1 (y / moment.n))"}

  # A fixed phrase of time wins over the noun's other senses.
  - {en: "(x / on_time.adv)", fr: "(x / à_l'heure.adv)", cost: -1}
  - {en: "(x / in_time.adv)", fr: "(x / à_temps.adv)", cost: -1}

  # Being at home, as opposed to going there.
  - {en: "(p / at_home.adv)", fr: "(p / chez.prep :ARG2 (y / je.pron))", mainly: fr-en, cost: -1.2,
     if_fr: "(v / *.v :ARG1 (s / je.pron) :ARG1-of p)",
     unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|se_rendre.v|\
       emmener.v|amener.v|ramener.v|arriver.v|inviter.v|rapporter.v|emporter.v)"}
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / tu.pron|vous.pron))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / *.v :ARG1 (s / tu.pron|vous.pron) :ARG1-of p)"
    unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|se_rendre.v|\
        emmener.v|amener.v|ramener.v|arriver.v|inviter.v|rapporter.v|emporter.v)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / il.pron|elle.pron|nous.pron|ils.pron|elles.pron))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / travailler.v|étudier.v|manger.v|parler.v|avoir.v|laisser.v|oublier.v|\
        se_trouver.v|passer.v|se_sentir.v :ARG1 s :ARG1-of p)"
    unless_fr: "(s / je.pron|tu.pron|vous.pron)"

  # Medicine and law as subjects.
  - en: "(x / in.prep :ARG2 (y / law.n :det mass))"
    fr: "(x / en.prep :ARG2 (y / droit.n :det none))"
    mainly: en-fr
    cost: -2
    unless_en: "(v / interested.adj|interest.v :ARG1-of x)"
  - en: "(x / in.prep :ARG2 (y / medicine.n :det mass))"
    fr: "(x / en.prep :ARG2 (y / médecine.n :det none))"
    mainly: en-fr
    cost: -2
    unless_en: "(v / interested.adj|interest.v :ARG1-of x)"
  - en: "(x / at.prep :ARG2 (y / end.n))"
    fr: "(x / à.prep :ARG2 (y / bout.n))"
    mainly: en-fr
    cost: -1.2
    if_en: "(y :ARG1-of (p / of.prep :ARG2 (z / street.n|road.n|hall.n|corridor.n|platform.n|\
        table.n|line.n|tunnel.n|rope.n|path.n|pier.n|garden.n|bed.n)))"
  - en: "(x / in.prep :ARG2 (y :det indef))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -0.1
    if_en: "(y / suit.n|dress.n|uniform.n|bikini.n|swimsuit.n|kimono.n|tuxedo.n|wedding_dress.n|\
        costume.n)"
    unless_en: "(y :ARG1-of m)"
  - en: "(x / from.prep :ARG2 (y :det mass|indef))"
    fr: "(x / de.prep :ARG2 (y :det def))"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / tell.v|distinguish.v|protect.v :ARG1-of x)"
    unless_en: "(y :det indef :number sg)"
  - {en: "(x / from.prep)", fr: "(x / de_la_part_de.prep)", mainly: en-fr, cost: -0.6,
     if_en: [
       "(v / welcome.n|gift.n|present.n|invitation.n :ARG1-of x)",
       "(x :ARG2 (y :class pronoun))"]}
  - {en: "(x / with.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / occupé.adj :ARG1-of x)",
     unless_fr: "(x :ARG2 (y / *.v))"}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / voter.v :ARG1-of x)"}
  - {en: "(x / to.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.6,
     if_fr: ["(v / suivre.v :ARG1-of x)", "(x :ARG2 (y :class place))"]}
  - {en: "(x / in.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -0.8,
     if_fr: [
       "(v / *.v :ARG1-of (q / à.prep|à_l'école.adv|à_l'université.adv|au_lycée.adv) :ARG1-of x)",
       "(v / aller.v :ARG1-of x)"],
     unless_fr: "(x :ARG2 (y :number n))"}
  - {en: "(x / at.prep)", fr: "(x / en.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / bon.adj|doué.adj|nul.adj|fort.adj|mauvais.adj :ARG1-of x)"}
