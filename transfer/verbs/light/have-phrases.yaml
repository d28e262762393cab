# Set phrases with "have" and "take", into French.
format: 1

verbs:
  get a bite to eat: {fr: manger un morceau, mainly: en-fr, cost: -2}
  grab a bite to eat: {fr: manger un morceau, mainly: en-fr, cost: -2}
  have a bite to eat: {fr: manger un morceau, mainly: en-fr, cost: -2}
  have a cigarette: {fr: fumer une cigarette, cost: {en-fr: -1, fr-en: 2}}
  have a good laugh: {fr: rire un bon coup, cost: {en-fr: -2, fr-en: -1.5}}
  have a good look: {fr: examiner, mainly: en-fr, cost: -2}
  have a grudge: {fr: en vouloir, mainly: en-fr, cost: -2}
  have a lot on her mind: {fr: avoir beaucoup de soucis, mainly: en-fr, cost: -3}
  have a lot on his mind: {fr: avoir beaucoup de soucis, mainly: en-fr, cost: -3}
  have a lot on my mind: {fr: avoir beaucoup de soucis, cost: {en-fr: -3, fr-en: 2}}
  have a lot on your mind: {fr: avoir beaucoup de soucis, mainly: en-fr, cost: -3}
  have a massage: {fr: se faire masser, cost: {en-fr: -2, fr-en: -1.5}}
  have an early dinner: {fr: dîner tôt, cost: {en-fr: -2, fr-en: 2}}
  have an early lunch: {fr: déjeuner tôt, cost: {en-fr: -2, fr-en: 2}}
  have any pain: {fr: avoir mal, mainly: en-fr, cost: -1.5}
  have bigger fish to fry: {fr: avoir d'autres chats à fouetter, cost: {en-fr: -3, fr-en: -1.5}}
  have confidence: {fr: avoir confiance, mainly: en-fr, cost: -2}
  have other fish to fry: {fr: avoir d'autres chats à fouetter, mainly: en-fr, cost: -3}
  have pain: {fr: avoir mal, mainly: en-fr, cost: -1.5}
  have some breakfast: {fr: prendre le petit déjeuner, mainly: en-fr, cost: -2}
  have some dinner: {fr: dîner, mainly: en-fr, cost: -2}
  have some lunch: {fr: déjeuner, mainly: en-fr, cost: -2}
  have tenure: {fr: titulaire.adj, cost: {en-fr: -2, fr-en: -1.5}}
  hold a grudge: {fr: en vouloir, mainly: en-fr, cost: -2}
  take a wild guess: {fr: deviner, mainly: en-fr, cost: -2}
  take all the blame: {fr: endosser toute la responsabilité, cost: {en-fr: -2, fr-en: -1.5}}
  take an X-ray: {fr: faire une radio, cost: {en-fr: -2, fr-en: -1.5}}
  take at her word: {fr: prendre au mot, mainly: en-fr, cost: -3}
  take at his word: {fr: prendre au mot, cost: {en-fr: -3, fr-en: 0}}
  take at my word: {fr: prendre au mot, mainly: en-fr, cost: -3}
  take at their word: {fr: prendre au mot, mainly: en-fr, cost: -3}
  take at your word: {fr: prendre au mot, mainly: en-fr, cost: -3}
  take care of yourselves: {fr: prendre soin de vous, mainly: en-fr, cost: -3}
  take exercise: {fr: faire de l'exercice, mainly: en-fr, cost: -2}
  take for a drive: {fr: emmener faire un tour, cost: {en-fr: -3, fr-en: -1.5}}
  take for a ride: {fr: emmener faire un tour, mainly: en-fr, cost: -3}
  take her mind off: {fr: oublier, mainly: en-fr, cost: -2}
  take his mind off: {fr: oublier, mainly: en-fr, cost: -2}
  take it one step at a time: {fr: procéder étape par étape, cost: {en-fr: -3, fr-en: -1.5}}
  take more exercise: {fr: faire plus d'exercice, mainly: en-fr, cost: -2}
  take my mind off: {fr: oublier, mainly: en-fr, cost: -2}
  take some exercise: {fr: faire de l'exercice, mainly: en-fr, cost: -2}
  take things one step at a time: {fr: procéder étape par étape, mainly: en-fr, cost: -3}
  take your mind off: {fr: oublier, mainly: en-fr, cost: -2}

rules:
  - en: "(x / have.v :ARG2 (y / sleep.n :det indef :number sg :ARG1-of (g / good.adj|nice.adj)))"
    fr: "(x / dormir.v :ARG1-of (g / bien.adv))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :tense past)"
  - en: "(x / have.v :tense past :ARG2 (y / sleep.n :det indef :number sg :ARG1-of (g / good.adj|\
      nice.adj)))"
    fr: "(x / dormir.v :tense past :ARG1-of (g / bien.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / have.v :tense t :ARG2 (y / too_much.det :task (v / drink.v :ARG1 (o / one.pron) \
      :ARG2 y)))"
    fr: "(x / boire.v :tense t :ARG1-of (y / trop_quantité.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense past)"
  - en: "(x / have.v :perfect + :ARG2 (y / too_much.det :task (v / drink.v :ARG1 (o / one.pron) \
      :ARG2 y)))"
    fr: "(x / boire.v :perfect + :ARG1-of (y / trop_quantité.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / have.v :tense t :ARG2 (y / too_much.det :task (v / eat.v :ARG1 (o / one.pron) :ARG2 \
      y)))"
    fr: "(x / manger.v :tense t :ARG1-of (y / trop_quantité.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense past)"
