# Senses that the context chooses, into French: school.
format: 1

nouns:
  principal:
    - fr: directeur
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / school.n|elementary_school.n)))"
    - {fr: directeur, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / school.n))"}
  school:
    - {fr: banc, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / fish.n)))"}
  student:
    - {fr: élève, mainly: en-fr, cost: -0.5, if_en: "(x :poss y)"}
    - fr: élève
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / school.n|elementary_school.n|middle_school.n|piano.n))"
    - fr: élève
      mainly: en-fr
      cost: -2.5
      if_en: "(y / teacher.n :ARG1-of (p / of.prep :ARG2 x))"
    - {fr: élève, mainly: en-fr, cost: -3.5, if_en: "(c :op1 (y / teacher.n) :op2 x)"}
    - fr: élève
      mainly: en-fr
      cost: -4.5
      if_en: "(y / good.adj|bad.adj|diligent.adj|lazy.adj :ARG1 x)"
  study:
    - fr: bureau
      mainly: en-fr
      cost: -0.5
      if_en: ["(y2 / in.prep|into.prep|to.prep :ARG2 x)", "(x :number sg :poss y1)"]
    - fr: bureau
      mainly: en-fr
      cost: -1.5
      if_en: ["(y2 / in.prep|into.prep|to.prep :ARG2 x)", "(x :det def :number sg)"]
      unless_en: ["(x :ARG1-of y4)", "(x :rel y5)"]
  subject:
    - fr: matière
      mainly: en-fr
      cost: -0.5
      if_en: "(y / favorite.adj|good.adj|compulsory.adj|required.adj|weak.adj|strong.adj|\
        optional.adj :ARG1 x)"
    - {fr: matière, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / school.n))"}
    - fr: matière
      mainly: en-fr
      cost: -2.5
      if_en: "(y / teach.v|fail.v|take.v|study.v :ARG2 x)"
      unless_en: "(x :quant (y2 / this.det|that.det))"
    - fr: matière
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / at.prep|in.prep :ARG2 (y / school.n)))"
  teacher:
    - fr: institutrice
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(x :compound (y / kindergarten.n))"
        - "(v / be.v :ARG1 (s / she.pron) :ARG2 x)"
        - "(x :poss y)"
  test:
    - fr: test
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / blood.n|pregnancy.n|dna.n|iq.n|personality.n|drug.n|\
        intelligence.n|aptitude.n))"
    - fr: test
      mainly: en-fr
      cost: -1.5
      if_en: "(y / run.v|perform.v|conduct.v|carry_out.v :ARG2 x)"
    - {fr: test, mainly: en-fr, cost: -2.5, if_en: "(y / positive.adj|negative.adj :ARG1 x)"}
    - {fr: essai, mainly: en-fr, cost: -3.5, if_en: "(y / nuclear.adj :ARG1 x)"}
    - fr: essai
      mainly: en-fr
      cost: -4.5
      if_en: "(y / flight.n|pilot.n|drive.n|tube.n :compound x)"
    - {fr: épreuve, mainly: en-fr, cost: -5.5, if_en: ["(y1 / to.prep :ARG2 x)", "(x :det def)"]}
    - fr: épreuve
      mainly: en-fr
      cost: -6.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / time.n|strength.n|endurance.n)))"
    - fr: contrôle
      mainly: en-fr
      cost: -7.5
      if_en: "(x :compound (y / math.n|history.n|spelling.n|science.n|vocabulary.n))"
    - fr: test
      mainly: en-fr
      cost: -8.5
      if_en: "(x :ARG1-of (p / for.prep :ARG2 (y / cancer.n|aids.n|disease.n|virus.n|allergy.n|\
        diabetes.n|breast_cancer.n|drug.n)))"

rules:
  - en: "(x / education.n :number sg)"
    fr: "(x / étude.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / finish.v|complete.v|continue.v|pay_for.v|finance.v :ARG2 x)", "(x :poss y)"]
  - en: "(x / education.n :number sg :det mass)"
    fr: "(x / étude.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / finish.v|complete.v|continue.v|pay_for.v|finance.v :ARG2 x)", "(x :poss y)"]
  - en: "(x / education.n :number sg)"
    fr: "(x / étude.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :compound (y / college.n|university.n))"
  - en: "(x / education.n :number sg :det mass)"
    fr: "(x / étude.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :compound (y / college.n|university.n))"
