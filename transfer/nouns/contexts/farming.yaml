# Senses that the context chooses: farming.
format: 1

nouns:
  chicken:
    - fr: poule
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / raise.v|keep.v|feed.v|count.v|have.v|own.v :ARG2 x)", "(x :number pl)"]
    - {fr: poule, mainly: en-fr, cost: -1.5, if_en: "(y / lay.v|cross.v|peck.v|hatch.v :ARG1 x)"}
    - {fr: poule, mainly: en-fr, cost: -2.5, if_en: "(y / egg.n :compound x)"}
    - fr: poule mouillée
      mainly: en-fr
      cost: -3.5
      if_en: ["(y1 / be.v :ARG2 x)", "(x :det indef)"]
      unless_en: "(x :ARG1-of (y3 / *.adj))"
    - {fr: poule, mainly: fr-en, cost: -0.5, if_fr: "(y1 / élever.v|plumer.v :ARG2 x)"}
  crop:
    - fr: culture
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y / grow.v|plant.v|rotate.v|raise.v|damage.v|destroy.v|ruin.v :ARG2 x)"
        - "(x :number pl)"
    - {fr: culture, mainly: en-fr, cost: -1.5, if_en: "(y / main.adj :ARG1 x)"}
  field:
    - fr: domaine
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / science.n|study.n|medicine.n|research.n|\
        education.n|expertise.n|physics.n|technology.n|biology.n|art.n)))"
    - fr: domaine
      mainly: en-fr
      cost: -1.5
      if_en: ["(y2 / in.prep|outside.prep|out_of.prep :ARG2 x)", "(x :poss y :number sg)"]
    - fr: domaine
      mainly: en-fr
      cost: -2.5
      if_en:
        - "(x :quant (y / this.det|that.det|which.det))"
        - "(y1 / work.v|specialize.v :ARG1-of (p1 / in.prep :ARG2 x))"
    - fr: domaine
      mainly: en-fr
      cost: -3.5
      if_en: "(y / scientific.adj|medical.adj|related.adj :ARG1 x)"
    - fr: domaine
      mainly: en-fr
      cost: -4.5
      if_en: "(y / expert.n|specialist.n|authority.n :ARG1-of (p / of.prep :ARG2 x))"
    - fr: domaine
      mainly: en-fr
      cost: -5.5
      if_en: "(y / expert.n|specialist.n|authority.n :ARG1-of (p / in.prep :ARG2 x))"
    - fr: terrain
      mainly: en-fr
      cost: -6.5
      if_en: "(x :compound (y / soccer.n|football.n|baseball.n|basketball.n|tennis.n|hockey.n|\
        rugby.n|volleyball.n|sport.n))"
    - {fr: terrain, mainly: en-fr, cost: -7.5, if_en: "(y / athletic.adj :ARG1 x)"}
    - fr: terrain
      mainly: en-fr
      cost: -8.5
      if_en: ["(y2 / on.prep|off.prep|onto.prep :ARG2 x)", "(x :det def :number sg)"]
  mutton:
    - {fr: mouton, mainly: fr-en, cost: -0.5, if_fr: "(x :det mass)"}
    - {fr: mouton, mainly: fr-en, cost: -0.5, if_fr: "(y / viande.n|ragoût.n|gigot.n :compound x)"}
    - fr: mouton
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / viande.n|ragoût.n|gigot.n :ARG1-of (p / de.prep :ARG2 x))"
  range:
    - {fr: champ, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / vision.n|action.n))"}
    - fr: champ
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / vision.n|action.n)))"
