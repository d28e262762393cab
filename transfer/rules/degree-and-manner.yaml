# Adverbs of degree and manner, by what they modify.
format: 1

rules:
  # Degree.
  - {en: "(x / sufficiently_so.adv)", fr: "(x / assez.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v :ARG1-of (a / *.adv :ARG1-of x) :ARG1-of (p / pour.prep|pour_que.conj|\
       pour_que_sans_temps.conj))"}
  - {en: "(x / sufficiently_so.adv)", fr: "(x / assez.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v :polarity - :ARG1-of (a / *.adv :ARG1-of x))"}
  - {en: "(x / quite.adv)", fr: "(x / tout_à_fait.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v :polarity - :ARG1-of x)"}
  - {en: "(x / quite.adv)", fr: "(x / tout_à_fait.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / right.adj|sure.adj|certain.adj|true.adj|possible.adj|impossible.adj|normal.adj|\
       natural.adj|different.adj|ready.adj|correct.adj|wrong.adj|satisfied.adj|agree.v|\
       understand.v|capable.adj|clear.adj :ARG1-of x)"}
  - {en: "(x / pretty.adv)", fr: "(x / presque.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / sure.adj|certain.adj :ARG1-of x)"}
  - {en: "(x / pretty.adv)", fr: "(x / plutôt.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / lucky.adj|good.adj|hungry.adj|angry.adj|mad.adj :ARG1-of x)"}
  - {en: "(x / so.adv)", fr: "(x / aussi_degré.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(a :ARG1-of x :ARG1-of (m / never.adv))"}
  - {en: "(x / so.adv)", fr: "(x / tellement.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / angry.adj|mad.adj|lucky.adj|sorry.adj|in_a_hurry.adj|ashamed.adj :ARG1-of x)",
     unless_en: "(v :result r)"}
  - {en: "(x / very.adv)", fr: "(x / vraiment.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / sorry.adj|delicious.adj|excellent.adj|wonderful.adj :ARG1-of x)"}
  - {en: "(x / very.adv)", fr: "(x / beaucoup.adv)", mainly: en-fr, cost: -1,
     if_en: "(v / lucky.adj :ARG1-of x)"}
  - {en: "(x / too.adv)", fr: "(x / très.adv)", mainly: en-fr, cost: -0.4,
     if_en: "(v / happy.adj|sure.adj|good.adj|bright.adj|pleased.adj|fond.adj :polarity - \
       :ARG1-of x)"}
  - {en: "(x / completely.adv)", fr: "(x / tout_à_fait.adv)", mainly: fr-en, cost: -0.5,
     if_fr: "(a / *.adj :ARG1-of x)",
     unless_fr: "(a :polarity -)"}
  - {en: "(x / absolutely.adv)", fr: "(x / tout_à_fait.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / avoir_raison.v|être_d'accord.v :ARG1-of x)"}
  - en: "(x / all_alone.adj)"
    fr: "(x / seul.adj :ARG1-of (m / très.adv))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(v / se_sentir.v :ARG2 x)"
  - {en: "(x / just.adv)", fr: "(x / seulement.adv)", mainly: fr-en, cost: -0.7,
     if_fr: "(v :mood imperative :ARG1-of x)"}
  - {en: "(x / right_just.adv)", fr: "(x / juste.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(p / derrière.prep|devant.prep|à_côté_de.prep|en_face_de.prep|sous.prep|\
       au-dessus_de.prep|au_milieu_de.prep :focus x)"}
  - {en: "(x / just.adv)", fr: "(x / ne_que.adv)", mainly: en-fr, cost: -0.5,
     if_en: "(v / be.v :ARG1-of x :ARG2 (y :det indef))",
     unless_en: ["(v :polarity -)", "(v :mood m)"]}
  - {en: "(x / just.adv)", fr: "(x / simplement.adv)", mainly: en-fr, cost: -0.5,
     if_en: "(v :polarity - :ARG1-of x)"}

  # Manner.
  - {en: "(x / hard.adv)", fr: "(x / fort.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / rain.v|blow.v|hit.v|push.v|pull.v|press.v|kick.v|beat.v|pound.v|snow.v|laugh.v|\
       bite.v|squeeze.v|knock.v|strike.v|throw.v|slap.v|cry.v :ARG1-of x)"}
  - {en: "(x / hard.adv)", fr: "(x / beaucoup.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / study.v|think.v|practice.v|train.v :ARG1-of x)",
     unless_en: ["(x :degree d)", "(x :ARG1-of m)"]}
  - {en: "(x / heavily.adv)", fr: "(x / beaucoup.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / rain.v|snow.v|drink.v|smoke.v|sweat.v|bleed.v :ARG1-of x)",
     unless_en: "(x :ARG1-of m)"}
  - {en: "(x / heavily.adv)", fr: "(x / fort.adv)", mainly: en-fr, cost: -0.8,
     if_en: ["(v / rain.v|snow.v|breathe.v :ARG1-of x)", "(x :ARG1-of m)"]}
  - {en: "(x / hard.adv)", fr: "(x / fort.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / souffler.v|pleuvoir.v|frapper.v|pousser.v|tirer.v|appuyer.v|serrer.v|penser.v|\
       battre.v|neiger.v|taper.v|mordre.v|lancer.v|cogner.v|travailler.v|essayer.v :ARG1-of x)"}
  - {en: "(x / badly.adv)", fr: "(x / gravement.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / injure.v|hurt.v|wound.v|damage.v|burn.v|injured.adj|hurt.adj|wounded.adj|\
       damaged.adj :ARG1-of x)"}
  - {en: "(x / badly.adv)", fr: "(x / vraiment.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / want.v|need.v :ARG1-of x)"}
  - {en: "(x / wrong.adv)", fr: "(x / mal.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / épeler.v|écrire.v|prononcer.v|comprendre.v|entendre.v|compter.v|interpréter.v \
       :tense past :ARG1-of x)",
     unless_fr: "(x :degree d)"}
  - {en: "(x / poorly.adv)", fr: "(x / mal.adv)", mainly: fr-en, cost: -0.5,
     if_fr: "(v :voice passive :ARG1-of x)"}
  - {en: "(x / carefully.adv)", fr: "(x / prudemment.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / drive.v|walk.v|proceed.v|cross.v|ride.v :ARG1-of x)"}
  - {en: "(x / carefully.adv)", fr: "(x / avec_précaution.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / handle.v|carry.v|open.v|lift.v|put.v|move.v :ARG1-of x)",
     unless_en: ["(x :ARG1-of m)", "(x :degree d)"]}
  - {en: "(x / carefully.adv)", fr: "(x / soigneusement.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / choose.v|plan.v|prepare.v|wrap.v|fold.v|wash.v|clean.v|check.v|handle.v \
       :ARG1-of x)"}
  - {en: "(x / quietly.adv)", fr: "(x / doucement.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / speak.v|talk.v|close.v|shut.v|walk.v|open.v|sing.v :ARG1-of x)"}
  - {en: "(x / quietly.adv)", fr: "(x / en_silence.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / sit.v|wait.v|listen.v|cry.v :ARG1-of x)"}
  - {en: "(x / safely.adv)", fr: "(x / prudemment.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / drive.v :ARG1-of x)"}
  - {en: "(x / safely.adv)", fr: "(x / sans_encombre.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / arrive.v|land.v|return.v|come_back.v|get_home.v|reach.v :ARG1-of x)"}
  - {en: "(x / seriously.adv)", fr: "(x / gravement.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / ill.adj|sick.adj|injured.adj|hurt.adj|wounded.adj|injure.v|hurt.v|wound.v|\
       damage.v|damaged.adj :ARG1-of x)"}
  - {en: "(x / seriously.adv)", fr: "(x / gravement.adv)", mainly: fr-en, cost: -0.5,
     if_fr: "(a :ARG1-of x)"}
  - {en: "(x / closely.adv)", fr: "(x / de_près.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / look.v|look_at.v|examine.v|follow.v|watch.v :ARG1-of x)"}
  - {en: "(x / closely.adv)", fr: "(x / étroitement.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / related.adj|connected.adj|linked.adj|work.v|link.v|connect.v :ARG1-of x)"}
  - {en: "(x / right.adv)", fr: "(x / bien.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / hear.v|understand.v|remember.v|guess.v :ARG1-of x)"}
  - {en: "(x / like_that.adv|like_this.adv)", fr: "(x / comme_ça.adv)", mainly: en-fr, cost: -0.5,
     if_en: "(v :ARG1-of x)"}
  - {en: "(x / obviously.adv)", fr: "(x / visiblement.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(a / *.adj :ARG1-of x)",
     unless_en: "(x :position front)"}
  - {en: "(x / actually.adv)", fr: "(x / vraiment.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / *.v :ARG1-of x)",
     unless_en: ["(x :position front)", "(v / be.v)"]}
  - {en: "(x / away.adv)", fr: "(x / absent.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y :class human))",
     unless_en: "(x :ARG1-of (m / far.adv|from.prep))"}
  - {en: "(x / last_night.adv)", fr: "(x / hier_soir.adv)", mainly: en-fr, cost: -0.5,
     unless_en: "(v / sleep.v|dream.v|wake.v|wake_up.v|snow.v|rain.v|die.v|break_out.v|have.v|\
       snore.v|break_into.v :ARG1-of x)"}
  - en: "(x / on.prep :ARG2 (y / that.pron))"
    fr: "(x / là-dessus.adv)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(v / dire.v|savoir.v|penser.v|mentir.v|se_tromper.v|écrire.v|parler.v :ARG1-of x)"
  - {en: "(x / about.prep :ARG2 (y / it.pron))", fr: "(x / à_ce_sujet.adv)", mainly: fr-en, cost: 0}
  - {en: "(x / on.prep :ARG2 (y / it.pron))", fr: "(x / dessus.adv)", mainly: fr-en, cost: 0}
