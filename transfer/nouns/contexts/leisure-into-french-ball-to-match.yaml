# Senses that the context chooses, into French: leisure.
format: 1

nouns:
  ball:
    - fr: ballon
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / soccer.n|rugby.n|beach.n|football.n|basketball.n|volleyball.n))"
    - fr: ballon
      mainly: en-fr
      cost: -1.5
      if_en: "(y / kick.v|dribble.v|pass.v|inflate.v|deflate.v :ARG2 x)"
    - fr: boule
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / crystal.n|bowling.n|snow.n|billiards.n|fire.n|fur.n|paper.n))"
    - fr: boule
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / fire.n|snow.n|paper.n|fur.n|dough.n)))"
    - {fr: bal, mainly: en-fr, cost: -4.5, if_en: "(y / grand.adj :ARG1 x)"}
    - fr: bal
      mainly: en-fr
      cost: -5.5
      if_en: "(y / go.v|invite.v|dance.v :ARG1-of (p / to.prep|at.prep :ARG2 x))"
    - {fr: bal, mainly: en-fr, cost: -6.5, if_en: "(y / attend.v :ARG2 x)"}
    - {fr: bal, mainly: en-fr, cost: -7.5, if_en: "(x :compound (y / costume.n|charity.n))"}
    - fr: pelote
      mainly: en-fr
      cost: -8.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / wool.n|string.n)))"
  club:
    - fr: boîte de nuit
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / night.n|strip.n|dance.n))"
    - {fr: massue, mainly: en-fr, cost: -1.5, if_en: "(y / wooden.adj :ARG1 x)"}
    - fr: massue
      mainly: en-fr
      cost: -2.5
      if_en: "(y / hit.v|beat.v|kill.v :ARG1-of (p / with.prep :ARG2 x))"
  game:
    - fr: match
      mainly: en-fr
      cost: -0.5
      if_en: "(y / win.v|lose.v|watch.v|attend.v|cancel.v|postpone.v|call_off.v|miss.v|see.v \
        :ARG2 x)"
      unless_en: "(x :compound (y2 / video.n|card.n|chess.n|board.n|computer.n|poker.n))"
    - fr: match
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / soccer.n|football.n|baseball.n|basketball.n|\
        tennis.n|hockey.n|rugby.n|volleyball.n)))"
    - fr: match
      mainly: en-fr
      cost: -2.5
      if_en: "(y / start.v|begin.v|end.v :ARG1 x)"
      unless_en: "(x :compound (y2 / video.n))"
    - fr: match
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / after.prep|before.prep|during.prep|to.prep|at.prep :ARG2 x)", "(x :det def)"]
      unless_en: "(x :compound y3)"
    - fr: match
      mainly: en-fr
      cost: -4.5
      if_en: "(y / big.adj|final.adj|next.adj|last.adj|close.adj :ARG1 x)"
    - fr: match
      mainly: en-fr
      cost: -5.5
      if_en: "(y / score.n|result.n|ticket.n :ARG1-of (p / of.prep :ARG2 x))"
    - fr: partie
      mainly: en-fr
      cost: -6.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / card.n|poker.n|golf.n|checkers.n|billiards.n|\
        pool.n)))"
    - {fr: partie, mainly: en-fr, cost: -7.5, if_en: "(x :compound (y / poker.n))"}
    - fr: partie
      mainly: en-fr
      cost: -8.5
      if_en: ["(y1 / play.v :ARG2 x)", "(y2 / quick.adj :ARG1 x)", "(x :det indef)"]
    - fr: partie
      mainly: en-fr
      cost: -9.5
      if_en: ["(y2 / over.adj|finished.adj :ARG1 x)", "(x :det def :number sg)"]
    - fr: partie
      mainly: en-fr
      cost: -10.5
      if_en: ["(y2 / end.v|continue.v|last.v :ARG1 x)", "(x :det def :number sg)"]
      unless_en: "(x :compound y4)"
  match:
    - fr: allumette
      mainly: en-fr
      cost: -0.5
      if_en: "(y / light.v|strike.v|blow_out.v|burn.v :ARG2 x)"
    - fr: allumette
      mainly: en-fr
      cost: -1.5
      if_en: "(y / box.n|book.n|pack.n :ARG1-of (p / of.prep :ARG2 x))"
    - fr: allumette
      mainly: en-fr
      cost: -2.5
      if_en: "(y / play.v|light.v :ARG1-of (p / with.prep :ARG2 x))"
    - fr: allumette
      mainly: en-fr
      cost: -3.5
      if_en: ["(y1 / have.v|make.v|buy.v|sell.v|need.v :ARG2 x)", "(x :number pl)"]
    - {fr: allumette, mainly: en-fr, cost: -4.5, if_en: "(y / burn.v :ARG1 x)"}
    - {fr: allumette, mainly: en-fr, cost: -5.5, if_en: "(y / wet.adj :ARG1 x)"}
    - {fr: partie, mainly: en-fr, cost: -6.5, if_en: "(x :compound (y / chess.n|golf.n))"}
    - fr: adversaire
      mainly: en-fr
      cost: -7.5
      if_en:
        - "(x :ARG1-of (p / for.prep :ARG2 (y / he.pron|she.pron|you.pron|i.pron)))"
        - "(x :quant (y1 / no.det))"
    - fr: couple
      mainly: en-fr
      cost: -8.5
      if_en: ["(y / perfect.adj|good.adj|great.adj :ARG1 x)", "(y1 / make.v|be.v :ARG2 x)"]
    - fr: adversaire
      mainly: en-fr
      cost: -9.5
      if_en: ["(x :quant (y / no.det))", "(y1 / be.v :ARG2 x)"]
    - fr: adversaire
      mainly: en-fr
      cost: -10.5
      if_en: ["(y1 / be.v :ARG2 x)", "(x :polarity -)"]
