# Senses that the context chooses, into English: money.
format: 1

nouns:
  account:
    - fr: compte
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / ouvrir.v|fermer.v|créer.v|avoir.v :ARG2 x)"
  addition:
    - {fr: addition, mainly: fr-en, cost: -1.2, if_fr: "(y / faire.v|apprendre.v :ARG2 x)"}
    - {fr: addition, mainly: fr-en, cost: -1.2, if_fr: "(c :op1 x :op2 (y / soustraction.n))"}
  assurance:
    - fr: assurance
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / donner.v|recevoir.v :ARG2 x)", "(x :det def)"]
  benefit:
    - fr: bénéfice
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / doute.n|exercice.n)))"
    - {fr: bénéfice, mainly: fr-en, cost: -0.5, if_fr: "(y / à.prep :ARG2 x)"}
  bill: {fr: addition, mainly: fr-en, cost: -0.5}
  case:
    - fr: caisse
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / vin.n|bière.n|champagne.n))"
    - fr: caisse
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / vin.n|bière.n|champagne.n)))"
  cash register:
    - {fr: caisse, mainly: fr-en, cost: -0.5, if_fr: ["(y / à.prep :ARG2 x)", "(x :det def)"]}
    - {fr: caisse, mainly: fr-en, cost: -0.5, if_fr: "(y / tenir.v :ARG2 x)"}
  confidence:
    - fr: assurance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / manquer.v|manquer_de.v|gagner.v|prendre.v|perdre.v :ARG2 x)"
    - {fr: assurance, mainly: fr-en, cost: -0.5, if_fr: "(y / avec.prep :ARG2 x)"}
    - fr: assurance
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :quant (y / beaucoup.det|tant.det|trop.det|peu.det))"
    - {fr: assurance, mainly: fr-en, cost: -0.5, if_fr: "(y / plein.adj :ARG2 x)"}
    - fr: assurance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / manque.n :ARG1-of (p / de.prep :ARG2 x))"
  cost:
    - fr: prix
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / à.prep :ARG2 x)", "(x :quant (y1 / tout.det|n'importe_quel.det))"]
    - {fr: prix, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / vie.n)))"}
  count: {fr: compte, mainly: fr-en, cost: -0.5, if_fr: "(y / perdre.v|tenir.v :ARG2 x)"}
  currency:
    - fr: monnaie
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / étranger.adj|unique.adj|national.adj|local.adj|européen.adj|fort.adj|\
        faible.adj|officiel.adj :ARG1 x)"
    - fr: monnaie
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / pays.n)))"
  mark:
    - {fr: marque, mainly: fr-en, cost: -0.5, if_fr: "(y / laisser.v|porter.v|faire.v :ARG2 x)"}
    - fr: marque
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / sur.prep :ARG2 (y / peau.n|visage.n|mur.n|bras.n|cou.n)))"
    - fr: marque
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / respect.n|affection.n|confiance.n|brûlure.n))"
    - fr: marque
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / respect.n|affection.n|confiance.n|brûlure.n)))"
  nap:
    - fr: somme
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / faire.v|piquer.v :ARG2 x)", "(x :det indef)"]
      unless_fr: ["(x :compound y3)", "(x :ARG1-of (y4 / de.prep))"]
    - fr: somme
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / petit.adj :ARG1 x)", "(y1 / faire.v :ARG2 x)"]
  part:
    - fr: part
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / faire.v|respecter.v|remplir.v :ARG2 x)", "(x :poss y)"]
    - {fr: part, mainly: fr-en, cost: -0.5, if_fr: "(y / grand.adj|important.adj :ARG1 x)"}
    - fr: part
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :compound (y / vérité.n|risque.n|responsabilité.n))", "(x :det indef)"]
    - fr: part
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG1-of (p / de.prep :ARG2 (y / vérité.n|risque.n|responsabilité.n)))"
        - "(x :det indef)"
  piece:
    - {fr: part, mainly: fr-en, cost: -1.2, if_fr: "(x :compound (y / gâteau.n|tarte.n|pizza.n))"}
    - fr: part
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / gâteau.n|tarte.n|pizza.n)))"
  prize:
    - fr: prix
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / gagner.v|remporter.v|recevoir.v|décerner.v|attribuer.v|décrocher.v|mériter.v|\
        remettre.v :ARG2 x)"
    - fr: prix
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / premier.adj|deuxième.adj|second.adj|troisième.adj|quatrième.adj|cinquième.adj|\
        sixième.adj|dernier.adj|littéraire.adj :ARG1 x)"
      unless_fr: "(y2 / payer.v|proposer.v :ARG2 x)"
    - {fr: prix, mainly: fr-en, cost: -0.5, if_fr: "(y / remise.n :compound x)"}
    - {fr: prix, mainly: fr-en, cost: -0.5, if_fr: "(y / remise.n :ARG1-of (p / de.prep :ARG2 x))"}
    - {fr: prix, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / consolation.n))"}
    - fr: prix
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / consolation.n)))"
  repayment:
    - fr: remboursement
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / dette.n|prêt.n|emprunt.n)))"
  share:
    - fr: part
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :poss y)"
      unless_fr: "(y2 / de.prep|pour.prep :ARG2 x)"
    - {fr: part, mainly: fr-en, cost: -0.5, if_fr: "(y / égal.adj|juste.adj :ARG1 x)"}
    - fr: part
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / marché.n|bénéfice.n|profit.n|héritage.n|responsabilité.n))"
    - fr: part
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / marché.n|bénéfice.n|profit.n|héritage.n|\
        responsabilité.n)))"
  shed:
    - {fr: remise, mainly: fr-en, cost: -0.5, if_fr: "(y / dans.prep|derrière.prep :ARG2 x)"}
    - fr: remise
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / à.prep :ARG2 (y / outil.n)))"
  silver:
    - fr: argent
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / médaille.n|cuillère.n|bague.n|collier.n|plateau.n|chaîne.n|mine.n|bracelet.n|\
        balle.n :compound x)"
    - fr: argent
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / médaille.n|cuillère.n|bague.n|collier.n|plateau.n|chaîne.n|mine.n|bracelet.n|\
        balle.n :ARG1-of (p / de.prep :ARG2 x))"
    - {fr: argent, mainly: fr-en, cost: -0.5, if_fr: "(c :op1 (y / or.n) :op2 x)"}
  supply: {fr: offre, mainly: fr-en, cost: -0.5, if_fr: "(c :op1 x :op2 (y / demande.n))"}
  waste:
    - fr: perte
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / temps.n|argent.n|énergie.n))"
    - fr: perte
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / temps.n|argent.n|énergie.n)))"

rules:
  - {en: "(x / income.n :number sg)", fr: "(x / revenu.n :number pl)", mainly: fr-en, cost: -0.5}
  - en: "(x / income.n :number sg :det mass)"
    fr: "(x / revenu.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / sale.n :number pl)"
    fr: "(x / vente.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / équipe.n|directeur.n|service.n|chiffre.n|responsable.n :compound x)"
  - en: "(x / cash.n :number sg)"
    fr: "(x / espèces.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / en.prep :ARG2 x)"
  - en: "(x / cash.n :number sg :det mass)"
    fr: "(x / espèces.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / en.prep :ARG2 x)"
