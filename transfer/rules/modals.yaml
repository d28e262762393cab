# Modals: their tense, and what is only possible or likely.
format: 1

rules:
  # "Shall" offers in a question, and is otherwise the future.
  - en: "(x / shall.v)"
    fr: "(x / devoir.v)"
    cost: {fr-en: 3}
    if_en: "(x :mood question)"
    if_fr: "(x :mood question)"
  - en: "(x / shall.v :tense present :ARG2 v)"
    fr: "(v :tense future)"
    cost: {en-fr: 0.5, fr-en: 3}

  # In French the perfect goes on the modal.
  - en: "(x / must.v :tense conditional :ARG2 (v :perfect +))"
    fr: "(x / devoir.v :tense conditional :perfect + :ARG2 v)"
    cost: -1
  - en: "(x / must.v :tense conditional :ARG2 (v :perfect +))"
    fr: "(x / falloir.v :tense conditional :perfect + :ARG2 v)"
    cost: {en-fr: 3, fr-en: -1}
  - en: "(x / can.v :tense conditional :ARG2 (v :perfect +))"
    fr: "(x / pouvoir.v :tense conditional :perfect + :ARG2 v)"
    cost: -1.5
  - en: "(x / may.v :tense conditional :ARG2 (v :perfect +))"
    fr: "(x / pouvoir.v :tense conditional :perfect + :ARG2 v)"
    cost: {en-fr: -1, fr-en: 3}
  - en: "(x / must.v :tense present :ARG2 (v :perfect +))"
    fr: "(x / devoir.v :tense past :ARG2 v)"
    cost: {en-fr: -1, fr-en: 0.5}
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(x / may.v :tense present :ARG2 (v :perfect +))"
    fr: "(v :tense past :ARG1-of (m / peut-être.adv))"
    cost: {en-fr: -1, fr-en: 3}
  - en: "(x / may.v :tense present :ARG2 v)"
    fr: "(v :tense present :ARG1-of (m / peut-être.adv))"
    cost: {en-fr: -0.5, fr-en: 3}
    if_en: "(v / be.v|*.adj|have.v|know.v)"
    unless_en: ["(v :perfect +)", "(x :mood question)", "(x :polarity -)"]
  - en: "(x / may.v :tense present :polarity - :ARG2 v)"
    fr: "(v :tense present :polarity - :ARG1-of (m / peut-être.adv :scope wide))"
    cost: {en-fr: -0.5, fr-en: 3}
    if_en: "(v / be.v|*.adj|have.v|know.v|like.v|want.v)"
    unless_en: "(v :perfect +)"

  # "Could" asks politely, and tells of the past.
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    unless_en:
      - "(x :polarity -)"
      - "(v :tense past)"
      - "(w / if.conj :ARG2 x)"
      - "(m / hardly.adv|barely.adv|yesterday.adv|ago.prep|last_night.adv)"
      - "(x :ARG2 (v / see.v|hear.v|feel.v|smell.v|sense.v))"
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    if_en: "(x :mood question)"
    unless_en: ["(v :ARG2 x)", "(m / yesterday.adv|ago.prep|last_night.adv)",
      "(x :ARG1-of (w / why.adv) :polarity -)"]
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    if_en: "(c / if.conj)"
    unless_en: "(c :ARG2 x)"
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    if_en: "(v / think.v|hope.v|wonder.v|suppose.v|guess.v :ARG2 x)"
    unless_en: ["(x :polarity -)", "(v :polarity -)"]
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :polarity -)", "(m / without.prep|possibly.adv|ever.adv)"]
    unless_en: ["(v :tense past)", "(w / if.conj :ARG2 x)"]
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    if_en: "(x :polarity - :ARG2 (a :degree comparative))"
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense present)"
    mainly: en-fr
    cost: -0.5
    if_en: "(a / unlikely.adj|possible.adj|impossible.adj|incredible.adj :ARG1 x)"
  - en: "(x / can.v :tense past)"
    fr: "(x / pouvoir.v :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.8
    if_en: "(w / if.conj :ARG2 x)"
    unless_en: "(x :ARG2 (v :perfect +))"

  # "Would like" is the polite "want".
  - en: "(x / like.v :tense conditional)"
    fr: "(x / vouloir.v :tense conditional)"
    cost: {en-fr: 0.1, fr-en: -0.3}
    unless_fr: "(x :ARG1-of (w / pourquoi.adv))"
  - en: "(x / need.v :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / devoir.v :ARG2 (v :ARG1 s))"
    cost: {en-fr: -0.3, fr-en: 3}
    unless_en: ["(x :polarity -)", "(v / sleep.v|know.v|rest.v|think.v|talk.v)"]
  - en: "(x / may.v :tense present :ARG2 v)"
    fr: "(x / se_pouvoir.v :tense present :ARG2 (v :tense present))"
    cost: {en-fr: 3}
  - en: "(x / may.v :tense conditional :ARG2 v)"
    fr: "(x / se_pouvoir.v :tense conditional :ARG2 (v :tense present))"
    cost: {en-fr: 3}
  - en: "(x / may.v :ARG2 (v :perfect +))"
    fr: "(x / se_pouvoir.v :ARG2 (v :tense past))"
    cost: {en-fr: 3}

  - en: "(x / may.v :tense present :ARG2 v)"
    fr: "(x / se_pouvoir.v :tense present :ARG2 (v :tense present))"
    mainly: en-fr
    cost: -0.3
    unless_en:
      - "(x :mood question)"
      - "(x :polarity -)"
      - "(v :ARG1 (s / you.pron))"
      - "(v :perfect +)"
      - "(w :ARG2 x)"

  # "May not" denies what follows, and not the possibility.
  - en: "(x / may.v :tense t :polarity - :ARG2 v)"
    fr: "(x / se_pouvoir.v :tense t :ARG2 (v :tense present :polarity -))"
    cost: -0.3
    unless_en: ["(x :mood question)", "(x :tense present :ARG2 (v :ARG1 (s / you.pron)))",
      "(v :perfect +)"]
  - en: "(x / may.v :polarity - :ARG2 v)"
    fr: "(x / pouvoir.v :ARG2 (v :polarity -))"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x :tense present|conditional)"
    unless_fr: ["(x :mood question)", "(x :polarity -)"]
  - en: "(x :polarity - :ARG2 v)"
    fr: "(x :ARG2 (v :polarity -))"
    mainly: en-fr
    cost: -1
    if_en: ["(x / can.v :mood question)", "(m / how.adv)"]
    unless_en: ["(w :ARG2 x)", "(v :ARG2 (c :mood question))"]

  # What one "a dû" do by mischance, one must have done.
  - en: "(x / must.v :tense present :ARG2 (v :perfect +))"
    fr: "(x / devoir.v :tense past :ARG2 v)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / oublier.v|se_tromper.v|perdre.v|s'endormir.v|être.v|se_passer.v|arriver_à.v|\
      tomber.v|rater.v|coûter.v|rêver.v|pleuvoir.v|il_y_a.v|entendre.v|voir.v|se_perdre.v|*.adj)"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]

  # "Would not" also refuses, in the past.
  - en: "(v :tense conditional :polarity - :ARG1 s)"
    fr: "(x / vouloir.v :tense past :aspect imperfective :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / start.v|open.v|listen.v|move.v|close.v|shut.v|stop.v|let.v)"
    unless_en: ["(w / if.conj)", "(w :ARG2 v)", "(s / i.pron)", "(v :perfect +)", "(v :mood m)"]

  # "How dare you?"
  - en: "(x / dare.v :hint-form defective)"
    fr: "(x / oser.v)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(m / comment.adv)"

  # "Le tiroir ne veut pas s'ouvrir."
  - en: "(v :tense future :polarity - :ARG1 s)"
    fr: "(x / vouloir.v :tense present :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    cost: {en-fr: -0.2, fr-en: -0.5}
    if_en: "(v / start.v|open.v|close.v|shut.v :ARG1 (s / door.n|car.n|engine.n|window.n|\
      drawer.n|computer.n|lid.n))"
    if_fr: ["(s / *.n|ce.pron)", "(v / démarrer.v|s'ouvrir.v|ouvrir.v|se_fermer.v|fermer.v|\
      marcher.v|fonctionner.v|s'allumer.v)"]
    unless_fr: "(s :class human|animal)"

  # What needs to be done must be.
  - en: "(x / need.v :ARG1 s :ARG2 (v :ARG2 s))"
    fr: "(x / devoir.v :ARG2 (v :ARG2 s))"
    mainly: en-fr
    cost: -0.3
    unless_en: "(x :polarity -)"
  - en: "(x / need.v :ARG1 s :ARG2 (v :ARG2 (w :ARG1 s)))"
    fr: "(x / devoir.v :ARG2 (v :ARG2 (w :ARG1 s)))"
    mainly: en-fr
    cost: -0.3
    unless_en: ["(x :polarity -)", "(v :ARG1 s)"]

  - en: "(x / might_as_well.v :tense conditional)"
    fr: "(x / faire_aussi_bien.v :tense conditional)"
    cost: -1
  - en: "(x / prefer.v :tense conditional :ARG2 (c :tense past))"
    fr: "(x / préférer.v :tense conditional :ARG2 c)"
    mainly: en-fr
    cost: -1

  # "She is likely to win."
  - en: "(x / likely_to.adj :ARG2 v)"
    fr: "(x / probable.adj :ARG1 (v :tense future))"
    cost: {fr-en: 1}
  - en: "(x / unlikely_to.adj :ARG2 v)"
    fr: "(x / improbable.adj :ARG1 (v :tense present))"
    cost: {fr-en: 1}

  # "Shall we go?" proposes.
  - en: "(x / shall.v :tense present :ARG2 v)"
    fr: "(x / et_si.conj :ARG2 (v :tense past :aspect imperfective))"
    mainly: en-fr
    cost: -0.5
    if_en: ["(x :mood question)", "(v :ARG1 (s / we.pron))"]
    unless_en: "(w / what.pron|which.pron|who.pron|where.adv|when.adv|how.adv|what_time.adv|\
      which.det)"

  # "You didn't have to" is "vous n'aviez pas besoin de".
  - en: "(x / have_to.v :tense past :polarity - :ARG2 (v :ARG1 s))"
    fr: "(x / avoir_besoin.v :tense past :aspect imperfective :polarity - :ARG1 s :ARG2 (v :ARG1 \
      s))"
    mainly: en-fr
    cost: -0.8
    unless_en:
      - "(x :perfect +)"
      - "(x :mood question)"

  # "I might have left it there" only guesses.
  - en: "(x / may.v :tense conditional :ARG2 (v :perfect +))"
    fr: "(v :tense past :ARG1-of (m / peut-être.adv))"
    mainly: en-fr
    cost: -1.3
    unless_en:
      - "(w / if.conj|without.prep|otherwise.adv|or_else.conj)"
      - "(x :polarity -)"
      - "(x :mood question)"
      - "(v / kill.v|die.v|hurt.v|tell.v|warn.v|ask.v|know.v|guess.v|call.v)"
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    if_en: "(c / even_if.conj :ARG2 (w :tense past))"
    unless_en: "(c :ARG2 x)"
  - en: "(x / may.v :ARG2 v)"
    fr: "(x / pouvoir.v :ARG2 v)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(x :tense present)"
      - "(v :perfect +)"
    unless_fr:
      - "(x :polarity -)"
      - "(x :mood question)"

  # A state is guessed at, and "must" says both.
  - en: "(x / must.v)"
    fr: "(x / devoir.v)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :tense present :ARG2 (v / avoir.v|être.v|il_y_a.v|*.adj|avoir_faim.v|avoir_soif.v|\
      plaisanter.v|savoir.v|connaître.v|coûter.v|penser.v|se_tromper.v))"
    unless_fr:
      - "(x :polarity -)"
      - "(x :mood question)"

  # "You are to stay", "if you were to leave".
  - en: "(x / be.v :ARG1 s :ARG2 (v :ARG1 (o / one.pron)))"
    fr: "(x / devoir.v :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -1
    if_en:
      - "(s :class human)"
      - "(v / *.v|*.adj)"

  # This "should" only supposes.
  - en: "(x / must.v :tense conditional :ARG2 v)"
    fr: "(v :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1
    if_en: "(w / what_if.v|what_if.conj :ARG2 x)"
    unless_en: "(v :perfect +)"
  - en: "(x / must.v :tense conditional :ARG2 v)"
    fr: "(v :tense present)"
    mainly: en-fr
    cost: -1
    if_en: "(a / strange.adj|odd.adj|natural.adj|surprising.adj|funny.adj|curious.adj :ARG1 x)"
    unless_en:
      - "(v :perfect +)"
      - "(x :polarity -)"

  # "He might be able to come."
  - en: "(x / may.v :ARG2 (v / can.v :ARG2 w))"
    fr: "(x / pouvoir.v :ARG2 w :ARG1-of (m / peut-être.adv))"
    mainly: en-fr
    cost: -1.2
    unless_en: "(x :polarity -)"

  # "Ce qu'il faut".
  - en: "(x / necessary.adj :ARG1 y)"
    fr: "(x / falloir.v :ARG2 y)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(y / quoi.pron|tout.pron :rel x)"
    unless_fr:
      - "(x :ARG3 z)"
