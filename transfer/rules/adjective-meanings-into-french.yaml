# Adjectives whose meaning turns on what they are said of, into French.
format: 1

rules:
  - {en: "(x / bad.adj)", fr: "(x / terrible.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / toothache.n|stomachache.n|backache.n|pain.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / previous.adj)", fr: "(x / antérieur.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (k / engagement.n|commitment.n|experience.n))"}
  - {en: "(x / present.adj)", fr: "(x / actuel.adj)", mainly: en-fr, cost: -1.3,
     if_en: "(x :ARG1 (k / wife.n|husband.n|job.n|address.n|situation.n|government.n|system.n|\
       salary.n|position.n|house.n|state.n|owner.n|president.n|condition.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / left.adj)", fr: "(x / gaucher.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(c / and.conj :op1 x :op2 (r / right-handed.adj))"}
  - {en: "(x / lame.adj)", fr: "(x / nul.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / that.pron|it.pron|this.pron|joke.n|movie.n|party.n))"}
  - {en: "(x / lame.adj)", fr: "(x / mauvais.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / excuse.n))"}
  - en: "(x / blue.adj)"
    fr: "(x / déprimé.adj)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(w / feel.v :ARG2 x)"
  - en: "(x / game.adj)"
    fr: "(x / partant.adj)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(x :tense t)"
  - {en: "(x / careful.adj)", fr: "(x / attentif.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / reader.n|observer.n|listener.n|reading.n|study.n|examination.n|\
       observation.n))"}
  - en: "(x / tall.adj)"
    fr: "(x / de_grande_taille.adj)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG1 (k / man.n|woman.n))"
    unless_en:
      - "(x :tense t)"
      - "(x :degree d)"
  - {en: "(x / evil.adj)", fr: "(x / méchant.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / huge.adj)", fr: "(x / grand.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / fan.n))"}
  - en: "(x / great.adj)"
    fr: "(x / génial.adj)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG1 (k / it.pron|that.pron|this.pron|*.v))"
      - "(x :tense t)"
  - en: "(x / related.adj)"
    fr: "(x / parent.adj)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1 (k / we.pron|you.pron|they.pron))"
      - "(x :tense t)"
    unless_en: "(x :ARG2 y)"
  - {en: "(x / doubtful.adj)", fr: "(x / sceptique.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / sympathetic.adj)", fr: "(x / compréhensif.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / legal.adj)", fr: "(x / juridique.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (k / constraint.n|document.n))"}
  - {en: "(x / large.adj)", fr: "(x / vaste.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (k / area.n))",
     unless_en: "(x :tense t)"}
  - en: "(x / large.adj)"
    fr: "(x / important.adj)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG1 (k / population.n))"
      - "(x :degree comparative)"
  - en: "(x / wrong.adj)"
    fr: "(x / avoir_tort.v)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1 (k / they.pron))"
      - "(x :tense t)"
  - en: "(x / off.adj)"
    fr: "(x / en_congé.adj)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(x :tense t)"
    unless_en:
      - "(x :ARG2 y)"
      - "(x :ARG1-of (p / to.prep))"
  - en: "(x / nice.adj)"
    fr: "(x / gentil.adj)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1 (k / thing.n|word.n))"
      - "(v / say.v :ARG2 k)"
  - {en: "(x / lucky.adj)", fr: "(x / faste.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / year.n))"}
  - {en: "(x / minor.adj)", fr: "(x / léger.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (k / disagreement.n|injury.n|accident.n|wound.n|damage.n))"}
  - {en: "(x / mad.adj)", fr: "(x / fou.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(w / drive.v|go.v :ARG2 x)"}
  - {en: "(x / sadly.adv)", fr: "(x / lourdement.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / mistaken.adj :ARG1-of x)"}
  - {en: "(x / highly.adv)", fr: "(x / vivement.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / recommend.v :ARG1-of x)"}
  - {en: "(x / strongly.adv)", fr: "(x / vivement.adv)", mainly: en-fr, cost: -1,
     if_en: "(v / recommend.v|advise.v|urge.v|suggest.v|encourage.v :ARG1-of x)"}
  - {en: "(x / heavily.adv)", fr: "(x / fortement.adv)", mainly: en-fr, cost: -1,
     if_en: "(v / sedated.adj|influence.v|depend.v|rely.v :ARG1-of x)"}
  - {en: "(x / otherwise.adv)", fr: "(x / autrement.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / think.v|do.v|decide.v|act.v :ARG1-of x)"}
  - {en: "(x / straight.adv)", fr: "(x / directement.adv)", mainly: en-fr, cost: -1,
     if_en: "(v / go.v|go_home.v|come.v|come_home.v :ARG1-of x)",
     unless_en: "(v :ARG1-of (m / ahead.adv))"}
  - {en: "(x / this_way.adv)", fr: "(x / par_ici.adv)", mainly: en-fr, cost: -1.2,
     if_en: "(v / head.v|come.v|walk.v|step.v|follow.v :ARG1-of x)"}
  - {en: "(x / again.adv)", fr: "(x / déjà.adv)", mainly: en-fr, cost: -1.2,
     if_en: "(v / be.v :ARG1-of x :mood question :ARG1 (n / name.n))"}
  - {en: "(x / kind_of.adv)", fr: "(x / bien.adv)", mainly: en-fr, cost: -1.2,
     if_en: "(v / like.v :ARG1-of x)"}
