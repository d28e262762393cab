# French presents, and present subjunctives, that English puts in another tense.
format: 1

rules:
  # A threat, a promise or an offer.
  - en: "(x :tense future)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(c / et.conj|ou.conj|sinon.conj :op1 (a :mood imperative) :op2 (x / *.v))"
    unless_fr: ["(x :class state)", "(x / être.v|il_y_a.v|aller.v|aller_faire.v)"]
  - en: "(x :tense future)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / *.v :ARG1 (s / je.pron) :ARG1-of (w / si.conj :ARG2 (c :tense present :ARG1 (y \
      / tu.pron|vous.pron))))"
    unless_fr:
      - "(x :class state)"
      - "(x / être.v|aller_faire.v|penser.v|suggérer.v|conseiller.v|comprendre.v)"
      - "(x :mood question)"
  - en: "(x :tense future)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / appeler.v|rappeler.v|voir.v|retrouver.v|revenir.v|apporter.v|téléphoner.v|\
      envoyer.v|dire.v|expliquer.v|rejoindre.v|faire.v|rendre.v :ARG1 (s / je.pron) :ARG1-of (m \
      / plus_tard.adv|tout_de_suite.adv|de_suite.adv|tout_à_l'heure.adv|dans_un_instant.adv|\
      dans_une_minute.adv|vite.adv))"
    unless_fr: ["(w :ARG2 x)", "(x :mood question)"]
  - en: "(x :tense future)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / appeler.v|rappeler.v|voir.v|retrouver.v|téléphoner.v|rejoindre.v :ARG1 (s / \
      je.pron) :ARG2 (y / tu.pron|vous.pron) :ARG1-of (m / demain.adv|ce_soir.adv|à.prep|\
      dans.prep|temps.prep))"
    unless_fr: ["(w :ARG2 x)", "(x :mood question)", "(x :polarity -)"]
  - en: "(x :tense future)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / revenir.v :ARG1 (s / je.pron) :ARG1-of (m / dans.prep :ARG2 (y :class time)))"
    unless_fr: "(w :ARG2 x)"
  - en: "(x :tense future)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / s'occuper.v|se_charger.v :ARG1 (s / je.pron))"
    unless_fr:
      - "(w :ARG2 x)"
      - "(x :ARG1-of m)"
      - "(x :polarity -)"
      - "(x :ARG2 (y :class human|animal :number n))"
  - en: "(x :tense future)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / laisser.v :ARG1 (s / je.pron) :ARG2 (v / *.v :ARG1 (y / tu.pron|vous.pron)))"
    unless_fr: ["(w :ARG2 x)", "(x :polarity -)"]
  - en: "(x :tense future)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / *.adj|*.adv|*.prep|être.v :ARG1-of (m / bientôt.adv))"
    unless_fr: ["(w / *.conj :ARG2 x)", "(x / être.v :ARG1 (s / ce.pron|il.pron))"]
  - en: "(x :tense future)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / donner.v|permettre.v|prêter.v :mood question :ARG1 (s / tu.pron|vous.pron) \
      :ARG3 (y / je.pron|nous.pron))"
    unless_fr: ["(w :ARG2 x)", "(x :ARG1-of m)", "(x :polarity -)"]
  - en: "(w / shall.v :tense present :mood question :ARG2 (x :ARG1 s))"
    fr: "(x :tense present :mood question :ARG1 s)"
    mainly: fr-en
    cost: -1
    if_fr: "(x / prendre.v|commencer.v|danser.v|commander.v|partager.v|continuer.v :ARG1 (s / \
      on.pron))"
    unless_fr: ["(w :ARG2 x)", "(x :ARG1-of m)", "(x :ARG2 (y / quoi.pron))", "(x :polarity -)"]

  # What is feared, hoped for or likely.
  - {en: "(x :tense future)", fr: "(x :tense present)", mainly: fr-en, cost: -0.5,
     if_fr: "(w / avoir_peur.v|craindre.v|douter.v :tense present :ARG2 (x :ARG1-of (m / \
       demain.adv|ce_soir.adv|bientôt.adv|à_temps.adv)))"}
  - {en: "(x :tense future)", fr: "(x :tense present)", mainly: fr-en, cost: -0.5,
     if_fr: "(w / probable.adj|improbable.adj :tense present :ARG1 (x / en_retard.adj|pleuvoir.v|\
       neiger.v|venir.v|arriver.v))"}
  - en: "(x :ARG2 (c :tense future :hint-subject same))"
    fr: "(x :ARG2 c)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(x / avoir_peur.v|craindre.v :tense present :ARG2 (c / finir.v|terminer.v|arriver.v|\
      réussir.v|arriver_à_faire.v|parvenir.v|revenir.v|revoir.v|tenir.v|survivre.v :polarity -))"
    unless_fr: ["(c :tense t)", "(c :perfect +)"]
  - en: "(x :tense conditional)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(w / inconcevable.adj|impensable.adj :ARG1 (x / *.v))"
    unless_fr: "(x :class state)"
  - {en: "(x :tense present)", fr: "(x :tense future)", mainly: fr-en, cost: -0.5,
     if_fr: "(w / après_que.conj :ARG2 x)"}
  - en: "(x :tense present)"
    fr: "(x :tense future)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y / celui.n|tout.pron :rel x)", "(w :tense future :ARG2 y)"]
  - en: "(x :tense conditional)"
    fr: "(x :tense future)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(w / jurer.v|promettre.v|dire.v :tense past :ARG2 x)"
    unless_fr: ["(w / dire.v :form literary)", "(w :mood question)"]

  # A present subjunctive takes the time of its governor.
  - en: "(x :tense past)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(w / penser.v|croire.v|se_plaindre.v|s'assurer.v|advenir.v|se_pouvoir.v :tense past \
      :ARG2 x)"
    unless_fr: "(x / devoir.v)"
  - {en: "(x :tense past)", fr: "(x :tense present)", mainly: fr-en, cost: -0.6,
     if_fr: "(w / possible.adj|dommage.adj|étrange.adj|surprenant.adj :tense past :ARG1 x)"}
  - {en: "(x :tense past)", fr: "(x :tense present)", mainly: fr-en, cost: -0.6,
     if_fr: "(w / penser.v|croire.v|imaginer.v :tense conditional :perfect + :ARG2 x)"}
  - {en: "(x :tense past)", fr: "(x :tense present)", mainly: fr-en, cost: -0.6,
     if_fr: "(w :tense past :ARG1-of (c / bien_que.conj|quoique.conj|où_que.conj|\
       à_moins_que.conj|quoi_que.conj :ARG2 x))"}
  - {en: "(x :tense past)", fr: "(x :tense present)", mainly: fr-en, cost: -0.6,
     if_fr: "(w :tense past :ARG1-of (c / pour.prep :ARG2 (v :ARG1-of (u / bien_que.conj|\
       quoique.conj :ARG2 x))))"}
  - en: "(x :tense past)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(w :tense past :ARG2 (v :ARG1-of (c / avant_que.conj|jusqu'à_ce_que.conj|où_que.conj \
      :ARG2 x)))"
    unless_fr: ["(v :tense present)", "(v :tense future)"]
  - {en: "(x :tense past)", fr: "(x :tense present)", mainly: fr-en, cost: -0.6,
     if_fr: "(w :tense past :ARG2 (y / rien.pron|personne.pron :rel (x / pouvoir.v)))"}
  - {en: "(x :tense past)", fr: "(x :tense present)", mainly: fr-en, cost: -0.6,
     if_fr: "(w / demander.v :tense past :ARG2 (x :mood question))"}
  - en: "(x / may.v :tense conditional :ARG2 v)"
    fr: "(x / se_pouvoir.v :tense past :aspect imperfective :ARG2 (v :tense present))"
    mainly: fr-en
    cost: -1

  # With "nous" and "vous", the subjunctive looks like an imperfect.
  - en: "(x :tense present)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(w / suggérer.v|proposer.v|recommander.v|exiger.v :tense present :ARG2 x)"
      - "(x :ARG1 (s / nous.pron|vous.pron))"
  - en: "(x :tense present)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(x / vouloir.v :ARG2 v)"
      - "(x :ARG1 (s / vous.pron))"
      - "(w / il_y_a.v :tense present :ARG2 (y :rel x))"
  - en: "(x :tense present)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(x :ARG1 (s / vous.pron|nous.pron))"
      - "(w / sûr.adj|certain.adj :tense present :mood question :ARG2 x)"

  # "Depuis que j'ai quinze ans" is "since I was fifteen".
  - {en: "(x :tense past)", fr: "(x :tense present)", mainly: fr-en, cost: -0.6,
     if_fr: "(w / depuis_que.conj :ARG2 (x / être.v|avoir.v|petit.adj|jeune.adj|né.adj))"}
  - {en: "(x :tense present :perfect +)", fr: "(x :tense present)", mainly: fr-en, cost: -0.5,
     if_fr: "(w / depuis_que.conj :ARG2 (x / connaître.v|vivre.v|habiter.v|ici.adv|là.adv))"}

  # A verb that reports, and is spelt alike in the present and the simple past.
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -1
    if_fr: "(x / dire.v :form literary :ARG3 y :ARG2 (c / *.v))"
    unless_fr:
      - "(x :ARG1 (s / je.pron|tu.pron|on.pron))"
      - "(c :tense present|future)"
      - "(w :tense present|future)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -1
    if_fr: "(x / dire.v :form literary :ARG2 (c :tense past|conditional :perfect +))"
    unless_fr: ["(x :ARG1 (s / je.pron|tu.pron|on.pron|qui.pron))", "(c :tense conditional)"]
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -1
    if_fr: "(x / applaudir.v|retentir.v|emplir.v|maudire.v|accomplir.v|envahir.v|démolir.v|\
      frémir.v|gémir.v|rugir.v|jaillir.v|s'accroupir.v|se_blottir.v|s'assoupir.v|anéantir.v|\
      accueillir.v :form literary)"
    unless_fr: ["(x :ARG1 (s / je.pron|tu.pron|on.pron))", "(w :tense present|future)"]
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x / sourire.v|rire.v :form literary :ARG1-of (m / avec.prep :ARG2 (y :det none)))"
    unless_fr: "(x :ARG1 (s / je.pron|tu.pron|on.pron))"
  - {en: "(x :tense past)", fr: "(x :tense past)", mainly: fr-en, cost: -1,
     if_fr: "(w / faire.v :form literary :ARG2 (y :rel (x :form literary)))"}
  - en: "(x :tense past)"
    fr: "(x :tense past :perfect +)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / dire.v :ARG1 (s / je.pron) :ARG3 (y / tu.pron|vous.pron))"
    unless_fr: ["(w :ARG2 x)", "(n :rel x)"]
