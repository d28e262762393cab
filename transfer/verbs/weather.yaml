# French says the weather with "il fait", where English has "it is" and an adjective.
format: 1

rules:
  - {en: "(x / cold.adj :ARG1 (i / it.pron))", fr: "(x / faire_froid.v)", cost: -0.3}
  - {en: "(x / hot.adj|warm.adj :ARG1 (i / it.pron))", fr: "(x / faire_chaud.v)", cost: -0.3}
  - {en: "(x / chilly.adj :ARG1 (i / it.pron))", fr: "(x / faire_frais.v)", cost: -0.3}
  - {en: "(x / dark.adj :ARG1 (i / it.pron))", fr: "(x / faire_sombre.v)", cost: -0.3}
  - {en: "(x / dark.adj :ARG1 (i / it.pron))", fr: "(x / faire_nuit.v)"}
  - {en: "(x / light.adj :ARG1 (i / it.pron))", fr: "(x / faire_jour.v)", mainly: fr-en}
  - {en: "(x / warm.adj :ARG1 (i / it.pron))", fr: "(x / faire_bon.v)", mainly: fr-en}
  - {en: "(x / sunny.adj :ARG1 (i / it.pron))", fr: "(x / faire_beau.v)", cost: {en-fr: -0.3}}
  - en: "(x / nice.adj|fine.adj|good.adj :ARG1 (w / weather.n :det def :number sg))"
    fr: "(x / faire_beau.v)"
    cost: -0.3
  - en: "(x / bad.adj :ARG1 (w / weather.n :det def :number sg))"
    fr: "(x / faire_mauvais.v)"
    cost: -0.3
  - en: "(x / get_become.v :ARG2 (l / late.adj :ARG1 (i / it.pron)))"
    fr: "(x / se_faire_tard.v)"
    cost: -1
