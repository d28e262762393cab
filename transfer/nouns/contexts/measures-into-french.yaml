# Senses that the context chooses, into French: measures.
format: 1

nouns:
  bit:
    - fr: moment
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / for.prep|in.prep|after.prep :ARG2 x)", "(x :det indef)"]
      unless_en: "(x :ARG1-of (y3 / of.prep))"
  bunch:
    - fr: bouquet
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / flower.n|rose.n|tulip.n|violet.n|daisy.n)))"
    - fr: grappe
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / grape.n)))"
    - fr: régime
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / banana.n)))"
    - fr: bande
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / idiot.n|kid.n|loser.n|liar.n|friend.n|guy.n|\
        people.n|fool.n|coward.n|moron.n|jerk.n|hypocrite.n|thief.n|teenager.n)))"
    - fr: botte
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / carrot.n|radish.n|asparagus.n)))"
  degree:
    - fr: diplôme
      mainly: en-fr
      cost: -0.5
      if_en: "(y / get.v|earn.v|have.v|receive.v|obtain.v|hold.v|complete.v|finish.v|need.v :ARG2 \
        x)"
      unless_en: ["(x :count y2)", "(x :ARG1-of (y3 / of.prep))"]
    - fr: diplôme
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / college.n|university.n|law.n|engineering.n|business.n))"
    - {fr: diplôme, mainly: en-fr, cost: -2.5, if_en: "(y / medical.adj|advanced.adj :ARG1 x)"}
    - fr: diplôme
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / in.prep))"
      unless_en: "(x :count y2)"
    - fr: diplôme
      mainly: en-fr
      cost: -4.5
      if_en: "(x :poss y)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"
    - fr: mesure
      mainly: en-fr
      cost: -5.5
      if_en: ["(y / to.prep :ARG2 x)", "(y1 / certain.adj|large.adj|great.adj :ARG1 x)"]
    - fr: mesure
      mainly: en-fr
      cost: -6.5
      if_en: ["(y / to.prep :ARG2 x)", "(x :quant (y1 / some.det))"]
  figure:
    - fr: silhouette
      mainly: en-fr
      cost: -0.5
      if_en: "(y / slim.adj|slender.adj|nice.adj|good.adj|beautiful.adj|dark.adj|great.adj|\
        perfect.adj|lovely.adj|tall.adj :ARG1 x)"
    - fr: silhouette
      mainly: en-fr
      cost: -1.5
      if_en: ["(y2 / keep.v|watch.v|lose.v|maintain.v :ARG2 x)", "(x :poss y :number sg)"]
    - fr: personnage
      mainly: en-fr
      cost: -2.5
      if_en: "(y / historical.adj|important.adj|public.adj|political.adj|prominent.adj|famous.adj|\
        central.adj|legendary.adj :ARG1 x)"
    - {fr: personnage, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / father.n|authority.n))"}
  half:
    - fr: mi-temps
      mainly: en-fr
      cost: -0.5
      if_en: "(y / first.adj|second.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"
  lot:
    - {fr: terrain, mainly: en-fr, cost: -0.5, if_en: "(y / vacant.adj|empty.adj :ARG1 x)"}
    - {fr: sort, mainly: en-fr, cost: -1.5, if_en: "(x :poss y)"}
  meter:
    - fr: compteur
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / gas.n|water.n|electricity.n|taxi.n))"
    - {fr: compteur, mainly: en-fr, cost: -1.5, if_en: "(y / read.v|check.v|install.v :ARG2 x)"}
    - fr: compteur
      mainly: en-fr
      cost: -2.5
      if_en: "(x :det def)"
      unless_en: ["(x :count y2)", "(x :ARG1-of y3)"]
    - {fr: compteur, mainly: en-fr, cost: -3.5, if_en: "(y / run.v :ARG1 x)"}
  number:
    - fr: numéro
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / room.n|phone.n|flight.n|seat.n|account.n|passport.n|license.n|\
        registration.n|house.n|card.n|credit_card.n|fax.n))"
    - {fr: numéro, mainly: en-fr, cost: -1.5, if_en: "(y / dial.v|call.v :ARG2 x)"}
    - {fr: numéro, mainly: en-fr, cost: -2.5, if_en: "(y / lucky.adj :ARG1 x)"}
    - fr: chiffre
      mainly: en-fr
      cost: -3.5
      if_en: "(x :number pl :det def)"
      unless_en: ["(x :ARG1-of (y3 / of.prep))", "(x :compound y4)"]
    - {fr: chiffre, mainly: en-fr, cost: -4.5, if_en: "(y / lucky.adj|favorite.adj :ARG1 x)"}
  pack:
    - fr: meute
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / wolf.n|dog.n)))"
    - {fr: meute, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / wolf.n))"}
    - {fr: jeu, mainly: en-fr, cost: -2.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / card.n)))"}
  part:
    - {fr: rôle, mainly: en-fr, cost: -0.5, if_en: "(y / play.v|act.v|land.v|learn.v :ARG2 x)"}
    - {fr: rôle, mainly: en-fr, cost: -1.5, if_en: "(y / leading.adj :ARG1 x)"}
    - fr: rôle
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / play.n|movie.n|film.n)))"
    - fr: pièce
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / car.n|engine.n|replacement.n|machine.n|computer.n))"
    - fr: pièce
      mainly: en-fr
      cost: -4.5
      if_en: "(y / spare.adj|defective.adj|missing.adj|moving.adj :ARG1 x)"
    - {fr: pièce, mainly: en-fr, cost: -5.5, if_en: "(y / replace.v|order.v :ARG2 x)"}
    - {fr: part, mainly: en-fr, cost: -6.5, if_en: ["(y1 / do.v :ARG2 x)", "(x :poss y)"]}
    - fr: part
      mainly: en-fr
      cost: -7.5
      if_en: ["(y1 / on.prep|for.prep :ARG2 x)", "(x :poss y)"]
    - fr: région
      mainly: en-fr
      cost: -8.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / country.n|world.n)))"
  quarter:
    - fr: trimestre
      mainly: en-fr
      cost: -0.5
      if_en: "(y / first.adj|second.adj|third.adj|fourth.adj|last.adj|next.adj|previous.adj|\
        fiscal.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"
    - fr: trimestre
      mainly: en-fr
      cost: -1.5
      if_en: "(x :quant (y / this.det|next.det|last.det))"
    - fr: quartier
      mainly: en-fr
      cost: -2.5
      if_en: "(y / latin.adj|french.adj|old.adj|jewish.adj :ARG1 x)"
    - {fr: quartier, mainly: en-fr, cost: -3.5, if_en: "(x :number pl :poss y1)"}
  range:
    - fr: portée
      mainly: en-fr
      cost: -0.5
      if_en: "(y / within.prep|out_of.prep|in.prep|beyond.prep :ARG2 x)"
    - {fr: portée, mainly: en-fr, cost: -1.5, if_en: "(y / close.adj|long.adj|short.adj :ARG1 x)"}
    - {fr: fourchette, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / price.n))"}
    - fr: chaîne
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / mountain.n)))"
    - {fr: tranche, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / age.n))"}
  set:
    - fr: jeu
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / key.n|tool.n|card.n)))"
    - {fr: jeu, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / chess.n))"}
    - fr: série
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / rule.n|question.n|problem.n|test.n|exercise.n)))"
    - fr: service
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / dish.n|china.n|plate.n)))"
    - {fr: service, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / dinner.n))"}
    - {fr: plateau, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / movie.n|film.n))"}
    - fr: plateau
      mainly: en-fr
      cost: -6.5
      if_en: ["(y / on.prep :ARG2 x)", "(x :det def)"]
      unless_en: "(x :ARG1-of y3)"
    - {fr: set, mainly: en-fr, cost: -7.5, if_en: "(y / win.v|lose.v :ARG2 x)"}
    - fr: set
      mainly: en-fr
      cost: -8.5
      if_en: "(y / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|sixth.adj|seventh.adj|\
        eighth.adj|ninth.adj|tenth.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"
  volume:
    - fr: son
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / turn_up.v|turn_down.v|lower.v|raise.v :ARG2 x)", "(x :det def)"]
      unless_en: "(x :ARG1-of (y3 / of.prep))"
    - fr: tome
      mainly: en-fr
      cost: -1.5
      if_en: "(y / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|sixth.adj|seventh.adj|\
        eighth.adj|ninth.adj|tenth.adj|last.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (p2 / of.prep :ARG2 (y2 / water.n)))"
