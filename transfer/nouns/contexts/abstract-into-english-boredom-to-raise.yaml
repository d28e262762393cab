# Senses that the context chooses, into English: abstract.
format: 1

nouns:
  boredom:
    - fr: ennui
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / mourir.v|périr.v :ARG1-of (p / de.prep :ARG2 x))"
    - fr: ennui
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / tromper.v|tuer.v|combattre.v|mourir.v :ARG2 x)"
    - {fr: ennui, mainly: fr-en, cost: -0.5, if_fr: "(y / par.prep :ARG2 x)"}
    - fr: ennui
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :det def :number sg)"
      unless_fr: "(y3 / être.v :ARG1 x)"
  capacity:
    - fr: capacité
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / stockage.n|production.n|mémoire.n|accueil.n|salle.n|réservoir.n))"
    - fr: capacité
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / stockage.n|production.n|mémoire.n|accueil.n|\
        salle.n|réservoir.n)))"
    - {fr: capacité, mainly: fr-en, cost: -0.5, if_fr: "(y / plein.adj|maximal.adj :ARG1 x)"}
  chance:
    - fr: occasion
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / avoir.v :ARG2 x)", "(x :det def :ARG2 y1)"]
    - {fr: occasion, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / avoir.v :ARG2 x)", "(x :det def)"]}
  deed: {fr: action, mainly: fr-en, cost: -0.5, if_fr: "(y / bon.adj|mauvais.adj :ARG1 x)"}
  dot:
    - fr: point
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / petit.adj|noir.adj|rouge.adj|lumineux.adj :ARG1 x)"
  eyesight:
    - fr: vue
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / baisser.v|se_détériorer.v|faiblir.v :ARG1 x)", "(x :poss y)"]
    - fr: vue
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / bon.adj|mauvais.adj|faible.adj|excellent.adj :ARG1 x)"
      unless_fr: "(x :ARG1-of (y2 / *.prep))"
    - {fr: vue, mainly: fr-en, cost: -0.5, if_fr: "(y / problème.n :compound x)"}
    - {fr: vue, mainly: fr-en, cost: -0.5, if_fr: "(y / problème.n :ARG1-of (p / de.prep :ARG2 x))"}
  fault:
    - fr: faute
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :poss y :number sg)"
      unless_fr: "(y3 / corriger.v|répéter.v|admettre.v|reconnaître.v|commettre.v :ARG2 x)"
    - fr: faute
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (p2 / de.prep :ARG2 (y2 :class human)))", "(x :det def :number sg)"]
    - fr: faute
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (y2 / de.prep))", "(y3 / être.v :ARG2 x)", "(x :det def :number sg)"]
  guy:
    - fr: type
      mainly: fr-en
      cost: -0.5
      unless_fr:
        - "(x :compound y1)"
        - "(x :ARG1-of (y2 / de.prep))"
        - "(x :poss y3)"
        - "(y4 :compound x)"
        - "(x :quant (y5 / quel.det|tout.det|chaque.det))"
        - "(y6 / différent.adj|sanguin.adj|divers.adj :ARG1 x)"
  lap:
    - {fr: tour, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / piste.n|stade.n))"}
    - fr: tour
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / piste.n|stade.n)))"
    - {fr: tour, mainly: fr-en, cost: -0.5, if_fr: "(x :count y)"}
  manner:
    - {fr: manière, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl :poss y1)"}
    - fr: manière
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / bon.adj|mauvais.adj :ARG1 x)", "(x :number pl)"]
    - {fr: façon, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl :poss y1)"}
  means:
    - {fr: moyen, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)"}
    - fr: moyen
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / transport.n|communication.n|paiement.n))"
    - fr: moyen
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / transport.n|communication.n|paiement.n)))"
    - {fr: moyen, mainly: fr-en, cost: -0.5, if_fr: "(y / par.prep :ARG2 x)"}
  mistake:
    - {fr: faute, mainly: fr-en, cost: -1.2, if_fr: "(x :number pl)"}
    - {fr: faute, mainly: fr-en, cost: -1.2, if_fr: "(x :compound y)"}
    - {fr: faute, mainly: fr-en, cost: -1.2, if_fr: "(x :det indef)"}
    - {fr: faute, mainly: fr-en, cost: -1.2, if_fr: "(y / faire.v|corriger.v|commettre.v :ARG2 x)"}
  occasion:
    - fr: occasion
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / à.prep|pour.prep|en.prep :ARG2 x)"
      unless_fr: "(x :ARG2 y2)"
    - fr: occasion
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / spécial.adj|grand.adj|particulier.adj :ARG1 x)"
      unless_fr: "(x :ARG2 y2)"
  period:
    - {fr: point, mainly: fr-en, cost: -0.5, if_fr: "(y / fin.n :ARG1-of (p / de.prep :ARG2 x))"}
  proof:
    - {fr: preuve, mainly: fr-en, cost: -0.5, if_fr: "(x :number sg)", unless_fr: "(x :det indef)"}
  raise:
    - fr: augmentation
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y3 / demander.v|obtenir.v|avoir_besoin.v|mériter.v|accorder.v|donner.v|vouloir.v|\
          recevoir.v|refuser.v|avoir.v :ARG2 x)"
        - "(x :number sg)"
      unless_fr: ["(x :compound y2)", "(x :ARG1-of (y3 / de.prep))"]
    - fr: augmentation
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :det indef :number sg)"
      unless_fr:
        - "(x :compound y3)"
        - "(x :ARG1-of y4)"
        - "(y5 / constater.v|noter.v|observer.v|entraîner.v|provoquer.v :ARG2 x)"
