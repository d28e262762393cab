# Constructions that one language builds otherwise than the other.
format: 1

rules:

  # An adverb that narrows down the phrase after it.
  - en: "(m / exactly.adv)"
    fr: "(m / exactement.adv|précisément.adv)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :focus m)"
  - en: "(m / almost.adv)"
    fr: "(m / presque.adv|pratiquement.adv|quasiment.adv)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :focus m)"
      - "(x / tout.pron|tout_le_monde.pron|n'importe_quoi.pron|tous_les_jours.adv|\
        toute_la_journée.adv|toute_la_nuit.adv|tout_le_temps.adv|quotidiennement.adv|partout.adv)"
  - en: "(m / almost.adv)"
    fr: "(m / presque.adv|pratiquement.adv|quasiment.adv)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :focus m :whole w)"
  - en: "(m / almost.adv)"
    fr: "(m / presque.adv|pratiquement.adv|quasiment.adv)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :focus m :quant (d / chaque.det))"
  - en: "(m / just.adv)"
    fr: "(m / juste.adv|simplement.adv)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(x / avant.prep|après.prep|parce_que.conj|avant_que.conj :focus m)"
  - en: "(m / at_least.adv)"
    fr: "(m / au_moins.adv)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(n / *.num :ARG1-of m)"

  # "Max nous a tous prévenus."
  - en: "(x :ARG1-of (t / all_floating.adv))"
    fr: "(x :ARG1-of (t / tous_flottant.adv))"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: "(x :ARG1 (s / je.pron|tu.pron|il.pron|elle.pron))"
  - en: "(x :ARG2 (y :whole (t / all.det)))"
    fr: "(x :ARG2 y :ARG1-of (t / tous_flottant.adv))"
    mainly: fr-en
    cost: -1
    if_fr: "(y / nous.pron|vous.pron|ils.pron|elles.pron)"
    unless_fr:
      - "(x :ARG1 (s / nous.pron|ils.pron|elles.pron))"
      - "(x :ARG1 (s :number pl))"
  - en: "(x :ARG3 (y :whole (t / all.det)))"
    fr: "(x :ARG3 y :ARG1-of (t / tous_flottant.adv))"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(y / nous.pron|vous.pron)"
      - "(x :ARG1 (s / je.pron|tu.pron|il.pron|elle.pron))"

  # Who does not know, or does not care, is nobody.
  - en: "(s / nobody.pron)"
    fr: "(s / tout_le_monde.pron)"
    mainly: fr-en
    cost: -1
    if_fr: "(v / ignorer.v|se_ficher.v :ARG1 s)"
    unless_fr: "(v :polarity -)"

  # "Je me demande pourquoi ?" asks nothing.
  - en: "(x / wonder.v)"
    fr: "(x / se_demander.v :mood question)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :tense present :ARG1 (s / je.pron) :ARG2 (c :mood question))"

  # "Enfant, je jouais ici."
  - en: "(x :ARG1-of (p / as.prep :hint-position front :ARG2 (e / child.n :det indef :number sg)))"
    fr: "(x :vocative (e / enfant.n :det none :number sg))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :tense past)"

  # "Fort comme un cheval".
  - en: "(a :degree equal :than y)"
    fr: "(a :ARG1-of (p / comme.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.7
    if_fr:
      - "(a / *.adj :tense t)"
      - "(y / *.n)"
    unless_fr:
      - "(a :degree d)"
      - "(a :ARG1-of (m / *.adv))"
      - "(a :ARG2 z)"

  # "Max parle un peu grec."
  - en: "(x :ARG2 (l :quant (m / a_little.det)))"
    fr: "(x :ARG2 (l :det none) :ARG1-of (m / un_peu.adv|un_petit_peu.adv))"
    mainly: fr-en
    cost: -1
    if_fr: "(x / parler.v)"

  # "Max s'est beaucoup amusé."
  - en: "(x / have.v :ARG2 (f / fun.n :number sg :quant (m / a_lot_of.det)))"
    fr: "(x / s'amuser.v :ARG1-of (m / beaucoup.adv))"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(m :degree d)"

  # "A lot" does not come before a clause.
  - en: "(m / really.adv)"
    fr: "(m / beaucoup.adv)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / regretter.v|apprécier.v|espérer.v|souhaiter.v|douter.v :ARG1-of m :ARG2 (c / *.v))"
    unless_fr:
      - "(m :degree d)"
      - "(v :polarity -)"

  # What one would be glad of is a condition.
  - en: "(x :ARG1-of (i / if.conj :ARG2 (c :tense past)))"
    fr: "(x :ARG2 (c :tense present))"
    mainly: fr-en
    cost: -1
    if_fr: "(x / ravi.adj|content.adj|heureux.adj|surpris.adj|étonné.adj|déçu.adj|\
        reconnaissant.adj :tense conditional)"

  # "On m'a volé mon râteau" names the victim once.
  - en: "(x)"
    fr: "(x :ARG3 (y / je.pron))"
    only: fr-en
    cost: -1
    if_fr: "(x / voler_dérober.v :ARG2 (o :poss (p / je.pron)))"

  # The hearer comes first after "tell" and "give".
  - en: "(x :hint-dative shifted)"
    fr: "(x)"
    mainly: fr-en
    cost: -0.01
    if_fr: "(x / dire.v|raconter.v|donner.v|montrer.v|demander.v :ARG3 y :ARG2 (z / ce.pron|\
        ceci.pron|rien.pron|quelque_chose.pron|tout.pron))"
    unless_fr:
      - "(z :form weak)"
      - "(y :rel r)"
      - "(y / qui.pron)"

  # "Ce qu'il y a dans la boîte" is what is in it.
  - en: "(p :tense t :mood question :ARG1 (w / what.pron))"
    fr: "(x / il_y_a.v :tense t :mood question :ARG2 (w / quoi.pron) :ARG1-of p)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(p / sur.prep|à.prep|à_l'intérieur.adv|dedans.adv|là-dedans.adv|là-bas.adv|\
        à_la_télévision.adv|en_bas.adv)"
    unless_fr:
      - "(w :ARG1-of a)"
      - "(w :task k)"

  # "When was the last time Max swam?"
  - en: "(w / when.adv :tense past :mood question :ARG1 (n / time.n :det def :number sg \
        :ARG1-of (l / last.adj) :rel (c :ARG1-of (p / time.prep :ARG2 n))))"
    fr: "(c :mood question :ARG1-of (w / quand.adv) :ARG1-of (p / pour.prep :ARG2 (n / fois.n \
        :det def :number sg :ARG1-of (l / dernier.adj))))"
    mainly: en-fr
    cost: -2.5
  - en: "(w / when.adv :tense present :mood question :ARG1 (n / time.n :det def :number sg \
        :ARG1-of (l / last.adj) :rel (c :ARG1-of (p / time.prep :ARG2 n))))"
    fr: "(c :mood question :ARG1-of (w / quand.adv) :ARG1-of (p / pour.prep :ARG2 (n / fois.n \
        :det def :number sg :ARG1-of (l / dernier.adj))))"
    mainly: en-fr
    cost: -2.5

  # "What color is it?"
  - en: "(x / be.v :ARG2 c)"
    fr: "(x / de.prep :ARG2 c)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(c / color.n|size.n|nationality.n|shape.n :quant (d / which.det))"
      - "(x :ARG1 s)"

  # A person is asked what they are called.
  - en: "(x / be.v :ARG1 (n / name.n :number sg :poss a) :ARG2 (w / what.pron))"
    fr: "(x / s'appeler.v :ARG1 a :ARG1-of (w / comment.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(a / *.n :class human|animal)"

  # "Elle est avocate."
  - en: "(y / lawyer.n|attorney.n)"
    fr: "(y / avocate.n)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / be.v|become.v :ARG1 (s / she.pron|mother.n|sister.n|wife.n|daughter.n|aunt.n|\
        girlfriend.n|mom.n) :ARG2 y)"

  # "See you there", "thank you in advance" and "hope you are well" command nobody.
  - en: "(x / see.v :mood imperative :ARG1 (s / you.pron) :ARG2 (y / you.pron))"
    fr: "(x / voir.v :tense present :ARG1 (s / on.pron) :ARG2 (y / se.pron))"
    mainly: en-fr
    cost: 0.3
    unless_en: "(x :ARG1-of (p / time.prep|on.prep :ARG2 (n :class time)))"
  - en: "(x / thank.v :mood imperative :ARG1 (s / you.pron))"
    fr: "(x / remercier.v :tense present :ARG1 (s / je.pron))"
    mainly: en-fr
    cost: 0.3
    if_en: "(x :ARG2 (y / you.pron))"
  - en: "(x / hope.v :mood imperative :ARG1 (s / you.pron))"
    fr: "(x / espérer.v :tense present :ARG1 (s / je.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (c :tense t))"

  # "C'est tout pour ce matin."
  - en: "(p / for.prep :tense t :ARG1 (s / that.pron) :ARG1-of (a / all_floating.adv))"
    fr: "(x / être.v :tense t :ARG1 (s / ce.pron) :ARG2 (a / tout.pron) :ARG1-of (p / pour.prep))"
    mainly: en-fr
    cost: -3
    if_en: "(p :ARG2 (n / now.adv|today.adv|tonight.adv|moment.n))"

  # "Tellement tort".
  - en: "(m / so.adv)"
    fr: "(m / tellement.adv)"
    mainly: en-fr
    cost: -0.7
    if_en: "(a / wrong.adj|right.adj|sleepy.adj|ashamed.adj :ARG1-of m :ARG1 (s :class human))"

  # "Y" cannot stand before "irai".
  - en: "(m / there.adv)"
    fr: "(m / là-bas.adv)"
    mainly: en-fr
    cost: -2
    if_en: "(v / go.v :tense future|conditional :ARG1-of m)"
    unless_en: "(v :perfect +)"
