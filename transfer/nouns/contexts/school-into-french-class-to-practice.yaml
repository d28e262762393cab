# Senses that the context chooses, into French: school.
format: 1

nouns:
  class:
    - fr: classe
      mainly: en-fr
      cost: -0.5
      if_en: "(y / whole.adj|entire.adj|first.adj|second.adj|third.adj|fourth.adj|fifth.adj|\
        sixth.adj|seventh.adj|eighth.adj|ninth.adj|tenth.adj|social.adj|upper.adj|same.adj|\
        large.adj|small.adj|big.adj :ARG1 x)"
    - {fr: classe, mainly: en-fr, cost: -1.5, if_en: "(x :whole y)"}
    - {fr: classe, mainly: en-fr, cost: -2.5, if_en: ["(y / in.prep :ARG2 x)", "(x :poss y1)"]}
    - {fr: classe, mainly: en-fr, cost: -3.5, if_en: ["(y / in.prep :ARG2 x)", "(x :det none)"]}
    - fr: classe
      mainly: en-fr
      cost: -4.5
      if_en: ["(y1 / in.prep|of.prep|in_front_of.prep :ARG2 x)", "(x :det def)"]
      unless_en:
        - "(x :compound y3)"
        - "(y4 / french.adj|english.adj|japanese.adj|chinese.adj|german.adj|spanish.adj|\
          italian.adj|russian.adj|portuguese.adj|arabic.adj|korean.adj|latin.adj|greek.adj :ARG1 \
          x)"
    - {fr: classe, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / business.n|economy.n))"}
    - fr: classe
      mainly: en-fr
      cost: -6.5
      if_en: "(y / president.n|trip.n|photo.n|reunion.n|struggle.n :compound x)"
    - fr: classe
      mainly: en-fr
      cost: -7.5
      if_en: ["(y1 / have.v|consist.v|go.v|win.v :ARG1 x)", "(x :poss y)"]
    - fr: classe
      mainly: en-fr
      cost: -8.5
      if_en: "(y / member.n|top.n|bottom.n|head.n|rest.n :ARG1-of (p / of.prep :ARG2 x))"
  course:
    - {fr: parcours, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / obstacle.n|race.n))"}
    - fr: plat
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(y / first.adj|second.adj|next.adj|last.adj :ARG1 x)"
        - "(y1 / serve.v|eat.v|bring.v :ARG2 x)"
    - fr: plat
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / meal.n|dinner.n :compound x)", "(x :count n)"]
    - fr: cap
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / change.v|alter.v|set.v|stay.v|steer.v :ARG2 x)", "(x :number sg)"]
    - fr: cap
      mainly: en-fr
      cost: -4.5
      if_en: "(y / off.prep|on.prep :ARG2 x)"
      unless_en: "(x :det indef)"
  education:
    - fr: enseignement
      mainly: en-fr
      cost: -0.5
      if_en: "(y / compulsory.adj|public.adj|secondary.adj|primary.adj|free.adj|bilingual.adj \
        :ARG1 x)"
    - {fr: enseignement, mainly: en-fr, cost: -1.5, if_en: "(y / system.n|reform.n :compound x)"}
    - fr: enseignement
      mainly: en-fr
      cost: -2.5
      if_en: "(y / ministry.n|minister.n :ARG1-of (p / of.prep :ARG2 x))"
  grade:
    - fr: note
      mainly: en-fr
      cost: -0.5
      if_en: "(y / good.adj|bad.adj|high.adj|low.adj|poor.adj|excellent.adj|top.adj|perfect.adj \
        :ARG1 x)"
    - {fr: note, mainly: en-fr, cost: -1.5, if_en: "(x :number pl)"}
    - fr: année
      mainly: en-fr
      cost: -2.5
      if_en: "(y / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|sixth.adj|seventh.adj|\
        eighth.adj|ninth.adj|tenth.adj :ARG1 x)"
    - {fr: qualité, mainly: en-fr, cost: -3.5, if_en: "(x :ARG1-of (y / of.prep))"}
  lesson:
    - fr: cours
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / piano.n|guitar.n|violin.n|swimming.n|driving.n|dance.n|dancing.n|\
        singing.n|music.n|tennis.n|cooking.n))"
    - {fr: cours, mainly: en-fr, cost: -1.5, if_en: "(y / private.adj :ARG1 x)"}
    - fr: cours
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / take.v|give.v :ARG2 x)", "(x :number pl)"]
  pen: {fr: enclos, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / pig.n|sheep.n|cattle.n))"}
  practice:
    - fr: entraînement
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / soccer.n|football.n|baseball.n|basketball.n|tennis.n|hockey.n|\
        rugby.n|volleyball.n|team.n|swimming.n))"
    - fr: entraînement
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / need.v|take.v|require.v :ARG2 x)", "(x :det mass)"]
    - fr: entraînement
      mainly: en-fr
      cost: -2.5
      if_en: "(y / at.prep|after.prep|before.prep|to.prep|for.prep :ARG2 x)"
      unless_en: ["(x :det indef)", "(x :ARG1-of (y3 / *.adj))"]
    - fr: répétition
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / band.n|choir.n|orchestra.n))"
    - fr: cabinet
      mainly: en-fr
      cost: -4.5
      if_en: "(y / private.adj|medical.adj|own.adj|dental.adj :ARG1 x)"
    - {fr: cabinet, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / law.n))"}
