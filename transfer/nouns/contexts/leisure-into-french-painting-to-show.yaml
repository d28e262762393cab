# Senses that the context chooses, into French: leisure.
format: 1

nouns:
  painting:
    - {fr: peinture, mainly: en-fr, cost: -0.5, if_en: "(x :det mass)"}
    - fr: peinture
      mainly: en-fr
      cost: -1.5
      if_en: "(y / class.n|lesson.n|technique.n :compound x)"
  party:
    - fr: parti
      mainly: en-fr
      cost: -0.5
      if_en: "(y / political.adj|communist.adj|democratic.adj|republican.adj|socialist.adj|\
        liberal.adj|conservative.adj :ARG1 x)"
    - {fr: parti, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / opposition.n|labor.n))"}
    - fr: parti
      mainly: en-fr
      cost: -2.5
      if_en: "(y / leader.n|member.n|line.n|platform.n :compound x)"
    - {fr: parti, mainly: en-fr, cost: -3.5, if_en: "(y / vote_for.v|found.v :ARG2 x)"}
    - {fr: parti, mainly: en-fr, cost: -4.5, if_en: "(y / vote.v :ARG1-of (p / for.prep :ARG2 x))"}
    - {fr: parti, mainly: en-fr, cost: -5.5, if_en: "(y / win.v|lose.v :ARG1 x)"}
    - fr: parti
      mainly: en-fr
      cost: -6.5
      if_en: "(y / leader.n|member.n :ARG1-of (p / of.prep :ARG2 x))"
    - fr: groupe
      mainly: en-fr
      cost: -7.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / tourist.n|people.n|hiker.n|explorer.n|\
        climber.n)))"
    - {fr: partie, mainly: en-fr, cost: -8.5, if_en: "(x :quant (y / both.det))"}
    - fr: partie
      mainly: en-fr
      cost: -9.5
      if_en: "(y / third.adj|guilty.adj|other.adj|interested.adj|injured.adj :ARG1 x)"
  picture:
    - {fr: tableau, mainly: en-fr, cost: -0.5, if_en: "(y / paint.v|hang.v :ARG2 x)"}
    - fr: tableau
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / by.prep :ARG2 (y / painter.n|artist.n)))"
    - {fr: tableau, mainly: en-fr, cost: -2.5, if_en: "(x :rel (v / paint.v))"}
    - {fr: dessin, mainly: en-fr, cost: -3.5, if_en: "(y / draw.v :ARG2 x)"}
    - {fr: dessin, mainly: en-fr, cost: -4.5, if_en: "(x :rel (v / draw.v))"}
    - fr: image
      mainly: en-fr
      cost: -5.5
      if_en: "(y / clear.adj|mental.adj|blurry.adj|big.adj|whole.adj :ARG1 x)"
      unless_en: "(y2 / take.v :ARG2 x)"
    - fr: image
      mainly: en-fr
      cost: -6.5
      if_en: "(x :ARG1-of (p / in.prep|on.prep :ARG2 (y / book.n|screen.n|tv.n|television.n)))"
    - {fr: image, mainly: en-fr, cost: -7.5, if_en: "(y / book.n :ARG1-of (p / of.prep :ARG2 x))"}
    - {fr: film, mainly: en-fr, cost: -8.5, if_en: "(x :compound (y / motion.n))"}
  race:
    - fr: race
      mainly: en-fr
      cost: -0.5
      if_en: "(y / human.adj|white.adj|black.adj|different.adj|superior.adj|other.adj|mixed.adj|\
        same.adj :ARG1 x)"
      unless_en: "(y2 / win.v|run.v|lose.v :ARG2 x)"
    - fr: race
      mainly: en-fr
      cost: -1.5
      if_en: "(c :op1 x :op2 (y / religion.n|color.n|sex.n|gender.n|nationality.n))"
    - fr: race
      mainly: en-fr
      cost: -2.5
      if_en: "(y / relation.n|riot.n|discrimination.n :compound x)"
    - {fr: race, mainly: en-fr, cost: -3.5, if_en: "(y / regardless_of.prep :ARG2 x)"}
  scene:
    - fr: lieu
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / crime.n|accident.n|murder.n|crash.n|fire.n|\
        robbery.n)))"
  show:
    - fr: émission
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / tv.n|television.n|radio.n|talk.n|quiz.n|cooking.n|news.n|\
        reality.n|comedy.n|morning.n))"
    - {fr: émission, mainly: en-fr, cost: -1.5, if_en: "(y / favorite.adj :ARG1 x)"}
    - fr: émission
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / tv.n|television.n|radio.n)))"
    - {fr: émission, mainly: en-fr, cost: -3.5, if_en: "(y / record.v|host.v|broadcast.v :ARG2 x)"}
    - {fr: exposition, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / art.n|flower.n|dog.n))"}
    - {fr: défilé, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / fashion.n))"}
    - fr: salon
      mainly: en-fr
      cost: -6.5
      if_en: "(x :compound (y / car.n|motor.n|trade.n|boat.n))"

rules:
  - en: "(x / scene.n :number sg)"
    fr: "(x / lieu.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / at.prep|to.prep|on.prep|from.prep :ARG2 x)", "(x :det def)"]
    unless_en: ["(x :ARG1-of y3)", "(x :compound y4)"]
  - en: "(x / scene.n :number sg)"
    fr: "(x / lieu.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / flee.v|leave.v|reach.v :ARG2 x)", "(x :det def)"]
    unless_en: "(x :ARG1-of y3)"
  - en: "(x / scene.n :number sg)"
    fr: "(x / lieu.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / accident.n|crime.n|murder.n|crash.n|fire.n|\
        robbery.n)))"
      - "(y2 / at.prep|to.prep|on.prep :ARG2 x)"
      - "(x :det def)"
