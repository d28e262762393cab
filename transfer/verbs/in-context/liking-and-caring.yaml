# Verbs that change their arguments or prepositions: liking and caring.
format: 1

rules:
  - en: "(x / care.v)"
    fr: "(x / se_soucier.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.3
    unless_en: ["(x :ARG2 y)", "(x :polarity -)"]
  - en: "(x / care.v)"
    fr: "(x / se_soucier.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (s / nobody.pron))"
    unless_en: "(x :ARG2 y)"
  - en: "(v :tense future :polarity - :ARG1 s)"
    fr: "(x / vouloir.v :tense present :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1
    if_fr: "(s / porte.n|tiroir.n|fenêtre.n|voiture.n|moteur.n|ordinateur.n|tache.n|machine.n|\
      couvercle.n|serrure.n|bouteille.n|bocal.n|feu.n|téléphone.n)"
