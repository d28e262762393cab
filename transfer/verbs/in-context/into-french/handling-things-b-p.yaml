# English verbs whose sense turns on their neighbours: handling things.
format: 1

verbs:
  block:
    - {fr: barrer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / way.n|road.n|path.n|street.n))"}
    - {fr: boucher, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / view.n))"}
  blow:
    - fr: gâcher
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron|chance.n|opportunity.n))"
  blow up:
    - {fr: gonfler, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / balloon.n|tire.n))"}
    - fr: faire sauter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 y)"
      unless_en: "(x :ARG2 (y / balloon.n|tire.n))"
  break:
    - {fr: se casser, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
    - fr: enfreindre
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / regulation.n|law.n|rule.n))"
    - {fr: annoncer, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / news.n))"}
  break down:
    - fr: s'effondrer
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG1 (s :class human|pronoun))"
      unless_en: "(s / it.pron)"
    - {fr: enfoncer, mainly: en-fr, cost: -2.2, if_en: "(x :ARG2 (y / door.n))"}
  break up:
    - {fr: se briser, mainly: en-fr, cost: -1.2, if_en: "(x :ARG1 (s / marriage.n|ship.n|ice.n))"}
  carry:
    - {fr: vendre, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1 (s / store.n|shop.n))"}
    - fr: porter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - fr: avoir
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / money.n|cash.n))"
      unless_en: "(x :mood imperative)"
  carry out:
    - fr: mener
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / experiment.n|investigation.n|survey.n|research.n|study.n|attack.n))"
  catch:
    - fr: comprendre
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG2 (y / meaning.n|what.pron|word.n|name.n))", "(x :polarity -)"]
    - {fr: attirer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / attention.n|eye.n))"}
  clean: {fr: faire le ménage, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
  clean up:
    - {fr: ranger, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 (y / room.n|bedroom.n|desk.n))"}
  clear off: {fr: débarrasser, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 y)"}
  crack:
    - {fr: casser, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / nut.n|egg.n))"}
    - {fr: fêler, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 y)"}
    - {fr: déchiffrer, mainly: en-fr, cost: -2.8, if_en: "(x :ARG2 (y / code.n))"}
  cut:
    - fr: réduire
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / cost.n|price.n|tax.n|expense.n|budget.n|salary.n))"
    - {fr: tondre, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / grass.n|lawn.n))"}
  cut out:
    - {fr: arrêter, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron))"}
  draw:
    - {fr: tracer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / line.n|circle.n))"}
    - {fr: tirer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / conclusion.n|curtain.n|card.n))"}
    - {fr: attirer, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / attention.n|crowd.n))"}
    - fr: dégainer
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / gun.n|sword.n|weapon.n|pistol.n))"
  fill:
    - fr: pourvoir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / position.n|vacancy.n|post.n))"
    - {fr: combler, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / gap.n|void.n))"}
  fill in:
    - fr: mettre au courant
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  fish for:
    - {fr: chercher, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 (y / compliment.n|information.n))"}
  freeze: {fr: congeler, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
  grab:
    - fr: prendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / bite.n|coffee.n|drink.n|beer.n|sandwich.n|lunch.n|seat.n|chair.n|\
        taxi.n|coat.n|bag.n|gear.n|stuff.n|key.n|umbrella.n))"
    - fr: attraper
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  grasp:
    - fr: comprendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / concept.n|idea.n|meaning.n|situation.n))"
  hang:
    - fr: pendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - {fr: étendre, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / laundry.n|washing.n))"}
  hang on:
    - fr: attendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :mood imperative)"
      unless_en: "(x :ARG1-of (k / tight.adv))"
    - fr: attendre
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / for.prep))"
      unless_en: "(x :ARG2 y)"
  hang up:
    - fr: accrocher
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / coat.n|jacket.n|shirt.n|dress.n|hat.n|shoe.n|sock.n|glove.n|sweater.n|\
        pants.n|skirt.n|tie.n|clothes.n|boot.n|glasses.n|suit.n|uniform.n|picture.n|painting.n|\
        poster.n))"
  hit:
    - fr: heurter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / car.n|bus.n|train.n|truck.n|taxi.n|plane.n|boat.n|ship.n|vehicle.n|\
        motorcycle.n|bicycle.n|bike.n))"
    - fr: renverser
      mainly: en-fr
      cost: -1.8
      if_en: ["(x :ARG1 (s / car.n|truck.n|bus.n|taxi.n))", "(x :ARG2 (y :class human|pronoun))"]
      unless_en: "(y / it.pron)"
    - fr: heurter
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / tree.n|wall.n|rock.n|iceberg.n|car.n|pole.n|deer.n))"
    - {fr: atteindre, mainly: en-fr, cost: -3.5, if_en: "(x :ARG2 (y / target.n|mark.n))"}
    - {fr: appuyer, mainly: en-fr, cost: -4.5, if_en: "(x :ARG2 (y / button.n|brake.n|key.n))"}
  kick:
    - fr: donner un coup de pied
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - {fr: taper dans, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / ball.n))"}
  lock:
    - fr: fermer à clé
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / door.n|house.n|room.n|car.n|drawer.n|office.n))"
    - fr: enfermer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  pack:
    - fr: faire
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / bag.n|suitcase.n|luggage.n|baggage.n))"
    - fr: emporter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / snack.n|lunch.n|clothes.n|umbrella.n|toothbrush.n|sandwich.n|\
        sweater.n))"
    - {fr: faire les valises, mainly: en-fr, cost: -2.5, unless_en: "(x :ARG2 y)"}
  pick:
    - fr: cueillir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / daisy.n|tulip.n|orange.n|peach.n|grape.n|tomato.n|pear.n|blueberry.n|\
        lemon.n|plum.n|cotton.n|bean.n))"
    - {fr: crocheter, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / lock.n))"}
  pick up:
    - fr: passer prendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - {fr: décrocher, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / phone.n|telephone.n))"}
    - fr: décrocher
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1 (s :class human|pronoun))"
      unless_en: ["(x :ARG2 y)", "(s / it.pron)"]
    - fr: apprendre
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / word.n|language.n|french.n|english.n|skill.n|trick.n))"
    - fr: aller chercher
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG2 (y / package.n|ticket.n|mail.n|prescription.n|laundry.n|luggage.n|\
        baggage.n))"
    - fr: acheter
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG2 (y / milk.n|bread.n|beer.n|egg.n|pizza.n|wine.n))"
    - fr: prendre
      mainly: en-fr
      cost: -7
      if_en: "(x :ARG2 (y / hitchhiker.n|passenger.n|habit.n|speed.n))"
    - fr: ramasser
      mainly: en-fr
      cost: -7.5
      if_en: "(x :ARG2 (y / trash.n|garbage.n|stone.n|rock.n|coin.n|toy.n|paper.n|pencil.n|piece.n|\
        shell.n|ball.n|litter.n))"
    - fr: reprendre
      mainly: en-fr
      cost: -8.5
      if_en: "(x :ARG1 (s / business.n|economy.n|sale.n))"
      unless_en: "(x :ARG2 y)"
  pour: {fr: servir, mainly: en-fr, cost: -0.5, if_en: "(x :ARG3 r)"}
  press:
    - fr: presser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - fr: presser
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / grape.n|lemon.n|orange.n|juice.n))"
    - fr: repasser
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / coat.n|jacket.n|shirt.n|dress.n|hat.n|shoe.n|sock.n|glove.n|sweater.n|\
        pants.n|skirt.n|tie.n|clothes.n|boot.n|glasses.n|suit.n|uniform.n))"
  pull:
    - fr: sortir
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG2 (y / gun.n|knife.n|wallet.n))", "(x :ARG1-of (p / out_of.prep))"]
    - {fr: appuyer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / trigger.n))"}
    - {fr: arracher, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / tooth.n|weed.n))"}
  pull out:
    - fr: sortir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / gun.n|knife.n|wallet.n|phone.n|handkerchief.n|pistol.n|notebook.n|\
        key.n|sword.n|map.n|cigarette.n))"
    - fr: partir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / train.n|bus.n|car.n))"
      unless_en: "(x :ARG2 y)"
    - {fr: se retirer, mainly: en-fr, cost: -2.5, unless_en: "(x :ARG2 y)"}
  push: {fr: appuyer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / button.n|key.n|switch.n))"}
