# Nouns whose meaning turns on their verb or modifier, into French.
format: 1

rules:
  - {en: "(x / rock.n)", fr: "(x / rock.n)", mainly: en-fr, cost: -1.5,
     if_en: "(c :op1 x :op2 (j / jazz.n|pop.n|rap.n|blues.n))"}
  - en: "(x / rock.n)"
    fr: "(x / rock.n)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / listen.v|play.v|sing.v :ARG2 x)"
      - "(x :det mass)"
  - {en: "(x / cold.n)", fr: "(x / froid.n)", mainly: en-fr, cost: -1.3,
     if_en: "(v / stand.v|bear.v|feel.v|hate.v|like.v :ARG2 x)"}
  - en: "(x / cold.n)"
    fr: "(x / froid.n)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(x :det def)"
      - "(p / in.prep|from.prep :ARG2 x)"
  - {en: "(x / death.n)", fr: "(x / décès.n)", mainly: en-fr, cost: -1,
     if_en: "(v / there_be.v :ARG2 x)"}
  - en: "(x / paper.n)"
    fr: "(x / devoir.n)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / write.v|hand_in.v|finish.v|grade.v :ARG2 x)"
      - "(x :det def)"
  - en: "(x / substitute.n)"
    fr: "(x / substitut.n)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(p / as.prep :ARG2 x)"
      - "(x :ARG1-of (q / for.prep :ARG2 (y :det mass)))"
  - {en: "(x / film.n)", fr: "(x / pellicule.n)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG2 x :ARG1-of (p / in.prep :ARG2 (c / camera.n)))"}
  - {en: "(x / film.n)", fr: "(x / pellicule.n)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1-of (p / in.prep :ARG2 (c / camera.n)))"}
  - {en: "(x / film.n)", fr: "(x / pellicule.n)", mainly: en-fr, cost: -1.5,
     if_en: "(h / roll.n :ARG1-of (p / of.prep :ARG2 x))"}
  - {en: "(x / privacy.n)", fr: "(x / intimité.n)", mainly: en-fr, cost: -1,
     if_en: "(v / offer.v|need.v|want.v|give.v|have.v :ARG2 x)"}
  - {en: "(x / stall.n)", fr: "(x / cabine.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :compound (c / bathroom.n|restroom.n|toilet.n|shower.n))"}
  - {en: "(x / stall.n)", fr: "(x / cabine.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1-of (p / in.prep :ARG2 (c / restroom.n|bathroom.n)))"}
  - {en: "(x / case.n)", fr: "(x / affaire.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / have_something_to_do.v|solve.v|investigate.v :ARG2 x)"}
  - {en: "(x / leg.n)", fr: "(x / pied.n)", mainly: en-fr, cost: -1.5,
     if_en: "(x :compound (c / table.n|chair.n))"}
  - {en: "(x / leg.n)", fr: "(x / pied.n)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1-of (p / of.prep :ARG2 (c / table.n|chair.n|bed.n)))"}
  - {en: "(x / driver.n)", fr: "(x / conducteur.n)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1-of (a / experienced.adj|new.adj|young.adj))"}
  - en: "(x / fire.n)"
    fr: "(x / incendie.n)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / there_be.v :ARG2 x)"
      - "(x :det indef)"
  - {en: "(x / extension.n)", fr: "(x / poste.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :label l)"}
  - {en: "(x / height.n :number pl)", fr: "(x / hauteur.n :number pl)", mainly: en-fr, cost: -1.2,
     if_en: "(a / afraid.adj|scared.adj|fear.v :ARG2 x)"}
  - en: "(x / piece.n :ARG1-of (p / of.prep :ARG2 (c / cake.n :det mass :number sg)))"
    fr: "(x / jeu_d'enfant.n)"
    mainly: en-fr
    cost: -2
    if_en: "(v / be.v :ARG2 x :ARG1 (s / *.v|test.n|exam.n|job.n|homework.n))"
  - {en: "(x / icing_on_the_cake.n)", fr: "(x / cerise_sur_le_gâteau.n)", mainly: en-fr, cost: -1.5}
