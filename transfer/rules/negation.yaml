# Negative words. "Rien" and "personne" need a negation in their clause, like "anything". Where
# there is none the generator refuses them, and the next translation is taken.
format: 1

pronouns:
  nothing: rien
  nobody: personne
determiners:
  "no": {fr: aucun, unless_en: "(v / be.v :ARG2 (n :quant x :number sg))"}

conjunctions:
  nor: ni

prepositions:
  until:
    fr: avant
    mainly: en-fr
    cost: -1.5
    if_en: "(v :polarity - :ARG1-of x)"
    unless_en: "(v / wait.v|stay.v|last.v|work.v|sleep.v)"

adverbs:
  nowhere: nulle part
  anywhere:
    - {fr: nulle part, cost: {fr-en: -0.2}, unless_fr: "(x :mood m)"}
    - {fr: quelque part, cost: {fr-en: 1.5}}
    - n'importe où
  at all: du tout
  either: non plus
  ever:
    - {fr: déjà, cost: {fr-en: 2}}
    - fr: déjà
      mainly: fr-en
      cost: -0.2
      if_fr: "(v :mood question :tense past :ARG1-of x :ARG1 (s / tu.pron|vous.pron))"
      unless_fr:
        - "(v / finir.v|terminer.v|oublier.v|déjeuner.v|dîner.v|décider.v|choisir.v|régler.v|\
          payer.v|commencer.v|partir.v|rentrer.v|arriver.v|se_remettre.v|commander.v|trouver.v)"
        - "(v / manger.v|laver.v|nettoyer.v|faire.v|réparer.v|envoyer.v|nourrir.v|sortir.v|\
            ranger.v|fermer.v|appeler.v|préparer.v|recevoir.v|acheter.v :ARG2 (y :det def))"
        - "(v / faire.v|prendre.v|préparer.v|manger.v|recevoir.v :ARG2 (y :poss z))"
    - jamais (positif)
    - fr: parfois
      cost: {en-fr: -3.5, fr-en: 3}
      if_en: "(v :mood question :tense present :ARG1-of x)"
      unless_en: ["(v :perfect +)", "(v :polarity -)"]
      if_fr: "(v :mood question :ARG1-of x)"
  yet:
    - fr: encore
      cost: {fr-en: -3}
      if_en: "(v :ARG1-of x :polarity -)"
      if_fr: "(v :ARG1-of x :polarity -)"
      unless_fr: "(x :scope wide)"
    - {fr: déjà, cost: {fr-en: 2}, if_fr: "(v :mood question :ARG1-of x)"}
  still: {fr: toujours, cost: -1.5, if_en: "(x :scope wide)", if_fr: "(x :scope wide)"}
  only:
    - {fr: ne que, cost: {en-fr: 0.5}}
    - fr: ne que
      mainly: en-fr
      cost: -1.5
      if_en: "(v / have.v|there_be.v|be.v|take.v|cost.v :ARG1-of x)"

