# Infinitives and participles.
format: 1

rules:
  # "The man sitting there" is "l'homme qui est assis là".
  - en: "(n :rel v)"
    fr: "(n :rel (v :tense present))"
    mainly: en-fr
    cost: -0.2
    if_en: ["(v / *.v :ARG1 n)", "(n :class human|animal|pronoun)"]
    unless_en: ["(v :tense t)", "(w :tense past)", "(y :ARG2 v)"]
  - en: "(n :rel v)"
    fr: "(n :rel (v :tense past :aspect imperfective))"
    mainly: en-fr
    cost: -0.2
    if_en: ["(v / *.v :ARG1 n)", "(n :class human|animal|pronoun)", "(w :tense past)"]
    unless_en: ["(v :tense t)", "(y :ARG2 v)"]

  # "Pour" before a verb is a purpose, unless the thing is done already.
  - en: "(p / to.conj)"
    fr: "(p / pour.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(p :ARG2 (v / *.v))"
    unless_fr: ["(v :perfect +)", "(x / remercier.v|s'excuser.v|désolé.adj :ARG1-of p)"]
  - en: "(p / for.prep :ARG2 v)"
    fr: "(p / pour.prep :ARG2 (v :perfect +))"
    cost: {en-fr: -0.3, fr-en: -0.5}
    if_en:
      - "(x / blame.v|punish.v|scold.v|criticize.v|arrest.v|fine.v|hate.v|praise.v :ARG1-of p)"
      - "(v / *.v)"
    unless_en: "(v :perfect +)"

  # "Aller" before a verb is a motion where it cannot be a future.
  - en: "(x / go.v :ARG1 s :ARG1-of (p / to.conj :hint-form bare :ARG2 (v :ARG1 s)))"
    fr: "(x / aller_faire.v :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(x :polarity - :mood question :tense present)", "(m / pourquoi.adv)"]
  - en: "(x / go.v :ARG1 s :ARG1-of (p / to.conj :hint-form bare :ARG2 (v :ARG1 s)))"
    fr: "(x / aller_faire.v :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (m / souvent.adv|parfois.adv|rarement.adv|habituellement.adv))"
  - en: "(x / go.v :ARG1-of (p / to.conj :ARG2 v))"
    fr: "(x / aller_pour_faire.v :ARG2 v)"
    mainly: fr-en
    cost: -0.1
    unless_fr: "(v / nager.v|pêcher.v|camper.v|skier.v|danser.v|chasser.v|patiner.v|courir.v)"

  - en: "(x :ARG1 (v :hint-form gerund))"
    fr: "(x :ARG1 v)"
    mainly: fr-en
    cost: -0.05
    if_fr: ["(x / servir_à.v :ARG2 (y / rien.pron))", "(v / *.v)"]

  # "By" tells how a thing is achieved.
  - en: "(p / by.prep)"
    fr: "(p / en_faisant.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / gagner.v|apprendre.v|commencer.v|obtenir.v|réussir.v|aider.v|économiser.v|\
      améliorer.v|répondre.v|sauver.v|résoudre.v|éviter.v|prouver.v|surprendre.v \
      :ARG1-of p)"

  # "I like it when you sing."
  - en: "(x :ARG2 (y / it.pron))"
    fr: "(x)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x / like.v|love.v|hate.v :ARG1-of (w / when.conj))"
  - en: "(x :ARG2 (y / it.pron) :ARG1-of w)"
    fr: "(x :ARG1-of w)"
    mainly: fr-en
    cost: -0.2
    if_fr: ["(x / aimer.v|adorer.v|détester.v)", "(w / quand.conj|lorsque.conj)"]
    unless_fr: "(x :ARG2 z)"

  # "It looks like she knows."
  - en: "(x / look_seem.v|sound.v :tense present :ARG2 c)"
    fr: "(x / dire.v :tense conditional :ARG1 (a / on.pron) :ARG2 c)"
    mainly: en-fr
    cost: -1.5
    if_en: "(c :tense t)"
  - en: "(x / look_seem.v|sound.v :tense past :ARG2 c)"
    fr: "(x / dire.v :tense conditional :perfect + :ARG1 (a / on.pron) :ARG2 c)"
    mainly: en-fr
    cost: -1.5
    if_en: "(c :tense t)"

  # "Douter" takes "que".
  - en: "(x / doubt.v :ARG2 (c :mood question))"
    fr: "(x / douter.v :ARG2 c)"
    mainly: en-fr
    cost: -0.5

  # "Go see him", where English has the bare verb.
  - en: "(p / to.conj :hint-form bare)"
    fr: "(p / pour.prep)"
    mainly: fr-en
    cost: -0.35
    if_fr: ["(x / aller.v|venir.v :ARG1-of p)", "(p :ARG2 (v / *.v))"]
    unless_fr: "(x :ARG1-of (m / ici.adv|là.adv|y.adv|à.prep|chez.prep|dans.prep))"

  # "She is in her room reading."
  - en: "(p / participial.prep)"
    fr: "(p / à_faire.prep)"
    cost: -0.5
    if_en: "(x / *.prep|*.adv :ARG1-of p)"
    if_fr: "(x / *.prep|*.adv :ARG1-of p)"

  # A gerund with a subject of its own is a clause.
  - en: "(x :ARG2 v)"
    fr: "(x :ARG2 (v :tense present))"
    mainly: en-fr
    cost: -0.5
    if_en: ["(v :subject own)", "(x / appreciate.v|imagine.v|regret.v)"]
  - en: "(x :ARG2 v)"
    fr: "(x :ARG2 (v :tense past))"
    mainly: en-fr
    cost: -1
    if_en: ["(v :subject own)", "(x / remember.v|recall.v)"]
  - en: "(x / mind.v :ARG1 s :ARG2 v)"
    fr: "(x / déranger.v :ARG2 s :ARG1 (v :tense present))"
    mainly: en-fr
    cost: -1
    if_en: "(v :subject own)"

  # "Il est important que tu viennes" is "for you to come".
  - en: "(x :ARG1 c)"
    fr: "(x :ARG1 (c :tense present))"
    mainly: fr-en
    cost: -0.9
    if_fr: "(x / nécessaire.adj|impossible.adj|rare.adj|normal.adj|indispensable.adj|\
      inutile.adj|préférable.adj)"
    unless_fr: "(c / pouvoir.v|devoir.v|il_y_a.v)"

  # "Je vous promets de venir" is "I promise to come".
  - en: "(x / promise.v :ARG2 v)"
    fr: "(x / promettre.v :ARG2 v :ARG3 (y / tu.pron|vous.pron))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / *.v)"
    unless_fr: "(v :tense t)"

  # "Il n'arrête pas de parler."
  - en: "(x / keep_on.v :ARG2 v)"
    fr: "(x / arrêter.v|cesser.v :polarity - :ARG2 v)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :tense present|past)", "(v / *.v)"]

  # A verb that is a subject keeps its object: not "le travail est dur à trouver".
  - en: "(x :ARG1 v :hint-subject impersonal)"
    fr: "(x :ARG1 v :hint-subject impersonal)"
    cost: -0.1
    if_en: ["(x / *.adj)", "(v :subject clause :ARG2 y)"]
    if_fr: ["(x / *.adj)", "(v :subject clause :ARG2 y)"]

  # "It was painful to watch."
  - en: "(p / to.conj)"
    fr: "(p / à_faire.prep)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / *.adj :ARG1-of (p :ARG2 (v / watch.v|see.v|hear.v|read.v|use.v|eat.v|drink.v|\
      wear.v|drive.v|write.v|say.v|make.v|do.v)))"
    unless_en: ["(v :ARG2 y)", "(x :ARG1-of (m / too.adv|sufficiently_so.adv))",
      "(x :ARG1 (s :class human))"]
  - en: "(n :rel v)"
    fr: "(n :rel (v :tense present))"
    mainly: en-fr
    cost: -0.2
    if_en:
      - "(n / one_thing.n)"
      - "(v / *.v :ARG1 n)"
    unless_en:
      - "(v :tense t)"
      - "(w :tense past)"

  # A hobby does no collecting.
  - en: "(v :progressive + :tense t :ARG1 s)"
    fr: "(b / être.v :tense t :ARG1 s :ARG2 (v :ARG1 (o / on.pron)))"
    mainly: en-fr
    cost: -1
    if_en: "(s / hobby.n|pastime.n|passion.n|specialty.n|job.n|goal.n|dream.n|solution.n|\
      secret.n|key.n|priority.n)"
    unless_en:
      - "(v / get_become.v|become.v|kill.v|go.v|change.v|work.v|start.v|begin.v|come.v|drive.v|\
        take.v|cost.v|grow.v|make.v)"
      - "(v :tense past)"

  # "En me voyant" says when, and not how.
  - en: "(p / participial.prep)"
    fr: "(p / en_faisant.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(p :position front :ARG2 (v / voir.v|entendre.v|arriver.v|apprendre.v|entrer.v|\
        rentrer.v|apercevoir.v|se_réveiller.v|ouvrir.v|sortir.v))"
      - "(w :tense past :ARG1-of p)"

  # "Il est de votre devoir de partir."
  - en: "(x / be.v :ARG2 y)"
    fr: "(x / de.prep :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :tense t :ARG1 (v / *.v))"
      - "(y / devoir.n|responsabilité.n)"

  # Nobody goes anywhere to do these.
  - en: "(x / be_going_to.v)"
    fr: "(x / aller_faire.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :tense present :ARG2 (v / durer.v|être.v|avoir.v|pouvoir.v|devoir.v|laisser.v|\
      rester.v|devenir.v|aimer.v|arriver.v|mourir.v|pleuvoir.v|changer.v|marcher.v|fonctionner.v|\
      coûter.v|réussir.v|perdre.v|gagner.v|finir.v|commencer.v|se_terminer.v|cesser.v))"
  - en: "(p / participial.prep)"
    fr: "(p / en_faisant.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(p :ARG2 (v / espérer.v|penser.v|croire.v|dire.v|pleurer.v|rire.v|sourire.v|crier.v|\
      chanter.v|trembler.v|se_demander.v|laisser.v))"
    unless_fr: "(p :position front)"
  - en: "(p / participial.prep)"
    fr: "(p / en_faisant.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(p :ARG2 (v / voir.v|entendre.v|apercevoir.v))"
    unless_fr: "(p :position front)"
