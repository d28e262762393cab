# The sense, number and article that a noun's neighbours choose, into French.
format: 1

rules:
  - en: "(x / place.n)"
    fr: "(x / appartement.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :poss y1)"
      - "(y2 / love.v|like.v|clean.v|redecorate.v|paint.v|rent.v|sell.v :ARG2 x)"
    unless_en: ["(x :ARG1-of (p3 / *.prep))", "(x :rel y4)"]
  - {en: "(x / place_of_worship.n)", fr: "(x / lieu_de_culte.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / plan.n)"
    fr: "(x / projet.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :ARG2 y1)", "(y2 / give_up.v|abandon.v|drop.v|announce.v :ARG2 x)"]
  - en: "(x / point.n)"
    fr: "(x / moment.n)"
    mainly: en-fr
    cost: -1.3
    if_en: ["(x :quant (y1 / which.det|some.det))", "(y2 / at.prep :ARG2 x)"]
  - en: "(x / position.n)"
    fr: "(x / poste.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / for.prep :ARG2 x)"]
    unless_en: "(x :ARG1-of (p3 / *.prep))"
  - en: "(x / position.n)"
    fr: "(x / poste.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / apply_for.v|fill.v|offer.v|accept.v :ARG2 x)"
  - en: "(x / possession.n)"
    fr: "(x / bien.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / precious.adj|valuable.adj :ARG1 x)"
  - en: "(x / post.n)"
    fr: "(x / poste.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / for.prep :ARG2 x)"
  - en: "(x / post.n)"
    fr: "(x / poste.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / apply_for.v|fill.v|offer.v|accept.v|resign.v|hold.v :ARG2 x)"
  - en: "(x / pot.n)"
    fr: "(x / cafetière.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / coffee.n)"
    unless_en: ["(x :ARG1-of (p2 / of.prep))", "(x :compound y3)"]
  - {en: "(x / premises.n)", fr: "(x / locaux.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / present.n)"
    fr: "(x / cadeau.n)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(y1 / for.prep :ARG2 x)", "(y2 / thanks.n|thank.v)"]
  - en: "(x / privacy.n)"
    fr: "(x / intimité.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / want.v|need.v|like.v|have.v|give.v|get.v :ARG2 x)"
    unless_en: "(x :poss y2)"
  - en: "(x / progress.n :number sg)"
    fr: "(x / progrès.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / make.v :ARG2 x)"
  - en: "(x / progress.n :det mass :number sg)"
    fr: "(x / progrès.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / make.v :ARG2 x)"
  - en: "(x / protest.n)"
    fr: "(x / manifestation.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / join.v|organize.v|attend.v|stage.v|ban.v|lead.v :ARG2 x)"
  - en: "(x / protest.n)"
    fr: "(x / manifestation.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / peaceful.adj|massive.adj|violent.adj :ARG1 x)"
  - en: "(x / rash.n)"
    fr: "(x / vague.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep))"
  - {en: "(x / raw_material.n)", fr: "(x / matière_première.n)", mainly: en-fr, cost: -1.5}
  - {en: "(x / real_estate.n)", fr: "(x / immobilier.n)", mainly: en-fr, cost: -1.5}
  - en: "(x / record.n)"
    fr: "(x / disque.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :number pl)", "(y2 / have.v|collect.v|buy.v|sell.v|play.v|listen.v|own.v :ARG2 x)"]
    unless_en: ["(y3 / *.adj :ARG1 x)", "(x :ARG1-of (p4 / *.prep))", "(x :compound y5)"]
  - en: "(x / record.n)"
    fr: "(x / relevé.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / daily.adj|weekly.adj|monthly.adj :ARG1 x)", "(x :ARG1-of (p2 / of.prep))"]
  - en: "(x / reflection.n)"
    fr: "(x / reflet.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / mirror.n|window.n|water.n|lake.n|glass.n|pond.n)"
  - en: "(x / reflection.n)"
    fr: "(x / reflet.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / see.v|look_at.v :ARG2 x)", "(x :poss y2)"]
  - en: "(x / rehabilitation.n)"
    fr: "(x / rééducation.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / undergo.v :ARG2 x)"
  - en: "(x / relic.n)"
    fr: "(x / vestige.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / civilization.n|past.n|era.n|empire.n|age.n)))"
  - en: "(x / revenge.n)"
    fr: "(x / revanche.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / give.v :ARG2 x)"
  - en: "(x / rheumatism.n :number sg)"
    fr: "(x / rhumatisme.n :number pl)"
    mainly: en-fr
    cost: -0.8
  - en: "(x / rheumatism.n :det mass :number sg)"
    fr: "(x / rhumatisme.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
  - en: "(x / rock.n)"
    fr: "(x / rock.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / singer.n|band.n|concert.n|group.n|festival.n|album.n|song.n|musician.n|\
      guitarist.n|fan.n :compound x)"
  - {en: "(x / rookie.n)", fr: "(x / débutant.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / room.n)"
    fr: "(x / chambre.n)"
    mainly: en-fr
    cost: -0.6
    if_en: ["(y1 / book.v|reserve.v :ARG2 x)", "(x :ARG1-of (p2 / for.prep))", "(x :det indef)"]
  - {en: "(x / room_service.n)", fr: "(x / service_d'étage.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / rubbish.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / be.v :ARG2 x)", "(y2 / be.v :ARG2 x :ARG1 (z2 / that.pron|it.pron|this.pron))"]
  - en: "(x / rubbish.n :det mass :number sg)"
    fr: "(x / bêtise.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / be.v :ARG2 x)", "(y2 / be.v :ARG2 x :ARG1 (z2 / that.pron|it.pron|this.pron))"]
  - en: "(x / rubbish.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / talk.v :ARG2 x)"
  - en: "(x / rubbish.n :det mass :number sg)"
    fr: "(x / bêtise.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / talk.v :ARG2 x)"
  - en: "(x / rush.n)"
    fr: "(x / cohue.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / avoid.v|beat.v :ARG2 x)"]
  - en: "(x / screen.n)"
    fr: "(x / paravent.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / divide.v|separate.v :ARG1 x)"
  - en: "(x / seat.n)"
    fr: "(x / siège.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / fix.v|repair.v|adjust.v|break.v|lower.v|raise.v :ARG2 x)"
  - en: "(x / seat.n)"
    fr: "(x / siège.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / comfortable.adj|broken.adj|uncomfortable.adj :ARG1 x)"
  - en: "(x / shadow.n :number pl)"
    fr: "(x / ombre.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / in.prep :ARG2 x)"]
    unless_en: "(x :ARG1-of y3)"
  - en: "(x / shadow.n :det indef :number pl)"
    fr: "(x / ombre.n :det mass :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / in.prep :ARG2 x)"]
    unless_en: "(x :ARG1-of y3)"
  - en: "(x / shadow.n :number pl)"
    fr: "(x / ombre.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / spotlight.n)"]
  - en: "(x / shadow.n :det indef :number pl)"
    fr: "(x / ombre.n :det mass :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / spotlight.n)"]
  - en: "(x / sheep.n :det def :number sg)"
    fr: "(x / mouton.n :det def :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / feed.v|shear.v|count.v|tend.v|watch.v :ARG2 x)"
  - en: "(x / shock.n)"
    fr: "(x / choc.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / receive.v :ARG2 x)"
  - en: "(x / show.n)"
    fr: "(x / émission.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / hear.v|listen.v :ARG2 x)", "(x :poss y2)"]
  - en: "(x / show.n)"
    fr: "(x / émission.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / radio.n)"
