# Senses that the context chooses, into English: people.
format: 1

nouns:
  band:
    - {fr: groupe, mainly: fr-en, cost: -0.5, if_fr: "(y / jouer.v|chanter.v :ARG1 x)"}
    - fr: groupe
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / jouer.v|chanter.v :ARG1-of (p / dans.prep :ARG2 x))"
    - fr: groupe
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / rock.n|jazz.n|musique.n|pop.n))"
    - fr: groupe
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / rock.n|jazz.n|musique.n|pop.n)))"
    - fr: groupe
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / chanteur.n|guitariste.n|batteur.n|concert.n|chanson.n|album.n :ARG1-of (p / \
        de.prep :ARG2 x))"
    - {fr: groupe, mainly: fr-en, cost: -0.5, if_fr: "(y / préféré.adj|favori.adj :ARG1 x)"}
  daughter:
    - fr: fille
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (p / de.prep :ARG2 (y :class human)))", "(x :det def)"]
    - {fr: fille, mainly: fr-en, cost: -0.5, if_fr: ["(y / avoir.v :ARG2 x)", "(x :count y1)"]}
    - fr: fille
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / avoir.v :ARG2 x)", "(x :det indef)"]
      unless_fr: "(y3 / dans.prep :ARG1 x)"
    - fr: fille
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / aîné.adj|cadet.adj|unique.adj|adoptif.adj :ARG1 x)"
    - {fr: fille, mainly: fr-en, cost: -0.5, if_fr: "(c :op1 (y / fils.n|mère.n|père.n) :op2 x)"}
    - {fr: fille, mainly: fr-en, cost: -0.5, if_fr: "(c :op1 x :op2 (y / fils.n))"}
  death:
    - {fr: mort, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - {fr: mort, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (y / de.prep))"}
  kid: {fr: enfant, mainly: fr-en, cost: -0.5, if_fr: "(y / sale.adj :ARG1 x)"}
  noun:
    - fr: nom
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / commun.adj|propre.adj|pluriel.adj|masculin.adj|féminin.adj :ARG1 x)"
      unless_fr: "(x :poss y2)"
    - {fr: nom, mainly: fr-en, cost: -0.5, if_fr: "(c :op1 x :op2 (y / verbe.n|adjectif.n))"}
  queen:
    - {fr: dame, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / cœur.n|carreau.n|trèfle.n))"}
    - fr: dame
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / cœur.n|carreau.n|trèfle.n)))"
  stranger:
    - fr: étranger
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / parfait.adj|complet.adj|total.adj :ARG1 x)"
    - {fr: étranger, mainly: fr-en, cost: -0.5, if_fr: "(y / comme.prep|parmi.prep :ARG2 x)"}
    - {fr: étranger, mainly: fr-en, cost: -0.5, if_fr: "(y / parler.v|parler_à.v|ouvrir.v :ARG3 x)"}
    - {fr: étranger, mainly: fr-en, cost: -0.5, if_fr: "(y / parler.v|parler_à.v :ARG2 x)"}
  wife:
    - fr: femme
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (p / de.prep :ARG2 (y :class human)))", "(x :det def :number sg)"]
    - {fr: femme, mainly: fr-en, cost: -0.5, if_fr: "(y / tromper.v|épouser.v|quitter.v :ARG2 x)"}
    - {fr: femme, mainly: fr-en, cost: -0.5, if_fr: "(c :op1 (y / mari.n) :op2 x)"}
    - {fr: femme, mainly: fr-en, cost: -0.5, if_fr: "(y / futur.adj|défunt.adj :ARG1 x)"}
    - {fr: femme, mainly: fr-en, cost: -0.5, if_fr: ["(y / chercher.v :ARG2 x)", "(x :det none)"]}
  woman:
    - fr: femme
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / vie.n|rêve.n|monde.n|année.n)))"
