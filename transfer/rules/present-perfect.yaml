# French pasts and presents that English puts in a perfect, or tells as a state.
format: 1

rules:
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.55
    if_fr: "(x :ARG1-of (m / auparavant.adv|désormais.adv|maintenant.adv|jusqu'à_maintenant.adv|\
      jusque-là.adv|pour_le_moment.adv|pour_l'instant.adv|à_présent.adv|depuis.adv|\
      depuis_une_éternité.adv|depuis_des_lustres.adv|depuis_un_moment.adv|\
      depuis_un_bon_moment.adv|depuis_un_certain_temps.adv|depuis_quelque_temps.adv|\
      depuis_toujours.adv|depuis_peu.adv|ces_temps-ci.adv))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x :ARG1-of (z / hier.adv|hier_soir.adv|avant-hier.adv|ce_jour-là.adv|\
        à_ce_moment-là.adv|alors.adv|quand.adv|quand.conj|lorsque.conj|il_y_a.prep|temps.prep))"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :polarity - :ARG1-of (m / récemment.adv|totalement.adv|complètement.adv|\
      tout_à_fait.adv))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x :ARG1-of (z / hier.adv|hier_soir.adv|avant-hier.adv|ce_jour-là.adv|\
        à_ce_moment-là.adv|alors.adv|quand.adv|quand.conj|lorsque.conj|il_y_a.prep|temps.prep))"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|au_cours_de.prep :ARG2 (y \
      :number pl :ARG1-of (a / dernier.adj))))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(x :form literary)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1 (s / je.pron|nous.pron) :ARG1-of (m / temps.prep :ARG2 (y / vie.n :whole \
      w)))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(x :form literary)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(w / maintenant_que.conj :ARG2 x)"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(x :form literary)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :mood imperative :ARG1-of (w / quand.conj|lorsque.conj|dès_que.conj|\
      une_fois_que.conj :ARG2 x))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(x :form literary)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / être.v :tense present :ARG2 (n :rel x :ARG1-of (a :degree superlative)))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x :ARG1-of (z / hier.adv|hier_soir.adv|avant-hier.adv|ce_jour-là.adv|\
        à_ce_moment-là.adv|alors.adv|quand.adv|quand.conj|lorsque.conj|il_y_a.prep|temps.prep))"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / entendre_parler.v|changer.v|grandir.v|prévoir.v|occupé.adj)"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x :ARG1-of (z / hier.adv|hier_soir.adv|avant-hier.adv|ce_jour-là.adv|\
        à_ce_moment-là.adv|alors.adv|quand.adv|quand.conj|lorsque.conj|il_y_a.prep|temps.prep))"
      - "(x / changer.v|grandir.v :ARG2 y)"
      - "(x :ARG1-of (m / *.prep|*.conj))"
      - "(x / grandir.v :ARG1-of m)"
      - "(w :tense past :ARG2 x)"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / finir.v|terminer.v|commencer.v)"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x :ARG1-of (z / hier.adv|hier_soir.adv|avant-hier.adv|ce_jour-là.adv|\
        à_ce_moment-là.adv|alors.adv|quand.adv|quand.conj|lorsque.conj|il_y_a.prep|temps.prep))"
      - "(x :ARG2 y)"
      - "(x :ARG1-of (m / *.prep|*.conj))"
      - "(w :tense past :ARG2 x)"
      - "(w / *.conj :ARG2 x)"
      - "(w :op2 x)"
  - en: "(x / done.adj :tense present :ARG1-of (m / almost.adv))"
    fr: "(x / finir.v|terminer.v :tense past :ARG1-of (m / presque.adv|bientôt.adv))"
    mainly: fr-en
    cost: -1
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(x :ARG2 y)"]
  - en: "(x :ARG2 (c :tense present :perfect + :hint-subject same))"
    fr: "(x :ARG2 (c :perfect +))"
    mainly: fr-en
    cost: -1
    if_fr: "(x / sûr.adj|certain.adj|penser.v|croire.v :tense present :ARG2 (c :ARG1-of (m / \
      déjà.adv|auparavant.adv|jamais.adv)))"
    unless_fr: "(c :tense t)"

  # "Avoir été" somewhere is to have been to it.
  - en: "(x / go.v :tense present :perfect + :hint-form visit :ARG1 s :ARG1-of (p / to.prep \
      :ARG2 y))"
    fr: "(x / dans.prep|à.prep :tense past :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -1
    if_fr: ["(y :class place)", "(s :class human|pronoun)"]
    unless_fr:
      - "(s / ce.pron|ceci.pron)"
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x :ARG1-of (z / hier.adv|hier_soir.adv|avant-hier.adv|ce_jour-là.adv|\
        à_ce_moment-là.adv|alors.adv|quand.adv|quand.conj|lorsque.conj|il_y_a.prep|temps.prep))"
      - "(y :number n)"
      - "(x :ARG1-of (m / pendant.prep|durant.prep|depuis.prep|pour.prep|en.prep|longtemps.adv|\
        combien_de_temps.adv))"

  # What began before and goes on.
  - {en: "(x :tense present :perfect +)", fr: "(x :tense present)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1-of (m / depuis_une_éternité.adv|depuis_des_lustres.adv|\
       depuis_un_moment.adv|depuis_un_bon_moment.adv|depuis_un_certain_temps.adv|\
       depuis_quelque_temps.adv|depuis_toujours.adv|depuis_le_début.adv|depuis_lors.adv|\
       ces_derniers_temps.adv|dernièrement.adv))"}
  - en: "(x :tense present :perfect + :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x / attendre.v|travailler.v|étudier.v|apprendre.v|chercher.v|essayer.v|pleuvoir.v|\
      neiger.v|jouer.v|jouer_à.v|jouer_de.v|parler.v|dormir.v|sortir.v|sortir_avec.v|\
      sortir_ensemble.v|marcher.v|courir.v|lire.v|regarder.v|écrire.v|enseigner.v|faire.v|\
      pleurer.v|conduire.v|penser_à.v :ARG1-of (m / depuis_une_éternité.adv|\
      depuis_des_lustres.adv|depuis_un_moment.adv|depuis_un_bon_moment.adv|\
      depuis_un_certain_temps.adv|depuis_quelque_temps.adv|ces_derniers_temps.adv|\
      dernièrement.adv|depuis_quand.adv|depuis_que.conj))"
    unless_fr: "(x :polarity -)"
  - en: "(x :tense present :perfect + :progressive + :ARG1-of (m / for_a_long_time.adv))"
    fr: "(x :tense present :ARG1-of (m / depuis_longtemps.adv))"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x / attendre.v|travailler.v|étudier.v|apprendre.v|chercher.v|essayer.v|pleuvoir.v|\
      jouer.v|jouer_à.v|sortir_avec.v|sortir_ensemble.v|faire.v)"
    unless_fr: "(x :polarity -)"
  - en: "(x :tense present :perfect + :progressive + :ARG1-of (p / since.prep))"
    fr: "(x :tense present :ARG1-of (p / depuis.prep))"
    mainly: fr-en
    cost: -2.7
    if_fr:
      - "(x / attendre.v|travailler.v|étudier.v|pleuvoir.v|neiger.v|jouer.v|chercher.v)"
      - "(p :ARG2 (y :det none))"
  - en: "(x :tense past :perfect + :progressive + :ARG1-of (p / for.prep))"
    fr: "(x :tense past :aspect imperfective :ARG1-of (p / depuis.prep))"
    mainly: fr-en
    cost: -2.2
    if_fr:
      - "(x / attendre.v|travailler.v|étudier.v|lire.v|dormir.v|marcher.v|pleuvoir.v|jouer.v|\
        chercher.v|parler.v|conduire.v)"
      - "(p :ARG2 (y :class time))"
    unless_fr: "(y :det def|none)"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x / *.v :voice passive :polarity - :ARG1-of (m / encore.adv))"
    unless_fr:
      - "(x :ARG2 (z / je.pron|tu.pron|nous.pron|vous.pron))"
      - "(x / commencer.v|habiller.v|terminer.v|finir.v|ouvrir.v|fermer.v|connaître.v|cuire.v|\
        préparer.v|réveiller.v)"
  - en: "(x / start.v :tense present :perfect + :ARG1 s :hint-voice active)"
    fr: "(x / commencer.v :tense present :ARG2 s)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :voice passive)"
    unless_fr: "(x :ARG1 y)"

  # "Avant" and an imperfect tell of a habit that is over.
  - en: "(u / used_to.v :tense past :ARG2 x)"
    fr: "(x :tense past :aspect imperfective :ARG1-of (m / avant.adv))"
    mainly: fr-en
    cost: -1.5
    unless_fr: ["(x :polarity -)", "(x :mood question)", "(w :ARG2 x)", "(n :rel x)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / boire.v|écrire.v|lire.v|visiter.v|voir.v :ARG1 (s / tu.pron|vous.pron) :ARG2 (y \
      :quant (q / combien.det)))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :ARG1-of (z / hier.adv|hier_soir.adv|avant-hier.adv|ce_jour-là.adv|\
        à_ce_moment-là.adv|alors.adv|quand.adv|quand.conj|lorsque.conj|il_y_a.prep|temps.prep))"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x :polarity - :ARG1 (s / je.pron|nous.pron) :ARG2 (y / aucun.det))"
      - "(x / voir.v|lire.v)"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x :ARG1-of (z / hier.adv|hier_soir.adv|avant-hier.adv|ce_jour-là.adv|\
        à_ce_moment-là.adv|alors.adv|quand.adv|quand.conj|lorsque.conj|il_y_a.prep|temps.prep))"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (m / souvent.adv) :ARG1-of (n / récemment.adv))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(x :form literary)"]
