# Senses that the context chooses, into French: home.
format: 1

nouns:
  cup:
    - {fr: coupe, mainly: en-fr, cost: -0.5, if_en: "(y / win.v :ARG2 x)"}
    - {fr: coupe, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / champion.n))"}
    - fr: coupe
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / champagne.n)))"
    - {fr: gobelet, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / plastic.n))"}
  floor:
    - fr: étage
      mainly: en-fr
      cost: -0.5
      if_en: "(y / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|sixth.adj|seventh.adj|\
        eighth.adj|ninth.adj|tenth.adj|top.adj|next.adj|same.adj|other.adj|last.adj :ARG1 x)"
    - {fr: étage, mainly: en-fr, cost: -1.5, if_en: "(x :quant (y / which.det|every.det|each.det))"}
    - {fr: étage, mainly: en-fr, cost: -2.5, if_en: "(x :count y)"}
    - {fr: étage, mainly: en-fr, cost: -3.5, if_en: "(x :label y)"}
    - fr: étage
      mainly: en-fr
      cost: -4.5
      if_en: "(y / above.prep|below.prep|above.adv|below.adv :ARG1 x)"
    - fr: étage
      mainly: en-fr
      cost: -5.5
      if_en: "(y / live.v|work.v :ARG1-of (p / on.prep :ARG2 x))"
      unless_en: "(x :det mass)"
  gate:
    - {fr: porte, mainly: en-fr, cost: -0.5, if_en: "(x :label y)"}
    - fr: porte
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / boarding.n|departure.n|city.n))"
    - fr: porte
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / hell.n|heaven.n|city.n)))"
    - fr: porte
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / open.v|close.v|lock.v :ARG2 x)", "(x :compound (y1 / city.n))"]
  glass:
    - fr: verre
      mainly: en-fr
      cost: -1.2
      if_en: ["(x :ARG1-of (y1 / of.prep))", "(x :number pl)"]
    - {fr: verre, mainly: en-fr, cost: -2.2, if_en: "(x :number pl :count y1)"}
    - fr: verre
      mainly: en-fr
      cost: -3.2
      if_en: ["(y1 / fill.v|wash.v|raise.v|empty.v :ARG2 x)", "(x :number pl)"]
    - fr: verre
      mainly: en-fr
      cost: -4.2
      if_en: ["(y1 / empty.adj|clean.adj|dirty.adj|full.adj :ARG1 x)", "(x :number pl)"]
  home:
    - fr: foyer
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y / happy.adj|good.adj|broken.adj|new.adj|loving.adj|stable.adj :ARG1 x)"
        - "(x :det indef)"
  key:
    - {fr: touche, mainly: en-fr, cost: -0.5, if_en: "(y / press.v|hit.v|push.v :ARG2 x)"}
    - fr: touche
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / piano.n|keyboard.n|shift.n|escape.n|function.n|control.n))"
    - fr: touche
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / piano.n|keyboard.n)))"
  lock:
    - {fr: mèche, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / hair.n)))"}
    - fr: cadenas
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / bike.n|bicycle.n|combination.n))"
  room:
    - fr: chambre
      mainly: en-fr
      cost: -0.5
      if_en: "(y / book.v|reserve.v|rent.v|share.v|tidy.v|prepare.v|clean.v|clean_up.v :ARG2 x)"
      unless_en: "(x :det mass)"
    - fr: chambre
      mainly: en-fr
      cost: -1.5
      if_en: "(y / spare.adj|vacant.adj|available.adj|single.adj|double.adj|own.adj|messy.adj|\
        cheap.adj|quiet.adj :ARG1 x)"
    - fr: chambre
      mainly: en-fr
      cost: -2.5
      if_en: "(y / number.n|key.n|rate.n|reservation.n :compound x)"
    - fr: chambre
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / hospital.n|motel.n|dorm.n|dormitory.n|baby.n|child.n))"
    - fr: chambre
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / for.prep|with.prep :ARG2 (y / night.n|view.n|bath.n|person.n|\
        guest.n|visitor.n)))"
    - fr: chambre
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / in.prep|at.prep :ARG2 (y / hotel.n|inn.n)))"
    - fr: salle
      mainly: en-fr
      cost: -8.2
      if_en: "(x :compound (y / exam.n|examination.n|computer.n|music.n|game.n|control.n|\
        lecture.n|weight.n|emergency.n|interrogation.n|break.n|board.n|court.n|training.n|\
        delivery.n|storage.n|art.n|class.n))"
    - {fr: salle, mainly: en-fr, cost: -9.2, if_en: "(y / crowded.adj|packed.adj :ARG1 x)"}
    - {fr: salle, mainly: en-fr, cost: -10.2, if_en: "(x :poss (y / teacher.n))"}
    - fr: place
      mainly: en-fr
      cost: -10.2
      if_en:
        - "(x :quant (y / some.det|enough.det|much.det|more.det|any.det|no.det|a_lot_of.det|\
          plenty_of.det|little.det|a_little.det|less.det))"
        - "(x :number sg)"
      unless_en: "(y3 / book.v|reserve.v|rent.v :ARG2 x)"
    - fr: place
      mainly: en-fr
      cost: -11.2
      if_en: ["(y / make.v|leave.v|take_up.v|save.v :ARG2 x)", "(x :det mass)"]
  shower:
    - fr: averse
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / rain.n|snow.n|afternoon.n|april.n))"
    - fr: averse
      mainly: en-fr
      cost: -1.5
      if_en: "(y / heavy.adj|sudden.adj|light.adj|brief.adj :ARG1 x)"
      unless_en: "(y2 / take.v|have.v :ARG2 x)"
    - {fr: averse, mainly: en-fr, cost: -2.5, if_en: "(y / catch.v :ARG1-of (p / in.prep :ARG2 x))"}
    - fr: averse
      mainly: en-fr
      cost: -3.5
      if_en: "(y / chance.n :ARG1-of (p / of.prep :ARG2 x))"
    - {fr: pluie, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / meteor.n))"}
    - fr: pluie
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / spark.n|arrow.n|stone.n)))"
  table:
    - {fr: tableau, mainly: en-fr, cost: -0.5, if_en: "(y / following.adj|periodic.adj :ARG1 x)"}
    - fr: tableau
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / figure.n|data.n|result.n)))"
  wall:
    - fr: paroi
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / cave.n|stomach.n|cell.n|artery.n|tunnel.n)))"
    - {fr: paroi, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / cell.n|rock.n))"}
    - {fr: muraille, mainly: en-fr, cost: -2.5, if_en: "(y / great.adj :ARG1 x)"}
    - {fr: muraille, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / city.n|castle.n))"}
  window:
    - fr: vitre
      mainly: en-fr
      cost: -0.5
      if_en: "(y / break.v|smash.v|crack.v|shatter.v|roll_down.v|roll_up.v|wash.v|clean.v|lower.v \
        :ARG2 x)"
    - {fr: vitre, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / car.n|rear.n))"}
    - {fr: vitre, mainly: en-fr, cost: -2.5, if_en: "(y / broken.adj :ARG1 x)"}
    - {fr: vitrine, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / store.n))"}
    - {fr: guichet, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / ticket.n))"}
    - {fr: hublot, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / plane.n|airplane.n))"}
    - {fr: fenêtre, mainly: en-fr, cost: -6.5, if_en: "(y / open.v|close.v|shut.v :ARG2 x)"}
  yard:
    - fr: cour
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / school.n|prison.n|farm.n|church.n))"
