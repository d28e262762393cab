# Senses that the context chooses: family.
format: 1

nouns:
  alliance:
    - fr: alliance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / former.v|conclure.v|rompre.v|faire.v :ARG2 x)"
    - fr: alliance
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / entre.prep|avec.prep :ARG2 (y / pays.n|parti.n|nation.n)))"
    - fr: alliance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / militaire.adj|politique.adj|stratégique.adj :ARG1 x)"
  connection:
    - fr: relation
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / avoir.v :ARG2 x)", "(x :number pl)"]
      unless_fr:
        - "(x :ARG1-of (y3 / *.adj))"
        - "(x :ARG1-of (p4 / avec.prep :ARG2 (y4 / voisin.n|femme.n|homme.n)))"
    - fr: relation
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / entre.prep :ARG2 (y / fait.n|événement.n|chose.n)))"
  couple:
    - fr: paire
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / shoe.n|sock.n)))"
  dad: {fr: père, mainly: en-fr, cost: -0.5, if_en: "(x :poss y)"}
  engagement:
    - fr: engagement
      mainly: en-fr
      cost: -0.5
      if_en: "(y / previous.adj|prior.adj|other.adj|important.adj|social.adj :ARG1 x)"
    - {fr: engagement, mainly: en-fr, cost: -1.5, if_en: "(x :quant (y / another.det))"}
    - {fr: engagement, mainly: en-fr, cost: -2.5, if_en: "(x :number pl)"}
  father:
    - fr: papa
      mainly: en-fr
      cost: -0.5
      if_en: "(x :det none)"
      unless_en: "(y2 / be.v|become.v :ARG2 x)"
  marriage:
    - fr: mariage
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / durer.v|se_rompre.v|échouer.v|se_terminer.v|finir.v|battre.v :ARG1 x)"
    - fr: mariage
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / heureux.adj|malheureux.adj|homosexuel.adj|gay.adj|précédent.adj :ARG1 x)"
    - fr: mariage
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / sauver.v|proposer.v|briser.v|détruire.v|ruiner.v :ARG2 x)"
    - {fr: mariage, mainly: fr-en, cost: -0.5, if_fr: "(y / opposé.adj :ARG2 x)"}
    - fr: mariage
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / contre.prep|en.prep|hors_de.prep :ARG2 x)"
    - fr: mariage
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / être.v :ARG1 x)", "(x :det def :number sg)"]
      unless_fr: "(x :ARG1-of y4)"
    - fr: mariage
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / année.n|an.n|demande.n|proposition.n|certificat.n|contrat.n :compound x)"
    - fr: mariage
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / année.n|an.n|demande.n|proposition.n|certificat.n|contrat.n :ARG1-of (p / \
        de.prep :ARG2 x))"
  mom: {fr: mère, mainly: en-fr, cost: -0.5, if_en: "(x :poss y)"}
  mother:
    - fr: maman
      mainly: en-fr
      cost: -0.5
      if_en: "(x :det none)"
      unless_en: "(y2 / be.v|become.v :ARG2 x)"
  partner:
    - fr: compagnon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :poss y :number sg)"
      unless_fr: ["(x :compound y3)", "(x :ARG1-of (y4 / *.adj))"]
    - fr: compagne
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :poss y :number sg)"
      unless_fr: ["(x :compound y3)", "(x :ARG1-of (y4 / *.adj))"]
  relation:
    - fr: relation
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / diplomatique.adj|international.adj|public.adj|humain.adj|sexuel.adj|amical.adj|\
          commercial.adj :ARG1 x)"
        - "(x :number pl)"
  relative:
    - fr: parent
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / éloigné.adj|proche.adj|lointain.adj :ARG1 x)"
    - fr: parent
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :det indef)"
      unless_fr: ["(x :ARG1-of (y2 / *.adj))", "(y3 / être.v|devenir.v :ARG2 x)"]
  wife:
    - fr: épouse
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG1-of (y1 / *.adj))", "(x :det indef)"]
  wire:
    - fr: fils
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / connecter.v|couper.v|brancher.v|relier.v|débrancher.v :ARG2 x)"
        - "(x :number pl)"
    - fr: fils
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / électrique.adj :ARG1 x)", "(x :number pl)"]
