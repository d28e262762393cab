# The sense, number and article that a noun's neighbours choose, into French.
format: 1

rules:
  - en: "(x / oil.n)"
    fr: "(x / pétrole.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / coal.n|barrel.n|import.v|export.v|gas.n|tanker.n|drill.v)"
    unless_en: ["(x :compound (y2 / olive.n))", "(y3 / olive.n)"]
  - en: "(x / oil.n)"
    fr: "(x / huile.n)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y1 / olive.n|vinegar.n|pan.n|fry.v|salad.n|seed.n|sunflower.n)"
  - en: "(x / order.n)"
    fr: "(x / commande.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(y1 / pay_for.v|cancel.v|place.v|ship.v|deliver.v|confirm.v|take.v|pay.v :ARG2 x)"
      - "(x :poss y2)"
    unless_en: "(x :ARG2 y3)"
  - en: "(x / order.n)"
    fr: "(x / commande.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / for.prep :ARG2 x)", "(y2 / pay.v)", "(x :poss y3)"]
  - en: "(x / outlet.n)"
    fr: "(x / exutoire.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / anger.n|frustration.n|energy.n|emotion.n|creativity.n)"
  - en: "(x / paper.n)"
    fr: "(x / journal.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :det def)"
      - "(x :number sg)"
      - "(y5 / have.v|finish_with.v|get.v|bring.v|buy.v|see.v|deliver.v :ARG2 x)"
    unless_en: ["(x :ARG1-of y3)", "(x :compound y4)"]
  - en: "(x / paper.n)"
    fr: "(x / journal.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(x :number sg)", "(y5 / done.adj|finished.adj)"]
    unless_en: ["(x :ARG1-of y3)", "(x :compound y4)"]
  - en: "(x / paper.n)"
    fr: "(x / journal.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :number pl)"
      - "(x :det def)"
      - "(y3 / print.v|say.v|report.v|publish.v|carry.v|write.v :ARG1 x)"
  - en: "(x / paper.n)"
    fr: "(x / copie.n)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(y1 / hand_in.v|turn_in.v|look_over.v|grade.v|correct.v|mark.v :ARG2 x)"
      - "(x :poss y2)"
  - en: "(x / parent.n :number sg)"
    fr: "(x / parent.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :poss (y1 / i.pron|we.pron|you.pron))", "(y / house.n|home.n|place.n :poss x)"]
  - en: "(x / parent.n :det mass :number sg)"
    fr: "(x / parent.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :poss (y1 / i.pron|we.pron|you.pron))", "(y / house.n|home.n|place.n :poss x)"]
  - en: "(x / pattern.n)"
    fr: "(x / schéma.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det indef)", "(y2 / see.v|notice.v|detect.v|follow.v :ARG2 x)"]
    unless_en: "(y3 / *.adj :ARG1 x)"
  - en: "(x / people.n :number pl)"
    fr: "(x / personne.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / new.adj|different.adj|interesting.adj|important.adj :ARG1 x)", "(x :det indef)"]
  - en: "(x / people.n :number pl)"
    fr: "(x / peuple.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :det def)"
      - "(y2 / reject.v|elect.v|vote.v|rise.v|revolt.v|overthrow.v|approve.v :ARG1 x)"
    unless_en: ["(x :ARG1-of y3)", "(x :rel y4)"]
  - en: "(x / people.n :det indef :number pl)"
    fr: "(x / peuple.n :det mass :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :det def)"
      - "(y2 / reject.v|elect.v|vote.v|rise.v|revolt.v|overthrow.v|approve.v :ARG1 x)"
    unless_en: ["(x :ARG1-of y3)", "(x :rel y4)"]
  - en: "(x / picture.n)"
    fr: "(x / image.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / thousand.num)", "(y2 / word.n)"]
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
  - {en: "(x / reflection.n)", fr: "(x / reflet.n)", mainly: en-fr, cost: -0.45}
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
  - {en: "(x / rock_music.n)", fr: "(x / rock.n)", mainly: en-fr, cost: -1.5}
  - {en: "(x / rookie.n)", fr: "(x / débutant.n)", mainly: en-fr, cost: -0.45}
  - {en: "(x / room_service.n)", fr: "(x / service_d'étage.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / rush.n)"
    fr: "(x / cohue.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / avoid.v|beat.v :ARG2 x)"]
  - {en: "(x / screen.n)", fr: "(x / paravent.n)", mainly: en-fr, cost: -0.45}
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