rules:
  - en: "(v :polarity - :ARG1-of (m / anymore.adv))"
    fr: "(v :ARG1-of (m / plus_temps.adv))"
    cost: -0.2
  - en: "(v :polarity - :ARG1-of (m / ever.adv))"
    fr: "(v :ARG1-of (m / jamais.adv))"
    cost: {en-fr: -1, fr-en: 1}
  - en: "(v :ARG1-of (m / never.adv) :ARG1-of (a / again.adv))"
    fr: "(v :ARG1-of (m / plus_jamais.adv))"
    cost: -1
  - en: "(v :ARG1-of (m / never.adv) :ARG1-of (a / again_never.adv))"
    fr: "(v :ARG1-of (m / plus_jamais.adv))"
    cost: -1.2
  - en: "(m / never.adv)"
    fr: "(m / plus_jamais.adv)"
    mainly: fr-en
    cost: -2
    if_fr: "(v / refaire.v|redire.v|revoir.v|recommencer.v|se_reproduire.v|se_revoir.v :ARG1-of m)"
  - en: "(v :polarity -)"
    fr: "(v :ARG1-of (m / plus_temps.adv))"
    mainly: fr-en
    cost: -1
    if_fr: "(v / refaire.v|redire.v|revoir.v|recommencer.v|se_reproduire.v|se_revoir.v)"
  - en: "(v :polarity - :ARG1-of (m / ever.adv) :ARG1-of (a / again.adv))"
    fr: "(v :ARG1-of (m / plus_jamais.adv))"
    cost: {en-fr: -2, fr-en: 0.5}

  - en: "(v :ARG1-of (m / hardly.adv))"
    fr: "(v :polarity - :ARG1-of (m / presque.adv :scope wide))"
    cost: {en-fr: 0.5, fr-en: -1}
  - en: "(v :ARG1-of (m / hardly.adv))"
    fr: "(v :polarity - :ARG1-of (m / presque.adv))"
    cost: -1.5
    if_en: "(v :ARG2 (x / anything.pron|anyone.pron))"
    if_fr: "(v :ARG2 (x / rien.pron|personne.pron))"
  - en: "(v :ARG1-of (m / hardly.adv))"
    fr: "(v :polarity - :ARG1-of (m / presque.adv :scope wide))"
    cost: {en-fr: -1.5, fr-en: 3}
    if_en: "(v :ARG2 (x :quant (d / any.det)))"

  - en: "(x / anything.pron)"
    fr: "(x / tout.pron)"
    cost: {en-fr: -1, fr-en: 2}
    if_en: "(x :rel r)"
    if_fr: "(x :rel r)"
    unless_en: ["(w :mood question)", "(w :polarity -)", "(w / if.conj|never.adv|no_longer.adv)"]
  - en: "(x / there_be.v :ARG2 (n / need.n :number sg :quant (d / no.det) :ARG2 v))"
    fr: "(x / nécessaire.adj :hint-subject impersonal :ARG1 v)"
    cost: {en-fr: -1, fr-en: 1}

  - en: "(v :ARG1-of (m / hardly.adv))"
    fr: "(v :polarity - :ARG1-of (m / presque.adv|pratiquement.adv|quasiment.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(v :ARG2 (w :ARG2 (x / rien.pron|personne.pron)))"
  - en: "(x / neither.pron)"
    fr: "(x / aucun.det :of (y / celui.n :number pl :det def :count (n / deux.num)))"
    cost: -1.5

  # An adverb that strengthens "no" or "nothing" is outside the negation.
  - en: "(m)"
    fr: "(m :scope wide)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v :polarity - :ARG1-of (m / absolutely.adv|almost.adv|practically.adv|virtually.adv))"
    unless_en: ["(m :scope wide)", "(v :ARG2 (x / nothing.pron))"]
  - en: "(m :scope wide)"
    fr: "(m)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :ARG2 (x / rien.pron) :ARG1-of (m / vraiment.adv|absolument.adv|probablement.adv))"
    unless_fr: "(m :scope wide)"

  # "Too" and "yet" at the very end belong to the last clause.
  - en: "(v :ARG2 c :ARG1-of m)"
    fr: "(v :ARG2 (c :ARG1-of m))"
    mainly: en-fr
    cost: -0.5
    if_en: ["(m / too_also.adv|yet.adv)", "(c :tense t)", "(v / *.v|*.adj)"]
    unless_en: ["(v :ARG2 (c / *.n))", "(v :polarity - :ARG1-of (m / yet.adv))"]

  - en: "(x / have_no_choice_but.v)"
    fr: "(x / avoir_d'autre_choix.v :polarity -)"
    cost: -1

  - en: "(x / there_be.v :polarity - :ARG2 (w / way_how.n :number sg :quant (d / no.det)
      :rel (c :ARG1-of (p / in_manner.prep :ARG2 w))))"
    fr: "(x / impossible.adj :ARG1 c)"
    cost: {en-fr: -2, fr-en: 3}

  # What one no longer does is in the lower clause: "je ne pense pas qu'il chante encore".
  - en: "(v :ARG2 c :ARG1-of (m / anymore.adv))"
    fr: "(v :ARG2 (c :ARG1-of (m / encore.adv)))"
    mainly: en-fr
    cost: -1
    if_en: ["(v / think.v|believe.v|sure.adj :polarity -)", "(c :tense t)"]

  # "Ne ... plus que", "ne ... jamais que" and "ne ... qu'un seul".
  - en: "(v :ARG1-of (m / only.adv) :ARG1-of (n / now.adv))"
    fr: "(v :ARG1-of (m / ne_que.adv) :ARG1-of (n / plus_temps.adv))"
    cost: {en-fr: 3, fr-en: -2}
  - en: "(x :count (a / one.num))"
    fr: "(x :det indef :ARG1-of (a / seul_unique.adj))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG2 x :ARG1-of (m / ne_que.adv))"

  # "Not even" is "même pas". Other adverbs keep their side of the negation if they can.
  - en: "(m / even.adv)"
    fr: "(m / même.adv :scope wide)"
    cost: -1
    if_en: "(v :polarity - :ARG1-of m)"
    unless_en: "(m :scope wide)"
  - {en: "(m :scope wide)", fr: "(m)", mainly: en-fr, cost: 1.5}
  - {en: "(m)", fr: "(m :scope wide)", mainly: fr-en, cost: 1.5}
  - en: "(x / nothing.pron)"
    fr: "(x / rien.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / il_y_a.v|rester.v :ARG2 x)"
    unless_fr:
      - "(v :ARG1-of (m / jamais.adv|plus_temps.adv))"

  # "None of this" is "rien de tout ça".
  - en: "(x / no.det :of (y / this.pron|that.pron|it.pron))"
    fr: "(x / rien.pron :ARG1-of (p / de.prep :ARG2 (y / ce.pron :whole (w / tout.det))))"
    cost: -1

  # "I can see nothing" denies the modal.
  - en: "(x :ARG2 (v :polarity -))"
    fr: "(x :polarity - :ARG2 v)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x / can.v|must.v|want.v|be_going_to.v|seem.v)"
      - "(v :ARG2 (y / nothing.pron|nobody.pron))"
    unless_en:
      - "(x :polarity -)"
      - "(v :tense t)"
      - "(v :ARG1 (o :class human) :ARG2 (u / *.v))"
  - en: "(x :ARG2 (v :polarity -))"
    fr: "(x :polarity - :ARG2 v)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x / can.v)"
      - "(v :ARG2 (y :quant (d / no.det)))"
    unless_en: "(x :polarity -)"
  - en: "(v :polarity - :ARG1-of (m / anymore.adv))"
    fr: "(v :ARG1-of (m / plus_temps.adv) :ARG1-of (l / longtemps.adv :degree comparative))"
    mainly: fr-en
    cost: -1.5

  # "Pas tant que tu n'as pas fini" is "not until you have finished".
  - en: "(x / until.conj :ARG2 c)"
    fr: "(x / tant_que.conj :ARG2 (c :polarity -))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :polarity - :ARG1-of x)"
  - en: "(m / never.adv)"
    fr: "(m / plus_jamais.adv)"
    mainly: fr-en
    cost: -2
    if_fr: "(w :ARG1-of m :ARG2 (v / refaire.v|redire.v|revoir.v|recommencer.v|se_reproduire.v|\
      se_revoir.v))"
  - en: "(v :polarity - :ARG1-of (m / anymore.adv) :ARG2 w)"
    fr: "(v :ARG1-of (m / plus_temps.adv) :ARG2 (w :ARG1-of (l / longtemps.adv :degree \
      comparative)))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / until.conj :ARG2 c)"
    fr: "(x / tant_que.conj :ARG2 (c :polarity -))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :polarity - :ARG2 (w :ARG1-of x))"
