# Senses that the context chooses: clothes.
format: 1

nouns:
  bag:
    - fr: poche
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / sous.prep :ARG2 (y / œil.n)))"
    - fr: poche
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / glace.n|sang.n|plastique.n))"
    - fr: poche
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / glace.n|sang.n|plastique.n)))"
  behavior: {fr: tenue, mainly: fr-en, cost: -0.5, if_fr: "(x :det mass)"}
  belt: {fr: courroie, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / fan.n|timing.n))"}
  bud:
    - {fr: bouton, mainly: fr-en, cost: -0.5, if_fr: "(y / fleurir.v|éclore.v :ARG1 x)"}
    - {fr: bouton, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / rose.n|fleur.n))"}
    - fr: bouton
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / rose.n|fleur.n)))"
  cap:
    - fr: bouchon
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / bottle.n|gas.n|toothpaste.n))"
    - fr: bouchon
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / bottle.n|tube.n)))"
    - {fr: bouchon, mainly: en-fr, cost: -2.5, if_en: "(y / unscrew.v|screw.v|twist.v :ARG2 x)"}
    - fr: bonnet
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / swimming.n|shower.n|wool.n|night.n))"
    - {fr: capuchon, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / pen.n|lens.n))"}
  coat:
    - fr: couche
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / paint.n|varnish.n|dust.n|snow.n)))"
    - {fr: pelage, mainly: en-fr, cost: -1.5, if_en: "(x :poss (y / dog.n|cat.n|horse.n|animal.n))"}
    - {fr: blouse, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / lab.n|laboratory.n))"}
  collar:
    - {fr: collier, mainly: en-fr, cost: -0.5, if_en: "(x :poss (y / dog.n|cat.n))"}
    - {fr: collier, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / dog.n|cat.n|flea.n))"}
  dress:
    - {fr: tenue, mainly: en-fr, cost: -0.5, if_en: "(x :det mass)"}
    - fr: tenue
      mainly: en-fr
      cost: -1.5
      if_en: "(y / formal.adj|casual.adj|traditional.adj :ARG1 x)"
      unless_en: "(x :det indef)"
  jacket: {fr: blouson, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / leather.n|ski.n))"}
  knob:
    - {fr: bouton, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / porte.n))"}
    - fr: bouton
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / porte.n)))"
    - {fr: bouton, mainly: fr-en, cost: -0.5, if_fr: "(y / tourner.v :ARG2 x)"}
  pimple:
    - fr: bouton
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / sur.prep :ARG2 (y / visage.n|nez.n|front.n|menton.n|joue.n)))"
    - {fr: bouton, mainly: fr-en, cost: -0.5, if_fr: "(y / percer.v|se_débarrasser.v :ARG2 x)"}
    - {fr: bouton, mainly: fr-en, cost: -0.5, if_fr: "(y / couvert.adj :ARG2 x)"}
  ring:
    - fr: anneau
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / fire.n|smoke.n|tree.n)))"
    - {fr: anneau, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / nose.n|onion.n|smoke.n))"}
    - fr: sonnerie
      mainly: en-fr
      cost: -2.5
      if_en: "(y / first.adj|second.adj|third.adj|loud.adj :ARG1 x)"
    - fr: sonnerie
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / phone.n|bell.n|telephone.n)))"
    - fr: coup de fil
      mainly: en-fr
      cost: -4.5
      if_en: ["(y / give.v :ARG2 x)", "(x :det indef)"]
      unless_en: ["(x :ARG1-of (y3 / *.adj))", "(x :compound y4)", "(y5 / give.v :ARG3 x)"]
    - fr: réseau
      mainly: en-fr
      cost: -5.5
      if_en: "(x :compound (y / drug.n|spy.n|smuggling.n|crime.n))"
  suit:
    - fr: procès
      mainly: en-fr
      cost: -0.5
      if_en: "(y / file.v|bring.v|win.v|lose.v|drop.v :ARG2 x)"
    - {fr: procès, mainly: en-fr, cost: -1.5, if_en: "(y / civil.adj :ARG1 x)"}
    - fr: combinaison
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / space.n|diving.n|ski.n))"
    - {fr: tailleur, mainly: en-fr, cost: -3.5, if_en: "(x :poss (y / she.pron))"}
  tie:
    - fr: lien
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y1 / close.adj|strong.adj|diplomatic.adj|economic.adj|cultural.adj :ARG1 x)"
        - "(x :number pl)"
    - {fr: lien, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / family.n|blood.n))"}
    - fr: lien
      mainly: en-fr
      cost: -2.5
      if_en: "(y / cut.v|sever.v|strengthen.v|break.v :ARG2 x)"
    - fr: lien
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / with.prep|to.prep|between.prep :ARG2 (y / country.n|family.n|\
        mafia.n)))"
    - fr: match nul
      mainly: en-fr
      cost: -4.5
      if_en: "(y / end.v :ARG1-of (p / in.prep :ARG2 x))"
    - {fr: match nul, mainly: en-fr, cost: -5.5, if_en: "(y / end_in.v :ARG2 x)"}
  tissue:
    - {fr: mouchoir, mainly: fr-en, cost: -0.5, if_fr: "(y / boîte.n|paquet.n :compound x)"}
    - fr: mouchoir
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / boîte.n|paquet.n :ARG1-of (p / de.prep :ARG2 x))"
  watch:
    - {fr: garde, mainly: en-fr, cost: -0.5, if_en: "(y / keep.v|stand.v :ARG2 x)"}
    - {fr: garde, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / night.n))"}
    - fr: garde
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / on.prep :ARG2 x)", "(x :poss y1)"]
      unless_en: "(y3 / look.v|check.v|spend.v :ARG1-of (p3 / on.prep :ARG2 x))"

rules:
  - en: "(x / glasses.n :number pl)"
    fr: "(x / verre.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / water.n|wine.n|beer.n|milk.n|juice.n|champagne.n|\
      whiskey.n)))"
  - en: "(x / glasses.n :number pl)"
    fr: "(x / verre.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :count y)"
  - en: "(x / glasses.n :number pl)"
    fr: "(x / verre.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: "(y / fill.v|wash.v|raise.v|empty.v :ARG2 x)"
