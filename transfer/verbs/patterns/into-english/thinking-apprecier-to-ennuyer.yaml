# Verbs whose translation turns on their neighbours, or changes them: thinking.
format: 1

rules:
  - en: "(x / like.v)"
    fr: "(x / apprécier.v)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x :ARG2 (y :class animal))"
  - en: "(x / like.v)"
    fr: "(x / apprécier.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / attitude.n|idée.n|style.n|travail.n|façon.n|manière.n|couleur.n|robe.n|\
      cadeau.n|biscuit.n|gâteau.n))"
  - en: "(x / understand.v :ARG1-of (m / correctly.adv))"
    fr: "(x / comprendre.v :ARG1-of (m / bien.adv))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :tense past)"
  - en: "(x / include.v)"
    fr: "(x / comprendre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s / *.n))", "(x :ARG2 (y / *.n))"]
    unless_fr:
      - "(x :ARG1 (s :class human|animal))"
      - "(x :ARG2 (y :class human|animal))"
      - "(x :ARG1 (s / ordinateur.n|robot.n|machine.n|police.n|gouvernement.n|monde.n|public.n|\
        cerveau.n|entreprise.n|équipe.n))"
  - en: "(x / have.v)"
    fr: "(x / compter.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG1 (s / *.n))", "(x :ARG2 (y :count n))"]
    unless_fr: "(x :ARG1 (s :class human|animal))"
  - en: "(x / have.v)"
    fr: "(x / compter.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG1 (s / *.n))", "(x :ARG2 (y :quant n))"]
    unless_fr: "(x :ARG1 (s :class human|animal))"
  - en: "(x / see.v)"
    fr: "(x / connaître.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / jour.n))"
  - en: "(x / have.v)"
    fr: "(x / connaître.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / succès.n|difficulté.n|problème.n|échec.n))"
  - en: "(x / experience.v)"
    fr: "(x / connaître.v)"
    mainly: fr-en
    cost: -2.2
    if_fr:
      - "(x :ARG2 (y / guerre.n|crise.n|croissance.n|pauvreté.n|faim.n|amour.n|bonheur.n|\
        changement.n))"
      - "(x :tense past)"
  - en: "(x / make_up_my_mind.v)"
    fr: "(x / se_décider.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / je.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / make_up_your_mind.v)"
    fr: "(x / se_décider.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / tu.pron|vous.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / make_up_his_mind.v)"
    fr: "(x / se_décider.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / il.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / make_up_her_mind.v)"
    fr: "(x / se_décider.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / elle.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / reveal.v)"
    fr: "(x / dévoiler.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (y / secret.n|vérité.n|identité.n|nom.n|plan.n|projet.n|sentiment.n|détail.n))"
  - en: "(x / make_out.v)"
    fr: "(x / distinguer.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / quoi.pron|mot.n|visage.n|silhouette.n|forme.n|voix.n))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / slip.v :ARG1 s :ARG2 (y / mind.n :number sg :poss r))"
    fr: "(x / échapper.v :ARG1 s :ARG2 r)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1 (s / ce.pron|ceci.pron|nom.n))", "(r :class pronoun)", "(x :tense past)"]
  - en: "(x / bother.v)"
    fr: "(x / ennuyer.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG1 (s / ce.pron|ceci.pron|quelque_chose.pron|quoi.pron))"
      - "(x :ARG2 (y :class human|pronoun))"
    unless_fr: "(x :ARG2 (y / ce.pron))"
