# Senses that the context chooses: people.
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
  boy: {fr: fils, mainly: en-fr, cost: -0.5, if_en: "(x :poss y :number sg)"}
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
  gentleman:
    - fr: gentleman
      mainly: en-fr
      cost: -0.5
      if_en: "(x :det indef :number sg)"
      unless_en: ["(y3 / old.adj|elderly.adj|young.adj :ARG1 x)", "(x :rel y4)"]
    - fr: gentleman
      mainly: en-fr
      cost: -1.5
      if_en: "(y / perfect.adj|real.adj|true.adj :ARG1 x)"
  guy:
    - {fr: gars, mainly: en-fr, cost: -0.5, if_en: "(y :vocative x)"}
    - {fr: gars, mainly: en-fr, cost: -1.5, if_en: "(x :quant (y / you.pron))"}
    - {fr: gars, mainly: en-fr, cost: -2.5, if_en: ["(y1 :vocative x)", "(x :number pl)"]}
  kid: {fr: enfant, mainly: fr-en, cost: -0.5, if_fr: "(y / sale.adj :ARG1 x)"}
  lady:
    - fr: femme
      mainly: en-fr
      cost: -0.5
      if_en: "(y / young.adj :ARG1 x)"
      unless_en: "(y2 :vocative x)"
  name:
    - {fr: prénom, mainly: en-fr, cost: -0.5, if_en: "(y / christian.adj :ARG1 x)"}
    - {fr: prénom, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / baby.n|girl.n|boy.n))"}
    - fr: réputation
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / good.adj|bad.adj :ARG1 x)", "(y1 / have.v|give.v|ruin.v|earn.v :ARG2 x)"]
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
  youth:
    - {fr: jeune, mainly: en-fr, cost: -0.5, if_en: "(x :det indef :number sg)"}
    - {fr: jeune, mainly: en-fr, cost: -1.5, if_en: "(x :number pl)"}
    - {fr: jeune, mainly: en-fr, cost: -2.5, if_en: "(x :count y)"}

rules:
  - en: "(x / people.n :number pl)"
    fr: "(x / personne.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / old.adj|elderly.adj|other.adj|disabled.adj|innocent.adj|famous.adj|sick.adj|\
      injured.adj|missing.adj|only.adj|right.adj|wrong.adj|following.adj|few.adj :ARG1 x)"
  - en: "(x / people.n :number pl)"
    fr: "(x / personne.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x :quant (y / this.det|that.det|many.det|few.det|more.det|fewer.det|most.det))"
      - "(y1 / kill.v|injure.v|arrest.v|invite.v|rescue.v|save.v :ARG2 x)"
  - en: "(x / people.n :number pl)"
    fr: "(x / personne.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / number.n|group.n|dozen.n|handful.n|couple.n|list.n :ARG1-of (p / of.prep :ARG2 \
      x))"
  - en: "(x / people.n :number pl)"
    fr: "(x / personne.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / kill.v|injure.v|wound.v|rescue.v|evacuate.v :ARG2 x)"
    unless_en: "(x :det def)"
  - en: "(x / people.n :number pl)"
    fr: "(x / peuple.n :number sg)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(y1 / american.adj|french.adj|japanese.adj|chinese.adj|german.adj|jewish.adj|british.adj|\
        russian.adj :ARG1 x)"
      - "(x :det def)"
  - en: "(x / people.n :number pl)"
    fr: "(x / peuple.n :number sg)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(y1 / lead.v|govern.v|rule.v|free.v|oppress.v|betray.v :ARG2 x)", "(x :poss y)"]
  - en: "(x / people.n :number pl)"
    fr: "(x / peuple.n :number sg)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(y1 / will.n|voice.n|government.n|enemy.n|power.n :ARG1-of (p1 / of.prep :ARG2 x))"
      - "(x :det def)"
  - en: "(x / life.n :number pl)"
    fr: "(x / vie.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / lose.v|risk.v|give.v|sacrifice.v|spend.v|live.v|save.v|ruin.v|devote.v|dedicate.v|\
        change.v|enjoy.v|waste.v :ARG2 x)"
      - "(x :poss y)"
  - en: "(x / life.n :number pl :det indef)"
    fr: "(x / vie.n :number sg :det mass)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / lose.v|risk.v|give.v|sacrifice.v|spend.v|live.v|save.v|ruin.v|devote.v|dedicate.v|\
        change.v|enjoy.v|waste.v :ARG2 x)"
      - "(x :poss y)"
  - en: "(x / life.n :number pl)"
    fr: "(x / vie.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / rest.n|day.n|time.n|aspect.n|part.n :ARG1-of (p1 / of.prep :ARG2 x))"
      - "(x :poss y)"
  - en: "(x / life.n :number pl :det indef)"
    fr: "(x / vie.n :number sg :det mass)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / rest.n|day.n|time.n|aspect.n|part.n :ARG1-of (p1 / of.prep :ARG2 x))"
      - "(x :poss y)"
  - en: "(x / life.n :number pl)"
    fr: "(x / vie.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss y :whole y1)"
  - en: "(x / life.n :number pl :det indef)"
    fr: "(x / vie.n :number sg :det mass)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss y :whole y1)"
