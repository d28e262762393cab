# English pasts that tell of one occasion, and French pasts that still count.
format: 1

rules:

  # "I liked your comment" is "j'ai aimé".
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / like.v|enjoy.v|love.v :ARG2 (y / *.n :det def))"
    unless_en:
      - "(x :perfect +)"
      - "(w :ARG2 x)"
      - "(x :ARG1-of (w / when.conj))"
      - "(n :rel x)"
      - "(y :class human|animal)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / like.v|enjoy.v|love.v :ARG2 (y / *.n :poss z))"
    unless_en:
      - "(x :perfect +)"
      - "(w :ARG2 x)"
      - "(x :ARG1-of (w / when.conj))"
      - "(n :rel x)"
      - "(y :class human|animal)"
      - "(y / job.n|work.n|life.n|country.n)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / like.v|enjoy.v :ARG1 (s / i.pron|we.pron) :ARG2 (y / that.pron|it.pron|\
      this.pron))"
    unless_en:
      - "(x :perfect +)"
      - "(w :ARG2 x)"
      - "(x :ARG1-of (w / when.conj))"
      - "(n :rel x)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / lucky.adj|able.adj)"
    unless_en:
      - "(x :perfect +)"
      - "(w :ARG2 x)"
      - "(x :ARG1-of (w / when.conj))"
      - "(n :rel x)"
  - en: "(x / able.adj :tense past :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / pouvoir.v :tense past :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -1.2
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj :ARG2 x)"

  # "I did what I had to do."
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x / have_to.v)"
      - "(n / what.pron|everything.pron :rel x)"
    unless_en: "(x :perfect +)"

  # The subjunctive after "bien que" cannot show an imperfect.
  - en: "(c / although.conj)"
    fr: "(c / même_si.conj)"
    mainly: en-fr
    cost: -1.5
    if_en: "(c :ARG2 (v :tense past))"

  # "It has been a long time since I saw you."
  - en: "(v / be.v :tense present :perfect + :ARG1 (i / it.pron) :ARG2 (n / time.n :det indef \
      :number sg :ARG1-of (l / long.adj)) :ARG1-of (s / since.conj :ARG2 c))"
    fr: "(c :polarity - :ARG1-of (l / depuis_longtemps.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(c :tense t)"
    unless_en:
      - "(c / die.v|leave.v|arrive.v|move.v|marry.v|start.v|begin.v|graduate.v|end.v)"
      - "(c :polarity -)"
  - en: "(v / be.v :tense present :perfect + :ARG1 (i / it.pron))"
    fr: "(v / être.v :tense past :aspect imperfective :ARG1 (i / ce.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v :ARG2 (y / day.n|night.n|evening.n|week.n|year.n :ARG1-of (a / *.adj)))"
    unless_en: "(v :ARG1-of (s / since.conj))"

  # What is done before the present.
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :tense present|future :ARG1-of (w / une_fois_que.conj|dès_que.conj|quand.conj|\
      lorsque.conj|tant_que.conj :ARG2 x))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :tense present|future :ARG2 (u :ARG1-of (w / une_fois_que.conj|tant_que.conj \
      :ARG2 x)))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x :ARG1-of (m / combien_de_fois.adv|depuis_lors.adv))"
    unless_fr:
      - "(x :ARG1-of (p / temps.prep :ARG2 (y :quant (q / dernier.det))))"
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / changer.v|grandir.v|vieillir.v|grossir.v|maigrir.v|progresser.v :ARG1-of (m / \
      beaucoup.adv|tellement.adv|du_tout.adv))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x :ARG1-of (p / *.prep|*.conj))"

  # "Avez-vous déjà signé le contrat ?"
  - en: "(m / already.adv)"
    fr: "(m / déjà.adv)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v :mood question :ARG1-of m :ARG2 (y / *.n :det def))"
    unless_fr: "(v / voir.v|lire.v|entendre.v|visiter.v|rencontrer.v|essayer.v|goûter.v|\
      écouter.v|entendre_parler.v|jouer_de.v|jouer_à.v|prendre.v|regarder.v)"
