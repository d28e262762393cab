# The sense, number and article that a noun's neighbours choose, into French.
format: 1

rules:
  - en: "(x / news.n :number sg)"
    fr: "(x / nouvelle.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :det def)"
      - "(y2 / surprise.v|shock.v|upset.v|sadden.v|stun.v|please.v|delight.v :ARG1 x)"
    unless_en: "(x :ARG1-of (p3 / *.prep))"
  - en: "(x / news.n :number sg)"
    fr: "(x / nouvelle.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :det def)"
      - "(y2 / by.prep|at.prep :ARG2 x)"
      - "(y3 / surprised.adj|shocked.adj|upset.adj)"
  - en: "(x / news.n :det def :number sg)"
    fr: "(x / information.n :det def :number pl)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / watch.v|listen.v :ARG2 x)"
    unless_en: "(y2 / *.adj :ARG1 x)"
  - en: "(x / news.n :det def :number sg)"
    fr: "(x / information.n :det def :number pl)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / on.prep :ARG2 x)"
    unless_en: "(x :ARG1-of y2)"
  - en: "(x / news.n :number sg)"
    fr: "(x / nouvelle.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :quant (y1 / that.det|this.det))"
      - "(y2 / tell.v|hear.v|announce.v|bring.v|break.v :ARG2 x)"
  - en: "(x / news.n :number sg)"
    fr: "(x / nouvelle.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :det def)"
      - "(y2 / bad.adj|good.adj|sad.adj :ARG1 x)"
      - "(y3 / hear.v|tell.v|break.v|bring.v :ARG2 x)"
  - en: "(x / nonsense.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / believe.v|talk.v|say.v|write.v :ARG2 x)"
  - en: "(x / nonsense.n :det mass :number sg)"
    fr: "(x / bêtise.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / believe.v|talk.v|say.v|write.v :ARG2 x)"
  - en: "(x / nonsense.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :whole w)"
  - en: "(x / nonsense.n :det mass :number sg)"
    fr: "(x / bêtise.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :whole w)"
  - en: "(x / nonsense.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / be.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / nonsense.n :det mass :number sg)"
    fr: "(x / bêtise.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / be.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / note.n)"
    fr: "(x / mot.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :det indef)"
      - "(x :number sg)"
      - "(y5 / there_be.v|leave.v|write.v|send.v|find.v|slip.v|pass.v :ARG2 x)"
    unless_en: ["(x :compound y3)", "(y4 / *.adj :ARG1 x)"]
  - {en: "(x / oat.n :number pl)", fr: "(x / avoine.n :number sg)", mainly: en-fr, cost: -0.8}
  - en: "(x / oat.n :det indef :number pl)"
    fr: "(x / avoine.n :det mass :number sg)"
    mainly: en-fr
    cost: -0.8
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
  - en: "(x / outrage.n)"
    fr: "(x / scandale.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / be.v :ARG2 x)", "(x :det indef)"]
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
  - en: "(x / paper.n)"
    fr: "(x / document.n)"
    mainly: en-fr
    cost: -1.6
    if_en: ["(y1 / necessary.adj|important.adj|legal.adj|official.adj :ARG1 x)", "(x :number pl)"]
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
  - en: "(x / part.n)"
    fr: "(x / rôle.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / get.v|land.v|play.v :ARG2 x)", "(x :det def)"]
    unless_en: "(x :ARG1-of (p3 / of.prep))"
  - en: "(x / part.n)"
    fr: "(x / rôle.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / audition.n|actor.n|actress.n)"
    unless_en: "(x :ARG1-of (p2 / of.prep))"
  - en: "(x / pattern.n)"
    fr: "(x / schéma.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det indef)", "(y2 / see.v|notice.v|follow.v :ARG2 x)"]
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
  - en: "(x / performance.n)"
    fr: "(x / représentation.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / begin.v|start.v|end.v|last.v :ARG1 x)"
  - en: "(x / performance.n)"
    fr: "(x / représentation.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / attend.v|cancel.v :ARG2 x)"
  - en: "(x / picture.n)"
    fr: "(x / image.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / thousand.num)", "(y2 / word.n)"]
  - en: "(x / picture.n)"
    fr: "(x / photo.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / grandmother.n|grandfather.n|mother.n|father.n|\
      family.n|wife.n|husband.n|son.n|daughter.n|child.n|baby.n|dog.n|cat.n)))"
    unless_en: "(y2 / paint.v|draw.v)"
  - en: "(x / pity.n)"
    fr: "(x / pitié.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / on.prep))"
  - en: "(x / pity.n)"
    fr: "(x / pitié.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / have.v|take.v|feel.v|show.v :ARG2 x)"
