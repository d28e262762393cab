# Senses that the context chooses: speech.
format: 1

nouns:
  demand:
    - {fr: demande, mainly: en-fr, cost: -0.5, if_en: "(x :det mass)"}
    - fr: demande
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(x :ARG1-of (p2 / for.prep :ARG2 (y2 / oil.n|product.n|energy.n|goods.n|food.n|\
          electricity.n|water.n)))"
        - "(x :det def :number sg)"
    - fr: demande
      mainly: en-fr
      cost: -2.5
      if_en: "(y / high.adj|great.adj|growing.adj|strong.adj|increasing.adj|low.adj :ARG1 x)"
    - {fr: demande, mainly: en-fr, cost: -3.5, if_en: "(c :op1 (y / supply.n) :op2 x)"}
    - fr: demande
      mainly: en-fr
      cost: -4.5
      if_en: "(y / exceed.v|increase.v|rise.v|fall.v|grow.v :ARG1 x)"
  end:
    - fr: terme
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / à.prep :ARG2 x)", "(x :ARG1-of (y1 / de.prep))"]
    - {fr: terme, mainly: fr-en, cost: -0.5, if_fr: "(y / mettre.v :ARG2 x)"}
    - {fr: terme, mainly: fr-en, cost: -0.5, if_fr: ["(y / à.prep :ARG2 x)", "(x :poss y1)"]}
  review:
    - fr: critique
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / lire.v|écrire.v|publier.v|rédiger.v :ARG2 x)"
    - fr: critique
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / bon.adj|mauvais.adj|excellent.adj :ARG1 x)"
    - fr: critique
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / film.n|livre.n)))"
  speaker:
    - fr: haut-parleur
      mainly: en-fr
      cost: -0.5
      if_en: "(y / connect.v|plug_in.v|turn_up.v|turn_on.v|install.v|buy.v :ARG2 x)"
    - fr: haut-parleur
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / computer.n|stereo.n))"
    - fr: haut-parleur
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / through.prep|over.prep|from.prep :ARG2 x)", "(x :det def)"]
    - fr: locuteur
      mainly: en-fr
      cost: -3.5
      if_en: "(y / french.adj|english.adj|japanese.adj|chinese.adj|german.adj|spanish.adj|\
        italian.adj|russian.adj|portuguese.adj|arabic.adj|korean.adj|latin.adj|greek.adj|\
        fluent.adj :ARG1 x)"
    - fr: locuteur
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / french.n|english.n|japanese.n|chinese.n|\
        german.n|spanish.n|italian.n|russian.n|portuguese.n|arabic.n|korean.n|latin.n|greek.n)))"
    - fr: locuteur
      mainly: en-fr
      cost: -5.5
      if_en: "(x :compound (y / french.n|english.n|japanese.n|chinese.n|german.n|spanish.n|\
        italian.n|russian.n|portuguese.n|arabic.n|korean.n|latin.n|greek.n))"
    - {fr: intervenant, mainly: en-fr, cost: -6.5, if_en: "(y / next.adj|main.adj :ARG1 x)"}
    - {fr: intervenant, mainly: en-fr, cost: -7.5, if_en: "(x :compound (y / guest.n))"}
    - {fr: locuteur, mainly: en-fr, cost: -8.5, if_en: "(y / native.adj :ARG1 x)"}
  talk:
    - fr: exposé
      mainly: en-fr
      cost: -0.5
      if_en: "(y / give.v|deliver.v|prepare.v|attend.v :ARG2 x)"
    - {fr: conversation, mainly: en-fr, cost: -1.5, if_en: "(y / have.v :ARG2 x)"}
    - fr: conversation
      mainly: en-fr
      cost: -2.5
      if_en: "(y / long.adj|little.adj|serious.adj|nice.adj|good.adj :ARG1 x)"
  term:
    - fr: condition
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y1 / accept.v|agree_to.v|negotiate.v|dictate.v|reject.v|set.v|refuse.v|meet.v|offer.v \
          :ARG2 x)"
        - "(x :number pl)"
    - fr: condition
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / contract.n|agreement.n|deal.n|surrender.n|use.n|\
          payment.n|treaty.n)))"
        - "(x :number pl)"
    - {fr: condition, mainly: en-fr, cost: -2.5, if_en: "(x :number pl :poss y1)"}
    - fr: trimestre
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / school.n|spring.n|fall.n|summer.n|winter.n))"
    - fr: trimestre
      mainly: en-fr
      cost: -4.5
      if_en: "(x :quant (y / next.det|last.det|this.det))"
      unless_en: "(y2 / use.v|mean.v|define.v|understand.v :ARG2 x)"
    - {fr: trimestre, mainly: en-fr, cost: -5.5, if_en: "(y / exam.n :compound x)"}
    - fr: mandat
      mainly: en-fr
      cost: -6.5
      if_en: "(y / second.adj|presidential.adj|third.adj :ARG1 x)"
    - fr: mandat
      mainly: en-fr
      cost: -7.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / office.n)))"
    - {fr: mandat, mainly: en-fr, cost: -8.5, if_en: "(x :poss (y / president.n))"}
  tone: {fr: ton, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}

rules:
  - {en: "(x / praise.n :number sg)", fr: "(x / éloge.n :number pl)", mainly: en-fr, cost: -0.5}
  - en: "(x / praise.n :number sg :det mass)"
    fr: "(x / éloge.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
  - en: "(x / criticism.n :number sg)"
    fr: "(x / critique.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
  - en: "(x / criticism.n :number sg :det mass)"
    fr: "(x / critique.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
  - en: "(x / criticism.n :number sg)"
    fr: "(x / critique.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / much.det|a_lot_of.det|some.det))"
  - en: "(x / criticism.n :number sg :det mass)"
    fr: "(x / critique.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / much.det|a_lot_of.det|some.det))"
  - en: "(x / encouragement.n :number sg)"
    fr: "(x / encouragement.n :number pl)"
    mainly: en-fr
    cost: -0.5
  - en: "(x / encouragement.n :number sg :det mass)"
    fr: "(x / encouragement.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
  - {en: "(x / praise.n :number sg)", fr: "(x / éloge.n :number pl)", mainly: fr-en, cost: -0.5}
  - en: "(x / praise.n :number sg :det mass)"
    fr: "(x / éloge.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / encouragement.n :number sg)"
    fr: "(x / encouragement.n :number pl)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / encouragement.n :number sg :det mass)"
    fr: "(x / encouragement.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / criticism.n :number sg)"
    fr: "(x / critique.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr:
      - "(y1 / bon.adj|mauvais.adj|excellent.adj :ARG1 x)"
      - "(y2 / lire.v|écrire.v :ARG2 x)"
  - en: "(x / criticism.n :number sg :det mass)"
    fr: "(x / critique.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr:
      - "(y1 / bon.adj|mauvais.adj|excellent.adj :ARG1 x)"
      - "(y2 / lire.v|écrire.v :ARG2 x)"
