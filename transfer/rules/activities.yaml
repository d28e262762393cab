# More French presents that are under way, and so progressive in English.
format: 1

rules:
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / rougir.v|bâiller.v|transpirer.v|frissonner.v|bluffer.v|délirer.v|gaspiller.v|\
      se_renseigner.v|sonner.v|briller.v|fuir.v|se_noyer.v|progresser.v|se_rapprocher.v|\
      s'éloigner.v|guérir.v|se_reposer.v|se_détendre.v|se_préparer.v|s'habiller.v|se_doucher.v|\
      réfléchir.v|rigoler.v|se_moquer.v|tricher.v|ralentir.v|diminuer.v|baisser.v|grossir.v|\
      se_marier.v|divorcer.v|faire_les_courses.v)"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|presque_jamais.adv|parfois.adv|\
        rarement.adv|d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        tout_le_temps.adv|quelquefois.adv|comment.adv|facilement.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :ARG1-of (p / depuis.prep|temps.prep))"
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"
      - "(x :ARG1 (s :det def :number pl))"

  # What one of us does to the other.
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / déranger.v|embêter.v|torturer.v|suivre.v|menacer.v|accuser.v|embarrasser.v|\
      retarder.v|ignorer.v|éviter.v|espionner.v|taquiner.v|interrompre.v|gêner.v :ARG1 (s / \
      je.pron|tu.pron|vous.pron) :ARG2 (o / je.pron|tu.pron|vous.pron|nous.pron))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|presque_jamais.adv|parfois.adv|\
        rarement.adv|d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        tout_le_temps.adv|quelquefois.adv|comment.adv|facilement.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :ARG1-of (p / depuis.prep|temps.prep))"
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / dire.v :ARG2 (y / vérité.n) :ARG1 (s :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|presque_jamais.adv|parfois.adv|\
        rarement.adv|d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        tout_le_temps.adv|quelquefois.adv|comment.adv|facilement.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :ARG1-of (p / depuis.prep|temps.prep))"
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / faire.v :ARG2 (y / devoirs.n|devoir.n|sieste.n|valise.n|bagage.n) :ARG1 (s \
      :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|presque_jamais.adv|parfois.adv|\
        rarement.adv|d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        tout_le_temps.adv|quelquefois.adv|comment.adv|facilement.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :ARG1-of (p / depuis.prep|temps.prep))"
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / rester.v|oublier.v|sortir.v :mood question :ARG1 (s / tu.pron|vous.pron))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|presque_jamais.adv|parfois.adv|\
        rarement.adv|d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        tout_le_temps.adv|quelquefois.adv|comment.adv|facilement.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :ARG1-of (p / depuis.prep|temps.prep))"
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / rester.v|sortir.v|aller_se_coucher.v|aller_dormir.v :ARG1 (s / je.pron|\
      nous.pron))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|presque_jamais.adv|parfois.adv|\
        rarement.adv|d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        tout_le_temps.adv|quelquefois.adv|comment.adv|facilement.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :ARG1-of (p / depuis.prep|temps.prep))"
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"

  # What goes on meanwhile, or is to stop.
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(w / pendant_que.conj :ARG2 (x / *.v))"
    unless_fr:
      - "(x :class state)"
      - "(x / être.v|il_y_a.v|aller_faire.v)"
      - "(x :progressive +)"
      - "(x :voice passive)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / arrêter.v|regarder.v|continuer.v|faire_attention.v :ARG2 (y / quoi.pron :rel (x \
      / faire.v)))"

  # Work in hand.
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / s'épuiser.v|enquêter.v|tondre.v|se_dérouler.v|se_remettre.v|enregistrer.v|\
      hurler.v|s'allonger.v|se_calmer.v|se_dépêcher.v)"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|presque_jamais.adv|parfois.adv|\
        rarement.adv|d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        tout_le_temps.adv|quelquefois.adv|quand.conj|lorsque.conj|si.conj|chaque_fois_que.conj))"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :ARG1-of (p / depuis.prep|temps.prep))"
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / aller.v :ARG1 (s / je.pron|nous.pron) :ARG1-of (y / y.adv))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|presque_jamais.adv|parfois.adv|\
        rarement.adv|d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        tout_le_temps.adv|quelquefois.adv|quand.conj|lorsque.conj|si.conj|chaque_fois_que.conj))"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :ARG1-of (p / depuis.prep|temps.prep))"
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"
      - "(x :mood question)"
      - "(x :ARG1-of (q / en.prep|à_pied.adv))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / attendre.v :ARG1-of (m / toujours.adv|encore.adv))"
    unless_fr:
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :ARG1-of (p / depuis.prep|temps.prep))"
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / écouter.v|suivre.v :ARG2 (y / quoi.pron :rel (x / dire.v)))"
