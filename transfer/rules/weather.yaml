# The "it" of the weather and the hour is empty in French.
format: 1

rules:
  - en: "(x / cold.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_froid.v)"
    cost: -0.5
  - en: "(x / hot.adj|warm.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_chaud.v)"
    cost: -0.5
  - en: "(x / sunny.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_beau.v)"
    cost: -0.5
  - en: "(x / chilly.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_frais.v)"
    cost: -0.5
  - en: "(x / dark.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_sombre.v)"
    cost: -0.5
  - en: "(x / late.adj :ARG1 (i / it.pron))"
    fr: "(x / être_tard.v)"
    cost: -1
  - en: "(x / early.adj :ARG1 (i / it.pron))"
    fr: "(x / être_tôt.v)"
    cost: -1
  - en: "(x / dark.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_nuit.v)"
    cost: {en-fr: 3}
  - en: "(x / nice.adj|fine.adj|good.adj|beautiful.adj :ARG1 (w / weather.n :det def :number sg))"
    fr: "(x / faire_beau.v)"
    cost: {en-fr: -0.5, fr-en: -0.6}
  - en: "(x / cloudy.adj :ARG1 (i / it.pron))"
    fr: "(x / nuageux.adj :ARG1 (i / temps.n :det def :number sg))"
    mainly: en-fr
    cost: -1
  - en: "(x / windy.adj :ARG1 (i / it.pron))"
    fr: "(x / il_y_a.v :ARG2 (i / vent.n :det mass :number sg))"
    cost: -1
  - en: "(x / foggy.adj :ARG1 (i / it.pron))"
    fr: "(x / il_y_a.v :ARG2 (i / brouillard.n :det mass :number sg))"
    cost: -1

  # "Il faisait si froid que".
  - en: "(x / cold.adj :ARG1 (i / it.pron) :result c)"
    fr: "(x / faire_froid.v :ARG1-of (m / beaucoup.adv :result c))"
    cost: -0.6
    unless_en: "(v :ARG2 (j / it.pron))"
  - en: "(x / hot.adj|warm.adj :ARG1 (i / it.pron) :result c)"
    fr: "(x / faire_chaud.v :ARG1-of (m / beaucoup.adv :result c))"
    cost: -0.6
    unless_en: "(v :ARG2 (j / it.pron))"
  - en: "(x / dark.adj :ARG1 (i / it.pron) :result c)"
    fr: "(x / faire_sombre.v :ARG1-of (m / beaucoup.adv :result c))"
    cost: -0.6
    unless_en: "(v :ARG2 (j / it.pron))"
